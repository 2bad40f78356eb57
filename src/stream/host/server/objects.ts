/** The handles that the host has invented for the objects of one table. */
import { handles as handleTypes, type Command } from '../../../vk/schema.js';
import { HandleMap } from '../../codec/index.js';

interface Known {
  readonly type: string;
  readonly sent: bigint;
  readonly real: bigint;
  readonly parent: Known | undefined;
  children?: Set<Known>;
  /** Runs when it is forgotten. */
  release?: () => void;
}

type Members = Partial<Record<string, bigint>>;

/** The commands whose results die with a pool or a swapchain, and where the arguments name it. */
const parents: Partial<Record<string, [type: string, find: (first: unknown) => unknown]>> = {
  allocateCommandBuffers: ['CommandPool', (info) => (info as Members).commandPool],
  allocateDescriptorSets: ['DescriptorPool', (info) => (info as Members).descriptorPool],
  getSwapchainImagesKHR: ['SwapchainKHR', (swapchain) => swapchain],
};

/** Whether a command ends objects. The last handle or handles among its arguments are those. */
export function endsObjects({ name }: Command): boolean {
  return /^(destroy|free)|^(resetDescriptorPool|releasePerformanceConfigurationINTEL)$/.test(name);
}

export class Objects {
  /** From the invented handles to the driver's. */
  readonly map = new HandleMap();
  readonly #invent: () => bigint;
  readonly #bySent = new Map<bigint, Known>();
  /** A driver may give one value to objects of different types, and to equal objects of one type. */
  readonly #byReal = new Map<bigint, Set<Known>>();

  constructor(invent: () => bigint) {
    this.#invent = invent;
  }

  get size(): number {
    return this.#bySent.size;
  }

  #findReal(real: bigint, matches: (type: string) => boolean): Known | undefined {
    for (const known of this.#byReal.get(real) ?? []) {
      if (matches(known.type)) return known;
    }
    return undefined;
  }

  /** The invented handle of one of the driver's, by its VkObjectType if that is given. */
  sentFor(real: bigint, objectType?: number): bigint | undefined {
    return this.#findReal(real, (type) => objectType === undefined || handleTypes[type]!.objectType === objectType)
      ?.sent;
  }

  /** The handle that the program is to see for one that a call gave. A query gives the same one each time. */
  admit(command: Command, args: unknown[], type: string, real: bigint): bigint {
    const isQuery = /^(get|enumerate)/.test(command.name);
    const seen = isQuery ? this.#findReal(real, (other) => other === type) : undefined;
    if (seen) return seen.sent;

    const [parentType, findParent] = parents[command.name] ?? [];
    const parent = findParent && this.#findReal(findParent(args[0]) as bigint, (other) => other === parentType);
    const known: Known = { type, sent: this.#invent(), real, parent };
    if (parent) {
      parent.children ??= new Set();
      parent.children.add(known);
    }
    this.map.set(type, known.sent, real);
    this.#bySent.set(known.sent, known);
    this.#byReal.set(real, (this.#byReal.get(real) ?? new Set<Known>()).add(known));
    return known.sent;
  }

  onForget(sent: bigint, release: () => void): void {
    this.#bySent.get(sent)!.release = release;
  }

  /** For a command of which {@link endsObjects} holds. `sentArgs` has the handles as the program gave them. */
  ended(command: Command, sentArgs: unknown[]): void {
    const given = sentArgs[command.visible.findLastIndex(({ kind }) => kind === 'handle')] as bigint | bigint[];
    for (const sent of [given].flat()) {
      if (command.name === 'resetDescriptorPool') this.#forgetChildren(this.#bySent.get(sent));
      else this.forget(sent);
    }
  }

  forget(sent: bigint): void {
    const known = this.#bySent.get(sent);
    if (!known) return;
    this.#forgetChildren(known);
    known.release?.();
    known.parent?.children!.delete(known);
    this.map.delete(known.type, sent);
    this.#bySent.delete(sent);
    const sharers = this.#byReal.get(known.real)!;
    sharers.delete(known);
    if (sharers.size === 0) this.#byReal.delete(known.real);
  }

  #forgetChildren(parent: Known | undefined): void {
    for (const { sent } of parent?.children ?? []) this.forget(sent);
  }

  forgetAll(): void {
    for (const sent of this.#bySent.keys()) this.forget(sent);
  }
}
