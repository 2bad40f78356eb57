export type { HostOptions } from './host/client/options.js';
export { loadVulkan } from './load.js';
export { TraceLayer, type TraceOptions } from './trace/layer.js';
export { replay, type ReplayOptions, type ReplayReport } from './replay/index.js';
