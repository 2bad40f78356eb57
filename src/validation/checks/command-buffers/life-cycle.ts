/** Beginning, recording into, ending and resetting a command buffer. */
import { Fault } from '../../../vk/marshal/check.js';
import * as vk from '../../../vk/namespace.js';
import { blameIfSure } from '../elsewhere.js';
import type { Tracked } from '../objects.js';
import type { Topic, Watcher } from '../topic.js';
import { commandBuffers, noteUse, type CommandBufferFacts, type CommandBufferState } from './facts.js';
import { expectUnused, pendingUsersOf } from './in-use.js';

/** These may be destroyed once the command that names them is recorded. */
const notKept = new Set(['PipelineLayout', 'DescriptorSetLayout', 'DescriptorUpdateTemplate']);

const FRAME_NOTE = "FrameLoop begins, ends and submits a frame's buffer itself.";

export const lifeCycle: Topic = (context) => {
  const { get, named } = context;
  const pools = new WeakMap<Tracked, CommandBufferFacts['pool']>();

  function moveTo(state: CommandBufferState, commandBuffer: Tracked): void {
    const facts = commandBuffers.get(commandBuffer);
    if (!facts) return;
    facts.state = state;
    facts.recording = undefined;
  }

  function expectRecording(commandBuffer: Tracked): void {
    const facts = commandBuffers.get(commandBuffer);
    if (!facts || facts.state === 'recording') return;
    if (facts.state === 'initial') {
      blameIfSure(context, 'vkstrap-not-recording', commandBuffer, 'has not begun. Call beginCommandBuffer first.');
    } else if (facts.state === 'executable') {
      blameIfSure(
        context,
        'vkstrap-not-recording',
        commandBuffer,
        `has been ended, and takes nothing more. ${FRAME_NOTE}`,
      );
    }
    if (pendingUsersOf(commandBuffer).length > 0) expectUnused(context, commandBuffer);
  }

  function expectResettable(commandBuffer: Tracked): void {
    if (commandBuffers.get(commandBuffer)?.pool?.resetsBuffers !== false) return;
    const advice = 'Create its pool with CommandPoolCreateFlags.RESET_COMMAND_BUFFER, or call resetCommandPool.';
    blameIfSure(
      context,
      'vkstrap-not-resettable',
      commandBuffer,
      `cannot be reset or recorded again by itself. ${advice}`,
    );
  }

  const recordsCommand: Watcher = {
    before: () => expectRecording(named[0]!),
    started() {
      const facts = commandBuffers.get(named[0]!);
      if (!facts) return;
      // It was reported once, or another thread has begun it. What it uses is still worth knowing.
      if (facts.state !== 'recording') facts.state = 'unknown';
      const { recording } = facts;
      if (!recording) return;
      for (let index = 1; index < named.length; index++) {
        if (!notKept.has(named[index]!.type)) noteUse(recording, named[index]!);
      }
    },
  };

  return {
    everyCommand: ({ name }) => (name.startsWith('cmd') ? recordsCommand : undefined),
    createCommandPool: {
      after(pool, { flags = 0, queueFamilyIndex }) {
        const resetsBuffers = Boolean(flags & vk.CommandPoolCreateFlags.RESET_COMMAND_BUFFER);
        pools.set(get('CommandPool', pool), { family: queueFamilyIndex ?? 0, resetsBuffers });
      },
    },
    allocateCommandBuffers: {
      after(handles, { commandPool, level }) {
        const pool = pools.get(get('CommandPool', commandPool));
        const isSecondary = level === vk.CommandBufferLevel.SECONDARY;
        for (const handle of handles) {
          commandBuffers.set(get('CommandBuffer', handle), {
            isSecondary,
            pool,
            state: 'initial',
            recording: undefined,
          });
        }
      },
    },
    beginCommandBuffer: {
      before(handle, { inheritanceInfo }) {
        const commandBuffer = get('CommandBuffer', handle);
        const facts = commandBuffers.get(commandBuffer);
        if (facts?.isSecondary && !inheritanceInfo) {
          throw new Fault('it is needed for a secondary command buffer, even if it is {}', 'beginInfo.inheritanceInfo');
        }
        expectUnused(context, commandBuffer);
        if (facts?.state === 'executable') expectResettable(commandBuffer);
        if (facts?.state !== 'recording') return;
        blameIfSure(
          context,
          'vkstrap-begun-twice',
          commandBuffer,
          `has begun already. End or reset it first. ${FRAME_NOTE}`,
        );
      },
      after(_, handle, { flags = 0 }) {
        const facts = commandBuffers.get(get('CommandBuffer', handle));
        if (!facts) return;
        facts.state = 'recording';
        facts.recording = { flags, uses: new Map(), secondaries: new Map(), wasSubmitted: false };
      },
      failed: (_, handle) => moveTo('unknown', get('CommandBuffer', handle)),
    },
    endCommandBuffer: {
      before: (handle) => expectRecording(get('CommandBuffer', handle)),
      after(_, handle) {
        const facts = commandBuffers.get(get('CommandBuffer', handle));
        if (facts) facts.state = 'executable';
      },
      failed: (_, handle) => moveTo('unknown', get('CommandBuffer', handle)),
    },
    resetCommandBuffer: {
      before(handle) {
        expectUnused(context, get('CommandBuffer', handle));
        expectResettable(get('CommandBuffer', handle));
      },
      after: (_, handle) => moveTo('initial', get('CommandBuffer', handle)),
    },
    resetCommandPool: {
      after(_, pool) {
        for (const commandBuffer of get('CommandPool', pool).children ?? []) moveTo('initial', commandBuffer);
      },
    },
  };
};
