/** What each use of an image means to a barrier. */
import * as vk from '../../vk/namespace.js';

const { PipelineStageFlags: Stage, AccessFlags: Access, ImageLayout: Layout, ImageUsageFlags: Usage } = vk;
const { GRAPHICS, COMPUTE } = vk.QueueFlags;

/**
 * What commands do with an image. `'color'` and `'depth'` are attachments, `'depth'` with its stencil, and `'general'` is
 * anything that the GENERAL layout allows.
 */
export type ImageUse = 'sampled' | 'storage' | 'color' | 'depth' | 'copy-from' | 'copy-to' | 'general';

/** A use, or the state of an image whose contents do not matter. */
export type ImageState = ImageUse | 'undefined';

/** How a use touches the image. Only writes need to be made available, so they are kept apart. */
export interface Scope {
  readonly layout: vk.ImageLayout;
  readonly stages: number;
  readonly reads: number;
  readonly writes: number;
}

export type Scopes = Readonly<Record<ImageState, Scope>>;

/** The usage that an image must have for each use. */
export const neededUsage: Readonly<Record<ImageUse, vk.ImageUsageFlags>> = {
  sampled: Usage.SAMPLED,
  storage: Usage.STORAGE,
  color: Usage.COLOR_ATTACHMENT,
  depth: Usage.DEPTH_STENCIL_ATTACHMENT,
  'copy-from': Usage.TRANSFER_SRC,
  'copy-to': Usage.TRANSFER_DST,
  general: 0,
};

export const imageUses = Object.keys(neededUsage) as ImageUse[];

export function allows(usage: vk.ImageUsageFlags, use: ImageUse): boolean {
  return (usage & neededUsage[use]) === neededUsage[use];
}

/** The use that a transfer leaves an image in, if nothing says otherwise. */
export function mainUse(usage: vk.ImageUsageFlags): ImageUse {
  return imageUses.find((use) => allows(usage, use))!;
}

/** A barrier may name a stage only if the queue has it and its feature is enabled. */
const shaderStages: readonly { stage: number; queue: number; feature?: vk.FeatureName }[] = [
  { stage: Stage.VERTEX_SHADER | Stage.FRAGMENT_SHADER, queue: GRAPHICS },
  { stage: Stage.TESSELLATION_CONTROL_SHADER, queue: GRAPHICS, feature: 'tessellationShader' },
  { stage: Stage.TESSELLATION_EVALUATION_SHADER, queue: GRAPHICS, feature: 'tessellationShader' },
  { stage: Stage.GEOMETRY_SHADER, queue: GRAPHICS, feature: 'geometryShader' },
  { stage: Stage.TASK_SHADER_EXT, queue: GRAPHICS, feature: 'taskShader' },
  { stage: Stage.MESH_SHADER_EXT, queue: GRAPHICS, feature: 'meshShader' },
  { stage: Stage.COMPUTE_SHADER, queue: COMPUTE },
  { stage: Stage.RAY_TRACING_SHADER_KHR, queue: COMPUTE, feature: 'rayTracingPipeline' },
];

function anything(layout: vk.ImageLayout): Scope {
  return { layout, stages: Stage.ALL_COMMANDS, reads: Access.MEMORY_READ, writes: Access.MEMORY_WRITE };
}

/** A queue without the stages of a use can still give an image the layout, for another queue's sake. */
function orAnything(scope: Scope): Scope {
  return scope.stages === 0 ? anything(scope.layout) : scope;
}

export function scopesFor(queueFlags: vk.QueueFlags, isEnabled: (feature: vk.FeatureName) => boolean): Scopes {
  let shaders = 0;
  for (const { stage, queue, feature } of shaderStages) {
    if (queueFlags & queue && (!feature || isEnabled(feature))) shaders |= stage;
  }
  const draws = (queueFlags & GRAPHICS) !== 0;
  return {
    // The contents go, but commands that still use the memory must finish first.
    undefined: anything(Layout.UNDEFINED),
    general: anything(Layout.GENERAL),
    sampled: orAnything({
      layout: Layout.SHADER_READ_ONLY_OPTIMAL,
      stages: shaders,
      reads: Access.SHADER_READ,
      writes: 0,
    }),
    storage: orAnything({
      layout: Layout.GENERAL,
      stages: shaders,
      reads: Access.SHADER_READ,
      writes: Access.SHADER_WRITE,
    }),
    color: orAnything({
      layout: Layout.COLOR_ATTACHMENT_OPTIMAL,
      stages: draws ? Stage.COLOR_ATTACHMENT_OUTPUT : 0,
      reads: Access.COLOR_ATTACHMENT_READ,
      writes: Access.COLOR_ATTACHMENT_WRITE,
    }),
    // Depth is resolved in the colour output stage, with the accesses of a colour attachment.
    depth: orAnything({
      layout: Layout.DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
      stages: draws ? Stage.EARLY_FRAGMENT_TESTS | Stage.LATE_FRAGMENT_TESTS | Stage.COLOR_ATTACHMENT_OUTPUT : 0,
      reads: Access.DEPTH_STENCIL_ATTACHMENT_READ | Access.COLOR_ATTACHMENT_READ,
      writes: Access.DEPTH_STENCIL_ATTACHMENT_WRITE | Access.COLOR_ATTACHMENT_WRITE,
    }),
    'copy-from': {
      layout: Layout.TRANSFER_SRC_OPTIMAL,
      stages: Stage.TRANSFER,
      reads: Access.TRANSFER_READ,
      writes: 0,
    },
    'copy-to': { layout: Layout.TRANSFER_DST_OPTIMAL, stages: Stage.TRANSFER, reads: 0, writes: Access.TRANSFER_WRITE },
  };
}
