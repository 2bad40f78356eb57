import type { WindowGamepadEvent } from '../../events.js';
import { gamepadAxes, type GamepadAxisName, type GamepadButtonName } from '../../gamepads.js';
import { constants, offsets, sizes } from './abi.js';
import type { Win32 } from './native.js';

/** `XINPUT_GAMEPAD_*`. Windows keeps the guide button for itself. */
// prettier-ignore
export const buttonMasks = {
  dpadUp: 1, dpadDown: 2, dpadLeft: 4, dpadRight: 8, start: 0x10, back: 0x20, leftStick: 0x40, rightStick: 0x80,
  leftShoulder: 0x100, rightShoulder: 0x200, south: 0x1000, east: 0x2000, west: 0x4000, north: 0x8000,
} satisfies Partial<Record<GamepadButtonName, number>>;

/** Asking about an empty slot is slow, and a pad that joins a wireless receiver may not be announced. */
const searchMs = 2000;

interface Pad {
  readonly id: number;
  /** XInput's count of the changes. */
  readonly packet: number;
  /** Its whole state. */
  readonly events: WindowGamepadEvent[];
}

function readAxes(state: Buffer): Record<GamepadAxisName, number> {
  const at = offsets.XINPUT_STATE;
  const stick = (index: number): number => {
    const raw = state.readInt16LE(at['Gamepad.sThumbLX'] + index * Int16Array.BYTES_PER_ELEMENT);
    return raw < 0 ? raw / 32768 : raw / 32767;
  };
  const trigger = (index: number): number => state.readUInt8(at['Gamepad.bLeftTrigger'] + index) / 255;
  // XInput's Y is positive upwards. The subtraction avoids -0.
  return {
    leftX: stick(0),
    leftY: 0 - stick(1),
    rightX: stick(2),
    rightY: 0 - stick(3),
    leftTrigger: trigger(0),
    rightTrigger: trigger(1),
  };
}

function eventsOf(id: number, state: Buffer): WindowGamepadEvent[] {
  // XInput does not tell a product's name.
  const events: WindowGamepadEvent[] = [{ type: 'gamepad', action: 'connect', id, name: 'XInput Controller' }];
  const held = state.readUInt16LE(offsets.XINPUT_STATE['Gamepad.wButtons']);
  for (const [button, mask] of Object.entries(buttonMasks) as [GamepadButtonName, number][]) {
    events.push({ type: 'gamepad', action: held & mask ? 'down' : 'up', id, button });
  }
  const axes = readAxes(state);
  for (const axis of gamepadAxes) events.push({ type: 'gamepad', action: 'axis', id, axis, value: axes[axis] });
  return events;
}

/** Reports a pad's whole state when it changes. The windows drop what they know already. */
export class XInputGamepads {
  readonly #api: Win32;
  readonly #broadcast: (event: WindowGamepadEvent) => void;
  /** By slot, which the next pad reuses. Our ids are never reused. */
  readonly #slots = new Map<number, Pad>();
  readonly #state = Buffer.alloc(sizes.XINPUT_STATE);
  #nextId = 0;
  #nextSearch = 0;

  constructor(api: Win32, broadcast: (event: WindowGamepadEvent) => void) {
    this.#api = api;
    this.#broadcast = broadcast;
  }

  connectEvents(): WindowGamepadEvent[] {
    return [...this.#slots.values()].flatMap(({ events }) => events);
  }

  searchSoon(): void {
    this.#nextSearch = 0;
  }

  poll(): void {
    const searching = performance.now() >= this.#nextSearch;
    if (searching) this.#nextSearch = performance.now() + searchMs;
    for (let slot = 0; slot < constants.XUSER_MAX_COUNT; slot++) {
      if (searching || this.#slots.has(slot)) this.#pollSlot(slot);
    }
  }

  #pollSlot(slot: number): void {
    const known = this.#slots.get(slot);
    const connected = this.#api.XInputGetState?.(slot, this.#state) === 0;
    if (!connected) {
      this.#slots.delete(slot);
      if (known) this.#broadcast({ type: 'gamepad', action: 'disconnect', id: known.id });
      return;
    }
    const packet = this.#state.readUInt32LE();
    if (packet === known?.packet) return;
    const id = known ? known.id : this.#nextId;
    if (!known) this.#nextId++;
    const events = eventsOf(id, this.#state);
    this.#slots.set(slot, { id, packet, events });
    for (const event of events) this.#broadcast(event);
  }
}
