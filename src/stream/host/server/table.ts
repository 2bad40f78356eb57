/** The library, an instance or a device, as the host keeps it. */
import { markerFor } from '../../../vk/batch/marker.js';
import { CommandFinder } from '../../../vk/dispatch/command-finder.js';
import type { Dispatch } from '../../../vk/dispatch/dispatch.js';
import { ObjectType } from '../../../vk/generated/enums.js';
import { cCommandName } from '../../../vk/naming.js';
import { commandNames, type Command } from '../../../vk/schema.js';
import { commandOfId, Decoder, HandleMap, type ByteReader } from '../../codec/index.js';
import type { DriverEnd } from '../link/types.js';
import { DriverMemory, realDeviceOf } from '../../memory/index.js';
import type { NativeWindow, Reply, TableId } from '../protocol.js';
import type { Inventor } from './inventor.js';
import { Objects } from './objects.js';
import { tell } from './replies.js';
import { transcriberOf, type Transcriber } from './transcriber.js';
import { ownNative } from './windows.js';

/** What is kept for each command that a table has met. */
export interface Step {
  readonly id: number;
  readonly command: Command;
  /** Whether mapped memory has to be told of it. */
  readonly touchesMemory: boolean;
  /** For a `cmd…` that returns nothing: reads its arguments, and makes the call or adds it to the batch. */
  readonly record: ((reader: ByteReader) => void) | undefined;
  /** A quicker way to try first. */
  readonly transcribe: Transcriber | undefined;
}

/** What stands for a handle or a window in arguments that are only being passed over. */
const PLACEHOLDER = 1n;
/** A power of two. */
const RECENT_STEPS = 1024;

export class HostTable {
  readonly objects: Objects;
  readonly decoder: Decoder;
  readonly memory: DriverMemory | undefined;
  readonly children = new Set<HostTable>();
  /** The window of the call that is being read. */
  window: NativeWindow | undefined;
  /** Notes a command that is about to be recorded. With a batch, the note is made when the loop reaches it. */
  readonly noteRecording: (id: number) => void;
  readonly #inventor: Inventor;
  readonly #link: DriverEnd;
  readonly #steps = new Map<number, Step>();
  /** By the low bits of their ids, as a look in the map costs as much as a draw's transcription. */
  readonly #recentSteps = new Array<Step | undefined>(RECENT_STEPS).fill(undefined);
  /** It leaves handles as the program gave them. */
  readonly #plainDecoder = new Decoder({ handles: new HandleMap(), unknownHandle: (_type, sent) => sent });
  #isPassingOver = false;

  constructor(
    readonly id: TableId,
    readonly dispatch: Dispatch,
    readonly parent: HostTable | undefined,
    inventor: Inventor,
    link: DriverEnd,
  ) {
    this.#inventor = inventor;
    this.#link = link;
    this.objects = new Objects(() => inventor.next());
    this.decoder = new Decoder({
      handles: this.objects.map,
      unknownHandle: (type, sent) => (this.#isPassingOver ? PLACEHOLDER : this.#borrow(type, sent)),
      nativeWindow: (place, id) => (this.#isPassingOver ? PLACEHOLDER : ownNative(place, id, this.window)),
    });
    const { batch } = dispatch;
    this.noteRecording = batch ? markerFor(batch, link.begun!) : link.begin;
    this.memory = dispatch.options.level === 'device' ? this.#openMemory() : undefined;
    parent?.children.add(this);
  }

  #openMemory(): DriverMemory {
    const head: Reply = { kind: 'memory', table: this.id };
    return new DriverMemory(realDeviceOf(this.dispatch), {
      send: (body, thread) => tell(this.#link, thread, head, body),
      toProgram: (memory) => this.objects.sentFor(memory, ObjectType.DEVICE_MEMORY)!,
      toDriver: (memory) => this.objects.map.get('DeviceMemory', memory),
    });
  }

  /** The table of an instance or a device that this one has just created. */
  child(id: TableId, real: bigint): HostTable {
    // Without the word, a crash in a batch could not be traced to its command.
    const batching = this.#link.begun ? 'inline' : 'off';
    return new HostTable(id, this.dispatch.child(real, { batching }), this, this.#inventor, this.#link);
  }

  /** A call may name the objects of the tables above and below its own, but not those of another device. */
  #borrow(type: string, sent: bigint): bigint {
    const relatives = this.parent ? [this.parent, this.parent.parent, ...this.children] : [];
    for (const relative of relatives) {
      const real = relative?.objects.map.get(type, sent);
      if (real !== undefined) return real;
    }
    throw this.#inventor.unknown(type, sent);
  }

  /** The C names for which the loader has an address. */
  commands(): string[] {
    const { options } = this.dispatch;
    const finder = new CommandFinder(options, undefined);
    const names = [...commandNames(options.level), 'getDeviceProcAddr'];
    return [...new Set(names)].map(cCommandName).filter((cName) => finder.askLoader(cName));
  }

  /** `id` is signed, which keeps it a small integer. */
  stepFor(id: number): Step {
    const place = id & (RECENT_STEPS - 1);
    const recent = this.#recentSteps[place];
    if (recent !== undefined && recent.id === id) return recent;
    const step = this.#steps.get(id) ?? this.#newStep(id);
    this.#recentSteps[place] = step;
    return step;
  }

  #newStep(id: number): Step {
    const command = commandOfId(id >>> 0);
    if (!command) throw new Error(`no command has the number ${id >>> 0}`);
    const onlyRecords = command.name.startsWith('cmd') && !command.returns;
    const touchesMemory = this.memory !== undefined && DriverMemory.watches(command.name);
    const record = onlyRecords ? this.#recorderOf(command, touchesMemory) : undefined;
    const transcribe = onlyRecords && !touchesMemory ? this.#transcriberOf(command) : undefined;
    const step = { id, command, touchesMemory, record, transcribe };
    this.#steps.set(id, step);
    return step;
  }

  #transcriberOf(command: Command): Transcriber | undefined {
    const { batch, destroyed } = this.dispatch;
    if (!batch || destroyed) return undefined;
    const address = this.dispatch.find(command);
    return address === undefined ? undefined : transcriberOf(command, address, batch, this.objects.map);
  }

  #recorderOf(command: Command, touchesMemory: boolean): Step['record'] {
    const read = this.decoder.callerOf(command);
    const call = this.dispatch.batched(command);
    const watched = (...args: unknown[]): void => {
      const after = this.memory!.before(command.name, args);
      after(call(...args));
    };
    const chosen = touchesMemory ? watched : call;
    return (reader) => read(reader, chosen);
  }

  /** Moves the reader past the arguments of a call that cannot be made. Gives them, as far as they can be read. */
  passOver(reader: ByteReader, command: Command): unknown[] {
    this.#isPassingOver = true;
    try {
      return this.decoder.readArguments(reader, command);
    } catch {
      // A placeholder is no template or image that the decoder knows. It finds that out after the last byte.
      return [];
    } finally {
      this.#isPassingOver = false;
    }
  }

  readAsSent(reader: ByteReader, command: Command): unknown[] {
    return this.#plainDecoder.readArguments(reader, command);
  }

  /** For when its instance or device is gone. */
  close(): void {
    this.objects.forgetAll();
    this.parent!.children.delete(this);
    this.parent!.objects.forget(this.id);
  }
}
