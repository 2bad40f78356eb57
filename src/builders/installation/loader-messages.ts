/** Reading the loader's messages. Their wording is no interface, so one that we do not know only costs detail. */
import { installHint, missingLibraryHint } from '../../vk/install-hints.js';
import type { LoaderMessage } from './probe.js';

/** Parts of an installation. */
export interface Parts {
  /** The paths of drivers' manifests. */
  drivers: string[];
  /** The names of layers. */
  layers: string[];
}

/** The drivers that the loader found, and the layers that it put into the instance. */
export function partsIn(lines: readonly string[]): Parts {
  const drivers = new Set<string>();
  const layers = new Set<string>();
  let listsDrivers = false;
  for (const line of lines) {
    if (/^Searching for .*manifest files/.test(line)) listsDrivers = line.includes('driver');
    // A manifest that cannot be parsed is only in the list of files.
    const isListedFile = listsDrivers && /^(\/|[A-Za-z]:\\).*\.json$/.test(line);
    const driver = isListedFile ? line : /^Found ICD manifest file (.+), version/.exec(line)?.[1];
    if (driver) drivers.add(driver);
    const layer = /^Insert instance layer "?([^"\s]+)/.exec(line)?.[1];
    if (layer) layers.add(layer);
  }
  return { drivers: [...drivers], layers: [...layers] };
}

export const WRONG_ARCHITECTURE = /wrong bit-type|wrong ELF class|incompatible architecture/;

/** Faults that the loader reports below the level of an error. */
const QUIET_FAULT = /wrong bit-type|Skipping ICD|ignored because|failed to load|Permission denied/;

/** What the loader and the drivers complained of, each once. */
export function complaintsIn(messages: readonly LoaderMessage[]): string[] {
  const faults = messages.filter(({ text, isError }) => isError || QUIET_FAULT.test(text));
  return [...new Set(faults.map(({ text }) => reworded(text)))];
}

/** Older loaders blame memory for a manifest that is not JSON, and call a 32-bit driver a layer. */
function reworded(text: string): string {
  return text
    .replace(/, this is usually because something ran out of memory\.?/, '')
    .replace(/^Requested \w+ (.+) was wrong bit-type.*/, '$1 is a 32-bit library (wrong bit-type)');
}

const mends: [RegExp, () => string][] = [
  [/Permission denied/, () => "Give this user access. For /dev/dri that means joining the group 'render' or 'video'."],
  [/ignored because/, () => 'Unset the variable that is named.'],
  [
    /(parse|Invalid) JSON|ICD JSON.*(does not have|field|object)|Can not find 'ICD'/,
    () => 'Delete the broken manifest, or install its package again.',
  ],
  [/cannot open shared object|dlopen|Failed to open dynamic library|Failed loading library/, missingLibraryHint],
  [/undefined symbol|version `.*' not found/, () => 'A library is too old: check LD_LIBRARY_PATH for a stale copy.'],
  [WRONG_ARCHITECTURE, () => 'Install the build for the architecture of this Node.js, which is 64-bit.'],
  [/Failed to open JSON/, () => installHint('driver')],
  [
    /terminator_CreateInstance: (Failed|Found no drivers)|'vkEnumeratePhysicalDevices'.* failed/,
    () =>
      'A driver is installed but fails: restart if it was just updated, or install the right one for your GPU again.',
  ],
];

/** What to do about the complaints. It is empty if we know none of them. */
export function mendsFor(complaints: readonly string[]): string[] {
  const fitting = mends.filter(([pattern]) => complaints.some((text) => pattern.test(text)));
  return fitting.map(([, mend]) => mend());
}
