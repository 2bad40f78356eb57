/** In the link's worker: runs the host's command, checks its greeting, and works out why it was lost. */
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { printable } from '../../../errors/index.js';
import * as losses from './loss.js';
import { Address, FrameReader, GRACE_MS, GREETING, MISSED_PULSES, PieceReader } from './wire.js';
import type { Ending, Report } from './wire.js';
import { writeAll } from './write.js';

const KEPT_CHARACTERS = 2000;
const LONGEST_GREETING = 100;
/** A slow start shows its standard error from then on, as that may say what it waits for. */
const QUIET_PULSES = 10;
/** The rest of the standard error may be on its way, but a grandchild can hold the pipe open for ever. */
const LAST_WORDS_MS = 1000;
const JUNK = 'something other than vkstrap host wrote to its standard output';

export interface HostListener {
  ready(): void;
  /** False if the address is no thread's. */
  part(address: number, part: Uint8Array): boolean;
  /** Called once. The process has ended or has been killed. */
  lost(loss: losses.Loss): void;
}

type State = 'greeting' | 'starting' | 'ready' | 'lost';

export class HostProcess {
  readonly child: ChildProcessWithoutNullStreams;
  readonly #command: readonly string[];
  readonly #listener: HostListener;
  readonly #pieces = new PieceReader((address, part) => this.#onPart(address, part));
  readonly #reports = new FrameReader((frame) => this.#onReport(frame));
  #state: State = 'greeting';
  #greeting = Buffer.alloc(0);
  #report: Report = { command: 0 };
  #ending: Ending | undefined;
  #errorOutput = '';
  #showsErrorOutput = false;
  #missedPulses = 0;

  constructor(command: readonly string[], env: NodeJS.ProcessEnv, listener: HostListener) {
    this.#command = command;
    this.#listener = listener;
    // Ctrl-C must reach the program alone, which may need the host to clean up. So the host gets a session of its own, or on
    // Windows a hidden console.
    const detached = process.platform !== 'win32';
    const child = spawn(command[0]!, command.slice(1), { env, detached, windowsHide: true });
    this.child = child;
    child.on('error', (error) => this.#lose(losses.cannotStart(command, error)));
    child.on('exit', (code, signal) => {
      this.#ending = { code, signal };
      this.#concludeSoon();
    });
    child.on('close', () => this.#conclude());
    // The end of the process or of its output says more than a failed write.
    child.stdin.on('error', () => this.#concludeSoon());
    child.stdout.on('error', () => this.#concludeSoon());
    child.stdout.on('end', () => this.#concludeSoon());
    child.stdout.on('data', (chunk: Buffer) => this.#onOutput(chunk));
    child.stderr.setEncoding('utf8').on('data', (text: string) => this.#onErrorOutput(text));
  }

  /** To be called at each pulse while the output is being read. */
  expectPulse(): void {
    this.#missedPulses++;
    if (this.#missedPulses === QUIET_PULSES) this.#showErrorOutput();
    if (this.#missedPulses <= MISSED_PULSES) return;
    const silence = `nothing has come from it for ${losses.SILENCE_SECONDS} s`;
    this.#lose(this.#state === 'ready' ? losses.linkBroke(silence) : losses.neverAnswered(this.#command));
  }

  /** The host ends when it has read all that was sent. */
  close(): void {
    this.child.stdin.end();
    setTimeout(() => this.#lose(losses.linkClosed()), GRACE_MS).unref();
  }

  #onOutput(chunk: Buffer): void {
    if (this.#state === 'lost') return;
    if (this.#state === 'ready') this.#missedPulses = 0;
    if (this.#state === 'greeting') this.#readGreeting(chunk);
    else this.#pieces.push(chunk);
  }

  #readGreeting(chunk: Buffer): void {
    this.#greeting = Buffer.concat([this.#greeting, chunk]);
    const printed = this.#greeting;
    if (printed.toString('latin1', 0, GREETING.length) === GREETING) {
      this.#state = 'starting';
      this.#pieces.push(printed.subarray(GREETING.length));
    } else if (printed.includes('\n') || printed.length > LONGEST_GREETING) {
      const line = printed.subarray(0, printed.indexOf('\n') + 1 || LONGEST_GREETING);
      this.#lose(losses.wrongGreeting(this.#command, line.toString()));
    }
  }

  #onPart(address: number, part: Uint8Array): void {
    if (this.#state === 'lost') return;
    if (address === Address.supervisor) {
      this.#reports.push(part);
    } else if (address === Address.driverReady) {
      this.#state = 'ready';
      this.#missedPulses = 0;
      this.#showErrorOutput();
      this.#listener.ready();
    } else if (!this.#listener.part(address, part)) {
      this.#lose(losses.linkBroke(JUNK));
    }
  }

  #onReport(frame: Buffer): void {
    try {
      const { command, ending } = JSON.parse(frame.toString()) as Report;
      this.#report = { command, ending };
    } catch {
      this.#lose(losses.linkBroke(JUNK));
    }
    if (this.#report.ending) {
      // A command such as a pipeline ends only when its input does.
      this.child.stdin.destroy();
      this.#concludeSoon();
    }
  }

  #onErrorOutput(text: string): void {
    this.#errorOutput = (this.#errorOutput + text).slice(-KEPT_CHARACTERS);
    if (this.#showsErrorOutput) printError(text);
  }

  #showErrorOutput(): void {
    if (!this.#showsErrorOutput) printError(this.#errorOutput);
    this.#showsErrorOutput = true;
  }

  #concludeSoon(): void {
    // By way of an immediate, so that what is in the pipes is read first, however late the timer is.
    setTimeout(() => setImmediate(() => this.#conclude()), LAST_WORDS_MS).unref();
  }

  #conclude(): void {
    this.#lose(this.#explain());
  }

  #explain(): losses.Loss {
    const command = this.#command;
    const driverEnding = this.#report.ending;
    // When a command that wraps the host is killed, the driver process only sees its input end.
    const wasCutOff = driverEnding?.code === 0 && this.#ending?.signal;
    if (driverEnding && !wasCutOff) return losses.driverEnded(driverEnding);
    if (this.#greeting.length > 0 && this.#state === 'greeting') {
      return losses.wrongGreeting(command, this.#greeting.toString());
    }
    if (!this.#ending) return losses.linkBroke(`${losses.describeCommand(command)} closed its input or output`);
    if (this.#state !== 'ready') return losses.endedAtStart(command, this.#ending);
    return losses.linkBroke(`${losses.describeCommand(command)} ${losses.describeEnding(this.#ending)}`);
  }

  #lose(loss: losses.Loss): void {
    if (this.#state === 'lost') return;
    this.#state = 'lost';
    const { child } = this;
    for (const pipe of [child.stdin, child.stdout, child.stderr]) pipe.destroy();
    if (child.pid !== undefined) child.kill('SIGKILL');
    this.#listener.lost({ ...loss, command: this.#report.command, errorOutput: this.#errorOutput });
  }
}

/** Straight to the descriptor: a worker's `process.stderr` goes through the main thread, which may be blocked. */
function printError(text: string): void {
  try {
    writeAll(2, Buffer.from(printable(text.replaceAll('\r\n', '\n'))));
  } catch {
    // The program has no standard error, which is no reason to lose its host.
  }
}
