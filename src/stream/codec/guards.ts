/** Refusals that depend on the values in a struct. The writer and the reader apply the same ones. */
import { HostImageCopyFlags } from '../../vk/generated/enums.js';
import type { Plain } from '../../vk/marshal/decode.js';
import { structOf, type Entry } from '../../vk/schema.js';
import type { Field } from '../../vk/schema-types.js';
import { refusals, type Refusal } from './exceptions.js';
import { isKnownDescriptorType } from './templates.js';

export type Guard = (value: Plain) => Refusal | undefined;

const plainCopy: Guard = ({ flags }) =>
  (flags as number) & HostImageCopyFlags.MEMCPY ? refusals.opaqueCopy : undefined;

const knownEntry: Guard = ({ descriptorType }) =>
  isKnownDescriptorType((descriptorType as number) | 0) ? undefined : refusals.templateEntry;

const named: Partial<Record<string, Guard>> = {
  CopyMemoryToImageInfo: plainCopy,
  CopyImageToMemoryInfo: plainCopy,
  DescriptorUpdateTemplateEntry: knownEntry,
};

/** The driver reads the member that the selector names, and would take another member's number for a pointer. */
function selectedMember(field: Field): Guard {
  const members = structOf(field).fields;
  return (value) => {
    const union = (value[field.name] ?? {}) as Plain;
    const given = members.find(({ name }) => union[name] != null);
    const selector = (value[field.selector!] as number) | 0;
    const selected = members.find(({ selection }) => selection?.includes(selector));
    if (!given || !selected) return undefined;
    const isAlike = given.kind === selected.kind && given.ref === selected.ref && given.shape === selected.shape;
    return isAlike ? undefined : refusals.wrongMember;
  };
}

export function guardsOf(owner: Entry): Guard[] {
  const unions = owner.visible.filter(({ kind, selector }) => kind === 'struct' && selector !== undefined);
  const guards = unions.map(selectedMember);
  const own = named[owner.name];
  return own ? [own, ...guards] : guards;
}
