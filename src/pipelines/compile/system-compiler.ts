/** glslc and glslangValidator. They see only names of ours, in a folder of their own, and no shell is involved. */
import type * as ChildProcess from 'node:child_process';
import type * as Os from 'node:os';
import { posix, join, win32 } from 'node:path';
import { messageOf } from '../../errors/index.js';
import { fileSystem, requireHere } from '../../vk/require.js';
import { timedOut, unusable, type Compiler, type Job, type Output } from './compiler.js';

type Name = 'glslc' | 'glslangValidator';

const OUTPUT = 'shader.spv';
/** Above this a status is no verdict on the shader: it is from the system's loader, or a crash. */
const HIGHEST_VERDICT = 125;

/** Newer releases of glslangValidator are called glslang. */
const programs: Record<Name, string[]> = { glslc: ['glslc'], glslangValidator: ['glslangValidator', 'glslang'] };

/** Where a compiler may be, best first. A relative folder on the PATH is passed over, as it could be anyone's. */
export function candidatePaths(name: Name, env: NodeJS.ProcessEnv, platform: NodeJS.Platform): string[] {
  const isWindows = platform === 'win32';
  const path = isWindows ? win32 : posix;
  const folders = (env.PATH ?? '').split(path.delimiter).map((folder) => folder.replace(/^"(.*)"$/, '$1'));
  if (env.VULKAN_SDK) folders.push(path.resolve(env.VULKAN_SDK.trim(), isWindows ? 'Bin' : 'bin'));
  const files = programs[name].map((program) => (isWindows ? `${program}.exe` : program));
  const absolute = folders.filter((folder) => path.isAbsolute(folder));
  return absolute.flatMap((folder) => files.map((file) => path.join(folder, file)));
}

function isProgram(path: string): boolean {
  const { accessSync, constants, statSync } = fileSystem();
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function targetArguments(name: Name, { versions: { vulkan, spirv } }: Job): string[] {
  if (name === 'glslc') return [`--target-env=vulkan${vulkan}`, `--target-spv=spv${spirv}`];
  return ['-V', '--target-env', `vulkan${vulkan}`, '--target-env', `spirv${spirv}`];
}

function run(path: string, args: string[], cwd: string, job: Job): Promise<{ succeeded: boolean; log: string }> {
  const { execFile } = requireHere()('node:child_process') as typeof ChildProcess;
  const options = {
    cwd,
    timeout: job.timeoutMs,
    killSignal: 'SIGKILL',
    maxBuffer: Infinity,
    windowsHide: true,
  } as const;
  return new Promise((resolve, reject) => {
    execFile(path, args, options, (error, stdout, stderr) => {
      const log = stdout + stderr;
      const status = error ? (error.code ?? error.signal) : 0;
      const isVerdict = typeof status === 'number' && status <= HIGHEST_VERDICT;
      if (error?.killed) reject(timedOut(path, job));
      else if (isVerdict) resolve({ succeeded: status === 0, log });
      else reject(unusable(`${path} ended with ${String(status)} ${log}`.trim()));
    });
  });
}

async function compile(name: Name, path: string, job: Job): Promise<Output> {
  const { mkdtemp, readFile, rm, writeFile } = fileSystem().promises;
  const { tmpdir } = requireHere()('node:os') as typeof Os;
  const failed = (cause: unknown): never => {
    throw unusable(`${path} could not work in the temporary folder: ${messageOf(cause)}`);
  };
  const folder = await mkdtemp(join(tmpdir(), 'vkstrap-glsl-')).catch(failed);
  try {
    const input = `shader.${job.stage}`;
    await writeFile(join(folder, input), job.text).catch(failed);
    const { succeeded, log } = await run(path, [...targetArguments(name, job), input, '-o', OUTPUT], folder, job);
    if (!succeeded) return { log };
    return { code: await readFile(join(folder, OUTPUT)).catch(failed), log };
  } finally {
    // On Windows a virus scanner may hold a file. That must not cost the user the result.
    await rm(folder, { recursive: true, force: true, maxRetries: 2 }).catch(() => undefined);
  }
}

export function findSystemCompiler(name: Name): Compiler | undefined {
  const path = candidatePaths(name, process.env, process.platform).find(isProgram);
  return path === undefined ? undefined : { name, path, compile: (job) => compile(name, path, job) };
}
