import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { complaints, declarationsOf, possibleBreaks, readApi } from './api-lines.js';
import { compatible } from './compatible.js';

const released = readApi('test/released/api');
const current = readApi('api');

function filesIn(folder) {
  const paths = readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  return paths.filter((path) => statSync(path).isFile()).sort();
}

test('every released line of api/ stands, or compatible.ts says why no program can break', () => {
  expect(complaints(released, current, compatible)).toEqual([]);
});

test('the released fixture is as it was frozen', () => {
  const hash = createHash('sha256');
  for (const path of filesIn('test/released')) hash.update(path).update(readFileSync(path));
  expect(hash.digest('hex'), 'Undo the change to test/released, and mend the library.').toBe(
    '39853827d0104bbaae37c66b2927fb5c11d054706ef81694849c4ef72396153b',
  );
});

/** Functions, and the methods and accessors of classes and interfaces. The generated commands are not among them. */
function callables(node) {
  if (ts.isFunctionDeclaration(node)) return [node];
  if (!node.members || node.name.text === 'Command') return [];
  const isCallable = (member) =>
    ts.isMethodDeclaration(member) ||
    ts.isMethodSignature(member) ||
    ts.isAccessor(member) ||
    (member.type && ts.isFunctionTypeNode(member.type));
  return node.members.filter(isCallable);
}

test('every public function and method is named in some test', () => {
  const sources = filesIn('test').filter((path) => /^test\/(?!released|promise).*\.(ts|mjs)$/.test(path));
  const code = sources.map((path) => readFileSync(path, 'utf8')).join('\n');
  const words = new Set(code.replace(/^\s*(\/\/|\/?\*).*/gm, '').match(/\w+/g));
  const names = declarationsOf(current)
    .flatMap(callables)
    .filter(({ name }) => ts.isIdentifier(name))
    .map(({ name }) => name.text);
  expect(names).toEqual(expect.arrayContaining(['loadVulkan', 'build', 'unwrap', 'destroyed', 'addWait']));
  expect(names.filter((name) => !words.has(name))).toEqual([]);
});

describe('the comparison', () => {
  test.each([
    ['a function that goes', 'function f(): void;', '', ['- function f(): void;']],
    ['a changed parameter', 'class A { f(a: 1): 1; }', 'class A { f(a: 2): 1; }', ['- A: f(a: 1): 1;']],
    ['a member that moves', 'class A { f(): 1; } class B {}', 'class A {} class B { f(): 1; }', ['- A: f(): 1;']],
    ['a new required member', 'interface A {}', 'interface A { a: 1; }', ['+ A: a: 1;']],
    ['a new parent', 'interface A {}', 'interface A extends B {}', ['- interface A {']],
    ['a lost alternative', 'type A = | 1 | 2;', 'type A = 1;', ['- type A = 2']],
    ['a new member of a nested type', 'type A = { a: 1 };', 'type A = { a: 1; b: 1 };', ['- type A = { a: 1 }']],
  ])('finds %s', (_, before, after, expected) => {
    expect(possibleBreaks(before, after)).toEqual(expected);
  });

  test('finds a command of the release that has changed', () => {
    const changed = released.replace('\ndeviceWaitIdle(): void;', '\ndeviceWaitIdle(): number;');
    expect(possibleBreaks(released, changed)).toEqual(['- Command: deviceWaitIdle(): void;']);
  });

  test('lets additions pass', () => {
    const before = 'class A {} interface B {} type C = 1; interface Command {}';
    const after = `class A { f(): 1; } interface B { b?: 1; } type C = 1 | 2; interface Command { g(): 1; }
      interface D { d: 1; }`;
    expect(possibleBreaks(before, after)).toEqual([]);
  });

  test('takes a review only with a reason, and only for the change that it describes', () => {
    const review = { was: 'function f(): 1;', now: 'function f(a?: 1): 1;', why: 'The parameter is optional.' };
    const gone = `- ${review.was}`;
    expect(complaints(review.was, review.now, [review])).toEqual([]);
    expect(complaints(review.was, review.now, [{ ...review, why: '' }])).toContain(gone);
    expect(complaints(review.was, 'function f(a: 1): 1;', [review])).toContain(gone);
    expect(complaints(review.now, review.now, [review])).toHaveLength(1);
  });

  test('takes a review of a new member', () => {
    const review = { now: 'A: a: 1;', why: 'Only the library makes one.' };
    expect(complaints('interface A {}', 'interface A { a: 1; }', [review])).toEqual([]);
  });
});
