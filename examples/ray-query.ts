// Tiles that float above a floor, and their shadows. A fragment shader traces the rays, so the GPU needs ray queries.
import { DeviceBuilder, FrameLoop, InstanceBuilder, PhysicalDeviceSelector, WSIWindow, vk, type Frame } from 'vkstrap';
import { AllocatorBuilder, GraphicsPipelineBuilder, compileGlsl, renderTo } from 'vkstrap';
import { sizeOfStruct, submitAndWait, writeStruct } from 'vkstrap';

// One triangle that covers the window.
const vertexSource = `#version 460
  layout(location = 0) out vec2 screen;
  const vec2 corners[3] = vec2[](vec2(-1, -1), vec2(3, -1), vec2(-1, 3));
  void main() {
    screen = corners[gl_VertexIndex];
    gl_Position = vec4(screen, 0.0, 1.0);
  }`;
const fragmentSource = `#version 460
  #extension GL_EXT_ray_query : require
  layout(binding = 0) uniform accelerationStructureEXT scene;
  layout(push_constant) uniform View { float aspect, time; };
  layout(location = 0) in vec2 screen;
  layout(location = 0) out vec4 pixel;
  const vec3 eye = vec3(0, 5, 7);
  const vec3 forward = normalize(-eye);
  const vec3 right = vec3(1, 0, 0);
  const vec3 down = cross(forward, right);

  // Whether the ray meets a tile. If so, it also gives the place and the tile's colour.
  bool trace(vec3 origin, vec3 direction, out vec3 place, out vec3 color) {
    rayQueryEXT query;
    rayQueryInitializeEXT(query, scene, gl_RayFlagsOpaqueEXT, 0xff, origin, 0.01, direction, 100.0);
    while (rayQueryProceedEXT(query)) {}
    if (rayQueryGetIntersectionTypeEXT(query, true) == gl_RayQueryCommittedIntersectionNoneEXT) return false;
    place = origin + direction * rayQueryGetIntersectionTEXT(query, true);
    color = unpackUnorm4x8(rayQueryGetIntersectionInstanceCustomIndexEXT(query, true)).bgr;
    return true;
  }

  void main() {
    vec3 direction = normalize(2.0 * forward + screen.x * aspect * right + screen.y * down);
    vec3 place, color;
    if (!trace(eye, direction, place, color)) {
      pixel = vec4(0.01, 0.01, 0.02, 1.0);
      return;
    }
    vec3 toSun = normalize(vec3(sin(time), 4.0, -cos(time)));
    vec3 blocker, blockerColor;
    bool inShadow = trace(place, toSun, blocker, blockerColor);
    pixel = vec4(color * (inShadow ? 0.15 : 1.0), 1.0);
  }`;

const tiles = [
  { x: 0, y: 0, z: 0, scale: 3.5, color: 0x999999 }, // The floor.
  { x: -2, y: 1, z: 0, scale: 0.7, color: 0xff1008 },
  { x: 0, y: 2, z: 0, scale: 0.7, color: 0x10cc20 },
  { x: 2, y: 1.5, z: 0, scale: 0.7, color: 0x0830ff },
];

const options = { title: 'Ray query', width: 800, height: 600 };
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
const features = { dynamicRendering: true, rayQuery: true, accelerationStructure: true, bufferDeviceAddress: true };
const selected = new PhysicalDeviceSelector(instance, surface).requireFeatures(features).select();
if (!selected.ok) {
  console.error(`This example needs a GPU with ray queries, or lavapipe from Mesa 25.\n${selected.error.message}`);
  process.exit(1);
}
const gpu = selected.value;
using device = new DeviceBuilder(gpu).batchCommands().build().unwrap();
using loop = FrameLoop.create({ window, device }).unwrap();
using allocator = new AllocatorBuilder(device).setQueue(loop.queue).build().unwrap();

const Usage = vk.BufferUsageFlags;
const { next } = instance.vk.getPhysicalDeviceProperties2(gpu.handle, [
  'PhysicalDeviceAccelerationStructurePropertiesKHR',
]);
const limits = next.PhysicalDeviceAccelerationStructurePropertiesKHR;

/** A build wants aligned addresses, which a buffer's own need not be. So this has room to start at `offset`. */
function alignedBuffer(size: number, usage: vk.BufferUsageFlags, alignment: number) {
  const buffer = allocator
    .createBuffer({ size: size + alignment, usage: usage | Usage.SHADER_DEVICE_ADDRESS })
    .unwrap();
  const offset = alignment - Number(buffer.address % BigInt(alignment));
  const deviceAddress = buffer.address + BigInt(offset);
  return { buffer, offset, deviceAddress, [Symbol.dispose]: () => buffer.destroy() };
}

async function uploadInput(data: Float32Array | Uint8Array) {
  const input = alignedBuffer(data.byteLength, Usage.ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_KHR, 16);
  await input.buffer.write(data, input.offset);
  return input;
}

async function buildStructure(
  type: vk.AccelerationStructureTypeKHR,
  geometry: vk.AccelerationStructureGeometryKHR,
  primitiveCount: number,
) {
  const info = { type, geometries: [geometry] };
  const onDevice = vk.AccelerationStructureBuildTypeKHR.DEVICE;
  const sizes = device.vk.getAccelerationStructureBuildSizesKHR(onDevice, info, [primitiveCount]);
  const size = Number(sizes.accelerationStructureSize);
  const usage = Usage.ACCELERATION_STRUCTURE_STORAGE_KHR | Usage.SHADER_DEVICE_ADDRESS;
  const storage = allocator.createBuffer({ size, usage }).unwrap();
  const handle = device.vk.createAccelerationStructureKHR({ buffer: storage.handle, size, type });

  const scratchAlignment = limits.minAccelerationStructureScratchOffsetAlignment;
  using scratch = alignedBuffer(Number(sizes.buildScratchSize), Usage.STORAGE_BUFFER, scratchAlignment);
  const build = { ...info, dstAccelerationStructure: handle, scratchData: { deviceAddress: scratch.deviceAddress } };
  await submitAndWait(device, loop.queue, (commandBuffer) => {
    device.vk.cmdBuildAccelerationStructuresKHR(commandBuffer, [build], [[{ primitiveCount }]]);
    // The next build reads the structure, and so does the shader.
    const { ACCELERATION_STRUCTURE_BUILD_KHR: BUILD, FRAGMENT_SHADER } = vk.PipelineStageFlags;
    const srcAccessMask = vk.AccessFlags.ACCELERATION_STRUCTURE_WRITE_KHR;
    const dstAccessMask = vk.AccessFlags.ACCELERATION_STRUCTURE_READ_KHR;
    device.vk.cmdPipelineBarrier(commandBuffer, BUILD, BUILD | FRAGMENT_SHADER, 0, [{ srcAccessMask, dstAccessMask }]);
  });

  function destroy(): void {
    device.vk.destroyAccelerationStructureKHR(handle);
    storage.destroy();
  }
  return { handle, [Symbol.dispose]: destroy };
}

/** The bottom level holds triangles: here two, which make a level square. */
async function buildSquare() {
  // prettier-ignore
  using corners = await uploadInput(Float32Array.of(
    -1, 0, -1,   1, 0, -1,    1, 0, 1,
    -1, 0, -1,   1, 0, 1,    -1, 0, 1,
  ));
  const triangles = {
    vertexFormat: vk.Format.R32G32B32_SFLOAT,
    vertexData: { deviceAddress: corners.deviceAddress },
    vertexStride: 3 * Float32Array.BYTES_PER_ELEMENT,
    maxVertex: 5,
    indexType: vk.IndexType.NONE_KHR,
  };
  const geometry = { geometryType: vk.GeometryTypeKHR.TRIANGLES, geometry: { triangles } };
  return await buildStructure(vk.AccelerationStructureTypeKHR.BOTTOM_LEVEL, geometry, 2);
}

/** The top level places the square once for each tile. An instance has 24 bits for our own use: they hold its colour. */
async function buildScene(accelerationStructure: vk.AccelerationStructureKHR) {
  const accelerationStructureReference = device.vk.getAccelerationStructureDeviceAddressKHR({ accelerationStructure });
  const stride = sizeOfStruct('AccelerationStructureInstanceKHR');
  const bytes = new Uint8Array(stride * tiles.length);
  for (const [index, { x, y, z, scale, color }] of tiles.entries()) {
    const matrix = [
      [scale, 0, 0, x],
      [0, scale, 0, y],
      [0, 0, scale, z],
    ];
    const tile = { transform: { matrix }, instanceCustomIndex: color, mask: 0xff, accelerationStructureReference };
    writeStruct('AccelerationStructureInstanceKHR', tile, bytes, index * stride);
  }
  using input = await uploadInput(bytes);
  const instances = { data: { deviceAddress: input.deviceAddress } };
  const geometry = { geometryType: vk.GeometryTypeKHR.INSTANCES, geometry: { instances } };
  return await buildStructure(vk.AccelerationStructureTypeKHR.TOP_LEVEL, geometry, tiles.length);
}

using square = await buildSquare();
using scene = await buildScene(square.handle);

const vertex = (await compileGlsl({ source: vertexSource, stage: 'vert' })).unwrap();
const fragment = (await compileGlsl({ source: fragmentSource, stage: 'frag' })).unwrap();
using pipeline = new GraphicsPipelineBuilder(device)
  .setShaders(vertex, fragment)
  .setColorFormats([loop.format])
  .build()
  .unwrap();
using set = pipeline.createSet(0, { scene: { accelerationStructure: scene.handle } });

function draw(frame: Frame): void {
  const { commandBuffer, extent, time } = frame;
  renderTo(device, commandBuffer, { colors: [{ target: frame, clear: [0, 0, 0, 1] }] }, () => {
    pipeline.bind(commandBuffer, [set]);
    pipeline.push(commandBuffer, { aspect: extent.width / extent.height, time });
    device.vk.cmdDraw(commandBuffer, 3, 1, 0, 0);
  });
}

if (window.backend === 'headless') {
  console.log('No display: writing ray-query.png.');
  const capture = loop.capture();
  await loop.run(draw, { frames: 1 });
  const picture = await capture;
  await picture.savePng('ray-query.png');
} else {
  await loop.run(draw);
}
