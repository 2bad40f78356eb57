import { describe, expect, test } from 'vitest';
import { checkParts, withMachine, withTables } from '../../bench/page.js';

const pageWith = ({ machine = 'an abacus', apples = '| 1 |\n| 2 |', pears = '| 3 |' }) => `# Fruit

<!-- bench machine -->

The figures are from ${machine}.

<!-- bench fruit:red: Apples -->

${apples}

| A table that is not measured |

<!-- bench fruit:green: Pears -->

${pears}
`;
const page = pageWith({});
const tables = (byTitle) => new Map(Object.entries(byTitle));

describe('writing the tables of a part', () => {
  test('replaces those, and nothing else', () => {
    expect(withTables(page, 'fruit:red', tables({ Apples: '| $& 7 |' }))).toBe(pageWith({ apples: '| $& 7 |' }));
    expect(withTables(page, 'fruit:green', tables({ Pears: '| 8 |\n| 9 |' }))).toBe(
      pageWith({ pears: '| 8 |\n| 9 |' }),
    );
  });

  test('fails for a table that has no place', () => {
    const write = () => withTables(page, 'fruit:red', tables({ Apples: '| 7 |', Pears: '| 8 |' }));
    expect(write).toThrow('no place for "Pears". Add <!-- bench fruit:red: Pears -->.');
  });

  test('fails for a place that gets no table', () => {
    expect(() => withTables(page, 'fruit:red', tables({}))).toThrow('"Apples", but fruit:red has no table for it');
  });

  test('fails for a table that has two places', () => {
    expect(() => withTables(page + page, 'fruit:red', tables({ Apples: '| 7 |' }))).toThrow('"Apples"');
  });
});

test('a place of a part that does not exist is refused', () => {
  checkParts(page, ['fruit:red', 'fruit:green']);
  expect(() => checkParts(page, ['fruit:red'])).toThrow('"Pears", but there is no part named fruit:green');
});

test('the sentence about the machine is replaced, and must be there', () => {
  expect(withMachine(page, 'a $& slide rule')).toBe(pageWith({ machine: 'a $& slide rule' }));
  expect(() => withMachine('# Fruit\n', 'a slide rule')).toThrow('no place for the machine');
});
