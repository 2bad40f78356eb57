/** The wishes that a swapchain did not get because of something that the app can turn on. */
import { enumName } from '../../vk/enum-names.js';
import { HOW_TO_ENABLE, needOfValue, unmet, unmetByFormat } from './needs.js';
import type { SurfaceSupport, SwapchainOptions, SwapchainPlan } from './plan.js';

function before<T>(wishes: T[], isChosen: (wish: T) => boolean): T[] {
  const place = wishes.findIndex(isChosen);
  return place < 0 ? wishes : wishes.slice(0, place);
}

/** A warning for each. */
export function passedOver(options: SwapchainOptions, support: SurfaceSupport, plan: SwapchainPlan): string[] {
  const warnings: string[] = [];
  function note(name: string, lacks: string | undefined): void {
    if (lacks) warnings.push(`The swapchain cannot have ${name} without ${lacks}. ${HOW_TO_ENABLE}`);
  }

  // Some drivers list a colour space only while its extension is on, so the surface's list is not consulted.
  const formats = before(
    options.formats,
    ({ format, colorSpace }) => format === plan.imageFormat && colorSpace === plan.imageColorSpace,
  );
  for (const wish of formats) {
    const name = `${enumName('Format', wish.format)} in ${enumName('ColorSpaceKHR', wish.colorSpace)}`;
    note(name, unmetByFormat(wish, support));
  }
  const modes = before(options.presentModes, (mode) => mode === plan.presentMode);
  for (const mode of modes.filter((each) => support.presentModes.includes(each))) {
    note(enumName('PresentModeKHR', mode), unmet(needOfValue(mode), support));
  }
  return warnings;
}
