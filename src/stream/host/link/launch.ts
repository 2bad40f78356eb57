/** How the processes of a host are started. */
import { VulkanError } from '../../../errors/index.js';
import { fileSystem, requireHere } from '../../../vk/require.js';

/** The others of our variables act in the program. */
const VARIABLES_OF_THE_DRIVER = ['VKSTRAP_VULKAN_LIBRARY', 'VKSTRAP_BATCH'];
/** Ours, and those that would load the program's hooks into the host, open an inspector or claim a channel to a parent. */
const VARIABLES_OF_THE_PROGRAM =
  /^(VKSTRAP_.*|(NODE|BUN|VSCODE_INSPECTOR)_OPTIONS|(NODE|BUN)_INSPECT.*|NODE_CHANNEL_.*|NODE_UNIQUE_ID|WATCH_REPORT_DEPENDENCIES)$/;

export function hostEnvironment(env: NodeJS.ProcessEnv = process.env): NodeJS.ProcessEnv {
  const kept = Object.entries(env).filter(([name]) => {
    // Windows ignores the letter case.
    const upper = name.toUpperCase();
    return VARIABLES_OF_THE_DRIVER.includes(upper) || !VARIABLES_OF_THE_PROGRAM.test(upper);
  });
  const result = Object.fromEntries(kept);
  // Without these, the executable of such an app would start the app again.
  if (process.versions.electron) result.ELECTRON_RUN_AS_NODE = '1';
  if (process.versions.bun) result.BUN_BE_BUN = '1';
  return result;
}

/** The command that runs a script in the runtime that runs this. */
export function scriptCommand(file: string): string[] {
  const flags = process.versions.deno ? ['run', '--quiet', '--allow-all'] : [];
  return [process.execPath, ...flags, file];
}

/** A file of dist/. The package is found by its name, which works inside it, in a checkout, and from a bundle beside it. */
export function hostFile(name: 'supervisor.js' | 'host.js'): string {
  try {
    const manifest = requireHere().resolve('vkstrap/package.json');
    return fileSystem().realpathSync(manifest.replace(/package\.json$/, `dist/${name}`));
  } catch (cause) {
    throw new VulkanError('host_lost', `a local host cannot be started, as vkstrap/dist/${name} was not found`, {
      hint: 'A bundled app needs the vkstrap package installed beside it, or a command that leads to `vkstrap host`. In a checkout, run `npm run build`.',
      cause,
    });
  }
}
