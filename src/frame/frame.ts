import { expectFunction, expectText } from '../errors/arguments.js';
import { describeValue, invalidArgument } from '../errors/index.js';
import type { FrameInProgress } from '../resources/loops.js';
import * as vk from '../vk/namespace.js';
import type { Stopwatch } from './stopwatch.js';
import { waitStages } from './wait-stages.js';

/** One frame being recorded. Its members may be destructured. */
export interface Frame {
  /** Open for recording. The loop ends and submits it. */
  readonly commandBuffer: vk.CommandBuffer;
  /** The swapchain image to draw into. What it held before is undefined. */
  readonly image: vk.Image;
  /** Its view. */
  readonly view: vk.ImageView;
  /** Its size in pixels. */
  readonly extent: { readonly width: number; readonly height: number };
  /** Its format. */
  readonly format: vk.Format;
  /** Its place in the swapchain, for what there is one of for each image, such as a framebuffer. */
  readonly imageIndex: number;
  /** From 0 to `framesInFlight - 1`. The GPU is done with the last frame of this slot, so its buffers can be reused. */
  readonly slot: number;
  /** How many frames the loop presented before this one. */
  readonly number: number;
  /** Seconds since the first frame. */
  readonly time: number;
  /** Seconds since the frame before. */
  readonly deltaTime: number;
  /** Tells the loop that the commands leave the image in another layout than they found it in, as a render pass may. */
  readonly setLayout: (layout: vk.ImageLayout) => void;
  /**
   * Makes the frame's commands wait for a semaphore, from a stage on. The stage may be synchronization2's.
   * A timeline semaphore needs its value. Such a frame is presented once the GPU is done with it.
   */
  readonly addWait: (
    semaphore: vk.Semaphore,
    stage?: vk.PipelineStageFlags | vk.PipelineStageFlags2,
    value?: number | bigint,
  ) => void;
  /** Signals a semaphore when the frame's commands are done. A timeline semaphore needs its value. */
  readonly addSignal: (semaphore: vk.Semaphore, value?: number | bigint) => void;
  /**
   * Calls `record`, and gives back what that returns. The GPU's time for the commands that it records shows in
   * {@link FrameLoop.timings} once the frame is done. Calls may nest, and those with the same name add up.
   *
   * @example
   * frame.measure('shadows', () => draw(frame));
   */
  readonly measure: <T>(name: string, record: () => T) => T;
}

type Facts = Omit<Frame, 'setLayout' | 'addWait' | 'addSignal' | 'measure'>;

interface Signal {
  semaphore: vk.Semaphore;
  /** Only a timeline semaphore has one. */
  value?: number | bigint | undefined;
}

interface Wait extends Signal {
  stage: number;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Refuses at the call what the submit would refuse later, far from the line at fault. */
function checkSignal(what: string, semaphore: vk.Semaphore, value: Signal['value']): Signal {
  if (typeof semaphore !== 'bigint' || semaphore === 0n) {
    throw invalidArgument(`${what}: expected a VkSemaphore, got ${describeValue(semaphore)}`);
  }
  const count = value ?? 0;
  const isWhole = typeof count === 'bigint' || Number.isInteger(count);
  if (!isWhole || count < 0) {
    throw invalidArgument(`${what}: expected value to be a whole number from 0, got ${describeValue(value)}`);
  }
  return { semaphore, value };
}

/** Nothing unless there is a timeline semaphore. Then each binary one needs a value too, which is ignored. */
function timelineValues(waits: Signal[], signals: Signal[]): vk.SubmitInfo['next'] {
  const hasValue = ({ value }: Signal): boolean => value !== undefined;
  if (!waits.some(hasValue) && !signals.some(hasValue)) return undefined;
  return {
    TimelineSemaphoreSubmitInfo: {
      waitSemaphoreValues: waits.map(({ value }) => value ?? 0),
      signalSemaphoreValues: signals.map(({ value }) => value ?? 0),
    },
  };
}

/** A frame between `begin` and `end`, and what the app has added to it. */
export class OpenFrame implements FrameInProgress {
  readonly frame: Frame;
  readonly usage: vk.ImageUsageFlags;
  readonly undo: (() => void)[] = [];
  /** The layout that the app's commands leave the image in. */
  layout: vk.ImageLayout;
  ended = false;
  readonly #waits: Wait[] = [];
  readonly #signals: Signal[] = [];
  readonly #stopwatch: Stopwatch;

  constructor(facts: Facts, usage: vk.ImageUsageFlags, layout: vk.ImageLayout, stopwatch: Stopwatch) {
    this.usage = usage;
    this.#stopwatch = stopwatch;
    this.layout = layout;
    this.frame = {
      ...facts,
      setLayout: (newLayout) => {
        this.#assertOpen();
        this.layout = newLayout;
      },
      addWait: (semaphore, stage = vk.PipelineStageFlags.ALL_COMMANDS, value) => {
        this.#assertOpen();
        this.#waits.push({ ...checkSignal('addWait', semaphore, value), stage: waitStages(stage) });
      },
      addSignal: (semaphore, value) => {
        this.#assertOpen();
        this.#signals.push(checkSignal('addSignal', semaphore, value));
      },
      measure: (name, record) => this.#measure(name, record),
    };
  }

  get hasWaits(): boolean {
    return this.#waits.length > 0;
  }

  /** For when its commands will never run. */
  rollBack(): void {
    for (const step of this.undo.splice(0).reverse()) step();
  }

  #assertOpen(): void {
    if (this.ended) throw invalidArgument('this frame has ended', 'Is an await missing in the callback?');
  }

  #measure<T>(name: string, record: () => T): T {
    this.#assertOpen();
    expectText(name, 'measure: name');
    expectFunction(record, 'measure: record');
    const { commandBuffer } = this.frame;
    const stop = (): void => {
      // `record` may have destroyed the loop, or have outlasted the frame.
      if (!this.ended) this.#stopwatch.stop(commandBuffer, name);
    };
    this.#stopwatch.start(commandBuffer, name);
    let result: T;
    try {
      result = record();
    } catch (error) {
      stop();
      throw error;
    }
    if (isThenable(result)) return Promise.resolve(result).finally(stop) as T;
    stop();
    return result;
  }

  /** The frame's submit, but for its commands. */
  semaphores(acquired: Wait, rendered: vk.Semaphore): vk.SubmitInfo {
    const waits = [acquired, ...this.#waits];
    const signals = [{ semaphore: rendered }, ...this.#signals];
    return {
      waitSemaphores: waits.map(({ semaphore }) => semaphore),
      waitDstStageMask: waits.map(({ stage }) => stage),
      signalSemaphores: signals.map(({ semaphore }) => semaphore),
      next: timelineValues(waits, signals),
    };
  }
}
