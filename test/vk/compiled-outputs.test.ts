/** Both paths get the same arguments and the same scripted driver, and must do the same with them. */
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { throwAfterCall } from '../../src/vk/callbacks/pending.js';
import { bindFlatOutput, bindGeneral } from '../../src/vk/dispatch/call.js';
import { hasFlatOutput } from '../../src/vk/dispatch/compile-output.js';
import { Records } from '../../src/vk/dispatch/records.js';
import { TableLife } from '../../src/vk/dispatch/table-life.js';
import { Result } from '../../src/vk/generated/enums.js';
import { arena, openArena } from '../../src/vk/marshal/arena.js';
import { Outputs } from '../../src/vk/marshal/outputs.js';
import { commandNames, elementSize, findCommand, findStruct, structOf } from '../../src/vk/schema.js';
import { isIndirect } from '../../src/vk/schema-types.js';
import { randomValues } from '../support/arbitrary.js';

const commands = [...new Set(commandNames().map(findCommand))].filter(hasFlatOutput);
const HEADER_BYTES = 16;

function newCaller() {
  return { handle: 7n, allocator: null, life: new TableLife('Device'), records: new Records(), discard: vi.fn() };
}

const offsetOf = (address) => Number(address - arena.memory.base);

/** Fills a range with noise, and gives what was there. */
function overwrite(start, end, noise) {
  const before = [...arena.memory.u8.subarray(start, end)];
  for (let at = start; at < end; at++) arena.memory.u8[at] = noise[(at - start) % noise.length];
  return before;
}

/** The same for a struct and its chain, whose headers stay. */
function overwriteStruct(struct, at, noise, parent = struct) {
  if (struct.sType === undefined) return overwrite(at, at + struct.size, noise);
  const { i32, u64 } = arena.memory;
  const before = [i32[at >> 2], overwrite(at + HEADER_BYTES, at + struct.size, noise)];
  const next = u64[(at >> 3) + 1];
  if (next === 0n) return before;
  const link = parent.chain.map(findStruct).find(({ sType }) => sType === i32[offsetOf(next) >> 2]);
  const isPlain = link.fields.every((field) => !isIndirect(field) || field.shape === 'next');
  // Noise in a pointer would be followed.
  return [before, overwriteStruct(link, offsetOf(next), isPlain ? noise : [0], parent)];
}

function lengthOf(command, output, nativeArgs) {
  if (!output.count) return 1;
  const [name, member] = output.count.split('.');
  const parameter = command.byName.get(name);
  const argument = nativeArgs[command.fields.indexOf(parameter)];
  return member
    ? arena.memory.u32[(offsetOf(argument) + structOf(parameter).byName.get(member).offset) >> 2]
    : argument;
}

/** All that the caller and the driver can see of one call. */
function observe(bind, command, args, { noise = [1], result = 0, complains = false, destroyed = false } = {}) {
  const caller = newCaller();
  const output = command.fields.find(({ role }) => role === 'out');
  const seen = { driver: [] };
  const native = (...nativeArgs) => {
    const at = offsetOf(nativeArgs[command.fields.indexOf(output)]);
    const end = at + lengthOf(command, output, nativeArgs) * elementSize(output);
    const room = output.kind === 'struct' ? overwriteStruct(structOf(output), at, noise) : overwrite(at, end, noise);
    const scalars = nativeArgs.filter((_, index) => command.fields[index].shape === 'value');
    const allocator = nativeArgs[command.fields.findIndex(({ role }) => role === 'allocator')];
    seen.driver.push({ room, scalars, allocator });
    if (complains) throwAfterCall(new Error('a callback threw'));
    return command.returns === 'result' ? result : undefined;
  };
  const call = bind(command, native, caller);
  caller.allocator = 64n;
  if (destroyed) caller.life.end();
  const { memory } = openArena();
  const { top } = memory;
  memory.u8.fill(0xcd, 0, 1 << 14);
  try {
    seen.value = call(...args);
  } catch (error) {
    seen.error = [error.code, error.message, error.vkResult];
  }
  expect([memory.top, memory.after.length, memory.callbacks.length]).toEqual([top, 0, 0]);
  return { ...seen, discarded: caller.discard.mock.calls };
}

function expectAgreement(command, args, script) {
  const compiled = observe(bindFlatOutput, command, structuredClone(args), script);
  expect(compiled, command.name).toStrictEqual(observe(bindGeneral, command, structuredClone(args), script));
  return compiled;
}

function randomArguments(command, pick) {
  const { member } = randomValues(pick);
  const length = pick(fc.integer, { min: 1, max: 3 });
  const args = command.visible.map((field) => member(field, length, 0));
  if (command.name === 'allocateCommandBuffers') args[0].commandBufferCount = length;
  if (command.chained) {
    const names = structOf(command.byName.get(command.chained)).chain;
    args.push(pick(() => fc.option(fc.array(fc.constantFrom(...names), { maxLength: 3 }))));
  }
  return args;
}

const scripts = fc.record({
  noise: fc.array(fc.constantFrom(0, 0, 1, 0x7f, 0x80, 0xff), { minLength: 1, maxLength: 23 }),
  result: fc.constantFrom(0, 0, 0, Result.TIMEOUT, Result.ERROR_OUT_OF_DATE_KHR, Result.ERROR_VALIDATION_FAILED_EXT),
  complains: fc.constantFrom(false, false, false, true),
});

test('random calls of every compiled command agree with the general path', () => {
  expect(commands.length).toBeGreaterThan(120);
  const outcomes = [];
  for (const [index, command] of commands.entries()) {
    const property = fc.property(fc.gen(), scripts, (pick, script) => {
      outcomes.push(expectAgreement(command, randomArguments(command, pick), script));
    });
    fc.assert(property, { seed: index, numRuns: 8, endOnFailure: true });
  }
  expect(outcomes.filter(({ error }) => !error).length).toBeGreaterThan(outcomes.length / 3);
  expect(outcomes.filter(({ discarded }) => discarded.length > 0).length).toBeGreaterThan(20);
});

test('wrong arguments and a destroyed table give the same errors', () => {
  for (const command of commands) {
    for (const args of [[], ['text', 'text'], [1n, {}, null, {}, 1, 2, 3, 4]]) expectAgreement(command, args);
    expect(expectAgreement(command, [], { destroyed: true }).error).toBeDefined();
  }
  const requirements = findCommand('getBufferMemoryRequirements2');
  expect(expectAgreement(requirements, [{ buffer: 1n }], { destroyed: true }).driver).toEqual([]);
  for (const next of ['MemoryDedicatedRequirements', ['Nothing'], [1], ['BufferCreateInfo']]) {
    expect(expectAgreement(requirements, [{ buffer: 1n }, next]).error[0]).toBe('invalid_argument');
  }
});

test('an output larger than the arena is whole', () => {
  const args = [{ commandPool: 1n, commandBufferCount: 33_000 }];
  expect(observe(bindFlatOutput, findCommand('allocateCommandBuffers'), args).value).toHaveLength(33_000);
});

test('the frequent commands keep off the general path', () => {
  const rounds = vi.spyOn(Outputs.prototype, 'rounds');
  const bothNames = ['MemoryDedicatedRequirements', 'MemoryDedicatedRequirementsKHR'];
  const calls = {
    createBuffer: [{ size: 4, usage: 1 }],
    getSemaphoreCounterValue: [1n],
    getBufferMemoryRequirements: [1n],
    getBufferMemoryRequirements2: [{ buffer: 1n }, bothNames],
    allocateDescriptorSets: [{ descriptorPool: 1n, setLayouts: [1n, 2n] }],
  };
  for (const [name, args] of Object.entries(calls)) {
    expect(commands).toContain(findCommand(name));
    rounds.mockClear();
    expect(expectAgreement(findCommand(name), args).value).toBeDefined();
    expect(rounds, name).toHaveBeenCalledOnce();
  }
  rounds.mockRestore();
});

test('a callback among the arguments is held for the new object', () => {
  const caller = newCaller();
  const hold = vi.spyOn(caller.records.callbacks, 'hold');
  const call = bindFlatOutput(findCommand('createDebugReportCallbackEXT'), () => 0, caller);
  const handle = call({ pfnCallback: () => false });
  expect(hold.mock.calls).toEqual([['DebugReportCallbackEXT', handle, [expect.any(BigInt)]]]);
  caller.records.callbacks.releaseAll();
});
