/** The arguments of `compileGlsl`, checked and copied, so that a shader can be compiled again later. */
import { basename } from 'node:path';
import { expectShape, expectValue, integer, object, oneOf, optional, text, type Rule } from '../../errors/arguments.js';
import { describeValue, invalidArgument } from '../../errors/index.js';
import { absolutePath } from '../shader.js';
import { compilerNames, type GlslCompiler } from './compiler.js';
import type { SourceFile } from './expand.js';
import { normalized } from './source-text.js';
import { stages, targets, type GlslStage, type GlslTarget } from './targets.js';

/** GLSL that is not in a file. Its includes are sought in the working folder, and then in `includeDirs`. */
export interface GlslSource {
  /** The text, from its `#version` on. */
  source: string;
  /** The extension that its file would have, such as `'comp'`. */
  stage: GlslStage;
}

/** The options of {@link compileGlsl}. */
export interface CompileOptions {
  /** Macros by name. `true` is 1; `false` and `undefined` leave the macro undefined. A string is GLSL. */
  defines?: Readonly<Record<string, string | number | boolean | undefined>> | undefined;
  /** Where `#include <name>` is sought, and `#include "name"` if it is not beside the file that includes it. */
  includeDirs?: readonly (string | URL)[] | undefined;
  /** The default is the oldest that has the stage and what the shader uses. */
  target?: GlslTarget | undefined;
  /** The only compiler to use. The default is the first of glslc, glslangValidator and `@webgpu/glslang` that works. */
  compiler?: GlslCompiler | undefined;
  /** When to stop a compiler that does not finish. The default is 60,000. */
  timeoutMs?: number | undefined;
}

export interface Order {
  /** What to call the shader in an error. */
  readonly name: string;
  /** An absolute path, or the text itself. */
  readonly source: string | SourceFile;
  readonly stage: GlslStage;
  /** Whole directives. */
  readonly defines: readonly string[];
  readonly includeDirs: readonly string[];
  readonly target: GlslTarget | undefined;
  readonly compiler: GlslCompiler | undefined;
  readonly timeoutMs: number;
}

const DEFAULT_TIMEOUT_MS = 60_000;

const optionsShape = {
  defines: optional(object),
  includeDirs: optional({ expected: 'an array of paths or URLs', accepts: Array.isArray }),
  target: optional(oneOf(Object.keys(targets))),
  compiler: optional(oneOf(compilerNames)),
  timeoutMs: optional(integer(1, 0x7fffffff)),
};

const macroName: Rule = {
  expected: 'a name of letters, digits and underscores',
  accepts: (name) => /^[A-Za-z_]\w*$/.test(String(name)),
};

/** A line break, an open comment or a last backslash would reach into the shader's own lines. */
const macroValue: Rule = {
  expected: 'a finite number, a boolean or one line of GLSL without comments',
  accepts(value) {
    if (typeof value === 'string') return !/[\r\n\0]|\/\*|\\$/.test(value);
    return value === true || Number.isFinite(value);
  },
};

function directivesOf(defines: CompileOptions['defines'] = {}): string[] {
  const given = Object.entries(defines).filter(([, value]) => value !== undefined && value !== false);
  return given.map(([name, value]) => {
    expectValue(name, macroName, 'compileGlsl: options.defines');
    expectValue(value, macroValue, `compileGlsl: options.defines.${name}`);
    return `#define ${name} ${value === true ? 1 : value}`;
  });
}

function stageOfFile(path: string): GlslStage {
  const extension = /\.(\w+?)(?:\.glsl)?$/.exec(basename(path).toLowerCase())?.[1];
  const stage = stages.find((known) => known === extension);
  if (stage) return stage;
  const hint = `End its name with one of .${stages.join(', .')}; .glsl may follow. For SPIR-V, use loadShader.`;
  throw invalidArgument(`compileGlsl: the name ${describeValue(basename(path))} does not tell the stage`, hint);
}

function subjectOf(input: string | URL | GlslSource): Pick<Order, 'name' | 'source' | 'stage'> {
  if (typeof input === 'string' && /\n|^\s*#version/.test(input)) {
    throw invalidArgument('compileGlsl: a string is a path, and this one looks like GLSL', 'Pass { source, stage }.');
  }
  if (typeof input === 'string' || input instanceof URL) {
    const path = absolutePath(input, 'compileGlsl');
    return { name: path, source: path, stage: stageOfFile(path) };
  }
  const { source, stage } = expectShape(input, { source: text, stage: oneOf(stages) }, 'compileGlsl: input');
  const name = `<inline ${stage} shader>`;
  return { name, source: { name, folder: process.cwd(), text: normalized(source) }, stage };
}

export function orderOf(input: string | URL | GlslSource, options: CompileOptions): Order {
  expectShape(options, optionsShape, 'compileGlsl: options');
  const { defines, includeDirs = [], target, compiler, timeoutMs = DEFAULT_TIMEOUT_MS } = options;
  return {
    ...subjectOf(input),
    defines: directivesOf(defines),
    includeDirs: includeDirs.map((folder) => absolutePath(folder, 'compileGlsl: options.includeDirs')),
    target,
    compiler,
    timeoutMs,
  };
}
