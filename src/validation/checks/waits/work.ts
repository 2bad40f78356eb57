/** The work that has been submitted, what it signals, and which of it the app has seen finish. */
import type { Tracked } from '../objects.js';

export interface TimelinePoint {
  readonly semaphore: Tracked;
  readonly value: bigint;
}

/** One batch of a submit, a present or an acquire. */
export interface Work {
  /** An acquire has none. */
  readonly line: Line | undefined;
  readonly serial: number;
  isFinished: boolean;
  /** What signals the binary semaphores that it waits for. */
  follows: Work[];
  points: readonly TimelinePoint[];
  /** The events that its commands wait for. */
  events: readonly Tracked[];
}

/** The work of one queue, in order. */
export interface Line {
  readonly unfinished: Set<Work>;
  /** What waits for something, and has not been shown to be able to go on. */
  readonly doubtful: Set<Work>;
  last: Work | undefined;
}

/** A fence or a binary semaphore. */
export interface SwitchFacts {
  /** What has signalled it or will. Nothing while it is unsignalled. */
  source: Work | undefined;
}

export interface TimelineFacts {
  /** The highest value that it is known to have reached. */
  value: bigint;
  /** The submitted signals above that. */
  signals: { readonly value: bigint; readonly source: Work }[];
}

/** One that was made elsewhere, imported or exported has no facts. */
export const fences = new WeakMap<Tracked, SwitchFacts>();
export const binaries = new WeakMap<Tracked, SwitchFacts>();
export const timelines = new WeakMap<Tracked, TimelineFacts>();

/** By device, then by queue. */
const lines = new WeakMap<Tracked, Map<Tracked, Line>>();
/** An app that never waits would have them pile up. */
const MOST_UNFINISHED = 4096;
let serial = 0;

export function linesOf(device: Tracked): Map<Tracked, Line> {
  if (!lines.has(device)) lines.set(device, new Map());
  return lines.get(device)!;
}

export function lineOf(device: Tracked, queue: Tracked): Line {
  const all = linesOf(device);
  if (!all.has(queue)) all.set(queue, { unfinished: new Set(), doubtful: new Set(), last: undefined });
  return all.get(queue)!;
}

/** Changes whenever anything is submitted, presented or acquired. */
export function latestSerial(): number {
  return serial;
}

export function addWork(line: Line | undefined, waits: Partial<Pick<Work, 'follows' | 'points' | 'events'>>): Work {
  const { follows = [], points = [], events = [] } = waits;
  serial++;
  const work = { line, serial, isFinished: false, follows, points, events };
  if (!line) return work;
  line.last = work;
  line.unfinished.add(work);
  if (follows.length + points.length + events.length > 0) line.doubtful.add(work);
  if (line.unfinished.size > MOST_UNFINISHED) finish(line.unfinished.values().next().value);
  return work;
}

/** Notes a timeline's value, and gives the work that must have finished for it. */
function raise({ semaphore, value }: TimelinePoint): Work[] {
  const facts = timelines.get(semaphore);
  if (!facts || value <= facts.value) return [];
  const above = facts.signals.filter((signal) => signal.value > value);
  const passed = facts.signals.filter((signal) => signal.value <= value);
  // A signal may jump over the value.
  const jumped = passed.some((signal) => signal.value === value) ? [] : above.slice(0, 1);
  facts.value = value;
  facts.signals = above;
  return [...passed, ...jumped].map(({ source }) => source);
}

/** With it has finished all that was before it on its queue, and all that any of that waited for. */
export function finish(last: Work | undefined): void {
  const proven = last ? [last] : [];
  for (const latest of proven) {
    if (latest.isFinished) continue;
    for (const work of latest.line?.unfinished ?? [latest]) {
      if (work.serial > latest.serial) break;
      work.isFinished = true;
      work.line?.unfinished.delete(work);
      work.line?.doubtful.delete(work);
      proven.push(...work.follows, ...work.points.flatMap(raise));
      // Or else each frame would keep all the earlier ones alive.
      work.follows = [];
    }
  }
}

export function reach(point: TimelinePoint): void {
  for (const work of raise(point)) finish(work);
}

export function finishAll(device: Tracked): void {
  for (const line of linesOf(device).values()) finish(line.last);
}
