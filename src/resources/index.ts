export { copyFromMemory, copyToMemory } from './copy-memory.js';
export { allocateBufferMemory, allocateImageMemory } from './one-off-memory.js';
export { submitAndWait } from './submit.js';
