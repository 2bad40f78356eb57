/** `@webgpu/glslang`, an optional peer. One worker serves all shaders in turn, as starting it is the slow part. */
import { messageOf } from '../../errors/index.js';
import { requireHere } from '../../vk/require.js';
import { startWorker, type StartedWorker } from '../../vk/workers/start.js';
import { timedOut, unusable, type Compiler, type Job, type Output } from './compiler.js';
import type { Request } from './glslang.worker.js';

const NAME = '@webgpu/glslang';
const stageNumbers: Record<string, number> = { vert: 0, frag: 4, comp: 5 };
const versionWords: Record<string, number> = { '1.0': 0x10000, '1.3': 0x10300, '1.4': 0x10400, '1.5': 0x10500 };

let worker: StartedWorker | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Why the package cannot do a job, whether it is installed or not. */
export function wasmLimit({ stage, versions }: Job): string | undefined {
  if (!(stage in stageNumbers)) return `${NAME} cannot compile the stage ${stage}`;
  return versions.spirv in versionWords ? undefined : `${NAME} has no target above vulkan1.2`;
}

async function ask(path: string, request: Request, job: Job): Promise<Output> {
  worker ??= startWorker<string>('pipelines/compile/glslang.worker.ts', path);
  const { thread, port } = worker;
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise<Output>((resolve, reject) => {
      timer = setTimeout(() => reject(timedOut(NAME, job)), job.timeoutMs);
      thread.removeAllListeners('error');
      thread.on('error', (error) => reject(unusable(`${NAME} failed: ${messageOf(error)}`)));
      port.on('message', resolve);
      port.postMessage(request);
    });
  } catch (error) {
    worker = undefined;
    void thread.terminate();
    throw error;
  } finally {
    clearTimeout(timer);
    // A listener would keep the process alive.
    port.removeAllListeners('message');
    port.unref();
  }
}

async function compile(path: string, job: Job): Promise<Output> {
  const limit = wasmLimit(job);
  if (limit) throw unusable(limit);
  const request = { text: job.text, stage: stageNumbers[job.stage]!, version: versionWords[job.versions.spirv]! };
  const answer = queue.then(() => ask(path, request, job));
  queue = answer.catch(() => undefined);
  return answer;
}

export function findWasmCompiler(): Compiler | undefined {
  try {
    const path = requireHere().resolve(NAME);
    return { name: NAME, path, compile: (job) => compile(path, job) };
  } catch {
    return undefined;
  }
}
