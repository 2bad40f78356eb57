import { expect, test } from 'vitest';
import { vk } from 'vkstrap';
import { answerTo, color, GENERAL, wholeColor } from './resources.js';

const size = { width: 8, height: 8 };
const barrier = (r, members) =>
  r.t.cmdPipelineBarrier(r.cb, 1, 1, 0, [], [], [{ image: r.image(), subresourceRange: wholeColor, ...members }]);

function viewportWithDepth(r, viewport) {
  r.image({ format: vk.Format.D32_SFLOAT, usage: vk.ImageUsageFlags.DEPTH_STENCIL_ATTACHMENT });
  r.t.cmdSetViewport(r.cb, 0, [viewport]);
}

// prettier-ignore
const answers = [
  [/thrown.*createInfo.format: it may not be 0/, (r) => r.image({ format: undefined })],
  [/thrown.*extent.depth: it may not be 0/, (r) => r.image({ extent: size })],
  [/thrown.*mipLevels: it may not be 0/, (r) => r.image({ mipLevels: 0 })],
  [/thrown.*subresourceRange.aspectMask/, (r) => r.view(r.image(), { subresourceRange: undefined })],
  [/error.*usage: it may not be 0.*no _BIT/, (r) => r.t.createBuffer({ size: 4 })],
  [/error.*regions\[0\].size/, (r) => r.t.cmdCopyBuffer(r.cb, r.buffer(), r.buffer(), [{}])],
  [/error.*copyBufferInfo.regions\[0\].size/, (r) => r.t.cmdCopyBuffer2(r.cb, { srcBuffer: r.buffer(), dstBuffer: r.buffer(), regions: [{}] })],
  [/error.*imageExtent.depth/, (r) => r.t.cmdCopyBufferToImage(r.cb, r.buffer(), r.image(), GENERAL, [{ imageSubresource: color, imageExtent: size }])],
  [/thrown.*renderingInfo.layerCount/, (r) => r.render({}, { layerCount: undefined })],
  [/error.*colorAttachments\[0\].imageLayout/, (r) => r.render({ imageLayout: undefined })],
  [/error.*newLayout: it may not be 0/, (r) => barrier(r, { oldLayout: GENERAL })],
  [/warning.*newLayout is omitted/, (r) => barrier(r, {})],
  [/warning.*clearValue is not used/, (r) => r.render({ clearValue: { color: { float32: [0, 0, 0, 1] } } })],
  [/warning.*nothing is drawn/, (r) => r.t.cmdSetScissor(r.cb, 0, [{}])],
  [/warning.*maxDepth is omitted/, (r) => viewportWithDepth(r, size)],
];

test.each(answers)('answers %s', (expected, mistake) => {
  expect(answerTo(mistake)).toMatch(expected);
});

test('says nothing of zeros that are written out, or that do not matter', () => {
  const answer = answerTo((r) => {
    r.t.cmdSetViewport(r.cb, 0, [size]);
    viewportWithDepth(r, { ...size, maxDepth: 0 });
    r.t.cmdSetScissor(r.cb, 0, [{ extent: { width: 0, height: 0 } }]);
    r.render({ imageView: null, imageLayout: undefined });
  });
  expect(answer).toBe('nothing');
});
