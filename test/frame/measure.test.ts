import { EventEmitter, once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { vk } from 'vkstrap';
import { realDrivers } from '../support/drivers.js';
import { loopOn, timeline, withTimeline } from '../support/loops.js';
import { thrown } from '../support/vulkan.js';

const nothing = () => undefined;
const oneFrame = { frames: 1 };

/** A GPU whose clock reads `first` at the first timestamp, and moves on by one millisecond at each. */
function clockedLoop({ validBits = 64, first = 0n } = {}) {
  const ticksPerMs = 250_000n;
  const stamps = new Map();
  let now = first;
  const withBits = (family) => ({ ...family, timestampValidBits: validBits });
  const hooks = {
    getPhysicalDeviceQueueFamilyProperties: (next, ...args) => next(...args).map(withBits),
    getPhysicalDeviceProperties(next, ...args) {
      const properties = next(...args);
      return { ...properties, limits: { ...properties.limits, timestampPeriod: 4 } };
    },
    cmdWriteTimestamp(next, commandBuffer, stage, pool, query) {
      stamps.set(`${pool} ${query}`, BigInt.asUintN(validBits, now));
      now += ticksPerMs;
      next(commandBuffer, stage, pool, query);
    },
    getQueryPoolResults(next, pool, firstQuery, count, words, ...rest) {
      const result = next(pool, firstQuery, count, words, ...rest);
      for (let query = 0; query < count; query++) words[2 * query] = stamps.get(`${pool} ${query}`) ?? 0n;
      return result;
    },
  };
  return { stamps, ...loopOn('lavapipe', { instance: (builder) => builder.addLayer({ name: 'clock', hooks }) }) };
}

describe.each(realDrivers)('on %s', (driver) => {
  test.each([0, 0b11])('spans around and inside rendering are timed, with a view mask of %i', async (viewMask) => {
    const select = (selector) => selector.requireFeatures({ dynamicRendering: true, multiview: viewMask !== 0 });
    const { loop, device, draw } = loopOn(driver, { select });
    const render = ({ commandBuffer, extent, measure }) => {
      device.vk.cmdBeginRendering(commandBuffer, { renderArea: { extent }, layerCount: 1, viewMask });
      measure('inside', nothing);
      device.vk.cmdEndRendering(commandBuffer);
    };
    const started = performance.now();
    await loop.run(
      (frame) => {
        render(frame);
        frame.measure('whole', () => {
          frame.measure('clear', () => draw(frame));
          render(frame);
        });
      },
      { frames: 5 },
    );
    const { inside, whole, clear } = loop.timings;
    expect(inside).toBeGreaterThanOrEqual(0);
    expect(clear).toBeGreaterThan(0);
    expect(whole).toBeGreaterThanOrEqual(clear);
    expect(whole).toBeLessThan(performance.now() - started);
  });
});

test('nested spans have their own times, repeated names add up, and a name inside itself counts once', async () => {
  const { loop } = clockedLoop();
  expect(loop.timings).toEqual({});
  await loop.run(({ measure }) => {
    measure('outer', () => measure('inner', nothing));
    for (let count = 0; count < 100; count++) measure('many', nothing);
    measure('__proto__', () => measure('__proto__', nothing));
  }, oneFrame);
  expect(Object.entries(loop.timings)).toEqual([
    ['outer', 3],
    ['inner', 1],
    ['many', 100],
    ['__proto__', 1],
  ]);
});

test.each([36, 64])('a counter of %i bits may wrap inside a span', async (validBits) => {
  const { loop } = clockedLoop({ validBits, first: 2n ** BigInt(validBits) - 5n });
  await loop.run(({ measure }) => measure('span', nothing), oneFrame);
  expect(loop.timings).toEqual({ span: 1 });
});

test('a queue without timestamps still records, and has no timings', async () => {
  const { loop, stamps } = clockedLoop({ validBits: 0 });
  await loop.run(({ measure }) => expect(measure('span', () => 7)).toBe(7), oneFrame);
  expect([loop.timings, stamps.size]).toEqual([{}, 0]);
});

test('timings are of the latest finished frame, and an abandoned frame leaves them', async () => {
  const { loop } = clockedLoop();
  const seen = [];
  await loop.run(
    ({ measure, number }) => {
      seen.push(loop.timings);
      measure(`frame ${number}`, nothing);
    },
    { frames: 3 },
  );
  expect(seen).toEqual([{}, { 'frame 0': 1 }, { 'frame 1': 1 }]);

  const failing = loop.run(({ measure }) => measure('lost', () => Promise.reject(new Error('on purpose'))));
  await expect(failing).rejects.toThrow('on purpose');
  expect(loop.timings).toEqual({ 'frame 2': 1 });
  await loop.run(nothing, oneFrame);
  expect(loop.timings).toEqual({});
});

test('an async span lasts until it settles, and one that outlasts its frame is left out', async () => {
  const { loop } = clockedLoop();
  const gate = new EventEmitter();
  let late;
  await loop.run(async ({ measure }) => {
    await measure('awaited', async () => {
      await Promise.resolve();
      measure('inner', nothing);
    });
    late = measure('late', () => once(gate, 'open'));
  }, oneFrame);
  gate.emit('open', 'value');
  expect(await late).toEqual(['value']);
  expect(loop.timings).toEqual({ awaited: 3, inner: 1 });
});

test('timings can be read while a frame waits for a semaphore', async () => {
  const { loop, device } = loopOn('lavapipe', { select: withTimeline });
  using gate = device.own('Semaphore', timeline(device));
  await loop.run(
    ({ measure, addWait, number }) => {
      measure(`frame ${number}`, nothing);
      addWait(gate.handle, vk.PipelineStageFlags.ALL_COMMANDS, number + 1);
      setTimeout(() => {
        expect(loop.timings).not.toHaveProperty([`frame ${number}`]);
        device.vk.signalSemaphore({ semaphore: gate.handle, value: number + 1 });
      });
    },
    { frames: 2 },
  );
  expect(Object.keys(loop.timings)).toEqual(['frame 1']);
});

test('measure refuses wrong arguments and an ended frame, and survives the end of the loop', async () => {
  const { loop } = loopOn('lavapipe');
  let kept;
  await loop.run(({ measure }) => {
    kept = measure;
    expect(thrown(() => measure(1, nothing)).message).toContain('measure: name');
    expect(thrown(() => measure('span')).message).toContain('measure: record');
    measure('span', () => loop.destroy());
  });
  expect(thrown(() => kept('span', nothing)).message).toContain('this frame has ended');
  expect(loop.timings).toEqual({});
});
