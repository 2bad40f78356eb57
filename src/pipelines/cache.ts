import type * as Crypto from 'node:crypto';
import { dirname } from 'node:path';
import { Device } from '../builders/device/device.js';
import { expectInstance } from '../errors/arguments.js';
import { attempt, fileUnwritable, messageOf, VulkanError, type Result } from '../errors/index.js';
import { Lifetime } from '../vk/lifetime.js';
import type * as vk from '../vk/namespace.js';
import { fileSystem, requireHere } from '../vk/require.js';
import { absolutePath } from './shader.js';

const SEAL_SIZE = 32;

function crypto(): typeof Crypto {
  return requireHere()('node:crypto') as typeof Crypto;
}

/**
 * What a file has in front of the driver's data. Drivers have crashed on data that is damaged or another's, and not all
 * change their UUID when they change their format. So one hash covers the data and all that tells drivers apart.
 */
function sealOf(device: Device, data: Uint8Array): Buffer {
  const { vendorID, deviceID, driverVersion, pipelineCacheUUID } = device.physicalDevice.properties;
  const maker = ['vkstrap pipeline cache 1', process.arch, vendorID, deviceID, driverVersion, ...pipelineCacheUUID];
  return crypto().createHash('sha256').update(`${maker.join()}\n`).update(data).digest();
}

/** Undefined unless the file holds what this driver gave us. */
function readData(device: Device, path: string): Uint8Array | undefined {
  let file: Buffer;
  try {
    file = fileSystem().readFileSync(path);
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    const hint = 'Give the path of a file that can be read, or that does not exist yet.';
    throw new VulkanError('file_unavailable', `cannot read ${path}`, { reasons: [messageOf(cause)], hint, cause });
  }
  const data = new Uint8Array(file.subarray(SEAL_SIZE));
  return sealOf(device, data).equals(file.subarray(0, SEAL_SIZE)) ? data : undefined;
}

/** A reader, or another process that saves, sees the old file or the new one. */
function replaceFile(path: string, bytes: Uint8Array): void {
  const files = fileSystem();
  const draft = `${path}.${crypto().randomUUID()}.tmp`;
  try {
    files.mkdirSync(dirname(path), { recursive: true });
    files.writeFileSync(draft, bytes, { flag: 'wx' });
    files.renameSync(draft, path);
  } catch (cause) {
    if (files.existsSync(draft)) files.rmSync(draft);
    throw fileUnwritable(path, cause);
  }
}

/**
 * What the driver has compiled, kept in a file from one run to the next.
 * @example
 * ```ts
 * using cache = PipelineCache.open(device, 'pipelines.cache').unwrap();
 * using pipeline = new ComputePipelineBuilder(device).setShader(shader).setCache(cache).build().unwrap();
 * cache.save().unwrap();
 * ```
 */
export class PipelineCache {
  /** The raw handle. */
  readonly handle: vk.PipelineCache;
  /** Whether it began with the file's data. A file that is missing, damaged or another driver's is ignored. */
  readonly loaded: boolean;
  /** @internal */
  readonly device: Device;
  readonly #path: string;
  readonly #lifetime: Lifetime;
  /** Itself, and each build that is under way. */
  #holders = 1;

  private constructor(device: Device, path: string) {
    const initialData = readData(device, path);
    this.handle = device.vk.createPipelineCache({ initialData });
    this.loaded = initialData !== undefined;
    this.device = device;
    this.#path = path;
    this.#lifetime = new Lifetime('pipeline cache').within(device.lifetime);
    this.#lifetime.defer(() => this.#release());
  }

  /** The file need not exist. It fails with `file_unavailable` if it does and cannot be read. */
  static open(device: Device, path: string | URL): Result<PipelineCache> {
    expectInstance(device, Device, 'PipelineCache.open: expected a Device').lifetime.assertAlive();
    const file = absolutePath(path, 'PipelineCache.open');
    return attempt('call_failed', () => new PipelineCache(device, file));
  }

  /** Whether it has been destroyed. */
  get destroyed(): boolean {
    return this.#lifetime.ended;
  }

  /** @internal The handle stays valid until `build` has ended, even if the cache is destroyed before that. */
  lendTo(build: Lifetime): vk.PipelineCache {
    this.#holders++;
    build.defer(() => this.#release());
    return this.handle;
  }

  #release(): void {
    this.#holders--;
    if (this.#holders === 0) this.device.vk.destroyPipelineCache(this.handle);
  }

  /** Replaces the file in one step, and makes its folder if need be. It fails with `file_unavailable`. */
  save(): Result<void> {
    this.#lifetime.assertAlive();
    return attempt('call_failed', () => {
      const data = this.device.vk.getPipelineCacheData(this.handle);
      replaceFile(this.#path, Buffer.concat([sealOf(this.device, data), data]));
    });
  }

  /** It does not save. Its pipelines live on. A second call does nothing. */
  destroy(): void {
    this.#lifetime.end();
  }

  /** The same as {@link destroy}. */
  [Symbol.dispose](): void {
    this.destroy();
  }
}
