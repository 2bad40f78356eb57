export { compileGlsl } from './compile/compile-glsl.js';
export type { GlslCompiler } from './compile/compiler.js';
export type { CompileOptions, GlslSource } from './compile/options.js';
export type { GlslStage, GlslTarget } from './compile/targets.js';
export { loadShader, Shader } from './shader.js';
export { renderTo } from './rendering/render-to.js';
export type { Attachment, Attachments, ColorAttachment, DepthAttachment, FrameTarget } from './rendering/types.js';
export { Block, type BlockValue, type BlockValues } from './blocks/block.js';
export { DescriptorSet } from './sets/descriptor-set.js';
export type { BufferResource, DescriptorResource, ImageResource, SetResources } from './sets/types.js';
export type { Amendment } from './building/amendments.js';
export type { Blending } from './building/blending.js';
export type { PipelineBuilder } from './building/builder.js';
export { ComputePipelineBuilder } from './building/compute-builder.js';
export { GraphicsPipelineBuilder } from './building/graphics-builder.js';
export type { DepthBias, DepthTest, SubpassOptions } from './building/graphics-info.js';
export type { VertexAttribute, VertexBufferLayout } from './building/vertex-buffers.js';
export { PipelineCache } from './cache.js';
export type { BindingOptions } from './layouts/set-infos.js';
export { Pipeline } from './pipeline.js';
export type { BoundSets } from './set-binder.js';
export type { CombinedTypes, ShaderTypes } from './shader-types.js';
export type {
  ShaderBinding,
  ShaderInput,
  ShaderMember,
  ShaderPushConstants,
  ShaderSpecialization,
} from './shader-parts.js';
