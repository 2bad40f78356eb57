import { Device, SwapchainBuilder, type Queue } from '../builders/index.js';
import { expectInstance, expectInteger, expectObject } from '../errors/arguments.js';
import { describeValue, invalidArgument } from '../errors/index.js';
import type { Lifetime } from '../vk/lifetime.js';
import * as vk from '../vk/namespace.js';

/** What a loop needs of a window. A {@link WSIWindow} is one. */
export interface FrameWindow {
  /** Delivers the waiting events, and returns false once the window is closed. */
  processEvents(): boolean;
  /** While this is true, the loop draws nothing. */
  readonly isMinimized?: boolean;
  /** @internal While this is true, the loop draws only the frames that someone waits for. */
  readonly isOutOfSight?: boolean;
  /** @internal While this is true, the loop finishes its frames but presents none. */
  readonly wouldReappear?: boolean;
  /** @internal When this changes, the loop makes a new swapchain. */
  readonly remappings?: number;
  /** @internal The window calls this from inside `processEvents()`, while a drag keeps that from returning. */
  whileBlocked?: (() => void) | undefined;
  /** @internal */
  readonly lifetime?: Lifetime;
}

/** Options of {@link FrameLoop.create}. */
export interface FrameLoopOptions {
  /** The window whose events `run` processes. Without one, only a signal or a number of frames ends `run`. */
  window?: FrameWindow;
  /** The device to draw with. */
  device: Device;
  /** The queue that frames are submitted to. The default is one that can draw and, if possible, present. */
  queue?: Queue;
  /** The queue that presents. The default is `queue` if it can, or else one that can. */
  presentQueue?: Queue;
  /** Builds each swapchain. The default has sRGB and FIFO, for the surface that the GPU was selected for. */
  swapchain?: SwapchainBuilder;
  /** How many frames the GPU may be working on at once. The default is 2. */
  framesInFlight?: number;
  /** The layout that each frame gets its image in. The default is COLOR_ATTACHMENT_OPTIMAL. */
  layout?: vk.ImageLayout;
}

/** Options of {@link FrameLoop.run}. */
export interface RunOptions {
  /** Stops after this many frames. */
  frames?: number | undefined;
  /** Stops when it is aborted. That is no error: `run` resolves. */
  signal?: AbortSignal | undefined;
}

const MOST_FRAMES_IN_FLIGHT = 16;

function checkQueue(queue: Queue | undefined, device: Device, key: string): void {
  if (queue === undefined) return;
  if (device.queues.some(({ handle }) => handle === queue?.handle)) return;
  const got = typeof queue?.handle === 'bigint' ? "another device's" : describeValue(queue);
  throw invalidArgument(`FrameLoop.create: expected ${key} to be a Queue of the device, got ${got}`);
}

export function checkOptions(options: FrameLoopOptions): FrameLoopOptions {
  const keys = ['window', 'device', 'queue', 'presentQueue', 'swapchain', 'framesInFlight', 'layout'];
  const { window, device, swapchain, framesInFlight = 2, layout } = expectObject(options, 'FrameLoop.create', keys);
  expectInstance(device, Device, 'FrameLoop.create: expected device to be a Device');
  device.lifetime.assertAlive();
  if (swapchain !== undefined) {
    expectInstance(swapchain, SwapchainBuilder, 'FrameLoop.create: expected swapchain to be a SwapchainBuilder');
    if (swapchain.device !== device) {
      throw invalidArgument('FrameLoop.create: the SwapchainBuilder is for another device');
    }
  }
  if (window !== undefined && typeof window?.processEvents !== 'function') {
    throw invalidArgument(`FrameLoop.create: expected window to be a WSIWindow, got ${describeValue(window)}`);
  }
  checkQueue(options.queue, device, 'queue');
  checkQueue(options.presentQueue, device, 'presentQueue');
  expectInteger(framesInFlight, 'FrameLoop.create: framesInFlight', 1, MOST_FRAMES_IN_FLIGHT);
  const { COLOR_ATTACHMENT_OPTIMAL, GENERAL, TRANSFER_DST_OPTIMAL } = vk.ImageLayout;
  if (layout !== undefined && ![COLOR_ATTACHMENT_OPTIMAL, GENERAL, TRANSFER_DST_OPTIMAL].includes(layout)) {
    throw invalidArgument(
      'FrameLoop.create: expected layout to be COLOR_ATTACHMENT_OPTIMAL, GENERAL or TRANSFER_DST_OPTIMAL',
    );
  }
  return options;
}
