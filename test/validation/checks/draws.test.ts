import { describe, expect, onTestFinished, test } from 'vitest';
import {
  ChecksLayer,
  createDeviceTable,
  createInstanceTable,
  loadVulkan,
  DeviceBuilder,
  InstanceBuilder,
  PhysicalDeviceSelector,
  vk,
} from 'vkstrap';
import { area, run } from '../../support/draw-steps.js';
import { useDriver } from '../../support/drivers.js';
import { thrown, validatedDevice } from '../../support/vulkan.js';

const { GRAPHICS, COMPUTE } = vk.PipelineBindPoint;
const { ImageLayout: Layout, ShaderStageFlags: Stage, Format } = vk;
const requireRendering = (selector) => selector.setRequiredFeatures13({ dynamicRendering: true });

/** A device with `checks` alone, and the ids of what that says. */
function checkedDevice(features = {}) {
  useDriver('lavapipe');
  const ids = [];
  const texts = [];
  const onMessage = ({ id, text }) => {
    ids.push(id.replace('vkstrap-', ''));
    texts.push(text);
  };
  const checks = new ChecksLayer({ onMessage });
  const instance = new InstanceBuilder().setHeadless().requireApiVersion(1, 3).addLayer(checks).build().unwrap();
  onTestFinished(() => instance.destroy());
  const gpu = requireRendering(new PhysicalDeviceSelector(instance)).requireFeatures(features).select().unwrap();
  return { ids, texts, instance, device: new DeviceBuilder(gpu).build().unwrap() };
}

const both = (first, second) => (parts) =>
  [first, second].forEach((step) => (typeof step === 'string' ? parts.steps[step]() : step(parts)));
const beginPass = (changes) => (s) =>
  s.v.cmdBeginRenderPass(s.commands, { ...s.passInfo(), ...changes }, vk.SubpassContents.INLINE);
const bindWith = (changes) => (s) => s.v.cmdBindPipeline(s.commands, GRAPHICS, s.pipelineWith(changes));
const drawIndexed = (count) => (s) => s.v.cmdDrawIndexed(s.commands, count, 1, 0, 0, 0);
const pushCamera = (stages, words) => (s) =>
  s.v.cmdPushConstants(s.commands, s.drawLayout, stages, 0, new Float32Array(words));
const copyToNumbers = (source, changes) => (s) =>
  s.v.updateDescriptorSets(null, [{ srcSet: s[source], dstSet: s.numberSet, descriptorCount: 1, ...changes }]);

describe('a correct recording is left alone', () => {
  test.each([
    ['as it is', {}],
    [
      'with an empty draw beside a real one',
      { draw: both((s) => s.v.cmdDrawIndexed(s.commands, 0, 1, 0, 0, 0), 'draw') },
    ],
    ['with only a draw of an empty list', { draw: (s) => s.v.cmdDraw(s.commands, 0, 1, 0, 0) }],
    ['with only a dispatch for an empty list', { dispatch: (s) => s.v.cmdDispatch(s.commands, 0, 1, 1) }],
    ['with state that is set before the pipeline is bound', { bindPipeline: null, draw: both('bindPipeline', 'draw') }],
    [
      'with a descriptor that was copied',
      { writeNumbers: both((s) => s.writeNumbers({ buffer: s.numbers }, s.spareSet), copyToNumbers('spareSet')) },
    ],
    [
      'with a render pass beside it',
      {
        moveTexture: both(
          both(beginPass(), (s) => s.v.cmdEndRenderPass(s.commands)),
          'moveTexture',
        ),
        submit: null,
        moveColor: null,
        moveDepth: null,
        render: null,
        draw: null,
        endRendering: null,
      },
    ],
  ])('%s', (_, changes) => run(validatedDevice('lavapipe', requireRendering), changes));

  test('when another table has written and bound for it', () => {
    const { device, instance, ids } = checkedDevice();
    const other = createDeviceTable(createInstanceTable(loadVulkan().unwrap(), instance.handle), device.handle);
    run(device, {
      writeNumbers: null,
      bindSquare: (s) => other.cmdBindPipeline(s.commands, COMPUTE, s.square),
      scissor: null,
      submit: null,
    });
    expect(ids).toEqual([]);
  });
});

test.each([
  [/no pipeline is bound at GRAPHICS/, { bindPipeline: null }],
  [/no pipeline is bound at COMPUTE/, { bindSquare: null }],
  [
    /expected COMPUTE, which the pipeline is for/,
    { bindSquare: (s) => s.v.cmdBindPipeline(s.commands, GRAPHICS, s.square) },
  ],
  [/not inside a rendering/, { render: null }],
  [/not inside a rendering/, { endRendering: both('endRendering', 'endRendering') }],
  [/already inside a rendering/, { render: both('render', 'render') }],
  [/begun with cmdBeginRendering/, { endRendering: (s) => s.v.cmdEndRenderPass(s.commands) }],
  [/expected 1 clear values/, { render: beginPass({ clearValues: [] }) }],
  [/last subpass/, { render: both(beginPass(), (s) => s.v.cmdNextSubpass(s.commands, vk.SubpassContents.INLINE)) }],
  [
    /4 rasterizationSamples/,
    { bindPipeline: bindWith({ multisampleState: { rasterizationSamples: vk.SampleCountFlags.TYPE_4 } }) },
  ],
  [/no vertex buffer is bound at binding 0/, { bindVertices: null }],
  [/buffers\[0\].*expected a VkBuffer/s, { bindVertices: (s) => s.v.cmdBindVertexBuffers(s.commands, 0, [null], [0]) }],
  [/4 vertices with a stride of 32 need 128 bytes/, { draw: (s) => s.v.cmdDraw(s.commands, 3, 1, 1, 0) }],
  [/no index buffer/, { bindIndices: null, draw: drawIndexed(3) }],
  [/needs 4 indices of 2 bytes/, { draw: drawIndexed(4) }],
  [/"picture" \(set 0, binding 0\), and no set 0 is bound/, { bindTexture: null }],
  [/One is bound at GRAPHICS/, { bindNumbers: (s) => s.bindNumbers([0], s.numberSet, GRAPHICS) }],
  [/other bindings than the pipeline's layout/, { bindNumbers: (s) => s.bindNumbers([], s.textureSet) }],
  [
    /set 1 is out of range/,
    { bindTexture: (s) => s.v.cmdBindDescriptorSets(s.commands, GRAPHICS, s.drawLayout, 1, [s.textureSet]) },
  ],
  [/never written/, { writeTexture: null }],
  [/never written/, { writeNumbers: copyToNumbers('spareSet') }],
  [/VkSampler .*which was destroyed/, { begin: both((s) => s.destroy('Sampler', s.sampler), 'begin') }],
  [/VkImage .*which was destroyed.*set\.update/s, { moveTexture: (s) => s.destroy('Image', s.texture.image) }],
  [/expected 1 dynamic offsets/, { bindNumbers: (s) => s.bindNumbers([]) }],
  [/512 moves the descriptor's range past/, { bindNumbers: (s) => s.bindNumbers([512]) }],
  [/groupCountY.*more than the GPU's limit/s, { dispatch: (s) => s.v.cmdDispatch(s.commands, 1, 2 ** 31, 1) }],
  [/expected a VkSampler/, { writeTexture: (s) => s.writeTexture({ imageView: s.texture.view }) }],
  [/expected a VkImageView/, { writeTexture: (s) => s.writeTexture({ sampler: s.sampler }) }],
  [/expected a VkBuffer/, { writeNumbers: (s) => s.writeNumbers({}) }],
  [/copies from a binding of COMBINED_IMAGE_SAMPLER/, { writeNumbers: copyToNumbers('textureSet') }],
  [/reads up to element 1/, { writeNumbers: copyToNumbers('spareSet', { descriptorCount: 2 }) }],
])('a call is refused with %s', (expected, changes) => {
  const { device } = checkedDevice();
  const { message, hint } = thrown(() => run(device, { submit: null, ...changes }));
  expect(`${message} ${hint}`).toMatch(expected);
});

const staticScissor = {
  viewportState: { viewportCount: 1, scissors: [area] },
  dynamicState: { dynamicStates: [vk.DynamicState.VIEWPORT] },
};
const otherFormats = { colorAttachmentFormats: [Format.B8G8R8A8_UNORM], depthAttachmentFormat: Format.D16_UNORM };

test.each([
  ['inside-rendering', { endRendering: null }],
  ['inside-rendering', { draw: both('draw', 'dispatch') }],
  ['pipeline-attachments', { bindPipeline: bindWith({ next: { PipelineRenderingCreateInfo: otherFormats } }) }],
  ['pipeline-attachments', { render: beginPass(), endRendering: (s) => s.v.cmdEndRenderPass(s.commands) }],
  ['dynamic-state-unset', { viewport: null }],
  ['dynamic-state-unset', { draw: both(both(bindWith(staticScissor), 'bindPipeline'), 'draw') }],
  ['state-not-dynamic', { bindPipeline: bindWith(staticScissor) }],
  ['push-constants-unset', { pushCamera: null }],
  ['push-constants-short', { pushCamera: pushCamera(Stage.VERTEX, 3) }],
  ['push-constants-range', { pushCamera: pushCamera(Stage.VERTEX, 5) }],
  ['push-constants-range', { pushCamera: pushCamera(Stage.VERTEX | Stage.FRAGMENT, 4) }],
  ['dynamic-offset-alignment', { bindNumbers: (s) => s.bindNumbers([1]) }],
  ['dynamic-offset-count', { bindNumbers: (s) => s.bindNumbers([0, 0]) }],
  ['dynamic-offset-range', { writeNumbers: (s) => s.writeNumbers({ buffer: s.numbers, range: vk.WHOLE_SIZE }) }],
  ['image-layout', { moveTexture: (s) => s.move(s.texture, Layout.TRANSFER_DST_OPTIMAL) }],
  [
    'image-layout',
    { moveTexture: both('moveTexture', (s) => s.move(s.texture, Layout.SHADER_READ_ONLY_OPTIMAL, Layout.GENERAL)) },
  ],
  ['image-never-transitioned', { moveDepth: null }],
  [
    'image-never-transitioned',
    { moveTexture: (s) => s.move(s.texture, Layout.SHADER_READ_ONLY_OPTIMAL, Layout.GENERAL) },
  ],
  ['over-limit', { dispatch: (s) => s.v.cmdDispatch(s.commands, 70000, 1, 1) }],
  ['depth-clear', { render: (s) => s.render({}) }],
  ['no-work', { draw: (s) => s.v.cmdDraw(s.commands, 3, 0, 0, 0) }],
  ['no-work', { dispatch: (s) => s.v.cmdDispatch(s.commands, 1, 0, 0) }],
  [
    'descriptor-pool-cannot-free',
    { wait: both('wait', (s) => s.v.freeDescriptorSets(s.descriptorPool, [s.spareSet])) },
  ],
])('a call is let through with the message %s', (id, changes) => {
  const { device, ids } = checkedDevice();
  // Only what lavapipe is sure to survive is submitted.
  run(device, id === 'image-never-transitioned' ? changes : { submit: null, ...changes });
  expect(ids).toEqual([id]);
});

test('a texture in the wrong layout is told of the transition that it needs', () => {
  const { device, texts } = checkedDevice();
  run(device, { submit: null, moveTexture: (s) => s.move(s.texture, Layout.TRANSFER_DST_OPTIMAL) });
  expect(texts).toEqual([expect.stringContaining("image.transition(commandBuffer, 'sampled')")]);
});

test('push constants that are legal to leave out are no error', () => {
  const { device, ids } = checkedDevice({ maintenance4: true });
  run(device, { submit: null, pushCamera: null });
  expect(ids).toEqual(['push-constants-short']);
});
