/** The stages, and which versions of Vulkan and SPIR-V each is compiled for. */

/** The stages of Vulkan 1.0. */
const coreStages = ['vert', 'tesc', 'tese', 'geom', 'frag', 'comp'] as const;
export const stages = [...coreStages, 'task', 'mesh', 'rgen', 'rint', 'rahit', 'rchit', 'rmiss', 'rcall'] as const;

/**
 * A stage, by the extension that its files have.
 * @useDeclaredType
 */
export type GlslStage = (typeof stages)[number];

/** The oldest Vulkan that a shader has to run on. */
export type GlslTarget = 'vulkan1.0' | 'vulkan1.1' | 'vulkan1.2' | 'vulkan1.3' | 'vulkan1.4';

export interface Versions {
  readonly vulkan: string;
  readonly spirv: string;
}

export const targets: Record<GlslTarget, Versions> = {
  'vulkan1.0': { vulkan: '1.0', spirv: '1.0' },
  'vulkan1.1': { vulkan: '1.1', spirv: '1.3' },
  'vulkan1.2': { vulkan: '1.2', spirv: '1.5' },
  'vulkan1.3': { vulkan: '1.3', spirv: '1.6' },
  // It has the same SPIR-V as 1.3, and older compilers do not know its name.
  'vulkan1.4': { vulkan: '1.3', spirv: '1.6' },
};

/** The extensions for mesh shaders and ray tracing depend on VK_KHR_spirv_1_4, which depends on Vulkan 1.1. */
const spirv14: Versions = { vulkan: '1.1', spirv: '1.4' };

function isCoreStage(stage: GlslStage): boolean {
  return coreStages.some((core) => core === stage);
}

/** What every device that has the stage accepts. */
export function lowestVersions(stage: GlslStage): Versions {
  return isCoreStage(stage) ? targets['vulkan1.0'] : spirv14;
}

/** The newer versions that a compiler's log asks for, as it does for subgroup operations. */
export function versionsAskedFor(log: string): Versions | undefined {
  if (log.includes('not supported for current targeted SPIR-V version')) return spirv14;
  return log.includes('requires SPIR-V 1.3') ? targets['vulkan1.1'] : undefined;
}
