export { loadVulkan } from './load.js';
export { TraceLayer, type TraceOptions } from './trace/layer.js';
