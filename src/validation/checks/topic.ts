/** A topic is one kind of state that `checks` follows on a device, such as memory, with the rules about it. */
import type { CommandName, DeviceLayerContext } from '../../vk/dispatch/layer.js';
import type { Commands } from '../../vk/dispatch/table-types.js';
import type { Command } from '../../vk/schema.js';
import type { Findings } from './findings.js';
import type { Tracked } from './objects.js';

/** The command beneath the checks. */
export interface Call<Args extends unknown[], Returned> {
  readonly next: (...args: Args) => Returned | Promise<Returned>;
  readonly isAsync: boolean;
}

/** What a topic does around one command and its async twin. The arguments have the right types, and their handles exist. */
export interface Watcher<Args extends unknown[] = unknown[], Returned = unknown> {
  /** Throws a Fault, or reports a finding. It changes no state, as another topic may yet refuse the call. */
  before?(...args: Args): void;
  /** The driver is about to be called, and one of `after` and `failed` will follow. */
  started?(...args: Args): void;
  /** The call has succeeded, and the objects that it made are tracked. */
  after?(returned: Returned, ...args: Args): void;
  /** The call has thrown. */
  failed?(error: unknown, ...args: Args): void;
}

export interface StandIn<Args extends unknown[] = unknown[], Returned = unknown> extends Watcher<Args, Returned> {
  /** Makes the call itself, as a wait that is to be made in parts must. One topic at most has this for a command. */
  instead?(call: Call<Args, Returned>, ...args: Args): Returned | Promise<Returned>;
}

export type Watchers = {
  [Name in CommandName]?: StandIn<Parameters<Commands[Name]>, ReturnType<Commands[Name]>>;
} & {
  /** Asked once for each command that is used, whether or not it has a watcher of its own. */
  everyCommand?(command: Command): Watcher | undefined;
};

export interface TopicContext {
  /** Its tables lie beneath the checks. */
  readonly layer: DeviceLayerContext;
  readonly device: Tracked;
  readonly findings: Findings;
  /** The objects that the arguments of the latest call name. The array is reused by the next call. */
  readonly named: readonly Tracked[];
  /** A live object; throws a Fault for any other. */
  get(type: string, handle: bigint): Tracked;
  /** A live object, if there is one. */
  find(type: string, handle: bigint | null | undefined): Tracked | undefined;
}

export type Topic = (context: TopicContext) => Watchers;

/** What the watchers of one command do at each moment of a call, in the order of their topics. */
export type Moments = { readonly [Moment in keyof StandIn]-?: readonly NonNullable<StandIn[Moment]>[] };

/** A watcher's key is the command's name without an alias's suffix. */
export function momentsOf(command: Command, topics: readonly Watchers[]): Moments {
  const watchers: StandIn[] = topics.flatMap((topic) => {
    const general = topic.everyCommand?.(command);
    const own = topic[command.name as CommandName] as Watcher | undefined;
    return [general, own].filter((watcher) => watcher !== undefined);
  });
  return {
    before: watchers.flatMap(({ before }) => before ?? []),
    started: watchers.flatMap(({ started }) => started ?? []),
    instead: watchers.flatMap(({ instead }) => instead ?? []),
    after: watchers.flatMap(({ after }) => after ?? []),
    failed: watchers.flatMap(({ failed }) => failed ?? []),
  };
}
