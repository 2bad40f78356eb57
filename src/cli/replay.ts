import { printable } from '../errors/index.js';
import { log, replay, type ReplayReport } from '../index.js';
import type { ReplayArguments } from './arguments.js';
import { callNoter, watchChild } from './replay-watch.js';

/** A replay that is over sooner shows no progress. */
const QUIET_MS = 500;
const UPDATE_MS = 100;
const ERASE_LINE = '\r\x1b[K';

/** One line of a terminal, which is written again and again. */
class ProgressLine {
  #nextUpdate = performance.now() + QUIET_MS;
  #isShown = false;

  readonly show = (done: number, total: number): void => {
    if (performance.now() < this.#nextUpdate) return;
    this.#nextUpdate = performance.now() + UPDATE_MS;
    this.#isShown = true;
    process.stderr.write(`${ERASE_LINE}Replaying: ${Math.floor((100 * done) / total)}%, call ${done} of ${total}`);
  };

  erase(): void {
    if (this.#isShown) process.stderr.write(ERASE_LINE);
    this.#isShown = false;
  }
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function summarise({ calls, frames, gpus, readBacks }: ReplayReport): void {
  const place = gpus.length > 0 ? ` on ${gpus.join(' and ')}` : '';
  console.log(printable(`Replayed ${counted(calls, 'call')} and ${counted(frames, 'frame')}${place}.`));
  const { compared, differing } = readBacks;
  if (compared > 0) console.log(`${compared - differing} of ${counted(compared, 'read-back')} gave the traced bytes.`);
}

/** Gives the exit code. */
export async function replayCommand({
  file,
  screenshot,
  frames,
  validate,
  dump,
  timeout,
}: ReplayArguments): Promise<number> {
  const onCall = callNoter();
  const childsCode = onCall ? undefined : watchChild();
  if (childsCode !== undefined) return childsCode;
  const progress = new ProgressLine();
  const showsProgress = process.stderr.isTTY && process.env.TERM !== 'dumb' && !dump;
  const result = await replay(file, {
    screenshot,
    frames,
    validate,
    timeout,
    dump: dump && { output: process.stdout },
    onProgress: showsProgress ? progress.show : undefined,
    onCall,
    onNote(note) {
      progress.erase();
      log.warn(note);
    },
  });
  progress.erase();
  const report = result.unwrap();
  summarise(report);
  if (screenshot !== undefined) console.log(printable(`Wrote ${screenshot}.`));
  if (!validate) return 0;
  const found = `Validation found ${counted(report.errors, 'error')} and ${counted(report.warnings, 'warning')}.`;
  if (report.errors === 0) console.log(found);
  else log.error(found);
  return report.errors === 0 ? 0 : 1;
}
