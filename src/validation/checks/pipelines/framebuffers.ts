/** A framebuffer's views against its render pass. Their sizes are for the topic of memory. */
import { flagNames } from '../../../vk/enum-names.js';
import { formatInfo } from '../../../vk/formats.js';
import { imageFacts, viewFacts } from '../memory/facts.js';
import type { Tracked } from '../objects.js';
import type { AttachmentFacts, FramebufferFacts } from './facts.js';
import { withinLimit, type Gpu } from './gpu.js';
import { formatName, problemsAbout, type Problems } from './problem.js';

const { fatal, invalid } = problemsAbout('framebuffer');

function* viewProblems(object: Tracked, wanted: AttachmentFacts, path: string): Problems {
  const view = viewFacts.get(object);
  const image = imageFacts.get(view?.image);
  if (!view || !image) return;
  const agree = 'Make the image and the render pass agree, and give the views in the order of its attachments.';
  if (view.format !== wanted.format) {
    const [given, expected] = [view.format, wanted.format].map(formatInfo);
    const isAlike = given?.blockSize === expected?.blockSize && given?.aspects === expected?.aspects;
    const problem = isAlike ? invalid : fatal;
    yield problem(path, `the view is ${formatName(view.format)}, not ${formatName(wanted.format)}`, agree);
  }
  if (image.samples !== wanted.samples) {
    yield fatal(path, `the image has ${image.samples} samples, not ${wanted.samples}`, agree);
  }
  const missing = wanted.usage & ~image.usage;
  if (missing) {
    yield invalid(path, `the image lacks the usage ${flagNames('ImageUsageFlags', missing)}`, 'Create it with that.');
  }
}

export function* framebufferProblems(framebuffer: FramebufferFacts, gpu: Gpu): Problems {
  yield* withinLimit(gpu, 'maxFramebufferWidth', framebuffer.width, 'width');
  yield* withinLimit(gpu, 'maxFramebufferHeight', framebuffer.height, 'height');
  yield* withinLimit(gpu, 'maxFramebufferLayers', framebuffer.layers, 'layers');
  const { renderPass, attachments, imageless } = framebuffer;
  if (!renderPass || imageless) return;
  if (attachments.length !== renderPass.attachments.length) {
    const text = `there are ${attachments.length}, and the render pass has ${renderPass.attachments.length}`;
    yield fatal('attachments', text, 'Give a view for each, in the same order.');
    return;
  }
  for (const [index, view] of attachments.entries()) {
    yield* viewProblems(view, renderPass.attachments[index]!, `attachments[${index}]`);
  }
}
