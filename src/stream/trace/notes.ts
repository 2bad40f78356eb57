/** What the writers of a trace tell each other through its header. Readers pass over it, so it is no stored format. */
import { fileSystem, threads } from '../../vk/require.js';
import { FORMAT_VERSION, HEADER_BYTES, MAGIC, NOTES_OFFSET, VERSION_OFFSET } from './format.js';

/** A lock this old was left by a process that was killed. */
const STALE_LOCK_MS = 5000;
const SAME_START_MS = 5;

export interface Notes {
  pid: number;
  /** Tells the process from an earlier one with the same pid, as each run in a container has. */
  started: number;
  /** The number of the last thread that began. */
  threads: number;
  /** The threads that have the file open. */
  writers: number;
  /** Those of them that have an instance of their own. */
  owners: number;
  /** 1 if the writers map the file, and 0 if they append to it. */
  mapped: number;
  /** Where a record starts, near the end. */
  position: number;
}

/** Each is a u32, and the two that are wider follow them. */
const wordKeys = ['pid', 'threads', 'writers', 'owners', 'mapped'] as const;
const STARTED_OFFSET = NOTES_OFFSET + 4 * wordKeys.length;
const POSITION_OFFSET = STARTED_OFFSET + 8;

/** On the system's steady clock, in milliseconds. It is the same on every thread. */
function processStart(): number {
  const now = (): number => Number(process.hrtime.bigint()) / 1e6;
  for (;;) {
    const before = now();
    const uptime = process.uptime() * 1000;
    if (now() - before < 1) return before - uptime;
  }
}

export function freshNotes(): Notes {
  const started = processStart();
  return { pid: process.pid, started, threads: 0, writers: 0, owners: 0, mapped: 1, position: HEADER_BYTES };
}

export function isThisProcess({ pid, started, writers }: Notes): boolean {
  if (pid !== process.pid) return false;
  // Their clocks count from the start of each thread.
  const isBunOrDeno = 'bun' in process.versions || 'deno' in process.versions;
  if (isBunOrDeno) return writers > 0 || !threads().isMainThread;
  return Math.abs(started - processStart()) < SAME_START_MS;
}

export function isAnotherLiveProcess({ pid }: Notes): boolean {
  if (pid === process.pid || pid === 0) return false;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Undefined if the file is no trace of this format. */
export function readNotes(descriptor: number): Notes | undefined {
  const header = Buffer.alloc(HEADER_BYTES);
  const isWhole = fileSystem().readSync(descriptor, header, 0, HEADER_BYTES, 0) === HEADER_BYTES;
  if (!isWhole || header.toString('latin1', 0, VERSION_OFFSET) !== MAGIC) return undefined;
  const notes = {
    started: header.readDoubleLE(STARTED_OFFSET),
    position: header.readDoubleLE(POSITION_OFFSET),
  } as Notes;
  for (const [index, key] of wordKeys.entries()) notes[key] = header.readUInt32LE(NOTES_OFFSET + 4 * index);
  return notes;
}

/** Writes the whole header. */
export function writeNotes(descriptor: number, notes: Notes): void {
  const header = Buffer.alloc(HEADER_BYTES);
  header.write(MAGIC, 'latin1');
  header.writeUInt32LE(FORMAT_VERSION, VERSION_OFFSET);
  for (const [index, key] of wordKeys.entries()) header.writeUInt32LE(notes[key], NOTES_OFFSET + 4 * index);
  header.writeDoubleLE(notes.started, STARTED_OFFSET);
  header.writeDoubleLE(notes.position, POSITION_OFFSET);
  fileSystem().writeSync(descriptor, header, 0, HEADER_BYTES, 0);
}

function takeLock(lock: string): void {
  const pause = new Int32Array(new SharedArrayBuffer(4));
  const giveUp = performance.now() + STALE_LOCK_MS;
  while (performance.now() < giveUp) {
    try {
      fileSystem().mkdirSync(lock);
      return;
    } catch (error) {
      // Where no folder can be made, opening the file gives the better error.
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') return;
      Atomics.wait(pause, 0, 0, 1);
    }
  }
}

/** Runs a step while no other thread or process opens or closes this trace. */
export function exclusively<T>(path: string, step: () => T): T {
  const lock = `${path}.lock`;
  takeLock(lock);
  try {
    return step();
  } finally {
    try {
      fileSystem().rmdirSync(lock);
    } catch {
      // It could not be made, or was taken over as stale.
    }
  }
}
