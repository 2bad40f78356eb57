// Makes the calls of script.bin into the recording driver, once in each mode, and leaves the driver's lines in files.
import { Buffer } from 'node:buffer';
import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { deserialize } from 'node:v8';
import { createDeviceTable, createInstanceTable, loadVulkan, vk } from 'vkstrap';

const ANY_HANDLE = 1n;
/** More than fill a segment. */
const DRAWS_IN_A_PUSH = 1000;
const LONGEST_PAUSE = 30_000;

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
const script = readFileSync(beside('script.bin'));
// A typed array is a view of what it was read from, so each reading has its own copy.
const readScript = () => deserialize(Buffer.from(script));
const { extensions } = readScript();

const loader = loadVulkan({ library: beside('driver.library') }).unwrap();
const applicationInfo = { apiVersion: vk.API_VERSION_1_4 };
const instance = createInstanceTable(
  loader,
  loader.createInstance({ applicationInfo, enabledExtensionNames: extensions }),
);

/** Spoils all that can be reached from a value. */
function scramble(value) {
  if (typeof value !== 'object' || value === null) return;
  if (ArrayBuffer.isView(value)) {
    value.fill(0xee);
    return;
  }
  for (const key of Object.keys(value)) {
    scramble(value[key]);
    value[key] = 0xee;
  }
}

function play(device, calls) {
  for (const { name, args } of calls) {
    device[name](...args);
    scramble(args);
  }
}

/** Nothing is flushed by hand: like every other call, this one must wait for those before it. */
function takeLines(device) {
  return Buffer.from(device.getPipelineCacheData(ANY_HANDLE)).toString('latin1').trimEnd().split('\n');
}

/**
 * Pushes the queued calls out with draws, until the driver has seen that many. A flush would not do: the caller then
 * makes whatever calls the worker has not come to.
 */
async function pushOut(device, count) {
  for (let pause = 10; instance.getPhysicalDeviceProperties(ANY_HANDLE).driverVersion < count; pause *= 2) {
    if (pause > LONGEST_PAUSE) throw new Error('The queued calls were never made.');
    for (let draw = 0; draw < DRAWS_IN_A_PUSH; draw++) device.cmdDraw(ANY_HANDLE, 3, 1, 0, 0);
    await setTimeout(pause);
  }
}

for (const mode of ['off', 'inline', 'thread']) {
  process.env.VKSTRAP_BATCH = mode;
  const handle = instance.createDevice(ANY_HANDLE, { enabledExtensionNames: extensions });
  const device = createDeviceTable(instance, handle);
  const { mixed, unbroken } = readScript();

  play(device, mixed);
  const mixedLines = takeLines(device);

  play(device, unbroken);
  await pushOut(device, unbroken.length);
  const unbrokenLines = takeLines(device).slice(0, unbroken.length);

  writeFileSync(beside(`${mode}.log`), [...mixedLines, ...unbrokenLines].join('\n'));
  device.destroyDevice();
}
instance.destroyInstance();
