import { invalidArgument, messageOf, variable } from '../errors/index.js';
import type { Layer } from '../vk/dispatch/layer.js';
import { threads } from '../vk/require.js';
import { ChecksLayer, printingEachOnce, printMessage } from './checks/layer.js';
import { DumpLayer } from './dump/layer.js';
import type { DebugMessage } from './message.js';
import type { DebugMessenger } from './messenger.js';
import { TextFile } from './text-file.js';

interface StackOptions {
  own: readonly Layer[];
  /** What stands in for the driver. */
  bottom: readonly Layer[];
  checks: boolean;
  messenger: () => DebugMessenger | undefined;
}

/** One for the process, so that a second instance does not empty the first one's file. */
let environmentDump: DumpLayer | undefined;

function dumpFromEnvironment(): DumpLayer {
  const file = variable('VKSTRAP_DUMP_FILE').text();
  const pattern = variable('VKSTRAP_DUMP_FILTER').text();
  const addresses = variable('VKSTRAP_DUMP_ADDRESSES').boolean() ?? true;
  let filter;
  try {
    filter = pattern ? new RegExp(pattern, 'i') : undefined;
  } catch (error) {
    throw invalidArgument(`VKSTRAP_DUMP_FILTER is not a regular expression: ${messageOf(error)}`);
  }
  const options = { filter, addresses };
  if (!file) return new DumpLayer(options);
  // A worker must not empty what the main thread has written.
  if (!threads().isMainThread) return new DumpLayer({ ...options, output: new TextFile(file, 'a') });
  return new DumpLayer({ ...options, file });
}

/** What `VKSTRAP_LAYERS` names. */
export function namedLayers(): string[] {
  return variable('VKSTRAP_LAYERS').choices(['checks', 'dump', 'trace']);
}

/** The layers of an instance, from the app's side to the driver's: the dump, the checks, then the app's own. */
export function stackLayers({ own, bottom, checks, messenger }: StackOptions): Layer[] {
  function toMessengerOr(print: (message: DebugMessage) => void): (message: DebugMessage) => void {
    return (message) => {
      const listening = messenger();
      if (listening) listening.report(message);
      else print(message);
    };
  }

  const named = namedLayers();
  const layers = [...own, ...bottom];
  const wantsChecks = checks || named.includes('checks');
  const hasChecks = own.some((layer) => layer instanceof ChecksLayer);
  if (wantsChecks && !hasChecks) {
    layers.unshift(
      new ChecksLayer({ onLeak: toMessengerOr(printMessage), onMessage: toMessengerOr(printingEachOnce()) }),
    );
  }
  if (named.includes('dump')) {
    environmentDump ??= dumpFromEnvironment();
    layers.unshift(environmentDump);
  }
  return layers;
}
