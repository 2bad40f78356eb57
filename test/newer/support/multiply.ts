import { vk } from 'vkstrap';
import { addressedBuffer } from './objects.js';

/** Multiplies the four numbers of binding 1 by those of binding 0. */
export const multiply = `
  layout(binding = 0) uniform Factors { uvec4 factors; };
  layout(binding = 1) buffer Numbers { uvec4 numbers; };
  void main() { numbers *= factors; }`;

/** A mapped buffer that holds four numbers. */
export function bufferOf(device, numbers) {
  const { UNIFORM_BUFFER, STORAGE_BUFFER, TRANSFER_DST } = vk.BufferUsageFlags;
  const { buffer, mapped, address } = addressedBuffer(device, 16, UNIFORM_BUFFER | STORAGE_BUFFER | TRANSFER_DST);
  const words = new Uint32Array(mapped);
  words.set(numbers);
  return { buffer, words, range: { address, range: 16 } };
}
