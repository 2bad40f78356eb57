import { err, VulkanError, type Result } from '../errors/index.js';
import type { HostMemory } from '../vk/base-types.js';
import type { ConstantValue, Reflection } from './types.js';

/**
 * What a module declares and uses. The result keeps no hold on `code`. Counts, lengths and workgroup sizes are those
 * that `specialized` gives, by constant id, or else the defaults.
 */
export function reflect(code: HostMemory, specialized?: ReadonlyMap<number, ConstantValue>): Result<Reflection> {
  void code;
  void specialized;
  return err(new VulkanError('invalid_spirv', 'reflection is not written yet'));
}
