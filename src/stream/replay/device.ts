/** A traced device, made again. */
import type { Capture } from '../../offscreen/capture.js';
import type { OffscreenDevice } from '../../offscreen/layer.js';
import type { DeviceTable } from '../../vk/dispatch/table-types.js';
import type * as vk from '../../vk/namespace.js';
import type { Gates } from './gates.js';
import type { Leftovers } from './leftovers.js';
import { createsPipelines, insistOnPipelines } from './pipelines.js';
import { readPresented } from './screenshot.js';
import { giveImages, offscreenInfo, steerAcquire, swapchainOf } from './swapchains.js';
import { Waits, waitsByCommand } from './waits.js';

/** What the layers know of one device. */
export interface DeviceParts {
  offscreen: OffscreenDevice;
  leftovers: Leftovers;
  gates: Gates;
  /** The real family of each queue that the program has asked for. */
  queueFamilies: Map<vk.Queue, number>;
}

export type AnyTable = Record<string, (...args: unknown[]) => unknown>;

export class ReplayDevice {
  readonly #parts: DeviceParts;
  readonly #waits: Waits;
  readonly #takesPictures: boolean;

  constructor(
    readonly handle: vk.Device,
    readonly table: DeviceTable,
    parts: DeviceParts,
    options: { timeout: number; takesPictures: boolean },
  ) {
    this.#parts = parts;
    this.#waits = new Waits(table, options.timeout);
    this.#takesPictures = options.takesPictures;
  }

  /** For a command of `waitsByCommand`. `traced` is what it returned then. */
  wait(name: string, args: unknown[], traced: unknown): Promise<void> | undefined {
    // This wait is for all the device's work, and a later frame may wait for the host.
    if (name.startsWith('waitForPresent') && this.#parts.gates.holdWork) return undefined;
    return waitsByCommand[name]!(this.#waits, args as never, traced, this.#parts.queueFamilies.keys());
  }

  /** For any other command. */
  call(name: string, args: unknown[], traced: unknown): unknown {
    const { offscreen } = this.#parts;
    const [first] = args;
    if (createsPipelines(name)) insistOnPipelines(args.at(-1), traced);
    switch (name) {
      case 'createSwapchainKHR':
        return this.table.createSwapchainKHR(offscreenInfo(first as vk.SwapchainCreateInfoKHR, this.#takesPictures));
      case 'getSwapchainImagesKHR':
        giveImages(swapchainOf(offscreen, first), (traced as unknown[] | undefined)?.length ?? 0);
        break;
      case 'acquireNextImageKHR':
      case 'acquireNextImage2KHR': {
        const handle = typeof first === 'bigint' ? first : (first as vk.AcquireNextImageInfoKHR).swapchain;
        if (!steerAcquire(swapchainOf(offscreen, handle), traced)) return undefined;
        break;
      }
    }
    return (this.table as unknown as AnyTable)[name]!(...args);
  }

  /** Of a present that has just been made. With several swapchains, it is the first one's image. */
  picture(queue: vk.Queue, { swapchains, imageIndices }: vk.PresentInfoKHR): Promise<Capture> {
    const { offscreen, queueFamilies } = this.#parts;
    const swapchain = swapchainOf(offscreen, swapchains[0]);
    const presented = { swapchain, index: imageIndices[0]!, queue, family: queueFamilies.get(queue)! };
    return readPresented(offscreen.device, presented, this.#waits);
  }

  /** Lets all work end. It throws if some does not, and then nothing may be destroyed. */
  async finish(timeout: number): Promise<void> {
    const waits = new Waits(this.table, timeout);
    await this.#parts.gates.open((info) => waits.semaphores(info));
    await waits.device(this.#parts.queueFamilies.keys());
    this.#waits.dropMarkers();
  }

  /** Gives the number of objects that had to be destroyed first. */
  destroy(): number {
    const count = this.#parts.leftovers.destroyAll();
    this.table.destroyDevice();
    return count;
  }
}
