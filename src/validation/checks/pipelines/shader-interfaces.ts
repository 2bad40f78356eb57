/** What one stage reads against what the stage before it writes. */
import type { EntryPoint, InterfaceVariable, Slot } from '../../../spirv/types.js';
import { problemsAbout, stageNames, variableName, type Problem, type Problems } from './problem.js';

const { invalid } = problemsAbout('shader-interface');

function fills(slot: Slot, location: number, component: number): boolean {
  return slot.location === location && component >= slot.component && component < slot.component + slot.components;
}

/** How the outputs fall short of one location of an input, if they do. */
function shortfall(read: Slot, outputs: readonly Slot[]): string | undefined {
  const { location, scalar } = read;
  if (!outputs.some((slot) => slot.location === location)) return `has no output at location ${location}`;
  for (let component = read.component; component < read.component + read.components; component++) {
    const written = outputs.find((slot) => fills(slot, location, component));
    if (!written) return `writes no component ${component} at location ${location}`;
    const { kind, bits } = written.scalar;
    // The sign of an integer does not matter to a driver.
    const isAlike = bits === scalar.bits && (kind === 'float') === (scalar.kind === 'float');
    if (!isAlike) return `writes ${kind}${bits} at location ${location}, not ${scalar.kind}${scalar.bits}`;
  }
  return undefined;
}

function inputProblem(input: InterfaceVariable, producer: EntryPoint, consumer: EntryPoint): Problem | undefined {
  const outputs = producer.outputs.flatMap(({ slots }) => slots);
  const reason = input.slots.map((slot) => shortfall(slot, outputs)).find(Boolean);
  if (!reason) return undefined;
  const read = `the ${stageNames(consumer.stage)} shader reads ${variableName(input.name)}`;
  const text = `${read}, but the ${stageNames(producer.stage)} shader ${reason}`;
  return invalid('stages', text, 'Declare it with the same location and type in both.');
}

const PASSTHROUGH_NV = 5249;

export function* interfaceProblems(
  producer: EntryPoint,
  consumer: EntryPoint,
  capabilities: readonly number[],
): Problems {
  // A passthrough geometry shader has outputs that it does not declare.
  if (capabilities.includes(PASSTHROUGH_NV)) return;
  if (producer.outputs.some(({ slots }) => slots.length === 0)) return;
  for (const input of consumer.inputs.filter(({ used }) => used)) {
    const problem = inputProblem(input, producer, consumer);
    if (problem) yield problem;
  }
}
