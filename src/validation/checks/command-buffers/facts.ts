/** What is known of each command buffer, and of what has been recorded into it. */
import type { Tracked } from '../objects.js';

/** Whether it is pending is a fact of its submissions. `unknown` lasts until it is next begun or reset. */
export type CommandBufferState = 'initial' | 'recording' | 'executable' | 'unknown';

/** What lies between one beginCommandBuffer and the next begin or reset. */
export interface Recording {
  readonly flags: number;
  /** The objects that its commands use, each with the {@link clock} of its first use. */
  readonly uses: Map<Tracked, number>;
  /** The secondary buffers that it executes, with what they held at the time. */
  readonly secondaries: Map<Tracked, Recording>;
  wasSubmitted: boolean;
}

export interface CommandBufferFacts {
  readonly isSecondary: boolean;
  /** Unless its pool was adopted. */
  readonly pool: { readonly family: number; readonly resetsBuffers: boolean } | undefined;
  state: CommandBufferState;
  /** Only if it was seen to begin. */
  recording: Recording | undefined;
}

export const commandBuffers = new WeakMap<Tracked, CommandBufferFacts>();

/** Goes up with each update of a descriptor set, to tell whether that came before or after a use. */
export const clock = { now: 0 };

/** A new object for each begin, so it can key what a topic knows of one recording. Nothing if no begin was seen. */
export function recordingOf(commandBuffer: Tracked): Recording | undefined {
  return commandBuffers.get(commandBuffer)?.recording;
}

/**
 * Says that the object must exist until the recording's work is done. What a command names is noted already, and so is
 * what lies behind a view, a framebuffer, a buffer or an image. This is for the rest: the descriptors that shaders use.
 */
export function noteUse(recording: Recording, object: Tracked): void {
  if (!recording.uses.has(object)) recording.uses.set(object, clock.now);
}

/** Its own recording, and those of the secondary buffers that it executes. */
export function recordingsIn(commandBuffer: Tracked): Recording[] {
  const own = recordingOf(commandBuffer);
  const all = new Set(own ? [own] : []);
  for (const { secondaries } of all) {
    for (const secondary of secondaries.values()) all.add(secondary);
  }
  return [...all];
}
