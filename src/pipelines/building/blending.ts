/** The blend state of a colour attachment. */
import { expectObject, expectOneOf } from '../../errors/arguments.js';
import * as vk from '../../vk/namespace.js';

/** A preset, or Vulkan's own state. */
export type Blending = 'none' | 'alpha' | 'premultiplied' | 'additive' | vk.PipelineColorBlendAttachmentState;

type State = vk.PipelineColorBlendAttachmentState;

const { ZERO, ONE, SRC_ALPHA, ONE_MINUS_SRC_ALPHA } = vk.BlendFactor;
const { R, G, B, A } = vk.ColorComponentFlags;

function factors(source: vk.BlendFactor, destination: vk.BlendFactor): State {
  return {
    srcColorBlendFactor: source,
    dstColorBlendFactor: destination,
    srcAlphaBlendFactor: ONE,
    dstAlphaBlendFactor: destination,
  };
}

const presets: Record<string, State> = {
  none: {},
  alpha: factors(SRC_ALPHA, ONE_MINUS_SRC_ALPHA),
  premultiplied: factors(ONE, ONE_MINUS_SRC_ALPHA),
  additive: factors(ONE, ONE),
};

/** What is left out replaces all four channels, and a factor or an operation turns blending on. */
export function blendStateOf(blending: Blending): State {
  const given =
    typeof blending === 'string'
      ? presets[expectOneOf<string>(blending, Object.keys(presets), 'setBlending')]!
      : expectObject(blending, 'setBlending');
  const blendEnable = Object.keys(given).some((member) => member !== 'colorWriteMask');
  return { blendEnable, colorWriteMask: R | G | B | A, ...factors(ONE, ZERO), ...given };
}
