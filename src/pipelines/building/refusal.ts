/** Turns what the rules find into the error of a build. */
import { VulkanError } from '../../errors/index.js';
import { problemsAbout, type Problem } from '../../validation/checks/pipelines/problem.js';

/** Where shaders disagree with each other, or with what the builder was told. */
export const { invalid: mismatch } = problemsAbout('mismatch');

/** What another device, or one with more features, would accept. */
const deviceTopics = ['feature-not-enabled', 'over-limit', 'shader-needs', 'attachment-format'];

function refusalOf(problems: readonly Problem[]): VulkanError {
  const [first, ...others] = problems as [Problem, ...Problem[]];
  const code = deviceTopics.includes(first.topic) ? 'pipeline_not_supported' : 'invalid_pipeline';
  const reasons = new Set(others.map(({ path, text }) => `${path}: ${text}`));
  return new VulkanError(code, `${first.path}: ${first.text}`, { reasons: [...reasons], hint: first.hint });
}

/** Throws if Vulkan forbids any of them. What is only odd is left to the `checks` layer. */
export function refuse(problems: Iterable<Problem>): void {
  const found = [];
  for (const problem of problems) {
    if (problem.severity !== 'unmeant') found.push(problem);
    // A rule may take it that the rules before it found nothing fatal.
    if (problem.severity === 'fatal') break;
  }
  if (found.length > 0) throw refusalOf(found);
}

/** For a problem that leaves nothing to go on with. */
export function mismatchError(path: string, text: string, hint: string): VulkanError {
  return refusalOf([mismatch(path, text, hint)]);
}
