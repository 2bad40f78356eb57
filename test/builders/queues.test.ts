import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DeviceBuilder, PhysicalDeviceSelector, vk } from 'vkstrap';
import { deviceOf, headlessOn, presentingOn, surfaceOf } from '../support/scripted.js';
import { thrown } from '../support/vulkan.js';

const { GRAPHICS, COMPUTE, TRANSFER, SPARSE_BINDING, VIDEO_DECODE_KHR } = vk.QueueFlags;
const UNHEARD_OF = 2 ** 31;
const bits = [GRAPHICS, COMPUTE, TRANSFER, SPARSE_BINDING, VIDEO_DECODE_KHR, UNHEARD_OF];
const anyFlags = (maxLength) =>
  fc.subarray(bits, { maxLength }).map((chosen) => chosen.reduce((sum, bit) => sum + bit, 0));
const anyFamilies = fc.array(
  fc.record({ flags: anyFlags(6), count: fc.integer({ min: 1, max: 3 }), present: fc.boolean() }),
  { minLength: 1, maxLength: 5 },
);

const abilities = ({ flags }) =>
  bits.filter((bit) => flags & bit || (bit === TRANSFER && flags & (GRAPHICS | COMPUTE)));
const serves = (family, flags) => bits.every((bit) => !(flags & bit) || abilities(family).includes(bit));

/** One instance whose GPU takes on each set of families in turn would confuse the layer, so each set is a GPU. */
function gpusWith(sets) {
  const { instance, surface } = presentingOn(sets.map((families) => ({ families })));
  return new PhysicalDeviceSelector(instance, surface).requirePresent(false).selectDevices().unwrap();
}

describe('over random families', () => {
  test.each([1, 2, 3])('the queries follow their rules (seed %i)', (seed) => {
    const sets = fc.sample(anyFamilies, { seed, numRuns: 24 });
    for (const [at, gpu] of gpusWith(sets).entries()) {
      using device = new DeviceBuilder(gpu).build().unwrap();
      const families = sets[at].map((family, index) => ({ ...family, index }));
      expect(device.queues.map(({ familyIndex, index }) => [familyIndex, index])).toEqual(
        families.map(({ index }) => [index, 0]),
      );
      const property = fc.property(anyFlags(2), fc.boolean(), (flags, present) => {
        const able = families.filter((family) => serves(family, flags) && (!present || family.present));
        const key = (family) => abilities(family).length * 100 + (family.flags & GRAPHICS) * 10 + family.index;
        const best = (list) => [...list].sort((a, b) => key(a) - key(b))[0]?.index;
        const got = (result) => {
          if (result.ok) return result.value.familyIndex;
          expect(result.error.code).toBe('queue_unavailable');
          return undefined;
        };
        expect(got(device.getFirstQueue(flags, { present }))).toBe(able[0]?.index);
        expect(got(device.getPreferredQueue(flags, { present }))).toBe(best(able));
        expect(got(device.getDedicatedQueue(flags, { present }))).toBe(
          best(able.filter((family) => !(family.flags & ~flags & (GRAPHICS | COMPUTE)))),
        );
        expect(
          device
            .getPresentQueue()
            .map(({ familyIndex }) => families[familyIndex].present)
            .unwrapOr(false),
        ).toBe(families.some((family) => family.present));
      });
      fc.assert(property, { seed, numRuns: 20 });
    }
  });

  test.each([1, 2, 3])('addQueue gives as many distinct queues as any assignment could (seed %i)', (seed) => {
    const cases = fc.sample(fc.tuple(anyFamilies, fc.array(anyFlags(1), { minLength: 2, maxLength: 7 })), {
      seed,
      numRuns: 24,
    });
    for (const [at, gpu] of gpusWith(cases.map(([families]) => families)).entries()) {
      const families = cases[at][0];
      const requests = cases[at][1].filter((flags) => families.some((family) => serves(family, flags)));
      using device = requests
        .reduce((builder, flags) => builder.addQueue(flags), new DeviceBuilder(gpu))
        .build()
        .unwrap();
      const most = ([flags, ...rest], free) =>
        flags === undefined
          ? 0
          : Math.max(
              most(rest, free),
              ...free.map((left, index) =>
                left > 0 && serves(families[index], flags) ? 1 + most(rest, free.with(index, left - 1)) : 0,
              ),
            );
      const handles = device.addedQueues.map(({ handle }) => handle);
      expect(new Set(handles).size).toBe(
        most(
          requests,
          families.map(({ count }) => count),
        ),
      );
      for (const [index, queue] of device.addedQueues.entries()) {
        expect(serves(families[queue.familyIndex], requests[index])).toBe(true);
        expect(queue.shared).toBe(handles.filter((handle) => handle === queue.handle).length > 1);
      }
    }
  });
});

const desktop = [
  {
    families: [
      { flags: 7, count: 2 },
      { flags: COMPUTE, count: 4 },
      { flags: TRANSFER, count: 1 },
    ],
  },
];
const priorities = (driver) =>
  driver
    .last('createDevice')
    .createInfo.queueCreateInfos.map((info) => [info.queueFamilyIndex, ...info.queuePriorities]);

test('a custom setup is created as it is, with added queues after it', () => {
  const { selector, driver } = headlessOn(desktop);
  const device = deviceOf(selector, (builder) =>
    builder.customQueueSetup([{ familyIndex: 1, priorities: [1, 0.5] }]).addQueue(COMPUTE, { priority: 0.25 }),
  );
  expect(priorities(driver)).toEqual([[1, 1, 0.5, 0.25]]);
  expect(device.addedQueues).toMatchObject([
    { familyIndex: 1, index: 2, shared: false, handle: device.getQueue(1, 2).unwrap().handle },
  ]);
  expect(device.getFirstQueue(TRANSFER).unwrap().familyIndex).toBe(1);
  expect(device.getPreferredQueue(GRAPHICS | COMPUTE).error.message).toContain(
    'there is no queue family with GRAPHICS | COMPUTE [queue_unavailable]\n  - family 0: GRAPHICS | COMPUTE | TRANSFER, 2 queues, none of them created',
  );
});

test('what the hardware lacks is a Result, and a mistake throws', () => {
  const builder = () => new DeviceBuilder(gpu);
  const gpu = headlessOn(desktop).selector.select().unwrap();
  expect(
    builder()
      .customQueueSetup([{ familyIndex: 2, priorities: [1, 1] }])
      .build().error.code,
  ).toBe('queue_unavailable');
  expect(builder().addQueue(UNHEARD_OF).build().error.summary).toBe('there is no queue family with 0x80000000');
  expect(builder().addQueue(GRAPHICS, { present: true }).build().error.code).toBe('no_surface_provided');
  expect(
    builder()
      .addNext({ PhysicalDeviceVulkan13Features: { privateData: true } })
      .build().error.reasons,
  ).toEqual(['lacks the feature privateData']);
  expect(thrown(() => builder().addQueue(GRAPHICS, { priority: 2 })).message).toContain('from 0 to 1');
  expect([gpu.hasDedicatedComputeQueue(), gpu.hasDedicatedTransferQueue(), gpu.hasSeparateTransferQueue()]).toEqual([
    true,
    true,
    true,
  ]);
});

test('presenting can be asked about any surface', () => {
  const families = [0, 1].map((own) => ({ flags: 7, count: 1, present: (surface) => surface === own }));
  const { selector, instance, surface } = presentingOn([{ families }]);
  const device = deviceOf(selector);
  const other = surfaceOf(instance);
  expect(
    [
      device.getPresentQueue(),
      device.getPresentQueue(other),
      device.getFirstQueue(GRAPHICS, { present: other.handle }),
    ].map((queue) => queue.unwrap().familyIndex),
  ).toEqual([0, 1, 1]);
  expect([
    device.queueFamilySupportsPresent(1),
    device.queueFamilySupportsPresent(1, other),
    surface.canPresent(device.physicalDevice, 0),
  ]).toEqual([false, true, true]);
  expect(thrown(() => device.queueFamilySupportsPresent(2)).message).toContain('from 0 to 1');
  other.destroy();
  expect(thrown(() => device.getPresentQueue(other)).code).toBe('object_destroyed');
});
