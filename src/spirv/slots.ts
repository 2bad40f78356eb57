/** The locations and components that an input or an output fills, by Vulkan's "Location Assignment". */
import type { Budget } from './budget.js';
import type { DataType, ScalarType, Slot } from './types.js';

const COMPONENTS_IN_LOCATION = 4;
/** No device has near so many locations. */
const MOST_SLOTS = 1024;
/** SPIR-V's limit for structs within structs. */
const DEEPEST = 255;

const address: ScalarType = { kind: 'uint', bits: 64 };

/** They are at consecutive locations. Empty if we cannot work them out. */
export function slotsOf(whole: DataType, location: number, firstComponent: number, budget: Budget): Slot[] {
  const slots: Slot[] = [];

  function addVector(scalar: ScalarType, length: number): boolean {
    let left = scalar.bits > 32 ? 2 * length : length;
    let component = firstComponent;
    while (left > 0) {
      if (slots.length === MOST_SLOTS || component >= COMPONENTS_IN_LOCATION) return false;
      budget.spend(1);
      const components = Math.min(left, COMPONENTS_IN_LOCATION - component);
      slots.push({ location: location + slots.length, component, components, scalar });
      left -= components;
      component = 0;
    }
    return true;
  }

  function repeat(times: number, addOne: () => boolean): boolean {
    for (let i = 0; i < times; i++) {
      if (!addOne()) return false;
    }
    return true;
  }

  function add(type: DataType, depth: number): boolean {
    budget.spend(1);
    if (depth > DEEPEST) return false;
    switch (type.kind) {
      case 'vector':
        return addVector(type.scalar, type.components);
      case 'matrix':
        return repeat(type.columns, () => addVector(type.scalar, type.rows));
      case 'array':
        return typeof type.length === 'number' && repeat(type.length, () => add(type.element, depth + 1));
      case 'struct':
        return type.members.every((member) => add(member.type, depth + 1));
      case 'address':
        return addVector(address, 1);
      case 'opaque':
        return false;
      default:
        return addVector(type, 1);
    }
  }

  return add(whole, 0) ? slots : [];
}
