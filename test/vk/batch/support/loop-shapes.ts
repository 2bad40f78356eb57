/** Calls with every number of arguments that the loop takes, and with every number of floats. */
function argumentOf(kind, index) {
  if (kind === 'u64') return 0x7edc_ba98_0000_0000n + BigInt(index);
  return kind === 'f32' ? index + 0.5 : -index;
}

export function commandOf(kinds) {
  return { name: 'cmdInvented', fields: kinds.map((kind) => ({ kind, shape: 'value' })) };
}

function shape(count, kindAt) {
  const kinds = Array.from({ length: count }, (_, index) => (index === 0 ? 'u64' : kindAt(index)));
  return { kinds, args: kinds.map(argumentOf) };
}

/** These go to a JavaScript callback. */
export const shortShapes = [
  ...[1, 2, 3, 4, 5, 6, 7, 8].map((count) => shape(count, () => 'u64')),
  ...[1, 2, 3].map((floats) => shape(1 + floats, () => 'f32')),
];

/**
 * These follow the three arguments of snprintf, which makes 9 to 16. They cannot go to a callback: on arm64, one of
 * koffi 3.3.4 looks for its stack arguments 8 bytes too low.
 */
export const longShapes = [
  ...[6, 7, 8, 9, 10, 11, 12, 13].map((count) => shape(count, () => 'u64')),
  shape(13, (index) => (index % 3 ? 'i32' : 'u64')),
];

const lines = [...shortShapes, ...longShapes].map(({ args }) => `${args.join(' ')}\n`).join('');
/** What loop-calls.ts prints: it makes the calls one at a time, and then all in one run. */
export const LOOP_CALLS = lines + lines;
