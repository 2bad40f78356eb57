/** What the commands of one recording have bound and set so far. */
import type * as vk from '../../../vk/namespace.js';
import { recordingOf, type Recording } from '../command-buffers/facts.js';
import type { SetFacts } from '../descriptors/facts.js';
import type { Tracked } from '../objects.js';
import type { PipelineFacts, PipelineLayoutFacts, RenderPassFacts, Targets } from '../pipelines/facts.js';
import type { TopicContext, Watcher } from '../topic.js';

export interface BoundSet {
  /** Undefined for pushed descriptors. */
  readonly set: Tracked | undefined;
  readonly facts: SetFacts | undefined;
  readonly layout: PipelineLayoutFacts | undefined;
}

export class BindPoint {
  pipeline: Tracked | undefined = undefined;
  facts: PipelineFacts | undefined = undefined;
  readonly sets: (BoundSet | undefined)[] = [];
  /** The sets that have passed with this pipeline, each with its index. */
  readonly passed = new Map<SetFacts, number>();
  /** The first command that had a count of zero. */
  firstEmpty: string | undefined = undefined;
  hasWork = false;

  constructor(readonly name: 'GRAPHICS' | 'COMPUTE') {}
}

export interface BoundBuffer {
  readonly buffer: Tracked | undefined;
  /** The bytes from the bound offset on; Infinity where that is not known. */
  readonly room: number;
  /** The size of an index, or a vertex stride that was set as dynamic state. */
  readonly stride: number | undefined;
}

export interface Rendering {
  /** `inherited` is a secondary buffer's, of which nothing is known. */
  readonly kind: 'dynamic' | 'pass' | 'inherited';
  readonly pass?: RenderPassFacts | undefined;
  subpass: number;
  targets?: Targets | undefined;
  samples?: number | undefined;
  takesSecondaries?: boolean;
  /** What the depth attachment was cleared to, until something may have changed it. */
  clearedDepth?: number | undefined;
}

export interface LayoutClaim {
  readonly layout: vk.ImageLayout;
  /** The member or descriptor that names it. */
  readonly source: string;
}

export class DrawState {
  readonly graphics = new BindPoint('GRAPHICS');
  readonly compute = new BindPoint('COMPUTE');
  rendering: Rendering | undefined = undefined;
  /** Whether the pipeline has been checked against the rendering and the dynamic state, as they are now. */
  isSettled = false;
  /** A command has bound things in a way that is not followed, such as shader objects or descriptor buffers. */
  isOpaque = false;
  indices: BoundBuffer | undefined = undefined;
  readonly vertices: (BoundBuffer | undefined)[] = [];
  /** For each four bytes of push constants, the stages that they were pushed to. */
  readonly pushed: number[] = [];
  hasReportedPush = false;
  readonly dynamic = new Set<vk.DynamicState>();
  /** The layout that a barrier of this recording gave to the whole of an image. */
  readonly layouts = new Map<Tracked, vk.ImageLayout>();
  /** The images that were used in a layout which something else must have given them, with each such layout once. */
  readonly assumed = new Map<Tracked, LayoutClaim[]>();
  /** The images of which a barrier of this recording changed some part. */
  readonly moved = new Set<Tracked>();
  /** A command may have changed layouts in a way that is not followed, as a render pass does. */
  hidesLayouts = false;

  constructor(readonly recording: Recording) {}

  /** Nothing for the bind points of extensions. */
  point(bindPoint: vk.PipelineBindPoint): BindPoint | undefined {
    if (bindPoint > 1) return undefined;
    return bindPoint === 0 ? this.graphics : this.compute;
  }
}

export const drawStates = new WeakMap<Recording, DrawState>();

export function stateOf(commandBuffer: Tracked): DrawState | undefined {
  const recording = recordingOf(commandBuffer);
  return recording && drawStates.get(recording);
}

/** Of the command buffer that the current call records into, if that was seen to begin. */
export function current({ named }: TopicContext): DrawState | undefined {
  return stateOf(named[0]!);
}

/** A watcher that changes the state after a command, whatever its arguments are. */
export function changing(context: TopicContext, change: (state: DrawState) => void): Pick<Watcher, 'after'> {
  return {
    after() {
      const state = current(context);
      if (state) change(state);
    },
  };
}
