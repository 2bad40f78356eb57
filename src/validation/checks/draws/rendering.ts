/** Whether a command buffer is inside a dynamic rendering or a render pass, and what may be recorded there. */
import { places } from '../../../vk/generated/places.js';
import { Fault } from '../../../vk/marshal/check.js';
import * as vk from '../../../vk/namespace.js';
import { recordingOf } from '../command-buffers/facts.js';
import { errorIfSure } from '../elsewhere.js';
import { framebufferFacts, renderPassFacts } from '../pipelines/facts.js';
import { gpuOf } from '../pipelines/gpu.js';
import type { Topic } from '../topic.js';
import { renderingOf, warnOfLostResults } from './attachments.js';
import { changing, current, DrawState, drawStates, type Rendering } from './state.js';
import { refuseIfSure, StateFault } from './sure.js';

const enders = { dynamic: 'cmdEndRendering', pass: 'cmdEndRenderPass' };

function enterSubpass(rendering: Rendering, index: number, contents: vk.SubpassContents | undefined): void {
  const subpass = rendering.pass?.subpasses[index];
  rendering.subpass = index;
  rendering.targets = subpass;
  rendering.samples = subpass?.samples;
  rendering.takesSecondaries = contents === vk.SubpassContents.SECONDARY_COMMAND_BUFFERS;
}

export const rendering: Topic = (context) => {
  const { get } = context;
  const hasTileShading = !gpuOf(context).lacks('tileShading');
  const refuse = (problem: string, hint: string): void => refuseIfSure(context, new StateFault(problem, hint));

  /** The command that would end the rendering, if one is known to be open. */
  function ender(): string | undefined {
    const kind = current(context)?.rendering?.kind;
    return kind === undefined || kind === 'inherited' ? undefined : enders[kind];
  }

  function checkInside(): void {
    const state = current(context);
    if (!state || state.rendering) return;
    refuse(
      'it is not inside a rendering or a render pass',
      'Record this once cmdBeginRendering or cmdBeginRenderPass has begun one, and before it is ended.',
    );
  }

  function checkOutside(): void {
    const end = ender();
    if (!end) return;
    errorIfSure(context, {
      id: 'vkstrap-inside-rendering',
      text: `this is not allowed inside a rendering or a render pass. Call ${end} first.`,
    });
  }

  function checkNotBegun(): void {
    const end = ender();
    if (end) refuse('it is already inside a rendering or a render pass', `Call ${end} first.`);
  }

  function checkKind(kind: 'dynamic' | 'pass'): void {
    const end = ender();
    if (!end || end === enders[kind]) return;
    const begin = end.replace('End', 'Begin');
    refuse(`its rendering was begun with ${begin}`, `That has to be ended with ${end}.`);
  }

  function enter(begun: Rendering | undefined): void {
    const state = current(context);
    if (!state) return;
    state.rendering = begun;
    state.isSettled = false;
  }

  function checkPass(_commands: unknown, info: vk.RenderPassBeginInfo): void {
    const attachments = renderPassFacts.get(get('RenderPass', info.renderPass))?.attachments;
    const framebuffer = framebufferFacts.get(get('Framebuffer', info.framebuffer));
    if (!attachments) return;
    const held = framebuffer?.renderPass?.attachments ?? attachments;
    const isAlike = attachments.every(
      ({ format, samples }, index) => held[index]?.format === format && held[index].samples === samples,
    );
    if (!isAlike) {
      const problem = 'it was created for a render pass whose attachments differ in number, format or samples';
      throw new Fault(problem, 'renderPassBegin.framebuffer');
    }
    const needed = attachments.findLastIndex(({ clears }) => clears) + 1;
    const given = info.clearValues?.length ?? 0;
    if (given >= needed) return;
    throw new Fault(
      `expected ${needed} clear values, as attachment ${needed - 1} has the loadOp CLEAR, got ${given}`,
      'renderPassBegin.clearValues',
      'invalid_argument',
      'Give one for each attachment, in their order.',
    );
  }

  function beginPass(info: vk.RenderPassBeginInfo, contents: vk.SubpassContents | undefined): void {
    const pass = renderPassFacts.get(get('RenderPass', info.renderPass));
    const begun: Rendering = { kind: 'pass', pass, subpass: 0 };
    enterSubpass(begun, 0, contents);
    enter(begun);
  }

  function subpassesLeft(): number | undefined {
    const open = current(context)?.rendering;
    return open?.pass && open.pass.subpasses.length - open.subpass - 1;
  }

  function checkNextSubpass(): void {
    checkKind('pass');
    if (subpassesLeft() === 0) refuse('it is in the last subpass of its render pass', 'Call cmdEndRenderPass.');
  }

  function nextSubpass(contents: vk.SubpassContents | undefined): void {
    const open = current(context)?.rendering;
    if (!open) return;
    enterSubpass(open, open.subpass + 1, contents);
    enter(open);
  }

  const endRendering = { before: () => checkKind('dynamic'), after: () => enter(undefined) };
  const endPass = {
    before() {
      checkKind('pass');
      if (!subpassesLeft()) return;
      errorIfSure(context, {
        id: 'vkstrap-subpasses-left',
        text: 'this is not the last subpass. Call cmdNextSubpass first.',
      });
    },
    after: () => enter(undefined),
  };

  return {
    everyCommand({ name }) {
      if (/^cmdBeginRender(ing|Pass2?)$/.test(name)) return { before: checkNotBegun };
      if (places[name]) return { before: places[name] === 'inside' ? checkInside : checkOutside };
      // The registry allows a dispatch anywhere, for the sake of one extension.
      const isDispatch = /^cmdDispatch(Base|Indirect)?$/.test(name);
      return isDispatch && !hasTileShading ? { before: checkOutside } : undefined;
    },
    beginCommandBuffer: {
      after(_, commandBuffer, { flags = 0, inheritanceInfo }) {
        const recording = recordingOf(get('CommandBuffer', commandBuffer));
        if (!recording) return;
        const state = new DrawState(recording);
        const continues = inheritanceInfo && flags & vk.CommandBufferUsageFlags.RENDER_PASS_CONTINUE;
        if (continues) state.rendering = { kind: 'inherited', subpass: 0 };
        // Its primary buffer sets the viewports and scissors.
        if (inheritanceInfo?.next?.CommandBufferInheritanceViewportScissorInfoNV) state.isOpaque = true;
        drawStates.set(recording, state);
      },
    },
    endCommandBuffer: { before: checkOutside },
    cmdBeginRendering: {
      before: (_commands, info) => warnOfLostResults(context, info),
      after: (_, _commands, info) => enter(renderingOf(context, info)),
    },
    cmdEndRendering: endRendering,
    cmdEndRendering2KHR: endRendering,
    cmdBeginRenderPass: { before: checkPass, after: (_, _commands, info, contents) => beginPass(info, contents) },
    cmdBeginRenderPass2: { before: checkPass, after: (_, _commands, info, { contents }) => beginPass(info, contents) },
    cmdNextSubpass: { before: checkNextSubpass, after: (_, _commands, contents) => nextSubpass(contents) },
    cmdNextSubpass2: { before: checkNextSubpass, after: (_, _commands, { contents }) => nextSubpass(contents) },
    cmdEndRenderPass: endPass,
    cmdEndRenderPass2: endPass,
    cmdClearAttachments: changing(context, (state) => {
      if (state.rendering) state.rendering.clearedDepth = undefined;
    }),
  };
};
