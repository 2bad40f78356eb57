/** Whether a format can be drawn to. */
import { formatInfo } from '../../../vk/formats.js';
import * as vk from '../../../vk/namespace.js';
import type { Gpu } from './gpu.js';
import { formatName, problemsAbout, type Problems } from './problem.js';

const { fatal, invalid } = problemsAbout('attachment-format');
const { COLOR, DEPTH, STENCIL } = vk.ImageAspectFlags;
const { COLOR_ATTACHMENT, DEPTH_STENCIL_ATTACHMENT } = vk.FormatFeatureFlags;

const roles = {
  colour: { aspects: COLOR, feature: COLOR_ATTACHMENT },
  depth: { aspects: DEPTH, feature: DEPTH_STENCIL_ATTACHMENT },
  stencil: { aspects: STENCIL, feature: DEPTH_STENCIL_ATTACHMENT },
  'depth or stencil': { aspects: DEPTH | STENCIL, feature: DEPTH_STENCIL_ATTACHMENT },
};

export function* attachmentFormatProblems(
  format: vk.Format,
  role: keyof typeof roles,
  path: string,
  gpu: Gpu,
): Problems {
  const info = formatInfo(format);
  if (!info || info.planes > 1) return;
  const { aspects, feature } = roles[role];
  if (!(info.aspects & aspects)) {
    // Drivers pass over a stencil format that has only depth.
    const isHarmless = role === 'stencil' && info.aspects === DEPTH;
    const problem = isHarmless ? invalid : fatal;
    yield problem(path, `${formatName(format)} is not a ${role} format`, `Give that of the ${role} attachment.`);
  } else if (gpu.formatLacks(format, feature)) {
    const hint = 'Choose one that getPhysicalDeviceFormatProperties lists for attachments.';
    yield invalid(path, `this GPU cannot draw to ${formatName(format)}`, hint);
  }
}
