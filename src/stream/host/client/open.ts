/** Loading Vulkan from where the program, or `VKSTRAP_HOST`, says that its driver is. */
import { attempt, invalidArgument, ok, type Result } from '../../../errors/index.js';
import { offscreenLayer } from '../../../offscreen/layer.js';
import { REMOTE_ADDRESS } from '../../../vk/dispatch/command-finder.js';
import type { RemoteDriver } from '../../../vk/dispatch/remote.js';
import type { GlobalTable } from '../../../vk/dispatch/table-types.js';
import { findNative, forOwnHandlesOnly, globalTable, loadVulkan } from '../../../vk/dispatch/tables.js';
import type { Foundation, LoadOptions } from '../../../vk/dispatch/tables.js';
import { vulkanLibraryPath } from '../../../vk/library.js';
import { threads } from '../../../vk/require.js';
import { driverOfInstance, inheritedHost, Launcher } from './hosts.js';
import { hostFor, type DriverSource, type HostOptions } from './options.js';
import { unreachableWindows } from './windows.js';

type OpenOptions = LoadOptions & DriverSource;

function hostedDriverOf(instance: bigint): RemoteDriver {
  const driver = driverOfInstance(instance);
  if (driver) return driver;
  const problem = "createInstanceTable: the instance is of a driver in this process, and the table is a host's";
  throw invalidArgument(problem, 'Unset VKSTRAP_HOST, or give loadVulkan the address of its vkGetInstanceProcAddr.');
}

function foundationOf(remote: RemoteDriver): Foundation {
  return { getProcAddr: REMOTE_ADDRESS, path: undefined, remote, remoteOf: hostedDriverOf };
}

function openHosted(options: OpenOptions, host: HostOptions): Result<GlobalTable> {
  const standIn = offscreenLayer(undefined, unreachableWindows(host));
  // It could not tell whether a device from elsewhere has the driver's own swapchains.
  forOwnHandlesOnly.add(standIn);
  const layers = [...(options.layers ?? []), standIn];
  const launcher = new Launcher(host, options.library as string | undefined);
  return globalTable({ ...options, layers }, () =>
    attempt('call_failed', () => {
      // Most workers only join an instance, and need no host of their own.
      if (threads().isMainThread) launcher.start();
      return foundationOf(launcher);
    }),
  );
}

/** The global table with exactly these layers, from a host if one is asked for. It can join any host by an instance's handle. */
export function openVulkan(options: OpenOptions = {}): Result<GlobalTable> {
  const host = hostFor(options);
  if (host) return openHosted(options, host);
  const native = globalTable(options, () => findNative(options.library, driverOfInstance));
  if (native.ok || options.library !== undefined) return native;
  // The machine of a program that uses a host need have no loader, and its workers have been told nothing.
  const inherited = inheritedHost();
  return inherited ? openHosted(options, inherited) : native;
}

/** A global table that is good for making the table of one instance, whoever created that. */
export function openVulkanFor(instance: bigint): Result<GlobalTable> {
  const remote = driverOfInstance(instance);
  if (!remote) return loadVulkan({ library: vulkanLibraryPath() });
  return globalTable({}, () => ok(foundationOf(remote)));
}
