/** The stages of `addWait`, in the terms of vkQueueSubmit, which every device has. */
import { expectFlags } from '../errors/arguments.js';
import { invalidArgument } from '../errors/index.js';
import * as vk from '../vk/namespace.js';

const { PipelineStageFlags: Stage, PipelineStageFlags2: Stage2 } = vk;

/** The stages that both kinds of flags have, with the same bits. */
const SHARED = BigInt(Object.values(Stage).reduce((all, bit) => all | bit));
/** Stages of synchronization2, and the older one that contains them. */
const parts: [bigint, number][] = [
  [Stage2.COPY | Stage2.RESOLVE | Stage2.BLIT | Stage2.CLEAR, Stage.TRANSFER],
  [Stage2.INDEX_INPUT | Stage2.VERTEX_ATTRIBUTE_INPUT, Stage.VERTEX_INPUT],
];

/** It may wait in more stages than were asked for, and never in fewer. */
function widen(stages: bigint): number {
  if (stages !== BigInt.asUintN(64, stages)) throw invalidArgument(`addWait: stage: ${stages} is not 64 bits of flags`);
  let widened = Number(stages & SHARED);
  let rest = stages & ~SHARED;
  for (const [bits, whole] of parts) {
    if (rest & bits) widened |= whole;
    rest &= ~bits;
  }
  return rest === 0n ? widened : widened | Stage.ALL_COMMANDS;
}

export function waitStages(stages: number | bigint): number {
  const flags = typeof stages === 'bigint' ? widen(stages) : expectFlags(stages, 'addWait: stage');
  // VUID-VkSubmitInfo-pWaitDstStageMask-00078
  if (flags & Stage.HOST) {
    throw invalidArgument('addWait: a frame cannot wait in the HOST stage', 'Leave the stage out.');
  }
  // NONE needs the synchronization2 feature. For a wait, BOTTOM_OF_PIPE means the same.
  return flags === Stage.NONE ? Stage.BOTTOM_OF_PIPE : flags;
}
