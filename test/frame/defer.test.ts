import { expect, test, vi } from 'vitest';
import { vk } from 'vkstrap';
import { loopOn } from '../support/loops.js';
import { thrown } from '../support/vulkan.js';

/** A loop whose frames overlap, as on a real GPU. While `gpu.isHeld`, none of them seems to finish. */
function overlappingLoop() {
  const gpu = { isHeld: false };
  const hooks = {
    getPhysicalDeviceProperties: (next, ...args) => ({ ...next(...args), deviceType: vk.PhysicalDeviceType.OTHER }),
    waitForFences: (next, ...args) => (gpu.isHeld ? vk.Result.TIMEOUT : next(...args)),
  };
  const instance = (builder) => builder.addLayer({ name: 'slow GPU', hooks });
  return { gpu, ...loopOn('lavapipe', { instance }) };
}

async function beginFrame(loop) {
  let frame = null;
  while (!frame) frame = await loop.begin();
  return frame;
}

function fail() {
  throw new Error('on purpose');
}

test('a thing outlives the frames in flight, and goes before a later one', async () => {
  const { gpu, loop, device } = overlappingLoop();
  const step = vi.fn();
  gpu.isHeld = true;
  await loop.end(await beginFrame(loop));
  loop.defer(step);
  await loop.end(await beginFrame(loop));
  expect(await loop.begin()).toBeNull();
  expect(step).not.toHaveBeenCalled();

  gpu.isHeld = false;
  device.vk.deviceWaitIdle();
  await beginFrame(loop);
  expect(step).toHaveBeenCalledOnce();
});

test('what the open frame uses can be deferred, and is gone when run resolves', async () => {
  const { loop, device } = overlappingLoop();
  const events = [];
  await loop.run(
    ({ commandBuffer }) => {
      const event = device.own('Event', device.vk.createEvent({}));
      loop.defer(event);
      device.vk.cmdSetEvent(commandBuffer, event.handle, vk.PipelineStageFlags.ALL_COMMANDS);
      events.push(event);
      expect(events.filter(({ destroyed }) => !destroyed).length).toBeLessThanOrEqual(loop.framesInFlight);
    },
    { frames: 6 },
  );
  expect(events.map(({ destroyed }) => destroyed)).toEqual(Array(6).fill(true));
});

test('things of every kind go in order, also when their frame is abandoned', async () => {
  const { loop } = loopOn('lavapipe');
  const order = [];
  const running = loop.run(() => {
    loop.defer(() => loop.defer(() => order.push('nested')));
    loop.defer({ destroy: () => order.push('destroy') });
    loop.defer({ [Symbol.dispose]: () => order.push('dispose') });
    fail();
  });
  await expect(running).rejects.toThrow('on purpose');
  expect(order).toEqual(['destroy', 'dispose', 'nested']);
});

test('with no frame in flight a thing goes at once, and the end of the device runs what is left', async () => {
  const { loop, device } = loopOn('lavapipe');
  const step = vi.fn();
  loop.defer(step);
  expect(step).toHaveBeenCalledTimes(1);
  await beginFrame(loop);
  loop.defer(step);
  expect(step).toHaveBeenCalledTimes(1);
  device.destroy();
  expect(step).toHaveBeenCalledTimes(2);
  loop.defer(step);
  expect(step).toHaveBeenCalledTimes(3);
});

test('a step that throws rejects run, and the others still go', async () => {
  const { loop, draw } = loopOn('lavapipe');
  const step = vi.fn();
  const running = loop.run(() => {
    loop.defer(fail);
    loop.defer(step);
  });
  await expect(running).rejects.toThrow('on purpose');
  expect(step).toHaveBeenCalledOnce();
  await loop.run(draw, { frames: 1 });
});

test('a step may destroy the loop', async () => {
  const { loop } = loopOn('lavapipe');
  await loop.run(() => loop.defer(loop));
  expect([loop.destroyed, loop.frameCount]).toEqual([true, 1]);
});

test('defer refuses what it could not destroy', () => {
  const { loop } = loopOn('lavapipe');
  for (const thing of [undefined, null, {}, 'text']) {
    expect(thrown(() => loop.defer(thing)).code).toBe('invalid_argument');
  }
  expect(thrown(() => loop.defer(1n)).hint).toContain('device.own');
});
