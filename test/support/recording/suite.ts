/** The tests that hold batched calls to direct ones, for each platform that has a loop. */
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serialize } from 'node:v8';
import { beforeAll, describe, expect, test } from 'vitest';
import { SEGMENT_BYTES } from '../../../src/vk/batch/runner.js';
import { extensions } from '../../../src/vk/schema.js';
import { randomCalls, recordingCommands } from '../random-calls.js';
import { commandsHeader } from './source.js';

/** They return nothing, but can be given a `void*` of unknown length, or a pointer that the driver writes through. */
const neverBatched = [
  'cmdConvertCooperativeVectorMatrixNV',
  'cmdCuLaunchKernelNVX',
  'cmdCudaLaunchKernelNV',
  'cmdDispatchGraphAMDX',
  'cmdPushDescriptorSetWithTemplate',
  'cmdPushDescriptorSetWithTemplate2',
  'cmdSetCheckpointNV',
];

const SEED = Number(process.env.VKSTRAP_TEST_SEED ?? 1);
const commands = recordingCommands();
const batched = commands.filter(({ name, returns }) => !returns && !neverBatched.includes(name));

/** Calls whose lines are known, to show that the driver sees floats, stack arguments and what lies deep in a chain. */
const acquire = { ExternalMemoryAcquireUnmodifiedEXT: { acquireUnmodifiedMemory: true } };
const known = [
  {
    name: 'cmdSetDepthBias',
    args: [1n, 1, -2, 0.5],
    line: /depthBiasConstantFactor=0000803f depthBiasClamp=000000c0 depthBiasSlopeFactor=0000003f$/,
  },
  {
    name: 'cmdTraceRaysNV',
    args: [1n, 2n, 3, 4n, 5, 6, 7n, 8, 9, 10n, 11, 12, 13, 14, 15],
    line: /callableShaderBindingStride=0c00000000000000 width=0d000000 height=0e000000 depth=0f000000$/,
  },
  {
    name: 'cmdPipelineBarrier2',
    args: [1n, { imageMemoryBarriers: [{ image: 2n }, { image: 3n, next: acquire }] }],
    line: /image=02.*next=\{ sType=\w+ next=null acquireUnmodifiedMemory=01000000 \}.*image=03/,
  },
];

/** Around the size at which a call no longer fits in a segment, and far beyond it. */
function largeCalls() {
  const sizes = [-4096, -256, -128, -64, -32, 0, 4, SEGMENT_BYTES].map((more) => SEGMENT_BYTES + more);
  const data = (size) => Uint8Array.from({ length: size }, (_, index) => index % 251);
  return sizes.map((size) => ({ name: 'cmdUpdateBuffer', args: [1n, 2n, 0, data(size)] }));
}

/** Calls in the forms that have a shortcut, which random ones seldom take. Each argument has a value of its own. */
function usualCalls() {
  const isSimple = ({ kind, shape, least }) =>
    kind !== 'struct' && !least && ['value', 'array', 'bytes'].includes(shape);
  function usual({ kind, shape }, index) {
    if (shape === 'bytes') return Float32Array.of(1.5, -2, 3);
    const value = kind === 'handle' ? 2n ** 63n + BigInt(index) : 100_000 + index;
    return shape === 'array' ? [value] : value;
  }
  const simple = batched.filter(({ fields }) => fields.every(isSimple));
  const calls = simple.map(({ name, visible }) => ({ name, args: visible.map(usual) }));
  return [...calls, { name: 'cmdBindDescriptorSets', args: [1n, 2, 3n, 4, [5n]] }];
}

/** In `mixed`, direct calls lie between batched ones. In `unbroken` none does, so a worker gets them all. */
function makeScript() {
  const random = randomCalls(SEED);
  const twiceEach = (list) => [...list, ...list].map(random.call);
  return {
    extensions: Object.keys(extensions),
    mixed: [...known, ...random.shuffled([...twiceEach(commands), ...largeCalls(), ...usualCalls()])],
    unbroken: random.shuffled(twiceEach(batched)),
  };
}

function layOut(folder, script, [compiler, ...flags]) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'script.bin'), serialize(script));
  writeFileSync(join(folder, 'commands.h'), commandsHeader(commands));
  copyFileSync(join(import.meta.dirname, 'player.mjs'), join(folder, 'player.mjs'));
  // With no optimisation, a function on Windows also writes to the stack space that its caller must set aside.
  const source = join(import.meta.dirname, 'driver.c');
  execFileSync(compiler, ['-O0', '-shared', '-fPIC', ...flags, '-I.', '-o', 'driver.library', source], { cwd: folder });
}

function readLog(path) {
  const lines = readFileSync(path, 'latin1').split('\n');
  return lines.map((line) => {
    const [, caller, thread, call] = /^(\w+) (\w+) (.*)$/.exec(line);
    return { caller, thread, call };
  });
}

const namesOf = (list) => [...new Set(list.map(({ name }) => name))].sort();

/**
 * `project` is a folder in which 'vkstrap' is the build, and `compiler` a command with its flags.
 * `run(file)` runs a program, and fails unless that ends well and in silence.
 */
export function testBatchedCalls({ project, compiler, run, timeout = undefined }) {
  const logs = {};
  let script;

  beforeAll(async () => {
    const folder = join(project, 'batched-calls');
    script = makeScript();
    layOut(folder, script, compiler);
    await run(join(folder, 'player.mjs'));
    const calls = [...script.mixed, ...script.unbroken];
    for (const mode of ['off', 'inline', 'thread']) {
      logs[mode] = readLog(join(folder, `${mode}.log`)).map((entry, index) => ({ ...entry, ...calls[index] }));
    }
  }, timeout);

  test('the driver writes down every direct call, with what it points to', () => {
    const { mixed, unbroken } = script;
    expect(logs.off).toHaveLength(mixed.length + unbroken.length);
    expect(namesOf(mixed)).toEqual(namesOf(commands));
    expect(commands.length).toBeGreaterThan(260);
    for (const [index, { line }] of known.entries()) expect(logs.off[index].call).toMatch(line);
    expect(logs.off.filter(({ call }) => /misaligned|unknown/.test(call))).toEqual([]);
  });

  describe.each(['inline', 'thread'])('%s', (mode) => {
    const unbroken = () => logs[mode].slice(script.mixed.length);

    test('the driver gets the same calls in the same order, though the arguments were spoiled after each', () => {
      for (const [index, { call }] of logs.off.entries()) expect(logs[mode][index]?.call, `call ${index}`).toBe(call);
      expect(logs[mode]).toHaveLength(logs.off.length);
    });

    test('every command that returns nothing comes from the loop, but for those that cannot be copied', () => {
      const koffi = new Set(logs.off.map(({ caller }) => caller));
      const isDirect = ({ caller }) => koffi.has(caller);
      expect(namesOf(unbroken())).toEqual(namesOf(batched));
      expect(namesOf(unbroken().filter(isDirect))).toEqual([]);

      const fromLoop = logs[mode].filter((entry) => !isDirect(entry));
      expect(namesOf(fromLoop)).toEqual(namesOf(batched));
    });

    test(`the loop runs on ${mode === 'thread' ? 'another' : "the caller's"} thread`, () => {
      const isElsewhere = ({ thread }) => thread !== logs.off[0].thread;
      expect(namesOf(unbroken().filter(isElsewhere))).toEqual(mode === 'thread' ? namesOf(batched) : []);
    });
  });
}
