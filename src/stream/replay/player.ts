/** Goes through a trace's records, and decides when each call is made. */
import { VulkanError } from '../../errors/index.js';
import type { Capture } from '../../offscreen/capture.js';
import { destroyedBy } from '../../validation/checks/effects.js';
import { enumName } from '../../vk/enum-names.js';
import type * as vk from '../../vk/namespace.js';
import type { Command } from '../../vk/schema.js';
import { ByteReader, hasResult, pairHandles, readCommand, readResult } from '../codec/index.js';
import { checksumOf, forEachSpan, memoryOf } from '../memory/index.js';
import { readReadBack } from '../trace/bodies.js';
import type { Failure, Refusal } from '../trace/format.js';
import type { TraceRecord } from '../trace/reader.js';
import type { AnyTable } from './device.js';
import type { Journal } from './journal.js';
import { typeMadeBy } from './leftovers.js';
import type { MemoryReplay } from './memory/index.js';
import type { Call, Performer } from './performer.js';
import { Scopes } from './scopes.js';
import { losesDevice, type Survey } from './survey.js';
import { waitsByCommand } from './waits.js';

type RecordOf<Kind> = Extract<TraceRecord, { kind: Kind }>;
type Step = Promise<unknown> | undefined;

interface NumberedCall extends Call {
  readonly number: number;
}

interface Parts {
  survey: Survey;
  journal: Journal;
  performer: Performer;
  memory: MemoryReplay;
  /** The number of the frame to take a picture of. */
  pictured: number | undefined;
}

function destroysOne(command: Command): boolean {
  return command.visible.length === 1 && destroyedBy(command) !== undefined;
}

export class Player {
  calls = 0;
  picture: Capture | undefined;
  readonly #parts: Parts;
  readonly #scopes: Scopes;
  /** The traced devices that were lost. What the program then did with them says nothing about a sound one. */
  readonly #lost = new Set<bigint>();
  readonly #bytes = new ByteReader();
  readonly #needed = new Map<Command, boolean>();
  /** By id, the calls that are made once their results have been read. Other threads' calls may come between. */
  readonly #open = new Map<number, NumberedCall>();

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#scopes = new Scopes(
      () => parts.performer.liveHandles(),
      (address) => parts.memory.address(address),
    );
  }

  take(record: TraceRecord): Step {
    if (record.kind !== 'call' && this.#isLost(record.table)) return undefined;
    switch (record.kind) {
      case 'call':
        return this.#takeCall(record);
      case 'result':
        return this.#takeResult(record);
      case 'fact':
        return this.#takeFact(record);
      case 'memoryWrite':
        return this.#takeWrite(record);
      case 'readBack':
        return this.#takeReadBack(record);
      case 'refusal':
        return this.#takeRefusal(record);
      case 'failure':
        return undefined;
    }
  }

  /** Makes the calls that never returned, as the fault that ended the program may show again. */
  async finish(): Promise<void> {
    for (const call of this.#open.values()) {
      if (!(call.command.name in waitsByCommand) && !this.#isLost(call.table)) await this.#make(call, undefined);
    }
  }

  #isLost(table: bigint): boolean {
    return this.#lost.size > 0 && this.#lost.has(table);
  }

  #needs(command: Command): boolean {
    if (!this.#needed.has(command)) this.#needed.set(command, this.#parts.performer.needs(command));
    return this.#needed.get(command)!;
  }

  #takeCall({ id, async, table, body }: RecordOf<'call'>): Step {
    const { journal, survey, performer } = this.#parts;
    const bytes = this.#bytes.reset(body);
    const command = readCommand(bytes);
    this.calls++;
    journal.begin(this.calls, command.cName);
    if (this.#isLost(table)) return command.name === 'destroyDevice' ? this.#destroyLost(table) : undefined;
    const failure = survey.failures.get(id);
    if (failure && losesDevice(failure) && command.level === 'device') return this.#lose(table);
    if (!this.#needs(command)) return undefined;
    if (failure) return this.#skipFailed(failure);
    const { decoder } = this.#scopes.of(table);
    if (command.name.startsWith('cmd')) {
      const commands = performer.device(table).table as unknown as AnyTable;
      decoder.callerOf(command)(bytes, commands[command.name]!);
      return undefined;
    }
    const argumentBytes = body.subarray(bytes.at);
    const args = decoder.readArguments(bytes, command);
    const call = { command, table, args, number: this.calls };
    if (command.name === 'queuePresentKHR') return this.#present(call);
    if (/^(resetFences|destroyFence|destroySemaphore)$/.test(command.name)) this.#forgetWaits(args.flat());
    if (destroysOne(command)) return this.#destroy(call, this.#bytes.reset(argumentBytes).u64());
    if (!async && !hasResult(command, args)) return this.#make(call, undefined);
    this.#open.set(id, call);
    return undefined;
  }

  /** `sent` is the traced handle. */
  #destroy(call: NumberedCall, sent: bigint): Step {
    const objects = this.#scopes.of(call.table).handles.release(destroyedBy(call.command)!.ref!, sent);
    if (!objects) return this.#make(call, undefined);
    for (const real of objects) void this.#make({ ...call, args: [real] }, undefined);
    return undefined;
  }

  /** The work that lost the device has been submitted already, and may do the same here. */
  #lose(table: bigint): Step {
    const { journal, performer } = this.#parts;
    const loss = `Call ${journal.call} (${journal.command}) failed with VK_ERROR_DEVICE_LOST when it was traced.`;
    journal.note(`${loss} The work before it is waited for, and the later calls of that device are skipped.`);
    this.#lost.add(table);
    return performer.finishDevice(table);
  }

  #destroyLost(table: bigint): undefined {
    this.#lost.delete(table);
    this.#scopes.close(table);
    this.#parts.performer.destroyFinishedDevice(table);
  }

  #skipFailed({ code, vkResult }: Failure): undefined {
    const { journal } = this.#parts;
    const why = vkResult === undefined ? code || 'an exception' : `VK_${enumName('Result', vkResult)}`;
    const text = `Call ${journal.call} (${journal.command}) failed with ${why} when it was traced, so it is skipped.`;
    journal.note(text, `${journal.command} ${why}`);
  }

  /** Without a question the rest can still be replayed. Without any other call, it would be another program. */
  #takeRefusal({ command, reason }: Refusal): undefined {
    const summary = `the program's next call, ${command}, could not be traced`;
    if (!command.startsWith('vkGet')) throw new VulkanError('command_unavailable', summary, { reasons: [reason] });
    this.#parts.journal.note(`A call of ${command} could not be traced, and is left out: ${reason}`, command);
  }

  /** The program has learnt in another way that these were signalled. A wait that is answered later would never end. */
  #forgetWaits(handles: unknown[]): void {
    for (const [id, { command, args }] of this.#open) {
      if (command.name !== 'waitForFences' && command.name !== 'waitSemaphores') continue;
      const [first] = args as [bigint[] | vk.SemaphoreWaitInfo];
      const awaited = 'semaphores' in first ? first.semaphores : first;
      if (Array.from(awaited).some((handle) => handles.includes(handle))) this.#open.delete(id);
    }
  }

  #takeResult({ call: id, body }: RecordOf<'result'>): Step {
    const call = this.#open.get(id);
    if (!call) return undefined;
    this.#open.delete(id);
    return this.#make(call, body);
  }

  #takeFact({ table, body }: RecordOf<'fact'>): Step {
    const bytes = this.#bytes.reset(body);
    const command = readCommand(bytes);
    if (!command.name.startsWith('get') || !this.#needs(command)) return undefined;
    const args = this.#scopes.of(table).decoder.readArguments(bytes, command);
    return this.#make({ command, table, args, number: this.calls }, body.subarray(bytes.at));
  }

  #realMemory(table: bigint, sent: bigint): vk.DeviceMemory {
    return this.#scopes.real(table, 'DeviceMemory', sent) as vk.DeviceMemory;
  }

  #takeWrite({ table, body }: RecordOf<'memoryWrite'>): undefined {
    const { performer, memory } = this.#parts;
    const device = performer.device(table).handle;
    const target = this.#realMemory(table, memoryOf(body));
    forEachSpan(body, Infinity, (span) => memory.write(device, target, span));
  }

  #takeReadBack({ table, body }: RecordOf<'readBack'>): undefined {
    const { performer, memory, journal } = this.#parts;
    const { memory: sent, offset, size, checksum } = readReadBack(body);
    const before = memory.readBacks.differing;
    const matches = (parts: Uint8Array[]): boolean => checksumOf(parts) === checksum;
    memory.compare(performer.device(table).handle, this.#realMemory(table, sent), [{ offset, size }], matches);
    if (memory.readBacks.differing === before) return;
    journal.note(`After call ${this.calls}, the GPU has written other bytes than when it was traced.`, 'read-back');
  }

  /** `result` holds what the call gave when it was traced. */
  #make(call: NumberedCall, result: Uint8Array | undefined): Step {
    const { journal, performer, memory } = this.#parts;
    const { command, table, args } = call;
    const { handles, decoder } = this.#scopes.of(table);
    journal.begin(call.number, command.cName);
    const traced = result && readResult(this.#bytes.reset(result), command);
    const actual = performer.perform(call, traced);
    if (command.name === 'destroyDevice' || command.name === 'destroyInstance') this.#scopes.close(table);
    if (actual instanceof Promise) return actual;
    if (traced !== undefined && actual !== undefined) {
      pairHandles(command, traced, actual, typeMadeBy(command) ? handles.pairCreated : handles.pair);
    }
    if (command.level !== 'device') return undefined;
    decoder.made(command, args, actual);
    if (result && memory.observes(command.name)) {
      // Only now do the arguments get what the traced driver wrote into them.
      readResult(this.#bytes.reset(result), command, args);
      memory.observe(command.name, args, traced, actual);
    }
    return undefined;
  }

  /** Whatever a present returned, it has taken its semaphores and its images. */
  async #present({ table, args }: Call): Promise<void> {
    const { journal, performer, pictured } = this.#parts;
    const device = performer.device(table);
    const [queue, info] = args as [vk.Queue, vk.PresentInfoKHR];
    device.table.queuePresentKHR(queue, info);
    journal.frames++;
    if (journal.frames === pictured) this.picture = await device.picture(queue, info);
  }
}
