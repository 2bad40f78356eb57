// The tests that every backend must pass. They run on targets: see ../support/targets.ts.
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { bulkTests } from './bulk.js';
import { deviceTests } from './devices.js';
import { keyboardTests } from './keyboard.js';
import { mouseTests } from './mouse.js';
import { Stage } from './stage.js';
import { waitingTests } from './waiting.js';
import { windowTests } from './window.js';

const sections = {
  'the window': windowTests,
  'the keyboard': keyboardTests,
  'the mouse': mouseTests,
  'other input': deviceTests,
  waiting: waitingTests,
  'in bulk': bulkTests,
};

/** What a test may need its user to do, and some desktops give no way to. */
const userActions = ['readTitle', 'close', 'drop', 'flood'];

/** A test holds each backend to its target's capabilities, so nothing is left out unnoticed. */
function offers(target, need) {
  if (need in target.capabilities) return target.capabilities[need];
  if (userActions.includes(need)) return !target.userCannot?.[need];
  throw new Error(`A test needs "${need}", which is neither a capability nor an action of the user.`);
}

function declareFailure(name, { reason, symptom }, run) {
  test.fails(`${name} (known to fail: ${reason})`, async () => {
    try {
      await run();
    } catch (error) {
      if (symptom.test(error.message)) throw error;
      // To end without an exception is how such a test turns red.
      console.error(`This is not the known failure, ${symptom}:`, error);
    }
  });
}

/**
 * Declares the contract for one target. A known failure is `{ targets, test, reason, symptom }`: on the targets so named,
 * that test must fail, with a message that matches `symptom`.
 */
export function contract(target, knownFailures = []) {
  const failures = knownFailures.filter(({ targets }) => targets.includes(target.name));
  const declared = [];
  const stage = new Stage(target);

  function declare(name, body) {
    declared.push(name);
    const run = () => stage.play(body);
    const failure = failures.find((each) => each.test === name);
    if (failure) declareFailure(name, failure, run);
    else test(name, run);
  }

  declare.needing = (...needs) => {
    const applies = needs.every((need) => offers(target, need));
    return applies ? declare : () => {};
  };

  describe(target.name, () => {
    afterAll(() => stage.stop());
    for (const [title, declareTests] of Object.entries(sections)) {
      describe(title, () => {
        beforeEach(() => stage.prepare());
        declareTests(declare, target);
      });
    }
    if (failures.length === 0) return;
    test('each known failure names a test', () => {
      for (const failure of failures) expect(declared).toContain(failure.test);
    });
  });
}
