import { expect, test } from 'vitest';
import { expectRightWhenBatched } from '../support/examples/index.js';
import { submit, validatedDevice } from '../support/vulkan.js';

// The silence of the files that run again means something only if calls wait, and the layer is then heard.
test('the validation layer hears of a wrong call when the batch runs, and not before', () => {
  const heard = [];
  const device = validatedDevice('lavapipe', undefined, (builder) =>
    builder.setHeadless().setDebugCallback(({ id }) => heard.push(id)),
  );
  submit(device, (commands) => {
    device.vk.cmdSetLineWidth(commands, 2);
    expect(heard).toEqual([]);
    device.flushCommands();
    expect(heard).toEqual(['VUID-vkCmdSetLineWidth-lineWidth-00788']);
  });
});

test('the ray query is right, and nothing is reported', () =>
  expectRightWhenBatched('ray-query', process.env.VKSTRAP_BATCH, 'lavapipe-25'));
