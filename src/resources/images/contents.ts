/** Warnings for reading what an image does not hold. That is legal, so no layer reports it, and some GPUs hide it. */
import type { Device } from '../../builders/device/device.js';
import { describeValue } from '../../errors/index.js';
import { log } from '../../validation/log.js';

/** What each device has been told. The mistake comes again in each frame, and with each new image after a resize. */
const told = new WeakMap<Device, Set<string>>();

function warnOnce(device: Device, text: string): void {
  const texts = told.get(device) ?? new Set();
  if (texts.has(text)) return;
  told.set(device, texts.add(text));
  log.warn(text);
}

function describeImage(name: string | undefined): string {
  return name === undefined ? 'the image' : `the image ${describeValue(name)}`;
}

export function warnOfSamplingDiscarded(device: Device, name: string | undefined): void {
  warnOnce(
    device,
    `image.transition: ${describeImage(name)} was last drawn with store: false, so sampling it gives undefined values. ` +
      'Remove store: false from that renderTo.',
  );
}

export function warnOfUndefinedDepth(device: Device, name: string | undefined): void {
  warnOnce(
    device,
    `renderTo: depth has no clear, and ${describeImage(name)} is new or was not stored, so the depth test may hide everything. ` +
      'Give depth a clear, usually 1, or keep what an earlier pass drew.',
  );
}
