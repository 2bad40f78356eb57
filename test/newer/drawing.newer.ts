import { describe, expect, test } from 'vitest';
import { loadSpirv, vk } from 'vkstrap';
import { captureNext, loopOn } from '../support/loops.js';
import { describeTriangle, pixel, TRIANGLE } from '../support/pictures.js';
import { owned, shaderStage } from './support/objects.js';

const { R, G, B, A } = vk.ColorComponentFlags;
const ONE_SAMPLE = vk.SampleCountFlags.TYPE_1;

/** `render` gives the picture of the commands that it is given to record, on a dark ground. */
function setUp(features) {
  const { device, loop } = loopOn('lavapipe-25', {
    select: (selector) => selector.requireFeatures({ ...features, dynamicRendering: true }),
    loop: { layout: undefined },
  });
  const render = (record) =>
    captureNext(loop, ({ commandBuffer, view, extent }) => {
      const attachment = {
        imageView: view,
        imageLayout: vk.ImageLayout.COLOR_ATTACHMENT_OPTIMAL,
        loadOp: vk.AttachmentLoadOp.CLEAR,
        clearValue: { color: { float32: [0.01, 0.01, 0.01, 1] } },
      };
      const rendering = { renderArea: { extent }, layerCount: 1, colorAttachments: [attachment] };
      device.vk.cmdBeginRendering(commandBuffer, rendering);
      device.vk.cmdSetViewportWithCount(commandBuffer, [{ ...extent, maxDepth: 1 }]);
      device.vk.cmdSetScissorWithCount(commandBuffer, [{ extent }]);
      record(commandBuffer);
      device.vk.cmdEndRendering(commandBuffer);
    });
  return { device, format: loop.format, render };
}

test('each task group launches a mesh group, which draws a triangle of its colour in its column', async () => {
  const { device, format, render } = setUp({ meshShader: true, taskShader: true });
  const shared = `#extension GL_EXT_mesh_shader : require
    layout(local_size_x = 1) in;
    taskPayloadSharedEXT uint column;`;
  const task = `${shared}
    void main() {
      column = gl_WorkGroupID.x;
      EmitMeshTasksEXT(1, 1, 1);
    }`;
  const mesh = `${shared}
    layout(triangles, max_vertices = 3, max_primitives = 1) out;
    layout(location = 0) out vec3 colors[];
    const vec2 corners[3] = vec2[](vec2(0, -1), vec2(0.25, 1), vec2(-0.25, 1));
    void main() {
      SetMeshOutputsEXT(3, 1);
      for (int corner = 0; corner < 3; corner++) {
        gl_MeshVerticesEXT[corner].gl_Position = vec4(corners[corner] + vec2(0.5 * column - 0.75, 0), 0, 1);
        colors[corner] = vec3(equal(uvec3(column), uvec3(0, 1, 2)));
      }
      gl_PrimitiveTriangleIndicesEXT[0] = uvec3(0, 1, 2);
    }`;
  const fragment = `layout(location = 0) in vec3 color;
    layout(location = 0) out vec4 pixel;
    void main() { pixel = vec4(color, 1); }`;
  const info = {
    stages: [
      shaderStage(device, 'task', task),
      shaderStage(device, 'mesh', mesh),
      shaderStage(device, 'frag', fragment),
    ],
    viewportState: {},
    rasterizationState: { lineWidth: 1 },
    multisampleState: { rasterizationSamples: ONE_SAMPLE },
    colorBlendState: { attachments: [{ colorWriteMask: R | G | B | A }] },
    dynamicState: { dynamicStates: [vk.DynamicState.VIEWPORT_WITH_COUNT, vk.DynamicState.SCISSOR_WITH_COUNT] },
    layout: owned(device, 'PipelineLayout', device.vk.createPipelineLayout({})),
    next: { PipelineRenderingCreateInfo: { colorAttachmentFormats: [format] } },
  };
  const pipeline = owned(device, 'Pipeline', device.vk.createGraphicsPipelines(null, [info]).value[0]);

  const picture = await render((commands) => {
    device.vk.cmdBindPipeline(commands, vk.PipelineBindPoint.GRAPHICS, pipeline);
    device.vk.cmdDrawMeshTasksEXT(commands, 3, 1, 1);
  });
  const ground = pixel(picture, 0.01, 0.01);
  const columns = [1 / 8, 3 / 8, 5 / 8, 7 / 8].map((x) => pixel(picture, x, 0.75));
  expect(columns).toEqual([[255, 0, 0], [0, 255, 0], [0, 0, 255], ground]);
});

describe('shader objects', () => {
  const { VERTEX, FRAGMENT } = vk.ShaderStageFlags;
  const spirv = (name) => loadSpirv(`examples/shaders/${name}.spv`).unwrap();

  function createShaders(device, codeType, [vertex, fragment]) {
    const common = { flags: vk.ShaderCreateFlagsEXT.LINK_STAGE, codeType, name: 'main' };
    const { result, value } = device.vk.createShadersEXT([
      { ...common, stage: VERTEX, nextStage: FRAGMENT, code: vertex },
      { ...common, stage: FRAGMENT, code: fragment },
    ]);
    expect(result).toBe(vk.Result.SUCCESS);
    return value.map((shader) => owned(device, 'ShaderEXT', shader));
  }

  function createFromSpirv(device) {
    return createShaders(device, vk.ShaderCodeTypeEXT.SPIRV, [spirv('triangle.vert'), spirv('triangle.frag')]);
  }

  /** With no pipeline, every state is set by a command. */
  function drawTriangle({ vk: table }, commands, shaders) {
    table.cmdBindShadersEXT(commands, [VERTEX, FRAGMENT], shaders);
    table.cmdSetVertexInputEXT(commands);
    table.cmdSetPrimitiveTopology(commands, vk.PrimitiveTopology.TRIANGLE_LIST);
    table.cmdSetPrimitiveRestartEnable(commands, false);
    table.cmdSetRasterizerDiscardEnable(commands, false);
    table.cmdSetPolygonModeEXT(commands, vk.PolygonMode.FILL);
    table.cmdSetCullMode(commands, vk.CullModeFlags.NONE);
    table.cmdSetFrontFace(commands, vk.FrontFace.CLOCKWISE);
    table.cmdSetRasterizationSamplesEXT(commands, ONE_SAMPLE);
    table.cmdSetSampleMaskEXT(commands, ONE_SAMPLE, [1]);
    table.cmdSetAlphaToCoverageEnableEXT(commands, false);
    table.cmdSetDepthBiasEnable(commands, false);
    table.cmdSetDepthTestEnable(commands, false);
    table.cmdSetDepthWriteEnable(commands, false);
    table.cmdSetStencilTestEnable(commands, false);
    table.cmdSetColorBlendEnableEXT(commands, 0, [false]);
    table.cmdSetColorWriteMaskEXT(commands, 0, [R | G | B | A]);
    table.cmdDraw(commands, 3, 1, 0, 0);
  }

  test('draw the triangle with no pipeline', async () => {
    const { device, render } = setUp({ shaderObject: true });
    const shaders = createFromSpirv(device);
    const picture = await render((commands) => drawTriangle(device, commands, shaders));
    expect(describeTriangle(picture)).toBe(TRIANGLE);
  });

  test('draw it when made again from their binaries, wherever in memory those are', async () => {
    const { device, render } = setUp({ shaderObject: true });
    const binaries = createFromSpirv(device).map((shader) => device.vk.getShaderBinaryDataEXT(shader));
    // Vulkan wants a binary at a multiple of 16 bytes.
    const misaligned = binaries.map((binary) => Uint8Array.of(0, 0, 0, 0, ...binary).subarray(4));
    const shaders = createShaders(device, vk.ShaderCodeTypeEXT.BINARY, misaligned);
    const picture = await render((commands) => drawTriangle(device, commands, shaders));
    expect(describeTriangle(picture)).toBe(TRIANGLE);
  });
});
