import { expect, test } from 'vitest';
import { bench, glsl, paint } from '../pipelines/building/support.js';

const shared = '#extension GL_EXT_mesh_shader : require\ntaskPayloadSharedEXT float reach;';
const task = () => glsl('task', `${shared} void main() { reach = 3; EmitMeshTasksEXT(1, 1, 1); }`);
const mesh = () =>
  glsl(
    'mesh',
    `${shared} layout(triangles, max_vertices = 3, max_primitives = 1) out;
    void main() {
      SetMeshOutputsEXT(3, 1);
      for (int i = 0; i < 3; i++) gl_MeshVerticesEXT[i].gl_Position = vec4(i == 1 ? reach : -1, i == 2 ? reach : -1, 0, 1);
      gl_PrimitiveTriangleIndicesEXT[0] = uvec3(0, 1, 2);
    }`,
  );

test('a pipeline of task and mesh shaders draws', async () => {
  const { device, graphics, draw } = bench('lavapipe-25', { meshShader: true, taskShader: true });
  const pipeline = graphics(await task(), await mesh(), await paint())
    .build()
    .unwrap();
  const at = await draw((commands) => {
    pipeline.bind(commands);
    pipeline.push(commands, { color: [0, 1, 0, 1] });
    device.vk.cmdDrawMeshTasksEXT(commands, 1, 1, 1);
  });
  expect(at(3, 3)).toEqual([0, 255, 0, 255]);
});

test('a stage whose feature is off is named', async () => {
  const { graphics } = bench('lavapipe-25', { meshShader: true });
  const { error } = graphics(await task(), await mesh(), await paint()).build();
  expect(error.message).toMatch(/taskShader.*pipeline_not_supported/);
});
