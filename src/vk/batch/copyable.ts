/** Which commands can be written down and called later. */
import { findStruct, structOf, type Command, type Struct } from '../schema.js';
import type { Field } from '../schema-types.js';

/** The one command for which a union of a device address and a host address means the latter. */
const READS_HOST_ADDRESSES = 'cmdDispatchGraphAMDX';

/** Memory of unknown size cannot be copied, and what the driver writes must be there when the call returns. */
function needsCallersMemory({ kind, shape, written }: Field): boolean {
  if (shape === 'next') return false;
  return written === true || kind === 'host' || kind === 'address' || kind === 'callback';
}

function structsIn(fields: readonly Field[]): Struct[] {
  return fields.filter(({ kind }) => kind === 'struct').map(structOf);
}

/** Whether all that a command can be given, through any struct or chain, can be copied whole. */
export function isCopyable(command: Command): boolean {
  if (command.name === READS_HOST_ADDRESSES) return false;
  if (command.fields.some(needsCallersMemory)) return false;
  // The loop also visits what it adds to the set.
  const reachable = new Set(structsIn(command.fields));
  for (const { fields, union, chain = [] } of reachable) {
    const mustBeDeviceAddress = union && fields.some(({ name }) => name === 'deviceAddress');
    if (!mustBeDeviceAddress && fields.some(needsCallersMemory)) return false;
    for (const struct of structsIn(fields)) reachable.add(struct);
    for (const name of chain) reachable.add(findStruct(name)!);
  }
  return true;
}
