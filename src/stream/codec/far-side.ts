/** What the side that makes the calls puts in place of what was sent, and what it must remember for that. */
import type * as vk from '../../vk/generated/types.js';
import type { Plain } from '../../vk/marshal/decode.js';
import { handles, type Command, type Entry } from '../../vk/schema.js';
import { reportedObjectType } from '../../validation/message.js';
import type { ByteReader } from './byte-reader.js';
import { exceptionOf } from './exceptions.js';
import type { HandleMap } from './handle-map.js';
import { copiedBytes, type CopyRegion, type ImageFacts } from './host-copies.js';
import { mapTemplateData, runOf, type Run } from './templates.js';

export interface DecoderOptions {
  handles: HandleMap;
  /** For a handle that is not in `handles`: gives a real one or null, or throws. By default the reader fails. */
  unknownHandle?(type: string, sent: bigint): bigint | null;
  /** Maps each VkDeviceAddress that is not 0. `place` is `Owner.member`. */
  deviceAddress?(address: bigint, place: string): bigint;
  /** Gives this side's debug callback. `place` is `Owner.member`. By default it does nothing. */
  callback?(place: string): (...args: never[]) => unknown;
  /** Gives this side's display connection or window. `id` is a Win32 HWND, or else 0. By default the reader fails. */
  nativeWindow?(place: string, id: bigint): bigint;
}

export class FarSide {
  readonly handles: HandleMap;
  /** These two go by real handles. */
  readonly templates = new Map<unknown, Run[]>();
  readonly images = new Map<unknown, ImageFacts>();

  constructor(readonly options: DecoderOptions) {
    this.handles = options.handles;
  }

  real(reader: ByteReader, type: string, sent: bigint): bigint | null {
    if (sent === 0n) return null;
    const real = this.handles.get(type, sent);
    if (real !== undefined) return real;
    if (this.options.unknownHandle) return this.options.unknownHandle(type, sent);
    return reader.fail(`there is no Vk${type} 0x${sent.toString(16)}`);
  }

  made({ name }: Command, [first]: unknown[], result: unknown): void {
    if (name === 'createImage') {
      const { format = 0, arrayLayers = 0 } = first as vk.ImageCreateInfo;
      this.images.set(result, { format, arrayLayers });
    } else if (name === 'createDescriptorUpdateTemplate') {
      const { descriptorUpdateEntries } = first as vk.DescriptorUpdateTemplateCreateInfo;
      this.templates.set(result, Array.from(descriptorUpdateEntries, runOf));
    } else if (name === 'destroyImage') {
      this.images.delete(first);
    } else if (name === 'destroyDescriptorUpdateTemplate') {
      this.templates.delete(first);
    }
  }
}

/** Completes a struct, or a command's arguments by name, in which the meaning of one member depends on another. */
export type Finisher = (reader: ByteReader, far: FarSide, value: Plain) => void;

const finishTemplate: Finisher = (reader, far, value) => {
  const runs = far.templates.get(value.descriptorUpdateTemplate) ?? reader.fail('an update template is unknown');
  const data = (value.data as Uint8Array | null) ?? new Uint8Array(0);
  value.data = mapTemplateData(reader, runs, data, (type, sent) => far.real(reader, type, sent));
};

function finishCopy(imageMember: string): Finisher {
  return (reader, far, value) => {
    const image = far.images.get(value[imageMember]) ?? reader.fail('the image of a host copy is unknown');
    for (const region of (value.regions ?? []) as CopyRegion[]) {
      const needed = copiedBytes(image, region);
      const size = region.hostPointer?.length ?? 0;
      if (needed > size) reader.fail(`a host image copy needs ${needed} bytes, and its memory has ${size}`);
    }
  };
}

/** With no known type it cannot be mapped, and becomes null. */
function finishHiddenHandle(owner: Entry, member: string): Finisher {
  const isOfReport = owner.byName.get('objectType')!.ref === 'DebugReportObjectTypeEXT';
  const types = new Map(Object.entries(handles).map(([name, { objectType }]) => [objectType, name]));
  return (reader, far, value) => {
    const given = value.objectType as number;
    const type = types.get(isOfReport ? reportedObjectType(given) : given);
    const real = type === undefined ? null : far.real(reader, type, value[member] as bigint);
    value[member] = real ?? 0n;
  };
}

export function finisherOf(owner: Entry): Finisher | undefined {
  if (owner.name === 'CopyMemoryToImageInfo') return finishCopy('dstImage');
  if (owner.name === 'CopyImageToMemoryInfo') return finishCopy('srcImage');
  if (owner.byName.has('descriptorUpdateTemplate') && owner.byName.has('data')) return finishTemplate;
  const hidden = owner.visible.find((field) => exceptionOf(owner, field) === 'hiddenHandle');
  return hidden && finishHiddenHandle(owner, hidden.name);
}
