import { fileURLToPath } from 'node:url';

export { captureStack } from '../errors/stack.js';

/** A place in the app's source. */
export interface CallSite {
  /** The path of the file. */
  readonly file: string;
  /** From 1. */
  readonly line: number;
  /** From 1. */
  readonly column: number;
}

interface StackFrame extends CallSite {
  /** Whether it is where a call enters a layer. */
  readonly isLayer: boolean;
}

/** `at name (file:line:column)` or `at file:line:column`. */
const framePattern = /^\s*at (?:async )?(?:.*? \()?(.+?):(\d+):(\d+)\)?$/;
/** Places in the runtime or in generated code. */
const notAFile = /^(node|ext|vkstrap):|^(eval |native$)/;

function parseFrame(text: string): StackFrame | undefined {
  const [, place, line, column] = framePattern.exec(text) ?? [];
  if (place === undefined) return undefined;
  const file = place.startsWith('file:') ? fileURLToPath(place) : place;
  return { file, line: Number(line), column: Number(column), isLayer: /\bthroughLayer\b/.test(text) };
}

/** The innermost frame that is not the library's. The first frame is in errors/stack.ts, which shows where the library is. */
export function callSiteOf(marker: Error): CallSite | undefined {
  const lines = (marker.stack ?? '').split('\n');
  const frames = lines.map(parseFrame).filter((frame) => frame !== undefined);
  const library = frames[0]?.file.replace(/errors[\\/]stack\.ts$/, '') ?? '';
  // What lies inside the outermost layer is a hook, and not the code that made the call.
  const outermostLayer = frames.findLastIndex(({ isLayer }) => isLayer);
  const outside = frames.slice(outermostLayer + 1);
  const site = outside.find(({ file }) => !file.startsWith(library) && !notAFile.test(file));
  if (!site) return undefined;
  return { file: site.file, line: site.line, column: site.column };
}

export function formatCallSite({ file, line, column }: CallSite): string {
  return `${file}:${line}:${column}`;
}
