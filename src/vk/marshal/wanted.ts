/** What a field takes, in words that follow "expected". */
import { isWide, type Field } from '../schema-types.js';

export function wanted(field: Field): string {
  switch (field.shape) {
    case 'bytes':
      return 'a typed array or an ArrayBuffer';
    case 'string':
    case 'chars':
      return 'a string';
    case 'value':
    case 'pointer':
    case 'bits':
      return wantedElement(field);
    default:
      return 'an array';
  }
}

export function wantedElement({ kind, ref }: Field): string {
  if (kind === 'handle') return `a Vk${ref} handle`;
  if (kind === 'struct') return `a ${ref} object`;
  if (kind === 'callback') return 'a function or its address';
  if (kind === 'address') return 'an address (a bigint)';
  if (kind === 'host') return 'a typed array, an ArrayBuffer or an address';
  if (isWide(kind)) return 'a bigint or a safe integer';
  if (kind === 'bool') return 'a boolean';
  return ref ? `a vk.${ref} (a number)` : 'a number';
}
