import { expect, test } from 'vitest';
import { vk } from 'vkstrap';
import { describeImage } from '../../src/resources/images/description.js';
import { Packing } from '../../src/resources/images/pieces.js';
import { scopesFor } from '../../src/resources/images/uses.js';

const { Format, PipelineStageFlags: Stage, QueueFlags } = vk;

const shapes = [
  { format: Format.R8_UNORM, width: 333, height: 301, layers: 3 },
  { format: Format.R8G8B8_UNORM, width: 5, height: 3, layers: 7 },
  { format: Format.R32_SFLOAT, width: 150, height: 131, depth: 11 },
  { format: Format.BC1_RGB_UNORM_BLOCK, width: 501, height: 499, layers: 2 },
];
const granularities = [
  { width: 1, height: 1, depth: 1 },
  { width: 16, height: 16, depth: 8 },
  { width: 8, height: 8, depth: 1 },
  { width: 0, height: 0, depth: 0 },
];

function obeys(offset, length, whole, step) {
  if (step === 0) return offset === 0 && length === whole;
  return offset % step === 0 && (length % step === 0 || offset + length === whole);
}

test.each(granularities)('pieces cover an image once, and obey a granularity of $width, $height, $depth', (step) => {
  for (const shape of shapes) {
    const image = describeImage({ ...shape, usage: vk.ImageUsageFlags.SAMPLED });
    const { extent, layers, texels } = image;
    const packing = new Packing(image, { aspect: texels.aspects, level: 0, layer: 0, layerCount: layers });
    let covered = 0;
    for (const { start, size, unit } of packing.stretches(step)) {
      for (let done = 0; done < size; done += 3 * unit) {
        const { imageOffset, imageExtent, imageSubresource } = packing.box(
          start + done,
          Math.min(3 * unit, size - done),
        );
        const slice = imageSubresource.baseArrayLayer + imageOffset.z;
        expect((slice * extent.height + imageOffset.y) * extent.width).toBe(covered);
        expect(obeys(imageOffset.y, imageExtent.height, extent.height, step.height * texels.blockExtent.height)).toBe(
          true,
        );
        expect(obeys(imageOffset.z, imageExtent.depth, extent.depth, step.depth)).toBe(true);
        covered += imageExtent.width * imageExtent.height * imageExtent.depth * imageSubresource.layerCount;
      }
    }
    expect(covered).toBe(extent.width * extent.height * extent.depth * layers);
  }
});

test('a use names only the stages that the queue and the enabled features allow', () => {
  const { GRAPHICS, COMPUTE, TRANSFER } = QueueFlags;
  const basic = Stage.VERTEX_SHADER | Stage.FRAGMENT_SHADER;
  expect(scopesFor(GRAPHICS, () => false).sampled.stages).toBe(basic);
  expect(scopesFor(GRAPHICS, (name) => name === 'meshShader').sampled.stages).toBe(basic | Stage.MESH_SHADER_EXT);
  expect(scopesFor(COMPUTE, () => true).storage.stages).toBe(Stage.COMPUTE_SHADER | Stage.RAY_TRACING_SHADER_KHR);
  for (const { stages } of Object.values(scopesFor(TRANSFER, () => true))) {
    expect([Stage.TRANSFER, Stage.ALL_COMMANDS]).toContain(stages);
  }
});
