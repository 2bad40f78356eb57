/** The ways in which a replay stops over memory. */
import { VulkanError } from '../../../errors/index.js';

/** For a trace that contradicts itself. */
export function contradiction(summary: string): VulkanError {
  const hint = 'The file is damaged, or the traced program broke a rule of Vulkan here. Run that under validation.';
  return new VulkanError('invalid_trace', summary, { hint });
}

/** For a sound trace that would give wrong results here. */
export function cannotReplay(
  summary: string,
  hint = 'Replay it on the GPU and the driver that it was made on, or trace the program again on this one.',
): VulkanError {
  return new VulkanError('command_unavailable', `the trace cannot be replayed here: ${summary}`, { hint });
}

export function shortage(reasons: string[]): VulkanError {
  const hint = 'Replay it on a machine with more memory, or on the GPU that it was made on.';
  return new VulkanError('out_of_memory', 'the trace needs more memory than there is here', { reasons, hint });
}
