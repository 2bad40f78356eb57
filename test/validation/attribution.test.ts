// A real layer cannot be made to take a given order, so the messages and the returns are scripted.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { vk } from 'vkstrap';
import { attribute } from '../../src/vk/callbacks/attribution.js';
import { asyncCalls } from '../../src/vk/callbacks/pending.js';

const RIGHT = 1n;
const WRONG = 2n;
const OTHER_WRONG = 3n;

/** As layers up to 1.3 word it: the text names neither the command nor the index of the create-info. */
function complaintAbout(layout) {
  const id = 'VUID-VkComputePipelineCreateInfo-layout-00703';
  return { id, text: `Layout ${layout} has no push constant.`, objects: [{ handle: layout }], stopped: true };
}

function mistakesIn(layouts) {
  return layouts.filter((layout) => layout !== RIGHT);
}

function beginCall(layouts) {
  const infos = layouts.map((layout) => ({ layout }));
  const call = { command: 'vkCreateComputePipelines', args: [null, infos], errors: [] };
  asyncCalls.add(call);
  return call;
}

/**
 * Makes an async call for each list of layouts, and gives the layouts that each was told of.
 * A call's messages arrive by its first turn, and it returns at its second.
 * Those of the `hasty` call arrive while the first return is being settled, which then drains again.
 */
function play(layoutsOfCalls, turns, hasty) {
  const calls = layoutsOfCalls.map(beginCall);
  const told = new Map(calls.map((call) => [call, []]));
  const unsent = layoutsOfCalls.map((layouts) => mistakesIn(layouts).map(complaintAbout));
  const waiting = [];

  function send(index) {
    waiting.push(...unsent[index].splice(0));
  }

  function drain(returned) {
    for (const [{ objects }, call] of attribute(waiting.splice(0), returned)) {
      told.get(call).push(objects[0].handle);
    }
  }

  function comeBack(index) {
    const call = calls[index];
    const isWrong = mistakesIn(layoutsOfCalls[index]).length > 0;
    call.result = isWrong ? vk.Result.ERROR_VALIDATION_FAILED : vk.Result.SUCCESS;
    drain(call);
    if (hasty !== null) send(hasty);
    drain(call);
    asyncCalls.delete(call);
  }

  for (const [position, turn] of turns.entries()) {
    if (turn === 'idle') drain(undefined);
    else if (turn === 'sync') drain({ command: 'vkCreateSampler', args: [{}], errors: [], result: vk.Result.SUCCESS });
    else if (turns.indexOf(turn) === position) send(turn);
    else comeBack(turn);
  }
  return [...told.values()];
}

test.each([
  ['two calls make the same mistake', [[RIGHT], [WRONG], [OTHER_WRONG], [RIGHT], [WRONG]]],
  ['one call makes a mistake twice', [[RIGHT], [WRONG, WRONG], [OTHER_WRONG]]],
])('when %s, each gets its own messages, in whatever order they run', (_, layoutsOfCalls) => {
  const indices = [...layoutsOfCalls.keys()];
  const allTurns = [...indices, ...indices, 'idle', 'idle', 'sync', 'sync'];
  const orders = fc.shuffledSubarray(allTurns, { minLength: allTurns.length });
  const hastyCalls = fc.option(fc.constantFrom(...indices));
  const property = fc.property(orders, hastyCalls, (turns, hasty) => {
    expect(play(layoutsOfCalls, turns, hasty)).toEqual(layoutsOfCalls.map(mistakesIn));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
