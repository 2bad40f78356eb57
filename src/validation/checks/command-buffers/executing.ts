/** What a command buffer must be for a queue, or another buffer, to execute it. */
import { Fault } from '../../../vk/marshal/check.js';
import * as vk from '../../../vk/namespace.js';
import { blameIfSure, isUsedElsewhere } from '../elsewhere.js';
import { describeTracked, placeOf, type Tracked } from '../objects.js';
import type { Topic } from '../topic.js';
import { watchSubmits, type Submit } from '../waits/batches.js';
import { commandBuffers, recordingOf, recordingsIn, type Recording } from './facts.js';
import { neededBy, pendingUsersOf, updates } from './in-use.js';

const { ONE_TIME_SUBMIT, SIMULTANEOUS_USE } = vk.CommandBufferUsageFlags;

export const executing: Topic = (context) => {
  const { get, layer } = context;
  /** By queue. */
  const families = new WeakMap<Tracked, number>();

  /** A GPU runs off the end of such a buffer, and hangs. A software driver only walks a list. */
  function refuseOnHardware(commandBuffer: Tracked, problem: string): void {
    if (isUsedElsewhere(context)) return;
    const gpu = layer.physicalDevice && layer.instance.vk.getPhysicalDeviceProperties(layer.physicalDevice);
    if (gpu?.deviceType !== vk.PhysicalDeviceType.CPU) throw new Fault(`${describeTracked(commandBuffer)} ${problem}`);
    blameIfSure(context, 'vkstrap-not-executable', commandBuffer, problem);
  }

  function expectEnded(commandBuffer: Tracked): void {
    const state = commandBuffers.get(commandBuffer)?.state;
    if (state === 'initial') {
      refuseOnHardware(
        commandBuffer,
        'holds nothing: it was never recorded, or has been reset. Begin, record and end it first.',
      );
    } else if (state === 'recording') {
      const advice = "Call endCommandBuffer first. FrameLoop ends and submits a frame's buffer itself.";
      refuseOnHardware(commandBuffer, `is still being recorded. ${advice}`);
    }
  }

  function expectIntact(commandBuffer: Tracked, recording: Recording): void {
    for (const [object, used] of neededBy(recording)) {
      if (!object.end || isUsedElsewhere(context)) continue;
      const through = used === object ? '' : ` through ${describeTracked(used)}`;
      const problem = `${describeTracked(commandBuffer)} uses ${describeTracked(object)}${through}, and that was destroyed${placeOf(object.end.stack)}`;
      throw new Fault(problem, '', 'object_destroyed', 'Keep it until the work is done, or record the buffer again.');
    }
    for (const [object, usedAt] of recording.uses) {
      if ((updates.get(object) ?? 0) <= usedAt) continue;
      const problem = `bound ${describeTracked(object)}, which has been updated since. Update a set before you bind it, or record again.`;
      blameIfSure(context, 'vkstrap-stale-recording', commandBuffer, problem);
    }
    for (const [secondary, executed] of recording.secondaries) {
      if (recordingOf(secondary) === executed) continue;
      const problem = `executes ${describeTracked(secondary)}, which has been reset or begun since. Record the primary buffer again too.`;
      blameIfSure(context, 'vkstrap-stale-recording', commandBuffer, problem);
    }
  }

  function checkSubmitted(commandBuffer: Tracked, queue: Tracked, isRepeated: boolean): void {
    const facts = commandBuffers.get(commandBuffer);
    if (!facts) return;
    if (facts.isSecondary) {
      refuseOnHardware(commandBuffer, 'is secondary. Give it to cmdExecuteCommands in a primary buffer.');
    }
    const family = families.get(queue);
    if (facts.pool && family !== undefined && facts.pool.family !== family) {
      const problem = `is from a pool of queue family ${facts.pool.family}, and the queue is of family ${family}. Create the pool with the queue's familyIndex.`;
      refuseOnHardware(commandBuffer, problem);
    }
    expectEnded(commandBuffer);
    const { recording } = facts;
    if (!recording) return;
    for (const part of recordingsIn(commandBuffer)) expectIntact(commandBuffer, part);
    if (recording.flags & ONE_TIME_SUBMIT && (recording.wasSubmitted || isRepeated)) {
      const problem =
        'was begun with ONE_TIME_SUBMIT, and has been submitted. Record it again, or leave that flag out.';
      blameIfSure(context, 'vkstrap-submitted-twice', commandBuffer, problem);
    } else if (!(recording.flags & SIMULTANEOUS_USE) && (isRepeated || pendingUsersOf(commandBuffer).length > 0)) {
      const problem =
        'is submitted again before its last submission was waited for. Wait first, or begin it with SIMULTANEOUS_USE.';
      blameIfSure(context, 'vkstrap-submitted-twice', commandBuffer, problem);
    }
  }

  const buffersOf = ({ batches }: Submit): Tracked[] => batches.flatMap((batch) => batch.commandBuffers);

  return {
    ...watchSubmits(context, {
      before(submit) {
        const seen = new Set<Tracked>();
        for (const commandBuffer of buffersOf(submit)) {
          checkSubmitted(commandBuffer, submit.queue, seen.has(commandBuffer));
          seen.add(commandBuffer);
        }
      },
      after(submit) {
        for (const commandBuffer of buffersOf(submit)) {
          const facts = commandBuffers.get(commandBuffer);
          if (facts?.recording) facts.recording.wasSubmitted = true;
          // So that a further command waits for the driver to be done with it.
          if (facts?.state === 'recording') facts.state = 'unknown';
        }
      },
    }),
    getDeviceQueue: { after: (queue, family) => families.set(get('Queue', queue), family) },
    getDeviceQueue2: {
      after(handle, { queueFamilyIndex }) {
        const queue = context.find('Queue', handle);
        if (queue) families.set(queue, queueFamilyIndex ?? 0);
      },
    },
    cmdExecuteCommands: {
      before(primary, handles) {
        for (const [index, handle] of handles.entries()) {
          const secondary = get('CommandBuffer', handle);
          if (handle !== primary && commandBuffers.get(secondary)?.isSecondary !== false) {
            expectEnded(secondary);
            continue;
          }
          const hint = 'Allocate it with level: vk.CommandBufferLevel.SECONDARY.';
          const problem = `${describeTracked(secondary)} is not a secondary buffer other than the one being recorded`;
          throw new Fault(problem, `commandBuffers[${index}]`, undefined, hint);
        }
      },
      started(primary, handles) {
        const recording = recordingOf(get('CommandBuffer', primary));
        for (const handle of handles) {
          const secondary = get('CommandBuffer', handle);
          const executed = recordingOf(secondary);
          if (executed) recording?.secondaries.set(secondary, executed);
        }
      },
    },
  };
};
