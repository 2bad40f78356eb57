/** How each kind of scalar is tested, stored and loaded, as source. It speaks of a DataView `view` and a value `x`. */
import type { ScalarType } from '../../spirv/types.js';

export interface Scalar {
  readonly bytes: number;
  /** The words after "expected". */
  readonly expected: string;
  /** Whether `x` can be stored without changing its meaning. */
  readonly test: string;
  store(at: string): string;
  load(at: string): string;
}

const HALF_INFINITY = 0x7c00;
const HALF_NAN = 0x7e00;
const HALF_FRACTION_BITS = 10;
const HALF_LEAST_EXPONENT = -14;
const HALF_GREATEST_EXPONENT = 15;

/** The bits of the nearest 16-bit float, with ties to even. Node 20 has no `setFloat16`. */
export function toHalf(value: number): number {
  if (Number.isNaN(value)) return HALF_NAN;
  const sign = value < 0 || Object.is(value, -0) ? 0x8000 : 0;
  const size = Math.abs(value);
  const exponent = Math.max(HALF_LEAST_EXPONENT, Math.floor(Math.log2(size)));
  if (exponent > HALF_GREATEST_EXPONENT) return sign | HALF_INFINITY;
  const exact = size * 2 ** (HALF_FRACTION_BITS - exponent);
  const isTie = exact - Math.floor(exact) === 0.5;
  const steps = isTie ? 2 * Math.round(exact / 2) : Math.round(exact);
  // The leading bit of `steps` carries into the exponent, so subnormals and overflow need no case of their own.
  return sign | (((exponent - HALF_LEAST_EXPONENT) << HALF_FRACTION_BITS) + steps);
}

/** `accessor` is the end of a DataView method's name. */
function viewed(accessor: string, bits: number, stored = 'x'): Pick<Scalar, 'bytes' | 'store' | 'load'> {
  return {
    bytes: bits / 8,
    store: (at) => `view.set${accessor}(${at}, ${stored}, true);`,
    load: (at) => `view.get${accessor}(${at}, true)`,
  };
}

function float(bits: number): Scalar {
  const anyNumber = { expected: 'a number', test: `typeof x === 'number'` };
  if (bits !== 16) return { ...anyNumber, ...viewed(`Float${bits}`, bits) };
  const half = viewed('Uint16', bits, 'toHalf(x)');
  return { ...anyNumber, ...half, load: (at) => `halfOf(${half.load(at)})` };
}

function narrowInteger(bits: number, signed: boolean): Scalar {
  const least = signed ? -(2 ** (bits - 1)) : 0;
  const most = least + 2 ** bits - 1;
  const expected = `a whole number from ${least} to ${most}`;
  const test = `Number.isInteger(x) && x >= ${least} && x <= ${most}`;
  const access = viewed(`${signed ? 'Int' : 'Uint'}${bits}`, bits);
  // Compilers declare a block's bool as a uint, so nothing tells the two apart.
  const mayBeBool = bits === 32 && !signed;
  if (!mayBeBool) return { ...access, expected, test };
  return { ...access, expected: `${expected}, or a boolean`, test: `(${test}) || typeof x === 'boolean'` };
}

function wideInteger(signed: boolean): Scalar {
  const fitsAsBigint = `BigInt.${signed ? 'asIntN' : 'asUintN'}(64, x) === x`;
  const fitsAsNumber = signed ? 'Number.isSafeInteger(x)' : 'Number.isSafeInteger(x) && x >= 0';
  return {
    ...viewed(signed ? 'BigInt64' : 'BigUint64', 64, `typeof x === 'bigint' ? x : BigInt(x)`),
    expected: `${signed ? 'a signed' : 'an unsigned'} 64-bit integer, as a bigint or a safe whole number`,
    test: `typeof x === 'bigint' ? ${fitsAsBigint} : ${fitsAsNumber}`,
  };
}

export const address: Scalar = { ...wideInteger(false), expected: "a bigint, such as a buffer's .address" };

/** Undefined for one that JavaScript has no way to write, such as a bfloat16. */
export function scalarOf({ kind, bits, encoding }: ScalarType): Scalar | undefined {
  if (kind === 'float') return encoding === undefined && [16, 32, 64].includes(bits) ? float(bits) : undefined;
  if (bits === 64) return wideInteger(kind === 'int');
  return [8, 16, 32].includes(bits) ? narrowInteger(bits, kind === 'int') : undefined;
}
