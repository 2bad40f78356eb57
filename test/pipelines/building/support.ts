import { AllocatorBuilder, compileGlsl, GraphicsPipelineBuilder, renderTo, vk } from 'vkstrap';
import { submit, validatedDevice } from '../../support/vulkan.js';

export const RGBA = vk.Format.R8G8B8A8_UNORM;
export const SIZE = 4;

const compiled = new Map();

/** Each text is compiled once for a test file. */
export function glsl(stage, body) {
  const source = `#version 460\n${body}`;
  const key = stage + source;
  if (!compiled.has(key)) {
    compiled.set(
      key,
      compileGlsl({ source, stage }).then((result) => result.unwrap()),
    );
  }
  return compiled.get(key);
}

/** One clockwise triangle over the whole target, at the depth that is pushed. */
export const cover = () =>
  glsl(
    'vert',
    `layout(push_constant) uniform Push { vec4 color; float depth; };
    void main() { gl_Position = vec4(gl_VertexIndex == 1 ? 3 : -1, gl_VertexIndex == 2 ? 3 : -1, depth, 1); }`,
  );

export const paint = () =>
  glsl(
    'frag',
    `layout(push_constant) uniform Push { vec4 color; };
    layout(location = 0) out vec4 painted;
    void main() { painted = color; }`,
  );

/** A validated device with these features, and short ways to draw and compute on it. */
export function bench(driver = 'lavapipe', features = {}) {
  const device = validatedDevice(driver, (selector) =>
    selector.requireFeatures({ dynamicRendering: true, ...features }),
  );
  const allocator = new AllocatorBuilder(device).build().unwrap();
  const { COLOR_ATTACHMENT } = vk.ImageUsageFlags;
  const image = (options = {}) =>
    allocator.createImage({ format: RGBA, width: SIZE, height: SIZE, usage: COLOR_ATTACHMENT, ...options }).unwrap();

  function buffer(data, usage = vk.BufferUsageFlags.STORAGE_BUFFER) {
    const made = allocator.createBuffer({ size: data.byteLength, usage }).unwrap();
    return made.write(data).then(() => made);
  }

  /** Draws on black, and gives the pixel at each place. */
  async function draw(record, attachments = (target) => ({ colors: [{ target, clear: [0, 0, 0, 0] }] })) {
    const target = image();
    const given = attachments(target);
    submit(device, (commands) => renderTo(device, commands, given, () => record(commands)));
    return pixelsOf(target);
  }

  const graphics = (...shaders) => new GraphicsPipelineBuilder(device).setShaders(...shaders).setColorFormats([RGBA]);
  return { device, allocator, image, buffer, draw, graphics };
}

export async function pixelsOf(image) {
  const bytes = await image.read();
  return (x = 1, y = 1) => [...bytes.subarray((y * SIZE + x) * 4, (y * SIZE + x + 1) * 4)];
}

export async function wordsOf(buffer) {
  return [...new Uint32Array((await buffer.read()).slice().buffer)];
}
