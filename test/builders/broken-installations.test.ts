import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { InstanceBuilder, log, PhysicalDeviceSelector, SystemInfo, vk } from 'vkstrap';
import { besideLavapipe, brokenDriver, brokenLayers, withDrivers } from '../support/broken-parts.js';
import { chromiumLibrary, driverFile } from '../support/drivers.js';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

const loaders = { Debian: 'libvulkan.so.1', Chromium: chromiumLibrary('libvulkan.so.1') };

describe.each(Object.keys(loaders))("with %s's loader", (loader) => {
  /** Gives the names of the GPUs or the error, and the warnings. The environment must be left as it was. */
  function bootstrap(env, configure = (builder) => builder) {
    for (const [name, value] of Object.entries<string>(env)) vi.stubEnv(name, value);
    const before = { ...process.env };
    const warn = vi.spyOn(log, 'warn').mockImplementation(() => {});
    const built = configure(new InstanceBuilder(loaders[loader]).setHeadless()).build();
    onTestFinished(() => built.value?.destroy());
    const names = built.andThen((instance) => new PhysicalDeviceSelector(instance).selectDeviceNames());
    expect({ ...process.env }).toEqual(before);
    return { instance: built.value, gpus: names.value, error: names.error, warned: warn.mock.calls.join('\n') };
  }
  const lavapipe = expect.stringContaining('llvmpipe');

  test.each(['start', 'memory', 'list', 'extensions', 'truncated', 'missing', '32-bit'])(
    'a driver with the fault "%s" does not hide a good one',
    (fault) => {
      const { gpus, error } = bootstrap(besideLavapipe(brokenDriver(fault)));
      expect(gpus, error?.message).toContainEqual(lavapipe);
      expect(SystemInfo.getSystemInfo(loaders[loader]).ok).toBe(true);
    },
  );

  test('every culprit is named, and no driver or layer that does no harm', () => {
    const drivers = [brokenDriver('empty'), brokenDriver('memory')];
    const { gpus, warned } = bootstrap({ ...besideLavapipe(...drivers), ...brokenLayers('implicit', 'none', 'list') });
    expect(gpus).toEqual([lavapipe]);
    expect(warned).toContain(`without the driver ${drivers[1]} and the layer VK_LAYER_TEST_list:`);
  });

  test.each([
    ['missing', /libmissing.so: cannot open[^]*Hint: Install the package of the missing library/],
    ['32-bit', /lib32-bit.so is a 32-bit library[^]*Hint: .*64-bit/],
    ['truncated', /truncated.json[^]*Hint: Delete the broken manifest/],
    ['start', /start.json[^]*Hint: A driver is installed but fails/],
    ['list', /INITIALIZATION_FAILED[^]*list.json[^]*Hint: A driver is installed but fails/],
  ])('a lone driver with the fault "%s" is named, with the mend', (fault, message) => {
    const { error } = bootstrap(withDrivers(brokenDriver(fault)));
    expect(error.message).toMatch(message);
    expect(error.hint).not.toContain('apt install');
  });

  test.each(['start', 'list', 'miscount'])('an overlay with the fault "%s" is left out', (fault) => {
    const { gpus, warned } = bootstrap({ ...besideLavapipe(), ...brokenLayers('implicit', fault) });
    expect(gpus).toEqual([lavapipe]);
    expect(warned).toContain(`VK_LOADER_LAYERS_DISABLE=VK_LAYER_TEST_${fault}`);
  });

  test.each(['miscount', 'incomplete'])('a list that is always incomplete comes whole (%s)', (fault) => {
    const env = { ...besideLavapipe(driverFile('swiftshader')), ...brokenLayers('implicit', fault) };
    const { gpus, warned } = bootstrap(env);
    expect([gpus.length, warned]).toEqual([2, '']);
  });

  test.each(['missing', '32-bit', 'start'])('only the listed layer with the fault "%s" is blamed', (fault) => {
    const env = { ...besideLavapipe(), ...brokenLayers('explicit', 'none', fault) };
    const good = 'VK_LAYER_TEST_none';
    const bad = `VK_LAYER_TEST_${fault}`;
    const { instance, warned } = bootstrap(env, (builder) => builder.requestLayer(good).requestLayer(bad));
    expect([instance.enabledLayers, warned]).toEqual([[good], expect.stringContaining(`without ${bad}`)]);
    const { error } = bootstrap(env, (builder) => builder.enableLayer(good).enableLayer(bad));
    expect(error.reasons[0]).toBe(bad);
    expect(error.message).not.toContain(good);
    expect(error.vkResult).toBe(
      vk.Result[fault === 'start' ? 'ERROR_INITIALIZATION_FAILED' : 'ERROR_LAYER_NOT_PRESENT'],
    );
  });

  test('a variable that filters out every driver is named', () => {
    const { error } = bootstrap({ ...besideLavapipe(), VK_LOADER_DRIVERS_SELECT: 'other*' });
    expect(error.message).toMatch(/VK_LOADER_DRIVERS_SELECT[^]*Hint: Unset/);
  });
});
