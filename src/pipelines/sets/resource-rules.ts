/** What all kinds of resource are asked. `what` names the binding, and the element if it is an array. */
import { expectObject, object, type Rule } from '../../errors/arguments.js';
import { describeValue, invalidArgument, objectDestroyed } from '../../errors/index.js';
import { AllocatedBuffer } from '../../resources/buffers/buffer.js';
import { AllocatedImage } from '../../resources/images/image.js';
import { flagNames } from '../../vk/enum-names.js';

export function handleOf(type: string): Rule {
  return { expected: `a ${type}`, accepts: (value) => typeof value === 'bigint' && value !== 0n };
}

export function describeResource(value: unknown): string {
  if (value instanceof AllocatedBuffer) return 'an AllocatedBuffer';
  return value instanceof AllocatedImage ? 'an AllocatedImage' : describeValue(value);
}

/** An object with none but `keys`. `forms` says all that would have been right. */
export function expectForm(
  value: unknown,
  keys: readonly string[],
  forms: string,
  what: string,
): Record<string, unknown> {
  const isForm = object.accepts(value) && keys.some((key) => key in (value as object));
  if (!isForm) throw invalidArgument(`${what}: expected ${forms}, got ${describeResource(value)}`);
  return expectObject(value as Record<string, unknown>, what, keys);
}

export function expectUsable(resource: AllocatedBuffer | AllocatedImage, needed: number, what: string): void {
  const isBuffer = resource instanceof AllocatedBuffer;
  const noun = isBuffer ? 'buffer' : 'image';
  const label = resource.name === undefined ? noun : `${noun} ${describeValue(resource.name)}`;
  if (resource.destroyed) throw objectDestroyed(`${label} for ${what}`);
  if (resource.usage & needed) return;
  const type = isBuffer ? 'BufferUsageFlags' : 'ImageUsageFlags';
  const flag = flagNames(type, needed);
  throw invalidArgument(
    `${what} needs the usage ${flag}, and the ${label} has ${flagNames(type, resource.usage)}`,
    `Add vk.${type}.${flag} to the usage in ${isBuffer ? 'createBuffer' : 'createImage'}.`,
  );
}
