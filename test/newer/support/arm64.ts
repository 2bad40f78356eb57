/** Node 20 for arm64 under qemu, with Debian's arm64 loader, lavapipe and validation layer. */
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { unpackDebianPackages } from '../../../tools/debian-packages.js';
import { fetchTool } from '../../../tools/fetch-tool.js';
import { cache, driverEnv, root } from '../../support/drivers.js';
import { noDisplay, run } from '../../support/processes.js';

/** The built package, with koffi for arm64. A program in this folder can import 'vkstrap'. */
export const arm64Project = join(cache, 'arm64');

/** The package's other dependencies are plain JavaScript, and Node finds them further up, in the checkout. */
export function layOutArm64Project() {
  rmSync(arm64Project, { recursive: true, force: true });
  for (const path of ['package.json', 'dist', 'examples', 'node_modules/koffi']) {
    cpSync(join(root, path), join(arm64Project, path), { recursive: true });
  }
  cpSync(fetchTool('arm64-koffi'), join(arm64Project, 'node_modules/@koromix/koffi-linux-arm64'), { recursive: true });
}

/** For a test that calls `runOnArm64`. Its first call fetches everything, and emulation is slow. */
export const ARM64_TIMEOUT = 600_000;

/** Runs Node with these arguments, with no display. Gives what `run` gives. */
export function runOnArm64(args, { env = {}, cwd = arm64Project } = {}) {
  const qemu = unpackDebianPackages({ suite: 'bookworm', packages: ['qemu-user-static'] });
  const system = unpackDebianPackages({
    suite: 'bookworm',
    architecture: 'arm64',
    packages: ['mesa-vulkan-drivers', 'libvulkan1', 'vulkan-validationlayers'],
    withDependencies: true,
  });
  const node = join(fetchTool('arm64-node'), 'bin/node');
  const arm64Env = {
    ...noDisplay,
    ...driverEnv({ manifest: join(system, 'usr/share/vulkan/icd.d/lvp_icd.aarch64.json') }),
    VK_LAYER_PATH: join(system, 'usr/share/vulkan/explicit_layer.d'),
  };
  // With -L, qemu looks for each absolute path in that folder first.
  return run(join(qemu, 'usr/bin/qemu-aarch64-static'), ['-L', system, node, ...args], {
    cwd,
    env: { ...arm64Env, ...env },
    timeout: ARM64_TIMEOUT / 2,
  });
}
