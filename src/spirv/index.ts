export { loadSpirv } from './load.js';
