/** `vkstrap shaders`: compiles ahead of time, and writes a TypeScript module for each shader. */
import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { fileUnwritable, printable, Setting } from '../../errors/index.js';
import {
  compileGlsl,
  loadShader,
  log,
  VulkanError,
  type CompileOptions,
  type Result,
  type Shader,
} from '../../index.js';
import { stages } from '../../pipelines/compile/targets.js';
import { parseWithFiles, UsageError } from '../arguments.js';
import { moduleOf } from './module-text.js';

const shaderName = new RegExp(`\\.(spv|(${stages.join('|')})(\\.glsl)?)$`, 'i');

/** A folder stands for its shaders, because the shells of Windows do not expand `*`. */
function filesAt(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => shaderName.test(name));
  if (names.length === 0) throw new UsageError(`there is no shader in the folder ${JSON.stringify(path)}`);
  return names.sort().map((name) => join(path, name));
}

function moduleName(file: string): string {
  return `${basename(file)}.ts`;
}

/** Letter case does not count, as on the file systems of Windows and macOS. */
function distinctFiles(paths: readonly string[]): string[] {
  const byModule = new Map<string, string>();
  for (const file of paths.flatMap(filesAt)) {
    const key = moduleName(file).toLowerCase();
    const other = byModule.get(key);
    if (other !== undefined && resolve(other) !== resolve(file)) {
      throw new UsageError(`${other} and ${file} would both be written to ${moduleName(file)}`);
    }
    byModule.set(key, file);
  }
  return [...byModule.values()];
}

function parseDefine(text: string): [string, string | true] {
  const equals = text.indexOf('=');
  if (equals < 0) return [text.trim(), true];
  return [text.slice(0, equals).trim(), text.slice(equals + 1).trim()];
}

async function shaderFrom(file: string, options: CompileOptions, entry: string | undefined): Promise<Result<Shader>> {
  try {
    return /\.spv$/i.test(file) ? loadShader(file, entry) : await compileGlsl(file, options);
  } catch (error) {
    if (!(error instanceof VulkanError) || error.code !== 'invalid_argument') throw error;
    // Here the arguments are those of the command line.
    const summary = error.summary.replace(/^compileGlsl: (options\.)?/, '');
    throw new UsageError(error.hint ? `${summary}. ${error.hint}` : summary);
  }
}

function writeModule(folder: string, name: string, text: string): void {
  const path = join(folder, name);
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(path, text);
  } catch (error) {
    throw fileUnwritable(path, error);
  }
  console.log(printable(path));
}

/** Gives the exit code. If any shader fails it writes none, so that the modules of a pipeline's stages always agree. */
export async function shaders(args: string[]): Promise<number> {
  const { values, files: paths } = parseWithFiles(args, {
    out: { type: 'string' },
    define: { type: 'string', multiple: true },
    include: { type: 'string', multiple: true },
    target: { type: 'string' },
    entry: { type: 'string' },
  });
  const out = new Setting('--out', values.out).text();
  if (paths.length === 0) throw new UsageError('shaders needs files or a folder');
  if (out === undefined) throw new UsageError('shaders needs --out and the folder to write to');
  const options = {
    defines: Object.fromEntries((values.define ?? []).map(parseDefine)),
    includeDirs: values.include?.map((folder) => folder.trim()),
    target: new Setting('--target', values.target).text()?.toLowerCase() as CompileOptions['target'],
  };

  const files = distinctFiles(paths);
  const modules = new Map<string, string>();
  for (const file of files) {
    const result = await shaderFrom(file, options, values.entry?.trim());
    if (result.ok) {
      modules.set(moduleName(file), moduleOf(result.value, basename(file)));
      continue;
    }
    log.error(result.error.message);
    if (result.error.code === 'shader_compiler_unavailable') break;
  }
  if (modules.size < files.length) return 1;
  for (const [name, text] of modules) writeModule(out, name, text);
  return 0;
}
