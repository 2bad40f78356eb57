export function median(values: number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return sorted[Math.floor(sorted.length / 2)]!;
}

export function millisecondsOf(step: () => unknown): number {
  const start = performance.now();
  step();
  return performance.now() - start;
}

/** The times of each step, round by round. Figures of one round are compared, since the machine's speed drifts. */
export function inRounds(rounds: number, steps: (() => unknown)[]): number[][] {
  return Array.from({ length: rounds }, () => steps.map(millisecondsOf));
}

/** The least time of each step, in nanoseconds for each of the `count` things that it does. */
export function bestOf(rounds: number, count: number, steps: (() => unknown)[]): number[] {
  const times = inRounds(rounds, steps);
  return steps.map((_, at) => (Math.min(...times.map((round) => round[at]!)) * 1e6) / count);
}
