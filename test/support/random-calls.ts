/** Random calls that a table accepts, and whose pointers a driver can follow. Handles and addresses lead nowhere. */
import fc from 'fast-check';
import { commandNames, findCommand } from '../../src/vk/schema.js';
import { isIndirect } from '../../src/vk/schema-types.js';
import { randomValues } from './arbitrary.js';

/** Every `cmd…` command, by its main name. */
export function recordingCommands() {
  return [...new Set(commandNames('device').map(findCommand))].filter(({ name }) => name.startsWith('cmd'));
}

/** Tables refuse more queries than they think real. */
const MOST_QUERIES = 2 ** 24;

/** The same seed gives the same calls. `call(command)` gives `{ name, args }`. */
export function randomCalls(seed) {
  const [pick] = fc.sample(fc.gen(), { seed, numRuns: 1, unbiased: true });
  const between = (min, max) => pick(fc.integer, { min, max });
  const seldom = () => between(0, 5) === 0;
  const values = randomValues(pick, { chainDepth: 4, longest: 4, adjust });

  /** So that null pointers and counts of zero are passed too. */
  function leaveSomeOut(schema, value) {
    for (const field of schema.visible) {
      if (isIndirect(field) && !field.required && !field.selector && seldom()) value[field.name] = undefined;
    }
    for (const count of schema.fields) {
      if (!count.counts || !count.zero || !seldom()) continue;
      const arrays = schema.fields.filter((field) => field.count === count.name);
      for (const { name } of [count, ...arrays]) value[name] = undefined;
    }
  }

  /** Acceleration structures: an array for each build, with an element for each of its geometries. */
  function perGeometry(field, builds) {
    return builds.map((build) => {
      const length = build.geometries?.length ?? build.ppGeometries?.length ?? build.geometryCount ?? 0;
      return values.member({ ...field, shape: 'array' }, length, 0);
    });
  }

  function adjust(schema, value) {
    for (const field of schema.visible) {
      const { name, shape, kind, written, least } = field;
      if (shape === 'arrays') value[name] = perGeometry(field, value[least[1]]);
      if (shape === 'pointer' && written && kind !== 'struct') value[name] = [value[name]];
      if (name === 'queryCount') value[name] %= MOST_QUERIES;
    }
    leaveSomeOut(schema, value);
  }

  function call(command) {
    const byName = values.struct(command);
    return { name: command.name, args: command.visible.map(({ name }) => byName[name]) };
  }

  function shuffled(list) {
    return pick(() => fc.shuffledSubarray(list, { minLength: list.length }));
  }

  return { call, shuffled, values, between };
}
