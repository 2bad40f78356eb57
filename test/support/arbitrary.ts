/** Random values for the schema's fields, in the form that decoding gives back. */
import fc from 'fast-check';
import { findStruct, structOf, variantsOf } from '../../src/vk/schema.js';

const address = fc.bigInt(1n, 2n ** 64n - 1n);
const unsigned = (bits) => fc.bigInt(0n, 2n ** BigInt(bits) - 1n).map(Number);
const signed = (bits) => fc.integer({ min: -(2 ** (bits - 1)), max: 2 ** (bits - 1) - 1 });
const scalars = {
  u8: unsigned(8),
  i8: signed(8),
  u16: unsigned(16),
  i16: signed(16),
  u32: unsigned(32),
  flags: unsigned(32),
  i32: signed(32),
  enum: signed(32),
  u64: fc.bigInt(0n, 2n ** 64n - 1n),
  flags64: fc.bigInt(0n, 2n ** 64n - 1n),
  i64: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  f32: fc.float({ noNaN: true }),
  f64: fc.double({ noNaN: true }),
  bool: fc.boolean(),
};
const text = fc.string({ unit: fc.constantFrom('a', 'Z', '%', ' ', 'é', '雪', '🌋'), maxLength: 6 });

/**
 * `pick` draws from an arbitrary, as `fc.gen()` does. Structs less deep than `chainDepth` get a chain, arrays have at most
 * `longest` elements, and `adjust(schema, value)` may change each struct once it is whole.
 */
export function randomValues(pick, { chainDepth = 1, longest = 3, adjust = undefined } = {}) {
  const draw = (arbitrary) => pick(() => arbitrary);
  const between = (min, max) => pick(fc.integer, { min, max });
  const times = (length, make) => Array.from({ length }, make);

  function element(field, depth) {
    if (field.kind === 'struct') return struct(structOf(field), depth + 1);
    return draw(scalars[field.kind] ?? address);
  }

  function member(field, length, depth) {
    const [rows, columns] = field.dims ?? [];
    switch (field.shape) {
      case 'bits':
        return draw(unsigned(field.bits[1]));
      case 'chars':
      case 'string':
        return draw(text);
      case 'strings':
        return times(length, () => draw(text));
      case 'bytes':
        return Uint8Array.from(times(length, () => between(0, 255)));
      case 'fixed':
        return times(field.count ? length : rows, () =>
          columns ? times(columns, () => element(field, depth)) : element(field, depth),
        );
      case 'value':
      case 'pointer':
        return element(field, depth);
      default:
        return times(length, () => element(field, depth));
    }
  }

  function struct(schema, depth = 0, choice = undefined) {
    if (schema.union) {
      const field = choice ?? schema.fields[between(0, schema.fields.length - 1)];
      return { [field.name]: member(field, 0, depth) };
    }
    const value = {};
    const lengths = new Map(
      schema.fields.filter(({ counts }) => counts).map(({ name }) => [name, between(1, longest)]),
    );
    const isPlain = ({ shape, selector }) => shape !== 'next' && !selector;
    for (const field of schema.visible.filter(isPlain)) {
      const fixed = field.least?.[0] === 'fixed' ? Number(field.least[1]) : 0;
      const count = field.counts && (field.kind === 'u64' ? BigInt : Number)(lengths.get(field.name));
      value[field.name] = count ?? member(field, lengths.get(field.count) ?? fixed, depth);
    }
    for (const field of schema.visible.filter(({ selector }) => selector)) {
      const choices =
        field.kind === 'struct' ? structOf(field).fields.filter(({ selection }) => selection) : variantsOf(field);
      const index = between(0, choices.length - 1);
      value[field.selector] = choices[index].selection?.[0] ?? index;
      value[field.name] =
        field.kind === 'struct'
          ? struct(structOf(field), depth + 1, choices[index])
          : member(choices[index], lengths.get(field.count), depth);
    }
    for (const field of schema.visible.filter(({ least }) => least?.[0] === 'samples')) {
      value[field.least[1]] = 64;
      value[field.name] = member(field, 2, depth);
    }
    if (schema.chain && depth < chainDepth) {
      const links = times(between(1, 3), () => findStruct(schema.chain[between(0, schema.chain.length - 1)]));
      const linked = (link) => struct(link, chainDepth);
      value.next = Object.fromEntries(
        links.map((link) => [link.name, link.repeats ? times(2, () => linked(link)) : linked(link)]),
      );
    }
    adjust?.(schema, value);
    return value;
  }

  return { struct, member };
}
