// The thread that workers.ts starts. It is JavaScript because on Node 20 tsx does not compile a worker's file.
import { parentPort, workerData } from 'node:worker_threads';
import { createDeviceTable, createInstanceTable, loadVulkan } from 'vkstrap';

const WORD_SIZE = 4;
const { instance, device, commands, buffer, first, count } = workerData;

// A table cannot travel in a message, so each thread makes its own from the handles.
const loader = loadVulkan().unwrap();
const instanceTable = createInstanceTable(loader, instance);
const table = createDeviceTable(instanceTable, device);

table.beginCommandBuffer(commands, { inheritanceInfo: {} });
for (let word = first; word < first + count; word++) {
  table.cmdFillBuffer(commands, buffer, word * WORD_SIZE, WORD_SIZE, word);
}
table.endCommandBuffer(commands);
parentPort.postMessage('recorded');
