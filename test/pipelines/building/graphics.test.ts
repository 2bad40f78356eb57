import { describe, expect, test } from 'vitest';
import { GraphicsPipelineBuilder, vk } from 'vkstrap';
import { realDrivers } from '../../support/drivers.js';
import { submit, thrown, validatedDevice } from '../../support/vulkan.js';
import { bench, cover, glsl, paint, pixelsOf, RGBA, SIZE } from './support.js';

const RED = [255, 0, 0, 255];
const GREEN = [0, 255, 0, 255];
const NOTHING = [0, 0, 0, 0];
const { VERTEX_BUFFER } = vk.BufferUsageFlags;

const tinted = () =>
  glsl('frag', 'layout(location = 0) in vec4 tint; layout(location = 0) out vec4 o; void main() { o = tint; }');
const colored = () =>
  glsl(
    'vert',
    `layout(location = 1) in vec4 color; layout(location = 0) in vec2 position; layout(location = 0) out vec4 tint;
    void main() { gl_Position = vec4(position, 0, 1); tint = color; }`,
  );

function fill(device, commands, pipeline, color, depth = 0) {
  pipeline.bind(commands);
  pipeline.push(commands, { color: color.map((channel) => channel / 255), depth });
  device.vk.cmdDraw(commands, 3, 1, 0, 0);
}

describe.each(realDrivers)('on %s', (driver) => {
  test('by default the vertex inputs are packed in one buffer, in order of location', async () => {
    const { device, graphics, buffer, draw } = bench(driver);
    const pipeline = (
      await graphics(await tinted(), await colored())
        .setName('100%s')
        .buildAsync()
    ).unwrap();
    const data = new Float32Array([-1, -1, 0, 1, 0, 1, 3, -1, 0, 1, 0, 1, -1, 3, 0, 1, 0, 1]);
    const vertices = await buffer(data, VERTEX_BUFFER);
    const at = await draw((commands) => {
      pipeline.bind(commands);
      device.vk.cmdBindVertexBuffers(commands, 0, [vertices.handle], [0]);
      device.vk.cmdDraw(commands, 3, 1, 0, 0);
    });
    expect([at(0, 0), at(3, 3)]).toEqual([GREEN, GREEN]);
  });

  test('instances read a matrix and a packed colour from a second buffer', async () => {
    const { device, graphics, buffer, draw } = bench(driver);
    const vertex = await glsl(
      'vert',
      `layout(location = 0) in vec2 position; layout(location = 1) in mat3x2 place; layout(location = 4) in vec4 color;
      layout(location = 0) out vec4 tint;
      void main() { gl_Position = vec4(place * vec3(position, 1), 0, 1); tint = color; }`,
    );
    const pipeline = graphics(vertex, await tinted())
      .setTopology(vk.PrimitiveTopology.TRIANGLE_STRIP)
      .setVertexBuffers([
        { attributes: [{ name: 'position', offset: 4 }], stride: 12 },
        { attributes: ['place', { name: 'color', format: RGBA }], rate: 'instance' },
      ])
      .build()
      .unwrap();
    const corners = await buffer(new Float32Array([9, 0, -1, 9, 1, -1, 9, 0, 1, 9, 1, 1]), VERTEX_BUFFER);
    const data = new Float32Array([1, 0, 0, 1, -1, 0, 0, 1, 0, 0, 1, 0, 0, 0]);
    new Uint8Array(data.buffer).set(RED, 24);
    new Uint8Array(data.buffer).set(GREEN, 52);
    const instances = await buffer(data, VERTEX_BUFFER);
    const at = await draw((commands) => {
      pipeline.bind(commands);
      device.vk.cmdBindVertexBuffers(commands, 0, [corners.handle, instances.handle], [0, 0]);
      device.vk.cmdDraw(commands, 4, 2, 0, 0);
    });
    expect([at(0, 1), at(3, 1)]).toEqual([RED, GREEN]);
  });

  test('blending, culling and outlines change what is drawn', async () => {
    const { device, graphics, draw } = bench(driver, { fillModeNonSolid: true });
    const { BACK } = vk.CullModeFlags;
    const ground = [0, 0, 100, 255];
    const cases = [
      [(builder) => builder.setBlending('none'), [200, 0, 0, 51]],
      [(builder) => builder.setBlending('alpha'), [40, 0, 80, 255]],
      [(builder) => builder.setBlending('premultiplied'), [200, 0, 80, 255]],
      [(builder) => builder.setBlending('additive', 0), [200, 0, 100, 255]],
      [(builder) => builder.setBlending({ colorWriteMask: vk.ColorComponentFlags.A }), [0, 0, 100, 51]],
      [(builder) => builder.setCulling(BACK), ground],
      [(builder) => builder.setCulling(BACK, vk.FrontFace.CLOCKWISE), [200, 0, 0, 51]],
      [(builder) => builder.setPolygonMode(vk.PolygonMode.LINE), ground],
      [(builder) => builder.amend((info) => Object.assign(info.rasterizationState, { cullMode: BACK })), ground],
    ];
    const shaders = [await cover(), await paint()];
    const plain = graphics(...shaders)
      .build()
      .unwrap();
    for (const [configure, expected] of cases) {
      const pipeline = configure(graphics(...shaders))
        .build()
        .unwrap();
      const at = await draw((commands) => {
        fill(device, commands, plain, ground);
        fill(device, commands, pipeline, [200, 0, 0, 51]);
      });
      expect(at(), String(configure)).toEqual(expected);
    }
  });

  test('a depth format tests with LESS and writes, unless it is told otherwise', async () => {
    const { device, graphics, image, draw } = bench(driver);
    const format = vk.Format.D32_SFLOAT_S8_UINT;
    const depth = image({ format, usage: vk.ImageUsageFlags.DEPTH_STENCIL_ATTACHMENT });
    const attachments = (target) => ({ colors: [{ target, clear: NOTHING }], depth: { target: depth, clear: 0.5 } });
    const cases = [
      [(builder) => builder, RED],
      [(builder) => builder.setDepthTest(false), GREEN],
      [(builder) => builder.setDepthTest({ write: false }), GREEN],
      [(builder) => builder.setDepthTest({ compare: vk.CompareOp.GREATER }), NOTHING],
      [(builder) => builder.setDepthBias({ constant: 2 ** 26 }), NOTHING],
    ];
    for (const [configure, expected] of cases) {
      const builder = graphics(await cover(), await paint()).setDepthFormat(format);
      const pipeline = configure(builder).build().unwrap();
      const at = await draw((commands) => {
        fill(device, commands, pipeline, RED, 0.25);
        fill(device, commands, pipeline, GREEN, 0.375);
      }, attachments);
      expect(at(), String(configure)).toEqual(expected);
    }
  });

  test('with four samples an edge is partly covered, and an added state is dynamic', async () => {
    const { device, graphics, image, buffer, draw } = bench(driver);
    const samples = vk.SampleCountFlags.TYPE_4;
    const builder = graphics(await colored(), await tinted()).setSamples(samples);
    const pipeline = builder.addDynamicStates(vk.DynamicState.CULL_MODE, vk.DynamicState.SCISSOR).build().unwrap();
    const data = new Float32Array([-1, -1, 1, 0, 0, 1, 1, -1, 1, 0, 0, 1, -1, 1, 1, 0, 0, 1]);
    const vertices = await buffer(data, VERTEX_BUFFER);
    const record = (commands) => {
      pipeline.bind(commands);
      device.vk.cmdSetCullMode(commands, vk.CullModeFlags.FRONT);
      device.vk.cmdBindVertexBuffers(commands, 0, [vertices.handle], [0]);
      device.vk.cmdDraw(commands, 3, 1, 0, 0);
    };
    const at = await draw(record, (resolve) => ({ colors: [{ target: image({ samples }), resolve, clear: NOTHING }] }));
    expect(at(0, 0)).toEqual(RED);
    expect(at(1, 2)[0]).toBeCloseTo(128, -1);
  });

  test('it draws in a render pass', async () => {
    const { device, image } = bench(driver);
    const target = image();
    const layout = vk.ImageLayout.COLOR_ATTACHMENT_OPTIMAL;
    const attachment = { format: RGBA, samples: 1, loadOp: vk.AttachmentLoadOp.DONT_CARE };
    const passInfo = {
      attachments: [{ ...attachment, initialLayout: layout, finalLayout: layout }],
      subpasses: [{ colorAttachments: [{ attachment: 0, layout }] }],
    };
    const renderPass = device.own('RenderPass', device.vk.createRenderPass(passInfo)).handle;
    const extent = { width: SIZE, height: SIZE };
    const framebufferInfo = { renderPass, attachments: [target.view], layers: 1, ...extent };
    const framebuffer = device.own('Framebuffer', device.vk.createFramebuffer(framebufferInfo)).handle;
    const builder = new GraphicsPipelineBuilder(device).setShaders(await cover(), await paint());
    const pipeline = builder.setRenderPass(renderPass).build().unwrap();
    submit(device, (commands) => {
      target.transition(commands, 'color');
      device.vk.cmdBeginRenderPass(commands, { renderPass, framebuffer, renderArea: { extent } }, 0);
      device.vk.cmdSetViewport(commands, 0, [{ ...extent, maxDepth: 1 }]);
      device.vk.cmdSetScissor(commands, 0, [{ extent }]);
      fill(device, commands, pipeline, GREEN);
      device.vk.cmdEndRenderPass(commands);
    });
    expect((await pixelsOf(target))()).toEqual(GREEN);
  });
});

test('a patch of one vertex is tessellated, and a geometry shader colours it', async () => {
  const { device, graphics, draw } = bench('lavapipe', { tessellationShader: true, geometryShader: true });
  const shaders = await Promise.all([
    glsl('vert', 'void main() {}'),
    glsl(
      'tesc',
      `layout(vertices = 1) out;
      void main() { gl_TessLevelOuter = float[](1, 1, 1, 1); gl_TessLevelInner = float[](1, 1); }`,
    ),
    glsl('tese', 'layout(quads) in; void main() { gl_Position = vec4(gl_TessCoord.xy * 2 - 1, 0, 1); }'),
    glsl(
      'geom',
      `layout(triangles) in; layout(triangle_strip, max_vertices = 3) out; layout(location = 0) out vec4 tint;
      void main() {
        for (int i = 0; i < 3; i++) { gl_Position = gl_in[i].gl_Position; tint = vec4(0, 1, 0, 1); EmitVertex(); }
      }`,
    ),
    tinted(),
  ]);
  const pipeline = graphics(...shaders)
    .setPatchSize(1)
    .build()
    .unwrap();
  const at = await draw((commands) => {
    pipeline.bind(commands);
    device.vk.cmdDraw(commands, 1, 1, 0, 0);
  });
  expect([at(0, 0), at(3, 3)]).toEqual([GREEN, GREEN]);
});

test('what disagrees, or what the device lacks, is named before the driver sees it', async () => {
  const { device, graphics } = bench();
  const vertex = await colored();
  const fragment = await tinted();
  const moved = await glsl(
    'frag',
    'layout(push_constant) uniform P { float depth; }; layout(location = 0) out vec4 o; void main() { o = vec4(depth); }',
  );
  const uniform = await glsl(
    'vert',
    'layout(binding = 0) uniform U { vec4 p; } camera; void main() { gl_Position = camera.p; }',
  );
  const texture = await glsl(
    'frag',
    'layout(binding = 0) uniform sampler2D albedo; layout(location = 0) out vec4 o; void main() { o = texture(albedo, vec2(0)); }',
  );
  const doubles = await glsl('vert', 'layout(location = 0) in double x; void main() { gl_Position = vec4(x); }');
  const usual = () => graphics(vertex, fragment);
  const cases = [
    [graphics(await cover(), fragment), 'invalid_pipeline', /reads "tint"/],
    [graphics(await cover(), moved), 'invalid_pipeline', /"depth" of the push constants/],
    [graphics(uniform, texture), 'invalid_pipeline', /"camera".*"albedo"/],
    [graphics(fragment), 'invalid_pipeline', /no VERTEX stage/],
    [usual().setVertexBuffers([{ attributes: ['position'] }]), 'invalid_pipeline', /reads "color"/],
    [usual().setVertexBuffers([{ attributes: ['colour'] }]), 'invalid_pipeline', /nearest: color/],
    [usual().setBlending('alpha', 1), 'invalid_pipeline', /no colour attachment 1/],
    [new GraphicsPipelineBuilder(device).setShaders(vertex, fragment), 'invalid_pipeline', /setColorFormats/],
    [usual().setPolygonMode(vk.PolygonMode.LINE), 'pipeline_not_supported', /fillModeNonSolid/],
    [usual().setDepthFormat(RGBA), 'pipeline_not_supported', /not a depth format/],
    [usual().addDynamicStates(vk.DynamicState.POLYGON_MODE_EXT), 'pipeline_not_supported', /State3PolygonMode/],
    [graphics(doubles), 'pipeline_not_supported', /shaderFloat64/],
  ];
  for (const [builder, code, text] of cases) {
    expect(builder.build().error, String(text)).toMatchObject({ code, message: expect.stringMatching(text) });
  }
});

test('with no render pass it needs dynamicRendering', async () => {
  const builder = new GraphicsPipelineBuilder(validatedDevice()).setShaders(await cover(), await paint());
  const { error } = await builder.setColorFormats([RGBA]).buildAsync();
  expect(error.message).toMatch(/dynamicRendering.*pipeline_not_supported/);
});

test('a wrong argument throws at the call that has it', () => {
  const builder = new GraphicsPipelineBuilder(validatedDevice());
  expect(thrown(() => builder.build()).message).toContain('setShaders');
  expect(thrown(() => builder.setShaders(cover())).message).toContain('await');
  expect(thrown(() => builder.setColorFormats([undefined])).message).toContain('vk.Format');
  expect(thrown(() => builder.setBlending('alfa')).message).toContain('nearest: alpha');
  expect(thrown(() => builder.setVertexBuffers([{ attributes: [], strde: 4 }])).message).toContain('nearest: stride');
});
