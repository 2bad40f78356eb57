/** A program seldom reaches its GPU's limits, so these refuse nothing. They only explain a call that the checks refuse. */
import type * as vk from '../../vk/namespace.js';

type Limit = number | bigint | ArrayLike<number>;

function numbersOf(limit: Limit = 0): number[] {
  return typeof limit === 'object' ? Array.from(limit) : [Number(limit)];
}

function isTighter(name: string, here: number, traced: number): boolean {
  if (name.startsWith('max')) return here < traced;
  return /Alignment$|AtomSize$/.test(name) && here > traced;
}

/** A sentence for each limit that is tighter here, by its name. */
export function tighterLimits(
  here: vk.PhysicalDeviceProperties,
  traced: vk.PhysicalDeviceProperties | undefined,
): [name: string, sentence: string][] {
  const ourLimits = (here.limits ?? {}) as object as Record<string, Limit>;
  return Object.entries((traced?.limits ?? {}) as object as Record<string, Limit>).flatMap(([name, limit]) => {
    const ours = numbersOf(ourLimits[name]);
    const theirs = numbersOf(limit);
    if (!ours.some((value, at) => isTighter(name, value, theirs[at] ?? value))) return [];
    return [
      [name, `${here.deviceName} has a ${name} of ${ours.join('x')}, and the traced GPU had ${theirs.join('x')}`],
    ];
  });
}
