import { expect, test } from 'vitest';
import { InstanceBuilder, Surface } from 'vkstrap';
import { openLibrary } from '../../src/vk/koffi.js';
import { playGpus } from '../support/scripted-gpus.js';

test('an ANativeWindow becomes a surface', () => {
  const driver = playGpus([{}], { extensions: ['VK_KHR_surface', 'VK_KHR_android_surface'] });
  // A desktop's loader and validation layer lack the extension, so the driver stands in for the loader.
  const entry = openLibrary(driver.manifest.replace(/json$/, 'so')).symbol('vk_icdGetInstanceProcAddr');
  using instance = new InstanceBuilder(entry).setHeadless().enableExtension('VK_KHR_android_surface').build().unwrap();
  const window = 0xb400_007f_1234_5678n;
  const surface = Surface.fromNativeHandles(instance, { kind: 'android', window }).unwrap();
  expect(driver.last('createAndroidSurfaceKHR').createInfo.window).toBe(window);
  expect(driver.live.get(surface.handle)).toBe('SurfaceKHR');
  expect(() => Surface.fromNativeHandles(instance, { kind: 'android', window: 7 })).toThrow('android handles: window');
});
