// Shows a .glb file: `npx tsx viewer.ts model.glb`. Given no file, it shows a still life.
// First install what it decodes with: npm install @gltf-transform/core jpeg-js pngjs wgpu-matrix
// Drag to look around. W, A, S and D fly, Q and E sink and rise, and Shift hurries. Escape quits.
// Save a change to one of shaders/viewer-* while it runs, and the picture follows.
// It leaves out animation, normal maps and extensions. Transparency is all or nothing, and casts a full shadow.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { NodeIO, Primitive, TextureInfo, getBounds, type Node, type Scene, type Texture } from '@gltf-transform/core';
import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';
import { AllocatorBuilder, DeviceBuilder, FrameLoop, InstanceBuilder, PhysicalDeviceSelector } from 'vkstrap';
import { GraphicsPipelineBuilder, WSIWindow, compileGlsl, renderTo, vk } from 'vkstrap';
import type { AllocatedImage, Frame, KeyCode } from 'vkstrap';
import { mat4, vec3 } from 'wgpu-matrix';

const HDR_FORMAT = vk.Format.R16G16B16A16_SFLOAT;
const DEPTH_FORMAT = vk.Format.D32_SFLOAT;
const SHADOW_FORMAT = vk.Format.D16_UNORM;
const SAMPLES = vk.SampleCountFlags.TYPE_4;
const FLOATS_PER_VERTEX = 12;
const LEFT_BUTTON = 1;
const { SAMPLED, COLOR_ATTACHMENT, DEPTH_STENCIL_ATTACHMENT } = vk.ImageUsageFlags;

// Reading the file.

/** Packs the attributes as viewer-model.vert declares them. A normal of zero asks for flat shading. */
function readMesh(primitive: Primitive) {
  const count = primitive.getAttribute('POSITION')!.getCount();
  const uvSet = primitive.getMaterial()?.getBaseColorTextureInfo()?.getTexCoord() ?? 0;
  const vertices = new Float32Array(count * FLOATS_PER_VERTEX);
  function copy(name: string, offset: number, fallback: number[]): void {
    const attribute = primitive.getAttribute(name);
    for (let index = 0; index < count; index++) {
      const value = attribute?.getElement(index, [...fallback]) ?? fallback;
      vertices.set(value, index * FLOATS_PER_VERTEX + offset);
    }
  }
  copy('POSITION', 0, [0, 0, 0]);
  copy('NORMAL', 3, [0, 0, 0]);
  copy(`TEXCOORD_${uvSet}`, 6, [0, 0]);
  copy('COLOR_0', 8, [1, 1, 1, 1]);

  const indices = Uint32Array.from(primitive.getIndices()?.getArray() ?? Array(count).keys());
  // The GPU would read outside the buffer.
  if (indices.some((index) => index >= count)) throw new Error('an index names a vertex that its mesh does not have');
  return { vertices, indices };
}

function decode(texture: Texture): { width: number; height: number; data: Uint8Array } {
  const bytes = Buffer.from(texture.getImage() ?? []);
  try {
    return texture.getMimeType() === 'image/jpeg' ? jpeg.decode(bytes) : PNG.sync.read(bytes);
  } catch (cause) {
    throw new Error(`the texture ${JSON.stringify(texture.getName())} is not a whole PNG or JPEG`, { cause });
  }
}

/** Fits the scene into a ball of radius 1, so that one camera and one shadow map suit every model. */
function fit(scene: Scene) {
  const { min, max } = getBounds(scene);
  const scale = 2 / vec3.distance(min, max);
  if (!Number.isFinite(scale) || scale === 0) throw new Error('its scene has no size');
  const toBall = mat4.translate(mat4.uniformScaling(scale), vec3.negate(vec3.midpoint(min, max)));
  return { toBall, floorHeight: vec3.transformMat4(min, toBall)[1]! };
}

async function readModel(path: string) {
  const bytes = readFileSync(path);
  if (bytes.toString('latin1', 0, 4) !== 'glTF') throw new Error('it is not a .glb file');
  if (bytes.length < 12 || bytes.length < bytes.readUInt32LE(8)) throw new Error('the file is cut short');
  const document = await new NodeIO().readBinary(bytes);
  const root = document.getRoot();
  const scene = root.getDefaultScene() ?? root.listScenes()[0];

  // Several nodes may show the same primitive.
  const placements = new Map<Primitive, Node[]>();
  scene?.traverse((node) => {
    for (const primitive of node.getMesh()?.listPrimitives() ?? []) {
      const isTriangles = primitive.getMode() === Primitive.Mode.TRIANGLES && primitive.getAttribute('POSITION');
      if (isTriangles) placements.set(primitive, [...(placements.get(primitive) ?? []), node]);
      else console.warn(`Leaving out a part of ${JSON.stringify(node.getName())}: it is not a list of triangles.`);
    }
  });
  if (!scene || placements.size === 0) throw new Error('its scene has no triangles');

  const meshes = [...placements].map(([primitive, nodes]) => {
    const material = primitive.getMaterial() ?? document.createMaterial().setMetallicFactor(0);
    return { ...readMesh(primitive), material, nodes };
  });
  const pictures = new Map(root.listTextures().map((texture) => [texture, decode(texture)]));
  return { meshes, pictures, ...fit(scene) };
}

const path = process.argv[2] ?? fileURLToPath(new URL('models/still-life.glb', import.meta.url));
const model = await readModel(path).catch((error: Error) => {
  console.error(`Cannot show ${path}: ${error.message}`);
  process.exit(1);
});

// The window and the device. Destroying the device destroys the allocator and all that it has made.

const options = { title: 'Viewer', width: 960, height: 600 };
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
const allocator = new AllocatorBuilder(device).build().unwrap();
using loop = FrameLoop.create({ window, device }).unwrap();

// The pipelines.

async function withShaders(...names: string[]) {
  const results = await Promise.all(names.map((name) => compileGlsl(new URL(`shaders/${name}`, import.meta.url))));
  return new GraphicsPipelineBuilder(device).setShaders(...results.map((result) => result.unwrap())).watchSources();
}

using shadowPipeline = (await withShaders('viewer-shadow.vert'))
  .setVertexBuffers([{ attributes: ['position'], stride: FLOATS_PER_VERTEX * Float32Array.BYTES_PER_ELEMENT }])
  .setDepthFormat(SHADOW_FORMAT)
  .setDepthBias({ constant: 2, slope: 3 })
  .build()
  .unwrap();
using backdropPipeline = (await withShaders('viewer-screen.vert', 'viewer-backdrop.frag'))
  .setColorFormats([HDR_FORMAT])
  .setDepthFormat(DEPTH_FORMAT)
  .setDepthTest(false)
  .setSamples(SAMPLES)
  .build()
  .unwrap();
using modelPipeline = (await withShaders('viewer-model.vert', 'viewer-model.frag'))
  .setColorFormats([HDR_FORMAT])
  .setDepthFormat(DEPTH_FORMAT)
  .setSamples(SAMPLES)
  .build()
  .unwrap();
using tonePipeline = (await withShaders('viewer-screen.vert', 'viewer-tone.frag'))
  .setColorFormats([loop.format])
  .build()
  .unwrap();

// The model on the GPU.

const uploads: Promise<void>[] = [];
const images = new Map<Texture | null, AllocatedImage>();
const white = { width: 1, height: 1, data: new Uint8Array([255, 255, 255, 255]) };

function uploadBuffer(data: Float32Array | Uint32Array, usage: vk.BufferUsageFlags) {
  const buffer = allocator.createBuffer({ size: data.byteLength, usage }).unwrap();
  uploads.push(buffer.write(data));
  return buffer;
}

function addressMode(wrap: number | undefined): vk.SamplerAddressMode {
  if (wrap === TextureInfo.WrapMode.CLAMP_TO_EDGE) return vk.SamplerAddressMode.CLAMP_TO_EDGE;
  if (wrap === TextureInfo.WrapMode.MIRRORED_REPEAT) return vk.SamplerAddressMode.MIRRORED_REPEAT;
  return vk.SamplerAddressMode.REPEAT;
}

/** The shader multiplies by each texture, so white stands in for one that is missing. */
function uploadTexture(texture: Texture | null, info: TextureInfo | null, format: vk.Format) {
  if (!images.has(texture)) {
    const { width, height, data } = texture ? model.pictures.get(texture)! : white;
    const image = allocator.createImage({ format, width, height, usage: SAMPLED, mipLevels: 'all' }).unwrap();
    uploads.push(image.write(data));
    images.set(texture, image);
  }
  const wrapping = { addressModeU: addressMode(info?.getWrapS()), addressModeV: addressMode(info?.getWrapT()) };
  return { image: images.get(texture)!, sampler: allocator.getSampler(wrapping) };
}

const { R8G8B8A8_SRGB: COLORS, R8G8B8A8_UNORM: NUMBERS } = vk.Format;
const parts = model.meshes.map(({ vertices, indices, material, nodes }) => ({
  vertices: uploadBuffer(vertices, vk.BufferUsageFlags.VERTEX_BUFFER),
  indices: uploadBuffer(indices, vk.BufferUsageFlags.INDEX_BUFFER),
  indexCount: indices.length,
  transforms: nodes.map((node) => mat4.multiply(model.toBall, node.getWorldMatrix())),
  textures: modelPipeline.createSet(1, {
    colorMap: uploadTexture(material.getBaseColorTexture(), material.getBaseColorTextureInfo(), COLORS),
    glowMap: uploadTexture(material.getEmissiveTexture(), material.getEmissiveTextureInfo(), COLORS),
    metalMap: uploadTexture(
      material.getMetallicRoughnessTexture(),
      material.getMetallicRoughnessTextureInfo(),
      NUMBERS,
    ),
  }),
  factors: {
    color: material.getBaseColorFactor(),
    glow: material.getEmissiveFactor(),
    metallic: material.getMetallicFactor(),
    roughness: material.getRoughnessFactor(),
    alphaCutoff: material.getAlphaMode() === 'OPAQUE' ? 0 : material.getAlphaCutoff(),
  },
}));
await Promise.all(uploads);

// The sun, and what each frame in flight has of its own.

const UP = [0, 1, 0];
const toSun = vec3.normalize([-0.75, 0.85, 0.4]);
const worldToSun = mat4.multiply(mat4.ortho(-1.05, 1.05, -1.05, 1.05, 0, 2), mat4.lookAt(toSun, [0, 0, 0], UP));
const shadowImage = allocator
  .createImage({ format: SHADOW_FORMAT, width: 2048, height: 2048, usage: DEPTH_STENCIL_ATTACHMENT | SAMPLED })
  .unwrap();
const comparing = allocator.getSampler({ compareEnable: true, compareOp: vk.CompareOp.LESS_OR_EQUAL });

const sceneBlock = modelPipeline.block('scene');
const slots = Array.from({ length: loop.framesInFlight }, () => {
  const usage = vk.BufferUsageFlags.UNIFORM_BUFFER;
  const scene = allocator.createBuffer({ size: sceneBlock.size, usage, memory: 'upload' }).unwrap();
  const resources = { scene, shadowMap: { image: shadowImage, sampler: comparing } };
  return {
    scene,
    modelSet: modelPipeline.createSet(0, resources),
    backdropSet: backdropPipeline.createSet(0, resources),
  };
});

// The images that follow the window's size.

function createTargets(extent: vk.Extent2D) {
  const size = { width: extent.width!, height: extent.height! };
  const multisampled = { ...size, samples: SAMPLES };
  const color = allocator.createImage({ ...multisampled, format: HDR_FORMAT, usage: COLOR_ATTACHMENT }).unwrap();
  const depth = allocator
    .createImage({ ...multisampled, format: DEPTH_FORMAT, usage: DEPTH_STENCIL_ATTACHMENT })
    .unwrap();
  const hdr = allocator.createImage({ ...size, format: HDR_FORMAT, usage: COLOR_ATTACHMENT | SAMPLED }).unwrap();
  const toneSet = tonePipeline.createSet(0, { hdr: { image: hdr, sampler: allocator.getSampler() } });
  return { color, depth, hdr, toneSet };
}

let targets: ReturnType<typeof createTargets> | undefined;
loop.onSwapchain(({ extent }) => {
  for (const old of Object.values(targets ?? {})) old.destroy();
  targets = createTargets(extent);
});

// The camera.

// A taller model has a lower floor, and needs more room.
const distance = Math.max(2.1, 1.3 - 2.3 * model.floorHeight);
const camera = { position: vec3.create(0, 0.32 * distance, 0.95 * distance), yaw: 0, pitch: -0.38 };

window.on('mouse', ({ dx, dy }) => {
  if (!window.getButtonState(LEFT_BUTTON)) return;
  camera.yaw -= dx * 0.003;
  camera.pitch = Math.max(-1.5, Math.min(1.5, camera.pitch - dy * 0.003));
});
window.on('key', ({ key }) => {
  if (key === 'Escape') window.close();
});

/** Moves the camera by the keys that are held, and gives its view matrix. */
function fly(seconds: number) {
  const held = (code: KeyCode) => Number(window.getKeyState(code));
  const turn = mat4.rotateX(mat4.rotationY(camera.yaw), camera.pitch);
  const wish = [held('KeyD') - held('KeyA'), held('KeyE') - held('KeyQ'), held('KeyS') - held('KeyW')];
  const speed = held('ShiftLeft') ? 3 : 1;
  // A frame that stalled should not throw the camera away.
  const step = speed * Math.min(seconds, 0.1);
  camera.position = vec3.addScaled(camera.position, vec3.transformMat4(wish, turn), step);
  return mat4.inverse(mat4.setTranslation(turn, camera.position));
}

// A frame: the shadow map, then the scene in high dynamic range, then that squeezed into what a screen can show.

function drawPart(
  commandBuffer: vk.CommandBuffer,
  part: (typeof parts)[number],
  place: (transform: Float32Array) => void,
) {
  device.vk.cmdBindVertexBuffers(commandBuffer, 0, [part.vertices.handle], [0]);
  device.vk.cmdBindIndexBuffer(commandBuffer, part.indices.handle, 0, vk.IndexType.UINT32);
  for (const transform of part.transforms) {
    place(transform);
    device.vk.cmdDrawIndexed(commandBuffer, part.indexCount, 1, 0, 0, 0);
  }
}

function drawShadows({ commandBuffer }: Frame): void {
  renderTo(device, commandBuffer, { depth: { target: shadowImage, clear: 1 } }, () => {
    shadowPipeline.bind(commandBuffer);
    for (const part of parts) {
      drawPart(commandBuffer, part, (transform) => shadowPipeline.push(commandBuffer, { transform, worldToSun }));
    }
  });
  shadowImage.transition(commandBuffer, 'sampled');
}

function drawScene({ commandBuffer, slot, extent, deltaTime }: Frame): void {
  const { scene, modelSet, backdropSet } = slots[slot]!;
  const projection = mat4.perspective(0.62, extent.width / extent.height, 0.02, 50);
  // Y points up in glTF, and down in Vulkan's clip space.
  const worldToClip = mat4.multiply(mat4.scale(projection, [1, -1, 1]), fly(deltaTime));
  const clipToWorld = mat4.inverse(worldToClip);
  const { floorHeight } = model;
  sceneBlock.write(scene.mapped!, { worldToClip, clipToWorld, worldToSun, toSun, floorHeight, eye: camera.position });

  const { color, depth, hdr } = targets!;
  const colors = [{ target: color, clear: [0, 0, 0, 1] as const, resolve: hdr }];
  renderTo(device, commandBuffer, { colors, depth: { target: depth, clear: 1 } }, () => {
    backdropPipeline.bind(commandBuffer, [backdropSet]);
    device.vk.cmdDraw(commandBuffer, 3, 1, 0, 0);
    for (const part of parts) {
      modelPipeline.bind(commandBuffer, [modelSet, part.textures]);
      drawPart(commandBuffer, part, (transform) => modelPipeline.push(commandBuffer, { transform, ...part.factors }));
    }
  });
  hdr.transition(commandBuffer, 'sampled');
}

function mapTones(frame: Frame): void {
  renderTo(device, frame.commandBuffer, { colors: [{ target: frame, clear: [0, 0, 0, 1] }] }, () => {
    tonePipeline.bind(frame.commandBuffer, [targets!.toneSet]);
    device.vk.cmdDraw(frame.commandBuffer, 3, 1, 0, 0);
  });
}

function describeTimings(): string {
  const passes = Object.entries(loop.timings).map(([name, milliseconds]) => `${name} ${milliseconds.toFixed(2)} ms`);
  return passes.join(', ');
}

function draw(frame: Frame): void {
  frame.measure('shadows', () => drawShadows(frame));
  frame.measure('scene', () => drawScene(frame));
  frame.measure('tones', () => mapTones(frame));
  if (frame.number % 30 === 2) window.setTitle(`Viewer: ${describeTimings()}`);
}

if (window.backend === 'headless') {
  console.log('No display: writing viewer.png.');
  const capture = loop.capture();
  await loop.run(draw, { frames: 1 });
  const picture = await capture;
  await picture.savePng('viewer.png');
  console.log(describeTimings());
} else {
  await loop.run(draw);
}
