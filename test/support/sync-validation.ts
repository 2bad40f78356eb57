/**
 * Turns on synchronisation validation wherever the Khronos layer runs. The layer reads the environment, which child
 * processes inherit. Without the second setting it ignores what shaders read and write.
 */
export function useSyncValidation() {
  process.env.VK_KHRONOS_VALIDATION_VALIDATE_SYNC = 'true';
  process.env.VK_KHRONOS_VALIDATION_SYNCVAL_SHADER_ACCESSES_HEURISTIC = 'true';
}
