import { expect, test } from 'vitest';
import { vk } from 'vkstrap';
import { validatedDevice } from '../../support/vulkan.js';
import { answerTo, color, GENERAL, imageInfo, resourcesOn, square, wholeColor } from './resources.js';

const { Format, DescriptorType: Descriptor, ImageUsageFlags: Usage, WHOLE_SIZE } = vk;
const texels = { imageSubresource: color, imageExtent: square(8) };
const between = { srcSubresource: color, dstSubresource: color };
const corner = (side, z = 1) => [{}, { x: side, y: side, z }];
const depth = { format: Format.D32_SFLOAT, usage: Usage.DEPTH_STENCIL_ATTACHMENT | Usage.TRANSFER_DST };
const unbound = ({ t }) => t.createBuffer({ size: 256, usage: 3 });
const timestamps = ({ t }) => t.createQueryPool({ queryType: vk.QueryType.TIMESTAMP, queryCount: 2 });

// prettier-ignore
const mistakes = [
  [/thrown.*has no memory/, (r) => r.t.cmdFillBuffer(r.cb, unbound(r), 0, 4, 0)],
  [/error.*needs 256 bytes/, (r) => r.t.bindBufferMemory(unbound(r), r.memory(128), 0)],
  [/error.*memoryOffset: 1 is not a multiple/, (r) => r.t.bindBufferMemory(unbound(r), r.memory(), 1)],
  [/error.*bound before/, (r) => r.t.bindBufferMemory2([{ buffer: r.buffer(), memory: r.memory() }])],
  [/thrown.*ends past the allocation/, (r) => r.t.flushMappedMemoryRanges([{ memory: r.memory(), size: 8192 }])],
  [/error.*ends past the allocation of 100/, (r) => r.t.flushMappedMemoryRanges([{ memory: r.memory(100), size: 128 }])],
  [/error.*ends past the buffer of 256/, (r) => r.t.cmdPipelineBarrier(r.cb, 1, 1, 0, [], [{ buffer: r.buffer(), size: 512n }], [])],
  [/thrown.*512 bytes at offset 0 end past/, (r) => r.t.cmdCopyBuffer(r.cb, r.buffer(), r.buffer(512), [{ size: 512 }])],
  [/thrown.*does not take WHOLE_SIZE/, (r) => r.t.cmdCopyBuffer(r.cb, r.buffer(), r.buffer(), [{ size: WHOLE_SIZE }])],
  [/error.*without vk.BufferUsageFlags.TRANSFER_DST/, (r) => r.t.cmdFillBuffer(r.cb, r.buffer(4, 1), 0, 4, 0)],
  [/thrown.*data: 512 bytes/, (r) => r.t.cmdUpdateBuffer(r.cb, r.buffer(), 0, new Uint8Array(512))],
  [/thrown.*offset 256 is outside/, (r) => r.t.cmdBindVertexBuffers(r.cb, 0, [r.buffer()], [256])],
  [/error.*the size of an index/, (r) => r.t.cmdBindIndexBuffer(r.cb, r.buffer(), 2, vk.IndexType.UINT32)],
  [/thrown.*12 bytes at offset 0/, (r) => r.t.cmdDispatchIndirect(r.cb, r.buffer(8), 0)],
  [/thrown.*256 bytes at offset 0 end past the buffer of 64/, (r) => r.t.cmdCopyImageToBuffer(r.cb, r.image(), GENERAL, r.buffer(64), [texels])],
  [/thrown.*x runs from 1 to 9/, (r) => r.t.cmdCopyBufferToImage(r.cb, r.buffer(), r.image(), GENERAL, [{ ...texels, imageOffset: { x: 1 } }])],
  [/thrown.*D32_SFLOAT has no COLOR aspect/, (r) => r.t.cmdCopyBufferToImage(r.cb, r.buffer(), r.image(depth), GENERAL, [texels])],
  [/error.*UNDEFINED is not for this/, (r) => r.t.cmdCopyBufferToImage(r.cb, r.buffer(), r.image(), 0, [texels])],
  [/thrown.*differ in size/, (r) => r.t.cmdCopyImage(r.cb, r.image(), GENERAL, r.image({ format: Format.R8_UNORM }), GENERAL, [{ ...between, extent: square(8) }])],
  [/thrown.*dstOffsets: x runs from 0 to 16/, (r) => r.t.cmdBlitImage(r.cb, r.image(), GENERAL, r.image(), GENERAL, [{ ...between, srcOffsets: corner(8), dstOffsets: corner(16) }], 0)],
  [/error.*second corner z: 1/, (r) => r.t.cmdBlitImage(r.cb, r.image(), GENERAL, r.image(), GENERAL, [{ ...between, srcOffsets: corner(8, 0), dstOffsets: corner(8) }], 0)],
  [/thrown.*not multisampled/, (r) => r.t.cmdResolveImage(r.cb, r.image(), GENERAL, r.image(), GENERAL, [{ ...between, extent: square(8) }])],
  [/thrown.*its format is D32_SFLOAT/, (r) => r.t.cmdClearColorImage(r.cb, r.image(depth), GENERAL, { float32: [0, 0, 0, 0] }, [wholeColor])],
  [/thrown.*reaches mip level 1/, (r) => r.t.cmdPipelineBarrier(r.cb, 1, 1, 0, [], [], [{ image: r.image(), newLayout: GENERAL, subresourceRange: { ...color, levelCount: 2 } }])],
  [/thrown.*omitted imageType|thrown.*TYPE_1D image cannot/, (r) => r.image({ imageType: undefined })],
  [/thrown.*at most 4 mip levels/, (r) => r.image({ mipLevels: 5 })],
  [/thrown.*more than the GPU's limit/, (r) => r.image({ extent: square(1 << 20) })],
  [/thrown.*does not support D32_SFLOAT/, (r) => r.image({ format: Format.D32_SFLOAT })],
  [/error.*before you create a view/, (r) => r.view(r.t.createImage(imageInfo))],
  [/error.*has no TYPE_1D view/, (r) => r.view(r.image(), { viewType: undefined })],
  [/error.*MUTABLE_FORMAT/, (r) => r.view(r.image(), { format: Format.R8G8B8A8_SRGB })],
  [/thrown.*bufferInfo\[0\]: 512 bytes/, (r) => r.write(Descriptor.STORAGE_BUFFER, { bufferInfo: [{ buffer: r.buffer(), range: 512 }] })],
  [/error.*range: it is 0/, (r) => r.write(Descriptor.STORAGE_BUFFER, { bufferInfo: [{ buffer: r.buffer() }] })],
  [/thrown.*without vk.ImageUsageFlags.STORAGE/, (r) => r.write(Descriptor.STORAGE_IMAGE, { imageInfo: [{ imageView: r.view(), imageLayout: GENERAL }] })],
  [/thrown.*render area reaches 9 x 8/, (r) => r.render({}, { renderArea: { extent: { width: 9, height: 8 } } })],
  [/thrown.*without vk.ImageUsageFlags.COLOR_ATTACHMENT/, (r) => r.render({ imageView: r.view(r.image({ usage: Usage.SAMPLED })) })],
  [/thrown.*reaches query 2/, (r) => r.t.cmdWriteTimestamp(r.cb, 1, timestamps(r), 2)],
  [/thrown.*16 bytes at offset 0/, (r) => r.t.cmdCopyQueryPoolResults(r.cb, timestamps(r), 0, 2, r.buffer(8), 0, 8, vk.QueryResultFlags.TYPE_64)],
];

test.each(mistakes)('answers %s', (expected, mistake) => {
  expect(answerTo(mistake)).toMatch(expected);
});

test('refuses a buffer whose memory was freed', () => {
  const answer = answerTo((r) => {
    const buffer = unbound(r);
    const memory = r.memory();
    r.t.bindBufferMemory(buffer, memory, 0);
    r.t.freeMemory(memory);
    r.t.cmdFillBuffer(r.cb, buffer, 0, 4, 0);
  });
  expect(answer).toMatch(/thrown.*the VkDeviceMemory of VkBuffer \w+ was destroyed/);
});

test('refuses the first use of what was bound to too little memory', () => {
  const fill = answerTo((r) => {
    const buffer = unbound(r);
    r.t.bindBufferMemory2([{ buffer, memory: r.memory(128) }]);
    r.t.cmdFillBuffer(r.cb, buffer, 0, 4, 0);
  });
  expect(fill).toMatch(/thrown.*vkCmdFillBuffer.*needs 256 bytes/s);
  const view = answerTo((r) => {
    const image = r.t.createImage(imageInfo);
    r.t.bindImageMemory(image, r.memory(16), 0);
    r.view(image);
  });
  expect(view).toMatch(/thrown.*vkCreateImageView.*its memory has 16/s);
});

test('refuses a framebuffer that is larger than its view', () => {
  const answer = answerTo(({ t, view }) => {
    const attachments = [{ format: imageInfo.format, samples: 1, finalLayout: GENERAL }];
    const renderPass = t.createRenderPass({ attachments, subpasses: [{ colorAttachments: [{ layout: GENERAL }] }] });
    t.createFramebuffer({ renderPass, attachments: [view()], width: 16, height: 8, layers: 1 });
  });
  expect(answer).toMatch(/thrown.*the framebuffer reaches 16 x 8/);
});

test('says nothing of regions that just fit', () => {
  const { t, cb, buffer, image, view } = resourcesOn(validatedDevice());
  const transfers = { usage: Usage.TRANSFER_SRC | Usage.TRANSFER_DST };
  // The last row needs no padding.
  t.cmdCopyBufferToImage(cb, buffer(7 * 64 + 32), image(), GENERAL, [{ ...texels, bufferRowLength: 16 }]);
  // A level that is smaller than a block still takes a whole one.
  const blocks = () => image({ ...transfers, format: Format.BC1_RGB_UNORM_BLOCK, mipLevels: 4 });
  const lastLevel = { imageSubresource: { ...color, mipLevel: 3 }, imageExtent: square(1) };
  t.cmdCopyBufferToImage(cb, buffer(8), blocks(), GENERAL, [lastLevel]);
  const raw = image({ ...transfers, format: Format.R32G32_UINT, extent: square(2) });
  t.cmdCopyImage(cb, blocks(), GENERAL, raw, GENERAL, [{ ...between, extent: square(8) }]);
  const cube = { ...square(8), depth: 8 };
  const volume = image({ ...transfers, imageType: vk.ImageType.TYPE_3D, extent: cube });
  const slices = { ...between, srcSubresource: { ...color, layerCount: 8 }, extent: cube };
  t.cmdCopyImage(cb, image({ arrayLayers: 8 }), GENERAL, volume, GENERAL, [slices]);
  const mirrored = { ...between, srcOffsets: corner(8), dstOffsets: [{ x: 8 }, { y: 8, z: 1 }] };
  t.cmdBlitImage(cb, image(), GENERAL, image(), GENERAL, [mirrored], vk.Filter.LINEAR);
  t.cmdFillBuffer(cb, buffer(), 252, WHOLE_SIZE, 0);
  const remaining = { ...color, levelCount: vk.REMAINING_MIP_LEVELS, layerCount: vk.REMAINING_ARRAY_LAYERS };
  expect(view(image({ mipLevels: 4 }), { subresourceRange: remaining })).toBeTruthy();
});

test('takes any size and usage for an attachment that no subpass uses', () => {
  const answer = answerTo(({ t, view, image }) => {
    const described = { format: imageInfo.format, samples: 1, initialLayout: GENERAL, finalLayout: GENERAL };
    const subpasses = [{ colorAttachments: [{ layout: GENERAL }] }];
    const renderPass = t.createRenderPass({ attachments: [described, described], subpasses });
    const attachments = BigUint64Array.of(view(), view(image({ extent: square(2), usage: Usage.SAMPLED })));
    t.createFramebuffer({ renderPass, attachments, width: 8, height: 8, layers: 1 });
  });
  expect(answer).toMatch(/^warning.*no subpass uses it/);
});

test('gives the address of a buffer for capture and replay before it has memory', () => {
  const answer = answerTo(({ t }) => {
    const { DEVICE_ADDRESS_CAPTURE_REPLAY: flags } = vk.BufferCreateFlags;
    const buffer = t.createBuffer({ size: 64, flags, usage: vk.BufferUsageFlags.SHADER_DEVICE_ADDRESS });
    t.getBufferDeviceAddress({ buffer });
  });
  expect(answer).toBe('nothing');
});

test('takes typed arrays as lists of handles', () => {
  const { t } = resourcesOn(validatedDevice());
  const setLayouts = BigUint64Array.of(t.createDescriptorSetLayout({}));
  t.destroyPipelineLayout(t.createPipelineLayout({ setLayouts }));
  const descriptorPool = t.createDescriptorPool({ maxSets: 1, poolSizes: [{ descriptorCount: 1 }] });
  expect(t.allocateDescriptorSets({ descriptorPool, setLayouts })).toHaveLength(1);
});
