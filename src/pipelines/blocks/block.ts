import { expectInteger } from '../../errors/arguments.js';
import { describeValue, invalidArgument } from '../../errors/index.js';
import { AllocatedBuffer } from '../../resources/buffers/buffer.js';
import type { StructType } from '../../spirv/types.js';
import type { HostMemory } from '../../vk/base-types.js';
import { isHostMemory } from '../../vk/marshal/host-memory.js';
import { isFlat } from './program.js';
import { compileReader, type Reader } from './reader.js';
import { refusal } from './refusal.js';
import { structShapeOf, unwrapBlock, type ArrayShape, type StructShape } from './shapes.js';
import { compileDryRun, compileWriter, type Writer } from './writer.js';

/** A member's value. A vector or a matrix is a flat list of numbers, and a struct is an object. */
export type BlockValue =
  | number
  | bigint
  | boolean
  | ArrayLike<number>
  | ArrayLike<bigint>
  | readonly BlockValue[]
  | { readonly [member: string]: BlockValue };

/** A block's members by name. If the shader has no names, they are an array. */
export type BlockValues = { readonly [member: string]: BlockValue } | readonly BlockValue[];

/** One for each ArrayBuffer, so that a write in each frame makes none. */
const views = new WeakMap<ArrayBufferLike, DataView>();

function viewOfWhole(memory: HostMemory): DataView {
  const buffer = ArrayBuffer.isView(memory) ? memory.buffer : memory;
  if (!views.has(buffer)) views.set(buffer, new DataView(buffer));
  return views.get(buffer)!;
}

function startOf(memory: HostMemory): number {
  return ArrayBuffer.isView(memory) ? memory.byteOffset : 0;
}

/** The layout of a uniform, storage or push constant block, from {@link Pipeline.block}. It holds nothing of Vulkan's. */
export class Block<Values = BlockValues, Read = Record<string, unknown>> {
  /** Its bytes, to the end of its last member. A runtime array counts as empty: see {@link sizeFor}. */
  readonly size: number;
  readonly #name: string;
  readonly #shape: StructShape;
  readonly #runtimeArray: (ArrayShape & { key: string }) | undefined;
  readonly #dryRun: Writer;
  readonly #write: Writer;
  #read: Reader | undefined;

  /** @internal */
  constructor(name: string, struct: StructType) {
    this.size = struct.size;
    this.#name = name;
    this.#shape = structShapeOf(unwrapBlock(struct), name);
    this.#dryRun = compileDryRun(this.#shape);
    this.#write = compileWriter(this.#shape);
    for (const { key, shape } of this.#shape.fields) {
      if (shape.kind === 'array' && shape.length === 'runtime') this.#runtimeArray = { ...shape, key };
    }
  }

  /**
   * Its bytes with `count` elements in its runtime array.
   * @throws `invalid_argument` if it has no such array.
   */
  sizeFor(count: number): number {
    if (!this.#runtimeArray) throw invalidArgument(`sizeFor: ${this.#name} has no runtime array`, 'Use its size.');
    return this.size + expectInteger(count, 'sizeFor: count') * this.#runtimeArray.stride;
  }

  /**
   * Writes every member, starting `offset` bytes into `target`. The padding stays as it is.
   * @throws `invalid_argument`, having written nothing, if a member is missing, unknown or wrong, or there is no room.
   * @example
   * ```ts
   * pipeline.block('camera').write(uniforms.mapped!, { view, projection, eye: [0, 1, 5] });
   * ```
   */
  write(target: HostMemory, values: Values, offset = 0): void {
    if (!this.#dryRun(undefined, 0, values)) throw refusal(this.#shape, values, this.#name);
    this.#expectRoom('write', target, offset, this.#sizeOf(values));
    const isWritten = this.#write(viewOfWhole(target), startOf(target) + offset, values);
    if (!isWritten) throw refusal(this.#shape, values, this.#name);
  }

  /**
   * Reads every member, starting `offset` bytes into `source`. A runtime array takes the rest of `source`.
   * @throws `invalid_argument` if `source` ends before the block does.
   * @example
   * ```ts
   * const totals = pipeline.block('totals').read(await uniforms.read());
   * ```
   */
  read(source: HostMemory, offset = 0): Read {
    this.#expectRoom('read', source, offset, this.size);
    this.#read ??= compileReader(this.#shape);
    const start = startOf(source);
    return this.#read(viewOfWhole(source), start + offset, start + source.byteLength) as Read;
  }

  #sizeOf(values: Values): number {
    if (!this.#runtimeArray) return this.size;
    const { key, element } = this.#runtimeArray;
    const list = Reflect.get(values as object, key) as ArrayLike<unknown>;
    const entriesForEach = element.kind === 'numbers' && isFlat(list) ? element.offsets.length : 1;
    return this.sizeFor(list.length / entriesForEach);
  }

  #expectRoom(method: string, memory: HostMemory, offset: number, size: number): void {
    if (!isHostMemory(memory)) {
      const got = (memory as unknown) instanceof AllocatedBuffer ? 'an AllocatedBuffer' : describeValue(memory);
      throw invalidArgument(
        `${this.#name}: ${method} expected a typed array or an ArrayBuffer, got ${got}`,
        "Pass the .mapped of a buffer in 'upload' or 'readback' memory. For 'gpu' memory, use buffer.write and read.",
      );
    }
    expectInteger(offset, "a block's offset", 0, Number.MAX_SAFE_INTEGER);
    if (offset + size <= memory.byteLength) return;
    throw invalidArgument(
      `${this.#name}: cannot ${method} ${size} bytes at offset ${offset}, as there are only ${memory.byteLength}`,
      memory.byteLength === 0 ? 'The .mapped of a destroyed buffer is empty.' : undefined,
    );
  }
}
