// The program that wrote version-1.vktrace, on lavapipe: node write-trace.mjs FILE
// It uploads a texture of four colours, reads it back, and draws it over two frames, mirrored in the second.
import { AllocatorBuilder, DeviceBuilder, FrameLoop, GraphicsPipelineBuilder, InstanceBuilder } from 'vkstrap';
import { PhysicalDeviceSelector, TraceLayer, WSIWindow, compileGlsl, renderTo, vk } from 'vkstrap';

const vertexSource = `#version 450
  layout(push_constant) uniform Push { float mirror; } push;
  layout(location = 0) in vec2 position;
  layout(location = 0) out vec2 uv;
  void main() {
    gl_Position = vec4(position, 0.0, 1.0);
    uv = position * vec2(push.mirror, 1.0) * 0.5 + 0.5;
  }`;
const fragmentSource = `#version 450
  layout(set = 0, binding = 0) uniform sampler2D colors;
  layout(location = 0) in vec2 uv;
  layout(location = 0) out vec4 pixel;
  void main() { pixel = texture(colors, uv); }`;
const vertex = (await compileGlsl({ source: vertexSource, stage: 'vert' })).unwrap();
const fragment = (await compileGlsl({ source: fragmentSource, stage: 'frag' })).unwrap();

const window = WSIWindow.create({ backend: 'headless', width: 8, height: 8 }).unwrap();
const trace = new TraceLayer({ file: process.argv[2] });
const instance = new InstanceBuilder().requireApiVersion(1, 3).forWindow(window).addLayer(trace).build().unwrap();
const surface = window.getSurface(instance).unwrap();
const gpu = new PhysicalDeviceSelector(instance, surface).requireFeatures({ dynamicRendering: true }).select().unwrap();
const device = new DeviceBuilder(gpu).build().unwrap();
const loop = FrameLoop.create({ window, device }).unwrap();
const allocator = new AllocatorBuilder(device).setQueue(loop.queue).build().unwrap();

const corners = new Float32Array([-1, -1, 3, -1, -1, 3]);
const vertices = allocator.createBuffer({ size: corners.byteLength, usage: vk.BufferUsageFlags.VERTEX_BUFFER }).unwrap();
const format = vk.Format.R8G8B8A8_UNORM;
const texture = allocator.createImage({ width: 2, height: 2, format, usage: vk.ImageUsageFlags.SAMPLED }).unwrap();
await vertices.write(corners);
await texture.write(new Uint8Array([255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 255, 255, 0, 255]));
await texture.read();

const pipeline = new GraphicsPipelineBuilder(device)
  .setShaders(vertex, fragment)
  .setColorFormats([loop.format])
  .build()
  .unwrap();
const sampler = allocator.getSampler({ magFilter: vk.Filter.NEAREST, minFilter: vk.Filter.NEAREST });
const set = pipeline.createSet(0, { colors: { image: texture, sampler } });

function drawing(mirror) {
  return (frame) => {
    const { commandBuffer } = frame;
    renderTo(device, commandBuffer, { colors: [{ target: frame, clear: [0, 0, 0, 1] }] }, () => {
      pipeline.bind(commandBuffer, [set]);
      pipeline.push(commandBuffer, { mirror });
      device.vk.cmdBindVertexBuffers(commandBuffer, 0, [vertices.handle], [0]);
      device.vk.cmdDraw(commandBuffer, 3, 1, 0, 0);
    });
  };
}

await loop.run(drawing(1), { frames: 1 });
await loop.run(drawing(-1), { frames: 1 });

for (const each of [loop, set, pipeline, texture, vertices, allocator, instance, window]) each.destroy();
