/** Each part measures and prints as it is imported. */
export const parts = new Map<string, () => Promise<unknown>>([
  ['binding', () => import('./parts/binding.js')],
  ['batching:modes', () => import('./parts/batching-modes.js')],
  ['batching:pipeline', () => import('./parts/batching-pipeline.js')],
  ['batching:runtimes', () => import('./parts/batching-runtimes.js')],
  ['batching:dawn', () => import('./parts/batching-dawn.js')],
  ['host', () => import('./parts/host.js')],
  ['allocator', () => import('./parts/allocator.js')],
  ['trace', () => import('./parts/trace.js')],
  ['mapping', () => import('./parts/mapping.js')],
  ['push', () => import('./parts/push.js')],
]);
