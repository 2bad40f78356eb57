// A textured, lit cube, with an index buffer and uniforms for each frame. Drag to turn it, and scroll to come closer.
import { DeviceBuilder, FrameLoop, InstanceBuilder, PhysicalDeviceSelector, WSIWindow, vk } from 'vkstrap';
import { AllocatorBuilder, GraphicsPipelineBuilder, compileGlsl, renderTo } from 'vkstrap';
import type { AllocatedImage, Frame } from 'vkstrap';

const vertexSource = `#version 450
  layout(set = 0, binding = 0) uniform Transforms { mat4 model, view, projection; } transforms;
  layout(location = 0) in vec3 position;
  layout(location = 1) in vec3 normal;
  layout(location = 2) in vec2 corner;
  layout(location = 0) out vec3 viewNormal;
  layout(location = 1) out vec2 uv;
  void main() {
    mat4 modelView = transforms.view * transforms.model;
    gl_Position = transforms.projection * modelView * vec4(position, 1.0);
    viewNormal = mat3(modelView) * normal;
    uv = corner;
  }`;
const fragmentSource = `#version 450
  layout(set = 1, binding = 0) uniform sampler2D albedo;
  layout(location = 0) in vec3 viewNormal;
  layout(location = 1) in vec2 uv;
  layout(location = 0) out vec4 pixel;
  const vec3 toLight = normalize(vec3(0.4, 0.6, 0.7));
  void main() {
    float light = 0.15 + 0.85 * max(dot(normalize(viewNormal), toLight), 0.0);
    pixel = vec4(texture(albedo, uv).rgb * light, 1.0);
  }`;
const vertex = (await compileGlsl({ source: vertexSource, stage: 'vert' })).unwrap();
const fragment = (await compileGlsl({ source: fragmentSource, stage: 'frag' })).unwrap();

// Matrices are column-major, as in GLSL: each line below is a column. For more of them, take wgpu-matrix from npm.
function rotationAboutY(angle: number): number[] {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  // prettier-ignore
  return [
    cos, 0, -sin, 0,
    0,   1, 0,    0,
    sin, 0, cos,  0,
    0,   0, 0,    1,
  ];
}

/** The view of a camera that looks down at the origin, along its own -z. */
function orbitView(pitch: number, distance: number): number[] {
  const cos = Math.cos(pitch);
  const sin = Math.sin(pitch);
  // prettier-ignore
  return [
    1, 0,    0,         0,
    0, cos,  sin,       0,
    0, -sin, cos,       0,
    0, 0,    -distance, 1,
  ];
}

/** In Vulkan's clip space y points down, and depth goes from 0 to 1. */
function perspective(fieldOfView: number, aspect: number, near: number, far: number): number[] {
  const zoom = 1 / Math.tan(fieldOfView / 2);
  const depthScale = far / (near - far);
  // prettier-ignore
  return [
    zoom / aspect, 0,     0,                 0,
    0,             -zoom, 0,                 0,
    0,             0,     depthScale,        -1,
    0,             0,     near * depthScale, 0,
  ];
}

/** A square that faces along z, turned to each of the six sides. A vertex has the shader's inputs, in their order. */
function cubeMesh(): { vertices: Float32Array; indices: Uint16Array } {
  const corners = [[0, 0], [1, 0], [1, 1], [0, 1]] as const; // prettier-ignore
  const twoTriangles = [0, 1, 2, 2, 3, 0];
  const vertices: number[][] = [];
  const indices: number[] = [];
  for (const side of [-1, 1]) {
    for (const turns of [0, 1, 2]) {
      const turned = (vector: number[]): number[] => [...vector.slice(turns), ...vector.slice(0, turns)];
      indices.push(...twoTriangles.map((corner) => vertices.length + corner));
      for (const [u, v] of corners) {
        const position = turned([(u * 2 - 1) * side, v * 2 - 1, side]);
        const normal = turned([0, 0, side]);
        vertices.push([...position, ...normal, u, v]);
      }
    }
  }
  return { vertices: new Float32Array(vertices.flat()), indices: new Uint16Array(indices) };
}

function checkerboard({ width, height }: { width: number; height: number }): Uint8Array {
  const blue = [64, 208, 255, 255];
  const orange = [255, 128, 32, 255];
  const bytes: number[] = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const color = (x + y) % 2 === 0 ? blue : orange;
      bytes.push(...color);
    }
  }
  return new Uint8Array(bytes);
}

const options = { title: 'Cube', width: 800, height: 600 };
const onScreen = WSIWindow.create(options);
using window = onScreen.ok ? onScreen.value : WSIWindow.create({ ...options, backend: 'headless' }).unwrap();
using instance = new InstanceBuilder()
  .desireApiVersion(1, 3)
  .forWindow(window)
  .requestValidationLayers()
  .useDefaultDebugMessenger()
  .build()
  .unwrap();
using surface = window.getSurface(instance).unwrap();
const gpu = new PhysicalDeviceSelector(instance, surface).requireFeatures({ dynamicRendering: true }).select().unwrap();
using device = new DeviceBuilder(gpu).batchCommands().build().unwrap();
using loop = FrameLoop.create({ window, device }).unwrap();
using allocator = new AllocatorBuilder(device).setQueue(loop.queue).build().unwrap();

const { VERTEX_BUFFER, INDEX_BUFFER, UNIFORM_BUFFER } = vk.BufferUsageFlags;
const { SAMPLED, DEPTH_STENCIL_ATTACHMENT } = vk.ImageUsageFlags;
const mesh = cubeMesh();
const textureSize = { width: 8, height: 8 };
using vertices = allocator.createBuffer({ size: mesh.vertices.byteLength, usage: VERTEX_BUFFER }).unwrap();
using indices = allocator.createBuffer({ size: mesh.indices.byteLength, usage: INDEX_BUFFER }).unwrap();
using texture = allocator.createImage({ ...textureSize, format: vk.Format.R8G8B8A8_SRGB, usage: SAMPLED }).unwrap();
await Promise.all([
  vertices.write(mesh.vertices),
  indices.write(mesh.indices),
  texture.write(checkerboard(textureSize)),
]);

const depthFormat = vk.Format.D16_UNORM; // Every GPU has it.
using pipeline = new GraphicsPipelineBuilder(device)
  .setShaders(vertex, fragment)
  .setColorFormats([loop.format])
  .setDepthFormat(depthFormat)
  .build()
  .unwrap();
const sampler = allocator.getSampler({ magFilter: vk.Filter.NEAREST });
using material = pipeline.createSet(1, { albedo: { image: texture, sampler } });

// The GPU may still be reading the last frame's matrices, so each frame in flight has a buffer of its own.
const transforms = pipeline.block('transforms');
const slots = Array.from({ length: loop.framesInFlight }, () => {
  const buffer = allocator.createBuffer({ size: transforms.size, usage: UNIFORM_BUFFER, memory: 'upload' }).unwrap();
  return { buffer, set: pipeline.createSet(0, { transforms: buffer }) };
});

let depth: AllocatedImage | undefined;
loop.onSwapchain(({ extent }) => {
  depth?.destroy();
  depth = allocator.createImage({ ...extent, format: depthFormat, usage: DEPTH_STENCIL_ATTACHMENT }).unwrap();
});

const LEFT_BUTTON = 1;
const PIXELS_PER_RADIAN = 200;
const FIELD_OF_VIEW = 0.93; // Radians, from top to bottom.
const NEAREST = 2.5;
const FARTHEST = 20;
let yaw = 0.6;
let pitch = 0.5;
let distance = 5;
window.on('mouse', ({ dx, dy }) => {
  if (!window.getButtonState(LEFT_BUTTON)) return;
  yaw += dx / PIXELS_PER_RADIAN;
  pitch += dy / PIXELS_PER_RADIAN;
});
window.on('wheel', ({ dy }) => {
  distance = Math.min(Math.max(distance - dy / 2, NEAREST), FARTHEST);
});

function draw(frame: Frame): void {
  const { commandBuffer, extent } = frame;
  if (!window.getButtonState(LEFT_BUTTON)) yaw += frame.deltaTime / 2;
  const { buffer, set } = slots[frame.slot]!;
  transforms.write(buffer.mapped!, {
    model: rotationAboutY(yaw),
    view: orbitView(pitch, distance),
    projection: perspective(FIELD_OF_VIEW, extent.width / extent.height, 0.5, 50),
  });

  renderTo(
    device,
    commandBuffer,
    { colors: [{ target: frame, clear: [0.01, 0.01, 0.02, 1] }], depth: { target: depth!, clear: 1 } },
    () => {
      pipeline.bind(commandBuffer, [set, material]);
      device.vk.cmdBindVertexBuffers(commandBuffer, 0, [vertices.handle], [0]);
      device.vk.cmdBindIndexBuffer(commandBuffer, indices.handle, 0, vk.IndexType.UINT16);
      device.vk.cmdDrawIndexed(commandBuffer, mesh.indices.length, 1, 0, 0, 0);
    },
  );
}

if (window.backend === 'headless') {
  console.log('No display: writing cube.png.');
  const capture = loop.capture();
  await loop.run(draw, { frames: 1 });
  const picture = await capture;
  await picture.savePng('cube.png');
} else {
  await loop.run(draw);
}

depth?.destroy();
for (const { buffer, set } of slots) {
  set.destroy();
  buffer.destroy();
}
