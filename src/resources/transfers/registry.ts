/** Lets a frame loop put the transfers that nobody awaited ahead of its frame. */
import type { Device } from '../../builders/device/device.js';
import type { Lifetime } from '../../vk/lifetime.js';
import type { Transfers } from './transfers.js';

const ofDevices = new WeakMap<Device, Set<Transfers>>();

export function registerTransfers(device: Device, transfers: Transfers, lifetime: Lifetime): void {
  const all = ofDevices.get(device) ?? new Set();
  ofDevices.set(device, all);
  all.add(transfers);
  lifetime.defer(() => all.delete(transfers));
}

/** Submits what the device's allocators would submit at the end of the turn. */
export function submitTransfers(device: Device): void {
  for (const transfers of ofDevices.get(device) ?? []) transfers.submit();
}
