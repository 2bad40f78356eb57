export function median(values: number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return sorted[Math.floor(sorted.length / 2)]!;
}

function millisecondsOf(step: () => unknown): number {
  const start = performance.now();
  step();
  return performance.now() - start;
}

/** The times of each step, round by round. Figures of one round are compared, since the machine's speed drifts. */
export function inRounds(rounds: number, steps: (() => unknown)[]): number[][] {
  return Array.from({ length: rounds }, () => steps.map(millisecondsOf));
}
