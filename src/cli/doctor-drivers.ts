/** The part of `doctor` that tries the drivers, the layers that the system adds, and each GPU. */
import { spawnSync } from 'node:child_process';
import { variable } from '../errors/index.js';
import {
  findCulprits,
  mendCulprits,
  nameCulprits,
  withEnvironment,
  type Culprits,
  type Environment,
} from '../builders/installation/culprits.js';
import { diagnose, type Diagnosis } from '../builders/installation/diagnosis.js';
import { mendsFor, partsIn, WRONG_ARCHITECTURE } from '../builders/installation/loader-messages.js';
import type { Result } from '../errors/index.js';
import { DeviceBuilder, InstanceBuilder, PhysicalDeviceSelector, vk } from '../index.js';
import type { GpuVerdict, Instance } from '../index.js';
import { report, say, trial } from './report.js';

/** Set for a child of `doctor`, which only finds out whether using Vulkan ends the process. */
export const REHEARSAL = 'VKSTRAP_DOCTOR_REHEARSAL';

type TriedGpu = GpuVerdict & { result: Result<string> };

function buildInstance(): Instance {
  return new InstanceBuilder().setHeadless().desireApiVersion(1, 4).build().unwrap();
}

/** Makes a device on the GPU that a program would get. */
function tryDevice(): Result<string> {
  return trial(() => {
    using instance = buildInstance();
    const gpu = new PhysicalDeviceSelector(instance).select().unwrap();
    new DeviceBuilder(gpu).build().unwrap();
    return `${gpu.name}, Vulkan ${vk.formatApiVersion(gpu.properties.apiVersion)}`;
  });
}

function tryGpu(index: number, environment: Environment = {}): Result<string> {
  return withEnvironment({ ...environment, VKSTRAP_GPU: String(index) }, tryDevice);
}

export function tryEachGpu(): TriedGpu[] {
  const listed = trial(() => {
    using instance = buildInstance();
    return new PhysicalDeviceSelector(instance).explain();
  });
  return listed.unwrapOr([]).map((gpu) => ({ ...gpu, result: tryGpu(gpu.index) }));
}

/** Reports culprits, and leaves them out of the trials that follow. */
function leaveOut(culprits: Culprits, fault: string): void {
  say('warn', 'drivers', `${fault} ${nameCulprits(culprits)}`, [`To mend: ${mendCulprits(culprits)}`]);
  Object.assign(process.env, culprits.environment);
}

function rehearse(environment: Environment): { crashed: boolean; lines: string[] } {
  const env = { ...process.env, ...environment, [REHEARSAL]: '1', VK_LOADER_DEBUG: 'info,driver,layer' };
  const args = [process.argv[1]!, 'doctor'];
  const { status, signal, stderr, error } = spawnSync(process.execPath, args, { env, maxBuffer: Infinity });
  // Where no child can be started, we learn nothing.
  if (error) return { crashed: false, lines: [] };
  const lines = String(stderr).split('\n');
  return {
    // Node exits with 1 on an exception. On Windows a crash is a status, not a signal.
    crashed: signal !== null || status! > 1,
    lines: lines.map((line) => line.replace(/^(\[Vulkan Loader\] )?[A-Z |]+:/, '').trim()),
  };
}

/** A driver or a layer that crashes would take `doctor` with it, so a child goes first. Gives whether it is safe to follow. */
export function examineCrashes(): boolean {
  const { crashed, lines } = rehearse({});
  if (!crashed) return true;
  const parts = partsIn(lines);
  const culprits = findCulprits(parts, (environment) => !rehearse(environment).crashed);
  if (culprits) {
    leaveOut(culprits, 'programs crash in');
    return true;
  }
  const mend = 'To mend: Update the graphics driver, or install it again.';
  say('fail', 'drivers', 'using Vulkan crashes the process', [`It loads ${nameCulprits(parts) || 'nothing'}.`, mend]);
  return false;
}

function reportDeadGpu(gpu: TriedGpu, spare: TriedGpu | undefined, { parts }: Diagnosis): void {
  if (gpu.result.ok) return;
  const layers = { drivers: [], layers: parts.layers };
  const culprits = findCulprits(layers, (environment) => tryGpu(gpu.index, environment).ok);
  const { location, summary, reasons } = gpu.result.error;
  const details = location ? [`${location} ${summary}`] : reasons.filter((text) => !text.includes('VKSTRAP_GPU'));
  if (culprits) details.push(`It works without ${nameCulprits(culprits)}.`, `To mend: ${mendCulprits(culprits)}`);
  else details.push('To mend: Restart the machine if it slept or the driver was updated, or install the driver again.');
  if (spare) details.push(`Until then, set VKSTRAP_GPU=${spare.index} to use ${spare.name}.`);
  say(spare ? 'warn' : 'fail', 'drivers', `GPU ${gpu.index}, ${gpu.name}, cannot be used`, details);
}

function reportSkipped({ complaints }: Diagnosis, onlySoftware: boolean): void {
  // A 32-bit driver beside its 64-bit twin is usual. It is only worth a word where a GPU seems to be missing.
  const faults = complaints.filter((text) => onlySoftware || !WRONG_ARCHITECTURE.test(text));
  if (faults.length === 0) return;
  const mends = mendsFor(faults).map((mend) => `To mend: ${mend}`);
  say('warn', 'loader', 'a part of the installation cannot be used', [...faults, ...mends]);
}

/** Reports on what keeps the loader from working, and leaves it out. */
export function examineInstallation(): Diagnosis {
  const diagnosis = diagnose({});
  if (diagnosis.culprits) leaveOut(diagnosis.culprits, 'Vulkan fails because of');
  return diagnosis;
}

/** Reports on each GPU, and gives whether one can be used. */
export function examineGpus(diagnosis: Diagnosis): boolean {
  const gpus = tryEachGpu();
  if (gpus.length === 0) {
    const device = tryDevice();
    report('drivers', device, 'fail');
    return device.ok;
  }
  const working = gpus.filter(({ result }) => result.ok);
  const isSoftware = ({ type }: TriedGpu): boolean => type === vk.PhysicalDeviceType.CPU;
  const onlySoftware = gpus.every(isSoftware);
  const spare = working.find((gpu) => !isSoftware(gpu)) ?? working[0];
  reportSkipped(diagnosis, onlySoftware);
  if (spare) {
    const list = working.map(({ result }) => result.unwrap()).join('; ');
    say('ok', 'drivers', onlySoftware ? `${list} (software: a GPU needs its own driver)` : list);
  }
  for (const gpu of gpus) reportDeadGpu(gpu, spare, diagnosis);
  if (!spare) return false;

  if (variable('VKSTRAP_GPU').indexOrText()) {
    const chosen = tryDevice();
    if (!chosen.ok) report('drivers', chosen, 'fail', `Unset VKSTRAP_GPU, or set it to ${spare.index}.`);
    return chosen.ok;
  }
  // The display is then tried on a GPU that works.
  if (working.length < gpus.length) process.env.VKSTRAP_GPU = String(spare.index);
  return true;
}
