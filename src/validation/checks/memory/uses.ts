/** What every use of a buffer or an image asks: that it has memory, and was created for that use. */
import { Fault } from '../../../vk/marshal/check.js';
import * as vk from '../../../vk/namespace.js';
import { isUsedElsewhere } from '../elsewhere.js';
import { describeTracked, placeOf, type Tracked } from '../objects.js';
import type { TopicContext } from '../topic.js';
import { backingOf, bufferFacts, imageFacts, resourceFacts, viewFacts } from './facts.js';
import type { BufferFacts, ImageFacts, ViewFacts } from './facts.js';

export type Size = number | bigint;
export type Handle = bigint | null | undefined;
export type BufferUsage = keyof typeof vk.BufferUsageFlags;
export type ImageUsage = keyof typeof vk.ImageUsageFlags;

export function refuse(path: string, problem: string, hint: string): never {
  throw new Fault(problem, path, 'invalid_argument', hint);
}

/** The bytes of a range, which must lie in its buffer. */
export function bytesWithin(buffer: BufferFacts | undefined, offset: Size, size: Size, path: string): number {
  const isWhole = size === vk.WHOLE_SIZE;
  if (!buffer) return isWhole ? 0 : Number(size);
  const room = buffer.size - Number(offset);
  const hint = 'Offsets and sizes are in bytes. Correct them, or create a larger buffer.';
  if (room <= 0) refuse(path, `offset ${offset} is outside the buffer of ${buffer.size} bytes`, hint);
  if (isWhole) return room;
  if (size > room) refuse(path, `${size} bytes at offset ${offset} end past the buffer of ${buffer.size} bytes`, hint);
  return Number(size);
}

function missingUsage(object: Tracked, usage: string): string {
  return `${describeTracked(object)} was created${placeOf(object.stack)} without vk.${object.type}UsageFlags.${usage}`;
}

export class Uses {
  readonly #context: TopicContext;

  constructor(context: TopicContext) {
    this.#context = context;
  }

  /** Reports what is invalid, but what drivers survive. */
  report(id: string, path: string, text: string): void {
    this.#context.findings.error({ id: `vkstrap-${id}`, text: `${path}: ${text}` });
  }

  aligned(value: Size, multiple: Size | undefined, path: string, reason = ''): void {
    if (!multiple || Number(value) % Number(multiple) === 0) return;
    this.report(
      'misaligned',
      path,
      `${value} is not a multiple of ${multiple}${reason && `, ${reason}`}. Round it up.`,
    );
  }

  withinLimit(value: number, limit: number | undefined, path: string, name: string): void {
    if (!limit || value <= limit) return;
    this.report('over-limit', path, `${value} is more than the GPU's ${name}, ${limit}. Split the work or the data.`);
  }

  /** An app that shares its objects with other code may have had it bound there. */
  isUnbound(object: Tracked): boolean {
    const facts = resourceFacts(object);
    if (!facts || facts.memory || facts.hasOtherBacking) return false;
    facts.hasOtherBacking = isUsedElsewhere(this.#context);
    return !facts.hasOtherBacking;
  }

  /** Follows a view to its image or buffer, and that to its memory. */
  backed(object: Tracked, path: string): void {
    const shortage = resourceFacts(object)?.shortage;
    if (shortage) refuse(path, shortage, `Allocate the size that get${object.type}MemoryRequirements gives.`);
    const backing = backingOf(object);
    if (backing) return this.partBacked(backing, object, path);
    if (!this.isUnbound(object)) return;
    refuse(path, `${describeTracked(object)} has no memory`, `Allocate some, and call bind${object.type}Memory first.`);
  }

  /** `part` is not among the call's arguments, so nothing else has seen to it that it exists. */
  partBacked(part: Tracked, whole: Tracked, path: string): void {
    if (!part.end) return this.backed(part, path);
    const problem = `the Vk${part.type} of ${describeTracked(whole)} was destroyed${placeOf(part.end.stack)}`;
    throw new Fault(problem, path, 'object_destroyed', `Keep it for as long as the Vk${whole.type} is used.`);
  }

  #reportUsage(object: Tracked, usage: string, path: string): void {
    this.report('missing-usage', path, `${missingUsage(object, usage)}. Add that to its usage.`);
  }

  buffer(handle: Handle, usage: BufferUsage | undefined, path: string): BufferFacts | undefined {
    const object = this.#context.find('Buffer', handle);
    const facts = bufferFacts.get(object);
    if (!object || !facts) return undefined;
    this.backed(object, path);
    if (usage && !(facts.usage & vk.BufferUsageFlags[usage])) this.#reportUsage(object, usage, path);
    return facts;
  }

  image(handle: Handle, usage: ImageUsage | undefined, path: string): ImageFacts | undefined {
    const object = this.#context.find('Image', handle);
    const facts = imageFacts.get(object);
    if (!object || !facts) return undefined;
    this.backed(object, path);
    if (usage && !(facts.usage & vk.ImageUsageFlags[usage])) this.#reportUsage(object, usage, path);
    return facts;
  }

  /** A driver prepares a view only for the uses of its image, and follows a null pointer in any other. */
  view(handle: Handle, usage: ImageUsage | undefined, path: string): [ViewFacts, ImageFacts] | undefined {
    const object = this.#context.find('ImageView', handle);
    const view = viewFacts.get(object);
    if (!object || !view) return undefined;
    this.backed(object, path);
    const image = imageFacts.get(view.image);
    if (!image) return undefined;
    if (usage && !(image.usage & vk.ImageUsageFlags[usage])) {
      refuse(path, missingUsage(view.image, usage), 'Add that to its usage.');
    }
    return [view, image];
  }
}
