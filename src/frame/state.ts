/** What a frame loop is doing. A step is a `begin`, an `end`, or the callback of `run`, until it has settled. */
export type LoopState =
  /** Nothing is under way, though a frame that `begin` gave may be open. */
  | 'idle'
  /** In a step of the app's own loop. */
  | 'stepping'
  /** `run` has been called, and its caller has not given way yet. */
  | 'starting'
  /** In `run`, between two steps. */
  | 'running'
  /** In `run`, and in a step. */
  | 'running-step';

export type LoopEvent = 'run-called' | 'run-started' | 'run-settled' | 'step-started' | 'step-settled';

/** For each event, the states that it changes. An app may call `begin` or `end` during `run`, so the two can overlap. */
const changes: Record<LoopEvent, Partial<Record<LoopState, LoopState>>> = {
  'run-called': { idle: 'starting' },
  'run-started': { starting: 'running' },
  'run-settled': { running: 'idle', 'running-step': 'stepping' },
  'step-started': { idle: 'stepping', starting: 'running-step', running: 'running-step' },
  'step-settled': { stepping: 'idle', 'running-step': 'running' },
};

export function stateAfter(state: LoopState, event: LoopEvent): LoopState {
  return changes[event][state] ?? state;
}

export function isInStep(state: LoopState): boolean {
  return state === 'stepping' || state === 'running-step';
}
