/** Set-up for the files that run again under `VKSTRAP_BATCH`: a file fails unless every device that it built batched. */
import { afterAll, expect } from 'vitest';
import { DeviceBuilder } from 'vkstrap';

const modes = new Set();

const { build } = DeviceBuilder.prototype;
DeviceBuilder.prototype.build = function () {
  const built = build.call(this);
  if (built.ok) modes.add(built.value.batching);
  return built;
};

afterAll(() => {
  expect([...modes]).toEqual([process.env.VKSTRAP_BATCH]);
});
