import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { EXTENT } from '../scene.js';
import { COUNT, type Turn } from '../turns.js';

type Creation =
  `create${'BindGroup' | 'BindGroupLayout' | 'Buffer' | 'CommandEncoder' | 'PipelineLayout' | 'RenderPipeline' | 'ShaderModule' | 'Texture' | 'View'}`;
type Recording = 'beginRenderPass' | 'setPipeline' | 'setBindGroup' | 'setImmediates' | 'draw' | 'end' | 'finish';
type Other = 'requestAdapter' | 'requestDevice' | 'submit' | 'onSubmittedWorkDone' | 'pushErrorScope' | 'popErrorScope';
/** Any object of WebGPU's. Its own types come with the package, which is fetched only when the benchmark runs. */
type Gpu = { [Method in Creation | Recording | Other]: (...args: unknown[]) => Gpu } & { queue: Gpu; message: string };

interface Dawn {
  create(options: string[]): Gpu;
  globals: {
    GPUBufferUsage: { UNIFORM: number };
    GPUShaderStage: { VERTEX: number };
    GPUTextureUsage: { RENDER_ATTACHMENT: number };
  };
}

const FORMAT = 'rgba8unorm';
const MATRIX_BYTES = 64;
const code = `
  @group(0) @binding(0) var<uniform> placement: mat4x4f;
  var<immediate> transform: mat4x4f;
  @vertex fn place() -> @builtin(position) vec4f { return transform * placement[0]; }
  @fragment fn shade() -> @location(0) vec4f { return vec4f(1); }`;

/** Dawn stops working once the collector has taken what `create` gave. */
const kept: Gpu[] = [];

function createObjects(device: Gpu, { globals }: Dawn): { pipeline: Gpu; groups: Gpu[]; view: Gpu } {
  const groupLayout = device.createBindGroupLayout({
    entries: [{ binding: 0, visibility: globals.GPUShaderStage.VERTEX, buffer: { hasDynamicOffset: true } }],
  });
  const module = device.createShaderModule({ code });
  const pipeline = device.createRenderPipeline({
    layout: device.createPipelineLayout({ bindGroupLayouts: [groupLayout], immediateSize: MATRIX_BYTES }),
    vertex: { module },
    fragment: { module, targets: [{ format: FORMAT }] },
  });
  const buffer = device.createBuffer({ size: 65536, usage: globals.GPUBufferUsage.UNIFORM });
  const group = { layout: groupLayout, entries: [{ binding: 0, resource: { buffer, size: MATRIX_BYTES } }] };
  const texture = device.createTexture({
    size: EXTENT,
    format: FORMAT,
    usage: globals.GPUTextureUsage.RENDER_ATTACHMENT,
  });
  return {
    pipeline,
    groups: [device.createBindGroup(group), device.createBindGroup(group)],
    view: texture.createView(),
  };
}

/** The same three calls for each object. Dawn makes its Vulkan calls in `submit`, so that is where its frame ends. */
export async function dawnFrame(folder: string, options: string[]): Promise<Turn> {
  const dawn = (await import(pathToFileURL(join(folder, 'index.js')).href)) as Dawn;
  const gpu = dawn.create(['backend=vulkan', ...options]);
  kept.push(gpu);
  const adapter = await gpu.requestAdapter();
  const device = await adapter.requestDevice();
  const { pipeline, groups, view } = createObjects(device, dawn);
  const matrix = new Float32Array(16);
  const offsets = new Uint32Array(1);

  function recordObjects(pass: Gpu): void {
    for (let i = 0; i < COUNT; i++) {
      matrix[12] = i;
      offsets[0] = (i & 63) * 256;
      pass.setBindGroup(0, groups[i & 1], offsets, 0, 1);
      pass.setImmediates(0, matrix);
      pass.draw(3, 1, 0, i & 255);
    }
  }

  return async () => {
    device.pushErrorScope('validation');
    const encoder = device.createCommandEncoder();
    const pass = encoder.beginRenderPass({ colorAttachments: [{ view, loadOp: 'load', storeOp: 'store' }] });
    pass.setPipeline(pipeline);
    const start = performance.now();
    recordObjects(pass);
    const recorded = performance.now() - start;
    pass.end();
    device.queue.submit([encoder.finish()]);
    const ended = performance.now() - start;

    await device.queue.onSubmittedWorkDone();
    const error = await device.popErrorScope();
    if (error) throw new Error(`Dawn refused the frame: ${error.message}`);
    return { recorded: recorded * 1e6, ended: ended * 1e6 };
  };
}
