/** What images and pipelines know of a device's frame loops, which they cannot import. */
import type { Device } from '../builders/device/device.js';
import type { Lifetime } from '../vk/lifetime.js';
import type * as vk from '../vk/namespace.js';

/** A frame that is being recorded. */
export interface FrameInProgress {
  readonly frame: { readonly commandBuffer: vk.CommandBuffer; readonly image: vk.Image };
  /** Of its image. */
  readonly usage: vk.ImageUsageFlags;
  /** The layout that its commands so far leave the image in. */
  layout: vk.ImageLayout;
  /** Steps that run, last first, if its commands are never submitted. */
  readonly undo: (() => void)[];
}

export interface Loop {
  readonly open: FrameInProgress | undefined;
  /** Runs the step once the open frame and those in flight are done. */
  defer(step: () => void): void;
}

const ofDevices = new WeakMap<Device, Set<Loop>>();

export function registerLoop(device: Device, loop: Loop, lifetime: Lifetime): void {
  const all = ofDevices.get(device) ?? new Set();
  ofDevices.set(device, all);
  all.add(loop);
  lifetime.defer(() => all.delete(loop));
}

/** The open frame whose command buffer this is. */
export function frameRecording(device: Device, commandBuffer: vk.CommandBuffer): FrameInProgress | undefined {
  for (const { open } of ofDevices.get(device) ?? []) {
    if (open?.frame.commandBuffer === commandBuffer) return open;
  }
  return undefined;
}

/** Runs the step once every loop is done with the frames that it has now. With no loop, it never runs. */
export function afterFrames(device: Device, step: () => void): void {
  const loops = [...(ofDevices.get(device) ?? [])];
  let waiting = loops.length;
  for (const loop of loops) {
    loop.defer(() => {
      waiting--;
      if (waiting === 0) step();
    });
  }
}
