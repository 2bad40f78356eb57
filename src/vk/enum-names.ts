import * as enums from './generated/enums.js';

type Members = Readonly<Record<string, number | bigint | string>>;

/** The object of an enum or flags type; empty for a flags type with no bits yet. */
export function enumMembers(type: string): Members {
  return (enums as unknown as Record<string, Members | undefined>)[type] ?? {};
}

/** The name of an enum value, or its number if the registry has none. */
export function enumName(type: string, value: number): string {
  return String(enumMembers(type)[value] ?? value);
}

/** `GRAPHICS | COMPUTE`, with bits that the registry lacks in hexadecimal. */
export function flagNames(type: string, value: number | bigint): string {
  const members = Object.entries(enumMembers(type)).map(([name, bits]) => [name, BigInt(bits)] as const);
  let rest = BigInt(value);
  const whole = members.find(([, bits]) => bits === rest);
  if (whole) return whole[0];
  const names: string[] = [];
  for (const [name, bit] of members) {
    const isCombination = (bit & (bit - 1n)) !== 0n;
    if (isCombination || (rest & bit) === 0n) continue;
    names.push(name);
    rest &= ~bit;
  }
  if (rest !== 0n) names.push(`0x${rest.toString(16)}`);
  return names.length > 0 ? names.join(' | ') : '0';
}
