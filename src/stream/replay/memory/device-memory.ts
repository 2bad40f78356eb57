/** Allocating, binding and mapping on one device. */
import type { Hooks } from '../../../vk/dispatch/layer.js';
import * as vk from '../../../vk/namespace.js';
import { overlapOf, type Range } from '../../memory/pages.js';
import type { Addresses } from './addresses.js';
import { Allocation } from './allocation.js';
import { Block, type Supplier } from './block.js';
import { Contents } from './contents.js';
import { isSameGpu, type Gpu } from './gpu.js';
import { Pool, type Needs } from './pool.js';
import { contradiction } from './refusals.js';
import { Remains } from './remains.js';
import { bufferNeeds, imageNeeds, kindOf } from './resources.js';
import type { BufferResource, ImageResource, Kind, Resource } from './resources.js';

/** Its upper half spells MOVE. No driver ever sees such a handle. */
const FIRST_HANDLE = 0x4d4f_5645_0000_0000n;

interface Entry {
  allocation: Allocation;
  contents: Contents;
  remains: Remains;
}

/** What a resource asks of an allocation. */
interface Claim {
  kind: Kind;
  needs: Needs;
  /** The bytes that it took in the traced run. */
  size: number;
}

interface BindInfo {
  memory?: vk.DeviceMemory | null;
  memoryOffset?: number | bigint;
}

/**
 * On the traced GPU, allocations and binds are made as they were. On another, an allocation's handle is invented, and
 * real memory is found for each resource as it is bound.
 */
export class DeviceMemory {
  readonly isSameGpu: boolean;
  readonly buffers = new Map<unknown, BufferResource>();
  readonly images = new Map<unknown, ImageResource>();
  readonly structures = new Map<unknown, Resource>();
  /** Acceleration structures and their scratch space: what the driver writes there differs from run to run. */
  readonly #opaqueBuffers = new Set<BufferResource>();
  readonly #entries = new Map<unknown, Entry>();
  readonly #supplier: Supplier;
  readonly #traced: Gpu;
  readonly #addresses: Addresses;
  readonly #note: (text: string) => void;
  readonly #pool: Pool;
  #lastHandle = FIRST_HANDLE;

  constructor(supplier: Supplier, traced: Gpu, addresses: Addresses, note: (text: string) => void) {
    this.isSameGpu = isSameGpu(traced, supplier.gpu);
    this.#supplier = supplier;
    this.#traced = traced;
    this.#addresses = addresses;
    this.#note = note;
    this.#pool = new Pool(supplier);
  }

  isInvented(handle: unknown): boolean {
    return typeof handle === 'bigint' && handle > FIRST_HANDLE && handle <= this.#lastHandle;
  }

  /** The contents of an allocation, if the bytes are inside it and the host can reach them. */
  contentsOf(what: string, memory: vk.DeviceMemory, offset: number, size: number): Contents {
    const { allocation, contents } = this.#entry(memory);
    if (!allocation.isHostVisible) throw contradiction(`${what} memory that is not host-visible`);
    allocation.assertHolds(what, offset, size);
    return contents;
  }

  /** Whether some of these bytes have a form that only the driver knows. */
  isOpaque(memory: vk.DeviceMemory, range: Range): boolean {
    return [...this.#opaqueBuffers].some(({ bound }) => bound?.memory === memory && overlapOf(bound.range, range));
  }

  /** Before the GPU may read what the program has written. */
  settle(): void {
    if (this.#addresses.version === 0) return;
    for (const { contents } of this.#entries.values()) contents.settle();
  }

  /** Gives a buffer or an acceleration structure its pair of addresses. */
  setAddress(resource: Resource | undefined, traced: bigint, actual: bigint): void {
    if (!resource || traced === 0n || resource.address?.traced === traced) return;
    if (resource.address) this.#addresses.remove(resource.address);
    resource.address = { traced, actual, size: BigInt(resource.tracedSize ?? 0), isSameGpu: this.isSameGpu };
    this.#addresses.add(resource.address);
  }

  hooks(): Hooks {
    // The trace's writes come by themselves, and the blocks are mapped and flushed as those need.
    const noMapping = (): ArrayBuffer => new ArrayBuffer(0);
    const nothing = (): void => {};
    return {
      mapMemory: noMapping,
      mapMemory2: noMapping,
      unmapMemory: nothing,
      unmapMemory2: nothing,
      flushMappedMemoryRanges: nothing,
      invalidateMappedMemoryRanges: nothing,
      allocateMemory: (_, info) => this.#allocate(info),
      freeMemory: (_, memory) => this.#free(memory),
      createBuffer: (next, info) => {
        const buffer = next(info);
        this.buffers.set(buffer, { tracedSize: Number(info.size), leavers: [] });
        return buffer;
      },
      createImage: (next, info) => {
        const image = next(info);
        this.images.set(image, { info, leavers: [] });
        return image;
      },
      createAccelerationStructureKHR: (next, info) => {
        const structure = next(info);
        this.structures.set(structure, { leavers: [] });
        this.#markOpaque(this.buffers.get(info.buffer));
        return structure;
      },
      cmdBuildAccelerationStructuresKHR: (next, commands, infos, ranges) => {
        for (const { scratchData } of infos) this.#markOpaque(this.#bufferAt(BigInt(scratchData?.deviceAddress ?? 0)));
        next(commands, infos, ranges);
      },
      destroyBuffer: (next, buffer) => this.#destroy(this.buffers, buffer, next),
      destroyImage: (next, image) => this.#destroy(this.images, image, next),
      destroyAccelerationStructureKHR: (next, structure) => this.#destroy(this.structures, structure, next),
      bindBufferMemory: (next, buffer, memory, memoryOffset) => {
        const bound = this.#bindBuffer({ buffer, memory, memoryOffset });
        next(buffer, bound.memory, bound.memoryOffset ?? 0);
      },
      bindImageMemory: (next, image, memory, memoryOffset) => {
        const bound = this.#bindImage({ image, memory, memoryOffset });
        next(image, bound.memory!, bound.memoryOffset ?? 0);
      },
      bindBufferMemory2: (next, infos) => next(infos.map((info) => this.#bindBuffer(info))),
      bindImageMemory2: (next, infos) => next(infos.map((info) => this.#bindImage(info))),
    };
  }

  /** Before the device is destroyed. */
  destroy(): void {
    for (const resource of [...this.buffers.values(), ...this.structures.values()]) {
      if (resource.address) this.#addresses.remove(resource.address);
    }
    for (const memory of [...this.#entries.keys()]) this.#free(memory);
    this.#pool.destroy();
  }

  #entry(memory: unknown): Entry {
    const entry = this.#entries.get(memory);
    if (!entry) throw contradiction('it uses memory that is not allocated');
    return entry;
  }

  #allocate(info: vk.MemoryAllocateInfo): vk.DeviceMemory {
    const size = Number(info.allocationSize ?? 0);
    const type = this.#traced.memory.memoryTypes[info.memoryTypeIndex ?? 0];
    if (!type) throw contradiction(`it allocates memory of type ${info.memoryTypeIndex}, which its GPU does not have`);
    if (size <= 0 || !Number.isSafeInteger(size)) throw contradiction(`it allocates ${info.allocationSize} bytes`);
    const allocateFlags = info.next?.MemoryAllocateFlagsInfo?.flags ?? 0;
    const hasAddress = (allocateFlags & vk.MemoryAllocateFlags.DEVICE_ADDRESS) !== 0;

    const block = this.isSameGpu ? new Block(this.#supplier, info) : undefined;
    const home = block && { block, offset: 0, size, release: () => block.free() };
    const allocation = new Allocation({ size, flags: type.propertyFlags, hasAddress }, this.#pool, this.#note, home);
    const memory = block?.memory ?? this.#inventHandle();
    const remains = new Remains(allocation, this.isSameGpu);
    const contents = new Contents(allocation, remains, this.#addresses, this.#supplier.heapBudget);
    this.#entries.set(memory, { allocation, contents, remains });
    return memory;
  }

  #inventHandle(): vk.DeviceMemory {
    this.#lastHandle++;
    return this.#lastHandle as vk.DeviceMemory;
  }

  #free(memory: unknown): void {
    if (!memory) return;
    const { allocation, contents, remains } = this.#entry(memory);
    this.#entries.delete(memory);
    remains.free();
    contents.free();
    allocation.free();
  }

  #bufferAt(actual: bigint): BufferResource | undefined {
    for (const buffer of this.buffers.values()) {
      const { address } = buffer;
      if (address && actual >= address.actual && actual < address.actual + address.size) return buffer;
    }
    return undefined;
  }

  #markOpaque(buffer: BufferResource | undefined): void {
    if (!buffer || this.#opaqueBuffers.has(buffer)) return;
    this.#opaqueBuffers.add(buffer);
    buffer.leavers.push(() => this.#opaqueBuffers.delete(buffer));
  }

  #destroy<Handle>(resources: Map<unknown, Resource>, handle: Handle, destroy: (handle: Handle) => void): void {
    const resource = resources.get(handle);
    // What was written while the buffer lived still means it.
    if (resource?.address) this.settle();
    destroy(handle);
    resources.delete(handle);
    if (resource?.address) this.#addresses.remove(resource.address);
    for (const leave of resource?.leavers ?? []) leave();
  }

  #bindBuffer(info: vk.BindBufferMemoryInfo): vk.BindBufferMemoryInfo {
    const buffer = this.buffers.get(info.buffer);
    if (!buffer) throw contradiction('it binds a buffer that does not exist');
    const needs = bufferNeeds(this.#supplier.table, info.buffer);
    const start = Number(info.memoryOffset ?? 0);
    buffer.bound = { memory: info.memory, range: { start, end: start + buffer.tracedSize } };
    return this.#bind(info, buffer, { kind: 'buffer', needs, size: buffer.tracedSize });
  }

  #bindImage(info: vk.BindImageMemoryInfo): vk.BindImageMemoryInfo {
    const isOfSwapchain = !info.memory;
    if (isOfSwapchain) return info;
    const image = this.images.get(info.image);
    if (!image) throw contradiction('it binds an image that does not exist');
    const needs = imageNeeds(this.#supplier.table, info);
    // The trace has no size for one plane of an image.
    const room = this.#entry(info.memory).allocation.size - Number(info.memoryOffset ?? 0);
    const size = image.tracedSize ?? Math.min(needs.size, room);
    return this.#bind(info, image, { kind: kindOf(image.info), needs, size });
  }

  #bind<Info extends BindInfo>(info: Info, resource: Resource, { kind, needs, size }: Claim): Info {
    const { allocation, remains } = this.#entry(info.memory);
    const start = Number(info.memoryOffset ?? 0);
    if (size <= 0) throw contradiction('it binds a resource to no bytes');
    allocation.assertHolds('it binds a resource to', start, this.isSameGpu ? Math.max(needs.size, size) : size);
    const range = { start, end: start + size };
    const mayAlias = kind === 'optimal-alias';
    const isOptimal = kind === 'optimal' || mayAlias;
    if (allocation.isHostVisible) {
      resource.leavers.push(isOptimal ? remains.addOptimal(range, mayAlias) : remains.addLinear(range));
    }
    if (this.isSameGpu) return info;

    const { leave, ...where } = isOptimal
      ? allocation.bindOptimal(start, needs, mayAlias)
      : allocation.bindLinear({ ...range, needs, usesPadding: kind === 'linear' });
    resource.leavers.push(leave);
    return { ...info, ...where };
  }
}
