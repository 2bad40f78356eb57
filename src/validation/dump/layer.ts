import { expectFunction, expectObject, expectText } from '../../errors/arguments.js';
import { describeValue, invalidArgument, messageOf, printable, VulkanError } from '../../errors/index.js';
import type { Hooks, Layer, UntypedHook } from '../../vk/dispatch/layer.js';
import { enumName } from '../../vk/enum-names.js';
import { Result } from '../../vk/generated/enums.js';
import { findCommand, type Command } from '../../vk/schema.js';
import type { TextSink } from '../log.js';
import { TextFile } from '../text-file.js';
import { ValueWriter } from './values.js';

/** Options of {@link DumpLayer}. */
export interface DumpOptions {
  /** Where to write. The default is standard error. */
  output?: TextSink | undefined;
  /** A file to write to in place of `output`. It is emptied first. */
  file?: string | undefined;
  /** Which commands to write, by their C names. The default is all. */
  filter?: RegExp | ((command: string) => boolean) | undefined;
  /** With `false`, handles are numbered, addresses hidden and waits that time out left out, so that two runs can be diffed. */
  addresses?: boolean | undefined;
}

function describeResult(command: Command, returned: unknown, writer: ValueWriter): string {
  const outputs = command.fields.filter(({ role }) => role === 'out');
  if (outputs.length === 0) {
    if (returned === undefined) return '';
    if (command.returns === 'result') return enumName('Result', returned as number);
    return typeof returned === 'bigint' && /Addr/.test(command.name) ? writer.address(returned) : String(returned);
  }
  const { result, value } = (command.reports ? returned : { value: returned }) as { result?: number; value: unknown };
  writer.fresh = /^(create|allocate)/.test(command.name);
  const several = (): string[] =>
    outputs.map((field) => `${field.name}: ${writer.value(field, (value as Record<string, unknown>)[field.name])}`);
  const text =
    value instanceof ArrayBuffer
      ? `<${value.byteLength} bytes>`
      : outputs.length === 1
        ? writer.value(outputs[0]!, value)
        : several().join(', ');
  writer.fresh = false;
  return result === undefined ? text : `${enumName('Result', result)}, ${text}`;
}

function timedOut({ reports }: Command, returned: unknown): boolean {
  const result = typeof returned === 'object' ? (returned as { result?: number } | null)?.result : returned;
  return reports === true && (result === Result.TIMEOUT || result === Result.NOT_READY);
}

/** The layer that writes each call with its arguments and its result, enums and flags by name. */
export class DumpLayer implements Layer {
  /** `'dump'`. */
  readonly name = 'dump';
  /** @internal */
  readonly hooks: Hooks = { otherCommands: (name) => this.#hookFor(findCommand(name)!) };
  readonly #sink: TextSink;
  readonly #filter: (command: string) => boolean;
  readonly #writer: ValueWriter;

  constructor(options: DumpOptions = {}) {
    const {
      output = process.stderr,
      file,
      filter = () => true,
      addresses = true,
    } = expectObject(options, 'DumpLayer', ['output', 'file', 'filter', 'addresses']);
    if (typeof output?.write !== 'function') {
      throw invalidArgument(`DumpLayer: expected output to have a write method, got ${describeValue(output)}`);
    }
    this.#filter =
      filter instanceof RegExp ? (name) => name.search(filter) >= 0 : expectFunction(filter, 'DumpLayer: filter');
    this.#sink = file === undefined ? output : new TextFile(expectText(file, 'DumpLayer: file'), 'w');
    this.#writer = new ValueWriter(addresses);
  }

  #hookFor(command: Command): UntypedHook | undefined {
    const writer = this.#writer;
    const wanted = this.#filter(command.cName);
    // A filtered dump has to see objects being made all the same, or their numbers would depend on the allocator.
    if (!wanted && (writer.addresses || !/^(create|allocate)/.test(command.name))) return undefined;
    const write = (line: string): unknown => wanted && this.#sink.write(`${printable(line)}\n`);
    return (next, ...args) => {
      const shown = command.visible.flatMap((field, index) =>
        index < args.length ? `${field.name}: ${writer.value(field, args[index])}` : [],
      );
      const call = `${command.cName}(${shown.join(', ')})`;
      // Written first, the last line names the call that crashed. For diffing, a wait is written once it is over.
      const late = !writer.addresses && command.reports;
      if (!late) write(call);
      let label = '  ';
      const conclude = (outcome: string): void => {
        if (late) write(call);
        if (outcome) write(`${label}-> ${outcome}`);
      };
      const done = (result: unknown): unknown => {
        if (!late || !timedOut(command, result)) conclude(describeResult(command, result, writer));
        return result;
      };
      const failed = (error: unknown): never => {
        conclude(`threw ${error instanceof VulkanError ? `${error.code}: ${error.summary}` : messageOf(error)}`);
        throw error;
      };
      let result;
      try {
        result = next(...args);
      } catch (error) {
        failed(error);
      }
      if (!(result instanceof Promise)) return done(result);
      label = `  ${command.cName} `;
      return result.then(done, failed);
    };
  }
}
