import { expect, test } from 'vitest';
import { submit, validatedDevice } from '../support/vulkan.js';

test('insertLabel marks a command buffer or a queue, whichever it is given', () => {
  const seen = [];
  function watch(next, target, label) {
    seen.push({ target, ...label });
    next(target, label);
  }
  const layer = { name: 'watch', hooks: { cmdInsertDebugUtilsLabelEXT: watch, queueInsertDebugUtilsLabelEXT: watch } };
  const device = validatedDevice('lavapipe', undefined, (builder) => builder.setHeadless().addLayer(layer));

  submit(device, (commands) => {
    device.debug.insertLabel(commands, 'draw', [1, 0, 0, 1]);
    expect(seen).toEqual([{ target: commands, labelName: 'draw', color: [1, 0, 0, 1] }]);
  });
  const [queue] = device.queues;
  device.debug.insertLabel(queue, 'frame');
  expect(seen.slice(1)).toEqual([{ target: queue.handle, labelName: 'frame' }]);
});
