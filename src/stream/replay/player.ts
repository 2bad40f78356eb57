/** Goes through a trace's records, and decides when each call is made. */
import { VulkanError } from '../../errors/index.js';
import type { Capture } from '../../offscreen/capture.js';
import { enumName } from '../../vk/enum-names.js';
import type * as vk from '../../vk/namespace.js';
import type { Command } from '../../vk/schema.js';
import { ByteReader, Decoder, hasResult, pairHandles, readCommand, readResult } from '../codec/index.js';
import { checksumOf, forEachRun, memoryOf } from '../memory/index.js';
import { readReadBack } from '../trace/bodies.js';
import type { Failure, Refusal } from '../trace/format.js';
import type { TraceRecord } from '../trace/reader.js';
import type { AnyTable } from './device.js';
import { Handles } from './handles.js';
import type { Journal } from './journal.js';
import type { MemoryReplay } from './memory/index.js';
import type { Call, Performer } from './performer.js';
import type { Survey } from './survey.js';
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

/** Stands for the pointer to a display or a window. No call that takes one is made. */
const NO_WINDOW = 1n;

export class Player {
  calls = 0;
  picture: Capture | undefined;
  readonly #parts: Parts;
  readonly #handles: Handles;
  readonly #decoder: Decoder;
  readonly #bytes = new ByteReader();
  readonly #needed = new Map<Command, boolean>();
  /** By id, the calls that are made once their results have been read. Other threads' calls may come between. */
  readonly #open = new Map<number, NumberedCall>();

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#handles = new Handles(() => parts.performer.liveHandles());
    this.#decoder = new Decoder({
      handles: this.#handles.map,
      unknownHandle,
      deviceAddress: (address) => parts.memory.address(address),
      nativeWindow: () => NO_WINDOW,
    });
  }

  take(record: TraceRecord): Step {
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
      if (!(call.command.name in waitsByCommand)) await this.#make(call, undefined);
    }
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
    journal.call = this.calls;
    journal.command = command.cName;
    if (!this.#needs(command)) return undefined;
    const failure = survey.failures.get(id);
    if (failure) return this.#skipFailed(failure);
    if (command.name.startsWith('cmd')) {
      const commands = performer.device(table).table as unknown as AnyTable;
      this.#decoder.callerOf(command)(bytes, commands[command.name]!);
      return undefined;
    }
    const args = this.#decoder.readArguments(bytes, command);
    const call = { command, table, args, number: this.calls };
    if (command.name === 'queuePresentKHR') return this.#present(call);
    if (/^(resetFences|destroyFence|destroySemaphore)$/.test(command.name)) this.#forgetWaits(args.flat());
    if (!async && !hasResult(command, args)) return this.#make(call, undefined);
    this.#open.set(id, call);
    return undefined;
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
    const args = this.#decoder.readArguments(bytes, command);
    return this.#make({ command, table, args, number: this.calls }, body.subarray(bytes.at));
  }

  #realMemory(sent: bigint): vk.DeviceMemory {
    return (this.#handles.map.get('DeviceMemory', sent) ?? unknownHandle('DeviceMemory', sent)) as vk.DeviceMemory;
  }

  #takeWrite({ table, body }: RecordOf<'memoryWrite'>): undefined {
    const { performer, memory } = this.#parts;
    const device = performer.device(table).handle;
    const target = this.#realMemory(memoryOf(body));
    forEachRun(body, Infinity, (offset, bytes) => memory.write(device, target, offset, bytes));
  }

  #takeReadBack({ table, body }: RecordOf<'readBack'>): undefined {
    const { performer, memory, journal } = this.#parts;
    const { memory: sent, offset, size, checksum } = readReadBack(body);
    const before = memory.readBacks.differing;
    const matches = (parts: Uint8Array[]): boolean => checksumOf(parts) === checksum;
    memory.compare(performer.device(table).handle, this.#realMemory(sent), [{ offset, size }], matches);
    if (memory.readBacks.differing === before) return;
    journal.note(`After call ${this.calls}, the GPU has written other bytes than when it was traced.`, 'read-back');
  }

  /** `result` holds what the call gave when it was traced. */
  #make(call: NumberedCall, result: Uint8Array | undefined): Step {
    const { journal, performer, memory } = this.#parts;
    const { command, args } = call;
    journal.call = call.number;
    journal.command = command.cName;
    const traced = result && readResult(this.#bytes.reset(result), command);
    const actual = performer.perform(call, traced);
    if (actual instanceof Promise) return actual;
    if (traced !== undefined && actual !== undefined) {
      pairHandles(command, traced, actual, this.#handles.pair);
    }
    if (command.level !== 'device') return undefined;
    this.#decoder.made(command, args, actual);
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

function unknownHandle(type: string, sent: bigint): bigint {
  // It only tells the traced GPUs apart. The checks would refuse it.
  if (type === 'PhysicalDevice') return sent;
  throw new VulkanError(
    'invalid_trace',
    `the Vk${type} 0x${sent.toString(16)} is long destroyed, or no earlier call made it`,
    {
      hint: 'The program made a mistake, or it got the object from another library or from a call that cannot be traced.',
    },
  );
}
