export { copyFromMemory, copyToMemory } from './copy-memory.js';
export { allocateBufferMemory, allocateImageMemory, submitAndWait } from './helpers.js';
