/** The registry's `depends` notation: `+` is and, `,` is or, with brackets and otherwise from left to right. */
import { makeApiVersion } from './version.js';

const VERSION_NAME = /^VK_VERSION_(\d+)_(\d+)$/;

function everyPairing(left: string[][], right: string[][]): string[][] {
  return left.flatMap((first) => right.map((second) => [...first, ...second]));
}

/** The ways to meet a condition: each is a list of names that are all needed. */
export function alternatives(condition: string): string[][] {
  const tokens: string[] = condition.match(/[\w:]+|[+,()]/g) ?? [];
  const operand = (): string[][] => {
    const token = tokens.shift()!;
    if (token !== '(') return [[token]];
    const inner = expression();
    tokens.shift(); // The closing bracket.
    return inner;
  };
  const expression = (): string[][] => {
    let ways = operand();
    while (tokens[0] === '+' || tokens[0] === ',') {
      const operator = tokens.shift();
      const right = operand();
      ways = operator === '+' ? everyPairing(ways, right) : [...ways, ...right];
    }
    return ways;
  };
  return expression();
}

/** The packed version that `VK_VERSION_1_3` stands for; nothing for any other name. */
export function versionNamed(name: string): number | undefined {
  const match = VERSION_NAME.exec(name);
  return match ? makeApiVersion(0, Number(match[1]), Number(match[2]), 0) : undefined;
}

/** A condition in words: `Vulkan 1.3, or VK_KHR_dynamic_rendering`. */
export function describeCondition(condition: string): string {
  const inWords = (name: string): string => name.replace(VERSION_NAME, 'Vulkan $1.$2');
  const ways = alternatives(condition).map((names) => names.map(inWords).join(' with '));
  return [...new Set(ways)].join(', or ');
}
