/** Finds the address of a command, if the instance or device has enabled it. */
import type { TypeObject } from 'koffi';
import { alternatives, versionNamed } from '../condition.js';
import type * as vk from '../generated/types.js';
import { koffi } from '../koffi.js';
import { cCommandName } from '../naming.js';
import { extensions, type Command } from '../schema.js';
import type { CommandHeader } from '../schema-types.js';
import type { RemoteDriver } from './remote.js';

/** What an instance or device was created with. What is not known is taken to be enabled. */
export interface Enabled {
  apiVersion?: number | undefined;
  extensions?: readonly string[] | undefined;
  physicalDevice?: vk.PhysicalDevice | undefined;
}

export interface FinderOptions extends Enabled {
  level: CommandHeader['level'];
  handle: bigint | null;
  /** vkGetInstanceProcAddr, or for a device vkGetDeviceProcAddr. */
  getProcAddr: bigint;
  /** With this, an address says only that a command exists, and is never called. */
  remote?: RemoteDriver | undefined;
}

/** The address of every command that a remote driver has. */
export const REMOTE_ADDRESS = 1n;

type GetProcAddr = (handle: bigint | null, cName: string) => bigint | null;

/** What a GPU adds to its instance, which cannot enable device extensions but has their queries. */
export interface GpuSupport {
  apiVersion: number;
  offers(extension: string): boolean;
}

const bestGpu: GpuSupport = { apiVersion: Infinity, offers: () => true };
const gpuWithoutExtensions: GpuSupport = { apiVersion: Infinity, offers: () => false };

let getProcAddrType: TypeObject | undefined;

function lookUpIn({ remote, getProcAddr }: FinderOptions): GetProcAddr {
  if (remote) return (handle, cName) => (remote.offers(handle, cName) ? REMOTE_ADDRESS : null);
  getProcAddrType ??= koffi.proto('void *', ['void *', 'str']);
  return koffi.decode(getProcAddr, getProcAddrType) as GetProcAddr;
}

export class CommandFinder {
  readonly #options: FinderOptions;
  readonly #parent: Enabled | undefined;
  readonly #getProcAddr: GetProcAddr;
  readonly #found = new Map<Command, bigint | undefined>();

  constructor(options: FinderOptions, parent: Enabled | undefined) {
    this.#options = options;
    this.#parent = parent;
    this.#getProcAddr = lookUpIn(options);
  }

  /** The address of a command, by whichever of its names is enabled. */
  find(command: Command): bigint | undefined {
    const isGetProcAddr = command.name === 'getInstanceProcAddr' || command.name === 'getDeviceProcAddr';
    if (isGetProcAddr) return this.#options.getProcAddr;
    if (!this.#found.has(command)) {
      const address = this.#search(command, bestGpu);
      this.#found.set(command, address);
    }
    return this.#found.get(command);
  }

  /** The loader hands out addresses for commands that are not enabled, and they crash, so the registry is asked first. */
  #search(command: Command, gpu: GpuSupport): bigint | undefined {
    for (const entry of command.names!) {
      const [name = '', condition = ''] = entry.split(':');
      if (!this.#meets(condition, gpu)) continue;
      const address = this.askLoader(cCommandName(name));
      if (address) return address;
    }
    return undefined;
  }

  /** The address of a query by a name that this GPU has. The loader answers a core query for a GPU that is too old. */
  findForGpu(command: Command, gpu: GpuSupport): bigint | undefined {
    return this.#search(command, gpu) ?? this.#search(command, gpuWithoutExtensions);
  }

  /** Whether it is a question to a GPU that only some GPUs can answer, or not all by the same name. */
  dependsOnGpu(command: Command): boolean {
    if (command.fields[0]!.ref !== 'PhysicalDevice') return false;
    return command.names!.length > 1 || !this.#search(command, gpuWithoutExtensions);
  }

  /** The loader's answer for exactly this name, enabled or not. */
  askLoader(cName: string): bigint | null {
    return this.#getProcAddr(this.#options.handle, cName);
  }

  #meets(condition: string, gpu: GpuSupport): boolean {
    return alternatives(condition).some((needs) => needs.every((need) => this.#has(need, gpu)));
  }

  #has(versionOrExtension: string, gpu: GpuSupport): boolean {
    const { apiVersion = Infinity, level } = this.#options;
    const version = versionNamed(versionOrExtension);
    if (version !== undefined) return version <= Math.min(apiVersion, gpu.apiVersion) || level === 'global';

    const type = extensions[versionOrExtension]?.type;
    if (type === undefined) return true;
    if (type === 'device' && level !== 'device') return gpu.offers(versionOrExtension);
    const owner = type === 'instance' && level === 'device' ? this.#parent! : this.#options;
    return owner.extensions?.includes(versionOrExtension) ?? true;
  }
}
