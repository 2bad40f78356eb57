import {
  err,
  invalidArgument,
  describeValue,
  messageOf,
  ok,
  VulkanError,
  type Result,
  variable,
} from '../errors/index.js';
import { installHint } from './install-hints.js';
import { openLibrary } from './koffi.js';

/** Where Vulkan comes from: the path or name of a loader, or the address of a `vkGetInstanceProcAddr`. */
export type VulkanSource = string | bigint;

export interface Library {
  readonly path: string | undefined;
  readonly getInstanceProcAddr: bigint;
}

/** The names to try, best first. On macOS, dlopen searches neither Homebrew's folders nor the SDK's. */
export function loaderNames(platform: string, sdk: string | undefined): string[] {
  if (platform === 'win32') return ['vulkan-1.dll'];
  if (platform === 'android') return ['libvulkan.so'];
  if (platform !== 'darwin') return ['libvulkan.so.1', 'libvulkan.so'];
  const sdkFolders = sdk ? [`${sdk}/lib/`] : [];
  const folders = ['', ...sdkFolders, '/usr/local/lib/', '/opt/homebrew/lib/'];
  const files = ['libvulkan.1.dylib', 'libvulkan.dylib', 'libMoltenVK.dylib'];
  const paths = files.flatMap((file) => folders.map((folder) => folder + file));
  return [...paths, 'vulkan.framework/vulkan', 'MoltenVK.framework/MoltenVK'];
}

/** koffi unloads a library once its object is collected, so each is kept here. */
const opened = new Map<string, Library & { keep: unknown }>();
let latest: Library | undefined;

function open(path: string): Library {
  let library = opened.get(path);
  if (!library) {
    const keep = openLibrary(path);
    library = { path, keep, getInstanceProcAddr: keep.symbol('vkGetInstanceProcAddr') as bigint };
    opened.set(path, library);
  }
  latest = library;
  return library;
}

/** Opens the first of the paths that loads. `advice` goes in front of the hint on installing a loader. */
function openFirst(paths: string[], advice = ''): Result<Library> {
  const reasons: string[] = [];
  for (const path of paths) {
    try {
      return ok(open(path));
    } catch (error) {
      reasons.push(`${path}: ${messageOf(error)}`);
    }
  }
  const hint = advice + installHint('loader');
  return err(new VulkanError('vulkan_unavailable', 'the Vulkan loader could not be loaded', { reasons, hint }));
}

export function findLibrary(source?: VulkanSource): Result<Library> {
  if (typeof source === 'bigint' && source > 0n) return ok({ path: undefined, getInstanceProcAddr: source });
  if (source !== undefined && (typeof source !== 'string' || source === '')) {
    throw invalidArgument(`expected a loader's path or a vkGetInstanceProcAddr address, got ${describeValue(source)}`);
  }
  if (!process.arch.includes('64')) {
    const hint = 'Install a 64-bit build of Node.js.';
    return err(new VulkanError('vulkan_unavailable', `vkstrap does not run on ${process.arch}`, { hint }));
  }
  if (source) return openFirst([source], "Check the path, or use the system's loader. ");
  const named = variable('VKSTRAP_VULKAN_LIBRARY').text();
  if (named) return openFirst([named], "Check VKSTRAP_VULKAN_LIBRARY, or use the system's loader. ");
  return openFirst(loaderNames(process.platform, process.env.VULKAN_SDK));
}

/** The loader in use, for a window library that insists on loading one itself. */
export function vulkanLibraryPath(): string | undefined {
  const library = latest ?? findLibrary().unwrapOr(undefined);
  return library?.path;
}
