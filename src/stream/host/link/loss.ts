/** What is said when a host is lost, or never starts. */
import { VulkanError } from '../../../errors/index.js';
import { VERSION } from '../../version.js';
import type { CommandNamer } from './types.js';
import { GREETING_START, MISSED_PULSES, PULSE_MS, type Ending } from './wire.js';

/** Plain data, as it goes from the link's worker to each thread. */
export interface Loss {
  summary: string;
  hint: string;
  /** The last command that the host is known to have begun, or 0. */
  command?: number | undefined;
  /** Whether it is certain that the host began no later one. */
  isExact?: boolean | undefined;
  /** The end of the host's standard error. */
  errorOutput?: string | undefined;
}

export const SILENCE_SECONDS = (MISSED_PULSES * PULSE_MS) / 1000;
const QUOTED_CHARACTERS = 300;
const QUOTED_LINES = 12;

const START_AGAIN = 'Destroy the instance and build a new one, which starts a new host.';
const CHECK_COMMAND =
  'Run the command yourself: the first thing that it prints must be "vkstrap host" and a version. It gets no terminal, so ssh must log in without asking.';

function quote(text: string): string {
  return JSON.stringify(text.slice(0, QUOTED_CHARACTERS));
}

/** A shell exits with 128 more than the number of the signal that ended its command. These numbers hold on every system. */
const signalsByExitCode: Partial<Record<number, string>> = {
  129: 'SIGHUP',
  130: 'SIGINT',
  131: 'SIGQUIT',
  132: 'SIGILL',
  134: 'SIGABRT',
  136: 'SIGFPE',
  137: 'SIGKILL',
  139: 'SIGSEGV',
  142: 'SIGALRM',
  143: 'SIGTERM',
};

export function describeEnding({ signal, code }: Ending): string {
  if (signal) return `was ended by ${signal}`;
  const likelySignal = signalsByExitCode[code ?? 0];
  if (likelySignal) return `exited with code ${code}, as a shell does after ${likelySignal}`;
  // Windows has no signals: a crash is a status such as 0xC0000005.
  const isStatus = code !== null && code >>> 0 > 0xffff;
  return `exited with code ${isStatus ? `0x${(code >>> 0).toString(16).toUpperCase()}` : code}`;
}

export function describeCommand(command: readonly string[]): string {
  return `the host's command (${command.join(' ').slice(0, QUOTED_CHARACTERS)})`;
}

export function cannotStart(command: readonly string[], error: NodeJS.ErrnoException): Loss {
  const why = error.code === 'ENOENT' ? `${quote(command[0]!)} was not found` : quote(error.message);
  return {
    summary: `${describeCommand(command)} could not be started: ${why}`,
    hint: 'Give the program and each argument as a string of its own. No shell reads them, so on Windows the program is an .exe.',
  };
}

/** `printed` is what came in place of our own greeting. */
export function wrongGreeting(command: readonly string[], printed: string): Loss {
  const [, version] = new RegExp(`^${GREETING_START}(\\d[\\w.+-]{0,60})\\n`).exec(printed) ?? [];
  if (version) {
    return {
      summary: `the host is vkstrap ${version}, and this program has vkstrap ${VERSION}`,
      hint: `Install the same version on both sides: npm install vkstrap@${VERSION}`,
    };
  }
  return {
    summary: `${describeCommand(command)} printed ${quote(printed)} in place of the greeting of vkstrap host`,
    hint: 'Nothing else may write to its standard output: look for an echo in a login script, and do not give ssh -t.',
  };
}

export function endedAtStart(command: readonly string[], ending: Ending): Loss {
  return { summary: `${describeCommand(command)} ${describeEnding(ending)} before it was ready`, hint: CHECK_COMMAND };
}

export function neverAnswered(command: readonly string[]): Loss {
  return { summary: `${describeCommand(command)} did not answer in ${SILENCE_SECONDS} s`, hint: CHECK_COMMAND };
}

export function driverEnded(ending: Ending): Loss {
  return {
    summary: `the host's driver process ${describeEnding(ending)}`,
    hint: `${START_AGAIN} If the driver crashed, the validation layer or VKSTRAP_LAYERS=checks may show why.`,
    isExact: true,
  };
}

/** `what` follows "the link to the host broke: ". */
export function linkBroke(what: string): Loss {
  return { summary: `the link to the host broke: ${what}`, hint: START_AGAIN };
}

export function linkClosed(): Loss {
  return { summary: 'the link to the host has been closed', hint: START_AGAIN };
}

export function lossError(loss: Loss, nameCommand: CommandNamer): VulkanError {
  const { command, isExact, errorOutput = '', hint } = loss;
  let { summary } = loss;
  if (command) {
    const name = nameCommand(command) ?? `0x${command.toString(16)}`;
    summary += `; the last command that the host ${isExact ? 'began' : 'is known to have begun'} was ${name}`;
  }
  const lines = errorOutput.split(/\r?\n/).filter((line) => line.trim() !== '');
  const reasons = lines.slice(-QUOTED_LINES).map((line) => `it printed: ${line}`);
  return new VulkanError('host_lost', summary, { reasons, hint });
}
