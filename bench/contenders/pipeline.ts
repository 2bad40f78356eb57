import { compileGlsl, GraphicsPipelineBuilder } from 'vkstrap';
import { EXTENT, FORMAT, type Contender, type Scene } from '../scene.js';

const vertexSource = `#version 450
  layout(binding = 0) uniform Object { mat4 placement; } object;
  layout(push_constant) uniform Push { mat4 transform; };
  void main() { gl_Position = transform * object.placement[0]; }`;
const fragmentSource = `#version 450
  layout(location = 0) out vec4 color;
  void main() { color = vec4(1); }`;

/** The frame through the pipeline helpers. `bind` binds the pipeline too, so an object takes four calls. */
export async function pipelineContender({ device, commands, buffer }: Scene): Promise<Contender> {
  const vertex = (await compileGlsl({ source: vertexSource, stage: 'vert' })).unwrap();
  const fragment = (await compileGlsl({ source: fragmentSource, stage: 'frag' })).unwrap();
  const builder = new GraphicsPipelineBuilder(device).setShaders(vertex, fragment).setColorFormats([FORMAT]);
  const pipeline = builder.setBinding('object', { dynamic: true }).build().unwrap();
  const resources = { object: { buffer, range: 64 } };
  const sets = [pipeline.createSet(0, resources), pipeline.createSet(0, resources)];
  const matrix = new Float32Array(16);
  return {
    frame(count) {
      device.vk.cmdSetViewport(commands, 0, [{ ...EXTENT, maxDepth: 1 }]);
      device.vk.cmdSetScissor(commands, 0, [{ extent: EXTENT }]);
      for (let i = 0; i < count; i++) {
        matrix[12] = i;
        pipeline.bind(commands, [sets[i & 1]], [(i & 63) * 256]);
        pipeline.push(commands, { transform: matrix });
        device.vk.cmdDraw(commands, 3, 1, 0, i & 255);
      }
    },
  };
}
