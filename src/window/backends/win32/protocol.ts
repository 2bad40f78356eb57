/** What the app's thread and the windows' thread say to each other. */
import type { WindowPoint, WindowSize } from '../../types.js';
import type { BackendEvent, WindowSettings } from '../backend.js';
import { constants } from './abi.js';
import type { Win32Window } from './window.js';

export interface ThreadData {
  koffiPath: string;
  /** Shared memory, into which the thread writes the handle of its mailbox: a window that only takes messages. */
  mailbox: BigUint64Array;
  /** Shared memory, which becomes 1 once the thread has left its message loop. */
  stopped: Int32Array;
}

/** Sent to the mailbox when a request waits in the port. Windows delivers it even inside a loop of its own. */
export const requestWaits = constants.WM_APP;

/** The methods of a window that the app's thread may call. */
export type WindowMethods = Omit<
  Win32Window,
  'hwnd' | 'nativeHandles' | 'state' | 'sink' | 'open' | 'handle' | 'settle'
>;

export type Request =
  | { kind: 'create'; id: number; settings: WindowSettings }
  | { kind: 'call'; id: number; method: keyof WindowMethods; args: unknown[] }
  | { kind: 'stop' };

/** All that the app can ask of a window without waiting for its thread. */
export interface WindowState {
  readonly size: WindowSize;
  readonly pixelSize: WindowSize;
  readonly position: WindowPoint;
  readonly fullscreen: boolean;
  readonly scale: number;
}

export type Notice =
  | { kind: 'event'; id: number; event: BackendEvent }
  | { kind: 'state'; id: number; state: WindowState }
  | { kind: 'devices' };

export type Reply = { kind: 'result'; value: unknown } | { kind: 'failure'; reason: string };
