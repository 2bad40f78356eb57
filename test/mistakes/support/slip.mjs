// For `node --import`: puts a layer above `checks` that makes one slip in an unchanged program.
// SLIP is `{ kind, index }` as JSON. Without it, the program's calls are listed in the file that CALLS_FILE names.
import { writeFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import { ChecksLayer, InstanceBuilder, WSIWindow } from 'vkstrap';

const slip = JSON.parse(process.env.SLIP ?? '{}');
const calls = [];
let heldBack;

/** Calls that a helper such as submitAndWait makes for the program count. Those of the loop and the builders do not. */
function isCalledByProgram() {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 30;
  const frames = new Error().stack.split('\n').filter((frame) => !frame.includes('at async '));
  Error.stackTraceLimit = limit;
  const own = frames.findIndex((frame) => frame.includes('/dist/examples/'));
  return own >= 0 && !frames.slice(0, own).some((frame) => /FrameLoop|Builder|Lifetime/.test(frame));
}

function makeSlip(name, call) {
  console.log(`slip: ${slip.kind} ${name}`);
  if (slip.kind === 'drop') return undefined;
  if (slip.kind === 'swap') {
    heldBack = call;
    return undefined;
  }
  call();
  return call();
}

function hookFor(name) {
  return (next, ...args) => {
    if (!isCalledByProgram()) return next(...args);
    const entry = { name };
    const index = calls.push(entry) - 1;
    if (index === slip.index) return makeSlip(name, () => next(...args));
    const result = next(...args);
    entry.hasResult = result !== undefined;
    if (index - 1 === slip.index) heldBack?.();
    return result;
  };
}

const { build } = InstanceBuilder.prototype;
InstanceBuilder.prototype.build = function () {
  this.addLayer({ name: 'slip', forDevice: () => ({ otherCommands: hookFor }) });
  this.addLayer(new ChecksLayer());
  return build.call(this);
};

// The size of a frame changes no call, and a small one is cheaper.
const { create } = WSIWindow;
WSIWindow.create = (options) => create.call(WSIWindow, { ...options, width: 32, height: 32 });

if (isMainThread && process.env.CALLS_FILE) {
  process.on('exit', () => writeFileSync(process.env.CALLS_FILE, JSON.stringify(calls)));
}
