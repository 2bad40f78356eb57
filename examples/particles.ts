// A bar of stars winds itself into a spiral. A compute shader moves them, in the buffer that they are drawn from.
import { DeviceBuilder, FrameLoop, InstanceBuilder, PhysicalDeviceSelector, WSIWindow, vk } from 'vkstrap';
import { AllocatorBuilder, ComputePipelineBuilder, GraphicsPipelineBuilder, compileGlsl, renderTo } from 'vkstrap';
import { submitAndWait, type Frame } from 'vkstrap';

const COUNT = 5000;
const SPEED = 0.5;
const LONGEST_STEP = 0.05; // Seconds. A longer one would throw the inner stars off their orbits.

const computeSource = `#version 450
  layout(local_size_x = 64) in;
  struct Particle { vec2 position, velocity; };
  layout(binding = 0) buffer Particles { Particle particles[]; };
  layout(push_constant) uniform Step { float seconds, pull; };
  void main() {
    uint index = gl_GlobalInvocationID.x;
    if (index >= particles.length()) return; // The last workgroup reaches past the end.
    Particle particle = particles[index];
    vec2 acceleration = -pull * particle.position / dot(particle.position, particle.position);
    particle.velocity += acceleration * seconds;
    particle.position += particle.velocity * seconds;
    particles[index] = particle;
  }`;
// Each particle is an instance of a small rectangle, because not every GPU draws points larger than a pixel.
const vertexSource = `#version 450
  layout(push_constant) uniform Screen { float aspect; };
  layout(location = 0) in vec2 position;
  layout(location = 1) in vec2 velocity;
  layout(location = 0) out vec2 corner;
  layout(location = 1) out vec3 color;
  const vec2 corners[4] = vec2[](vec2(-1, -1), vec2(1, -1), vec2(-1, 1), vec2(1, 1));
  const vec2 size = vec2(0.02, 0.008);
  void main() {
    corner = corners[gl_VertexIndex];
    vec2 ahead = normalize(velocity);
    vec2 aside = vec2(-ahead.y, ahead.x);
    vec2 place = position + ahead * corner.x * size.x + aside * corner.y * size.y;
    gl_Position = vec4(place.x / aspect, place.y, 0.0, 1.0);
    color = mix(vec3(0.6, 0.2, 0.02), vec3(0.02, 0.15, 0.6), length(position));
  }`;
const fragmentSource = `#version 450
  layout(location = 0) in vec2 corner;
  layout(location = 1) in vec3 color;
  layout(location = 0) out vec4 pixel;
  void main() {
    float glow = max(1.0 - length(corner), 0.0);
    pixel = vec4(color * glow, 1.0);
  }`;
const compute = (await compileGlsl({ source: computeSource, stage: 'comp' })).unwrap();
const vertex = (await compileGlsl({ source: vertexSource, stage: 'vert' })).unwrap();
const fragment = (await compileGlsl({ source: fragmentSource, stage: 'frag' })).unwrap();

/** Two arms, left and right of the middle. Each star has a position, and a velocity that keeps it on a circle. */
function barOfStars(): Float32Array {
  const floats: number[] = [];
  for (let index = 0; index < COUNT; index++) {
    const radius = 0.15 + (0.75 * index) / COUNT;
    const arm = index % 2;
    const scatter = 0.4 * Math.sin(index * index); // It looks random, and is the same in every run.
    const angle = arm * Math.PI + scatter;
    floats.push(radius * Math.cos(angle), radius * Math.sin(angle));
    floats.push(-SPEED * Math.sin(angle), SPEED * Math.cos(angle));
  }
  return new Float32Array(floats);
}

const options = { title: 'Particles', width: 800, height: 600 };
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
const drawsAndComputes = vk.QueueFlags.GRAPHICS | vk.QueueFlags.COMPUTE;
const gpu = new PhysicalDeviceSelector(instance, surface)
  .requireFeatures({ dynamicRendering: true })
  .requireQueue(drawsAndComputes)
  .select()
  .unwrap();
using device = new DeviceBuilder(gpu).batchCommands().build().unwrap();
const queue = device.getFirstQueue(drawsAndComputes).unwrap();
using loop = FrameLoop.create({ window, device, queue }).unwrap();
using allocator = new AllocatorBuilder(device).setQueue(queue).build().unwrap();

const stars = barOfStars();
const usage = vk.BufferUsageFlags.STORAGE_BUFFER | vk.BufferUsageFlags.VERTEX_BUFFER;
using particles = allocator.createBuffer({ size: stars.byteLength, usage }).unwrap();
await particles.write(stars);

using simulation = new ComputePipelineBuilder(device).setShader(compute).build().unwrap();
using set = simulation.createSet(0, { Particles: particles });
using sprites = new GraphicsPipelineBuilder(device)
  .setShaders(vertex, fragment)
  .setVertexBuffers([{ attributes: ['position', 'velocity'], rate: 'instance' }])
  .setTopology(vk.PrimitiveTopology.TRIANGLE_STRIP)
  .setColorFormats([loop.format])
  .setBlending('additive')
  .build()
  .unwrap();

function simulate(commandBuffer: vk.CommandBuffer, seconds: number): void {
  const { COMPUTE_SHADER, VERTEX_INPUT } = vk.PipelineStageFlags;
  const { SHADER_READ, SHADER_WRITE, VERTEX_ATTRIBUTE_READ } = vk.AccessFlags;

  // The frame before may still be moving the particles, or drawing them.
  const toStep = { srcAccessMask: SHADER_WRITE, dstAccessMask: SHADER_READ | SHADER_WRITE };
  device.vk.cmdPipelineBarrier(commandBuffer, COMPUTE_SHADER | VERTEX_INPUT, COMPUTE_SHADER, 0, [toStep]);

  simulation.bind(commandBuffer, [set]);
  simulation.push(commandBuffer, { seconds, pull: SPEED * SPEED });
  simulation.dispatchInvocations(commandBuffer, COUNT);

  // This frame must draw them where they are now.
  const toDraw = { srcAccessMask: SHADER_WRITE, dstAccessMask: VERTEX_ATTRIBUTE_READ };
  device.vk.cmdPipelineBarrier(commandBuffer, COMPUTE_SHADER, VERTEX_INPUT, 0, [toDraw]);
}

function draw(frame: Frame): void {
  const { commandBuffer, extent } = frame;
  simulate(commandBuffer, Math.min(frame.deltaTime, LONGEST_STEP));
  renderTo(device, commandBuffer, { colors: [{ target: frame, clear: [0.002, 0.002, 0.006, 1] }] }, () => {
    sprites.bind(commandBuffer);
    sprites.push(commandBuffer, { aspect: extent.width / extent.height });
    device.vk.cmdBindVertexBuffers(commandBuffer, 0, [particles.handle], [0]);
    device.vk.cmdDraw(commandBuffer, 4, COUNT, 0, 0);
  });
}

if (window.backend === 'headless') {
  console.log('No display: writing particles.png.');
  await submitAndWait(device, queue, (commandBuffer) => {
    for (let step = 0; step < 40; step++) simulate(commandBuffer, LONGEST_STEP);
  });
  const capture = loop.capture();
  await loop.run(draw, { frames: 1 });
  const picture = await capture;
  await picture.savePng('particles.png');
} else {
  await loop.run(draw);
}
