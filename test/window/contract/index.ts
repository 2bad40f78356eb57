// The tests that every backend must pass. They run on targets: see ../support/targets.ts.
import { afterAll, describe, expect, test } from 'vitest';
import { bulkTests } from './bulk.js';
import { deviceTests } from './devices.js';
import { displayTests } from './displays.js';
import { keyboardTests } from './keyboard.js';
import { lookTests } from './looks.js';
import { mappingTests } from './mappings.js';
import { mouseTests } from './mouse.js';
import { Stage } from './stage.js';
import { stateTests } from './states.js';
import { unmappingTests } from './unmapping.js';
import { waitingTests } from './waiting.js';
import { windowTests } from './window.js';

const sections = {
  'the window': windowTests,
  'its states': stateTests,
  'its looks': lookTests,
  'the keyboard': keyboardTests,
  'the meaning of keys': mappingTests,
  'the mouse': mouseTests,
  'other input': deviceTests,
  waiting: waitingTests,
  displays: displayTests,
  'in bulk': bulkTests,
};

/** What a test may need its user to do, and some desktops give no way to. */
const userActions = [
  ...['readTitle', 'readAppId', 'look', 'inspect', 'draw'],
  ...['close', 'maximize', 'damage', 'switchWorkspace'],
  ...['drop', 'flood', 'useKeyboard', 'remap', 'compose'],
  ...['startScaled', 'rescale', 'addPanel', 'useTwoDisplays'],
];

/** The first test of a desktop starts it, and may have to unpack a library. */
const TIMEOUT_MS = 300_000;

/** A test holds each backend to its target's capabilities, so nothing is left out unnoticed. */
function offers(target, need) {
  if (need in target.capabilities) return target.capabilities[need];
  if (userActions.includes(need)) return !target.userCannot?.[need];
  throw new Error(`A test needs "${need}", which is neither a capability nor an action of the user.`);
}

function declareFailure(name, { reason, symptom }, run) {
  test.fails(
    `${name} (known to fail: ${reason})`,
    async () => {
      try {
        await run();
      } catch (error) {
        if (symptom.test(error.message)) throw error;
        // To end without an exception is how such a test turns red.
        console.error(`This is not the known failure, ${symptom}:`, error);
      }
    },
    TIMEOUT_MS,
  );
}

/**
 * Declares the contract for one target. A known failure is `{ targets, test, reason, symptom }`: on the targets so named,
 * that test must fail, with a message that matches `symptom`.
 */
export function contract(target, knownFailures = []) {
  const failures = knownFailures.filter(({ targets }) => targets.includes(target.name));
  const declared = [];
  const stage = new Stage(target);

  function declare(name, body, setup) {
    declared.push(name);
    const run = () => stage.play(body, setup);
    const failure = failures.find((each) => each.test === name);
    if (failure) declareFailure(name, failure, run);
    else test(name, { timeout: TIMEOUT_MS }, run);
  }

  /** A `test` function. `needing` leaves a test out where it cannot run, and `on` gives it a desktop of its own kind. */
  function declarer(needs, setup) {
    const applies = needs.every((need) => offers(target, need));
    const declareIfApplies = (name, body) => {
      if (applies) declare(name, body, setup);
    };
    declareIfApplies.needing = (...more) => declarer([...needs, ...more], setup);
    declareIfApplies.on = (otherSetup) => declarer(needs, otherSetup);
    return declareIfApplies;
  }

  describe(target.name, () => {
    afterAll(() => stage.stop());
    for (const [title, declareTests] of Object.entries(sections)) {
      describe(title, () => declareTests(declarer([], {}), target));
    }
    if (target.handles === 'wayland') describe('off the screen', () => unmappingTests(declarer([], {}), target));
    if (failures.length === 0) return;
    test('each known failure names a test', () => {
      for (const failure of failures) expect(declared).toContain(failure.test);
    });
  });
}
