export { compileGlsl } from './compile/compile-glsl.js';
export type { GlslCompiler } from './compile/compiler.js';
export type { CompileOptions, GlslSource } from './compile/options.js';
export type { GlslStage, GlslTarget } from './compile/targets.js';
export { loadShader, Shader } from './shader.js';
export { renderTo } from './rendering/render-to.js';
export type { Attachment, Attachments, ColorAttachment, DepthAttachment, FrameTarget } from './rendering/types.js';
