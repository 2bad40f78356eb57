/** A trace is often of a crash, so the command replays in a child, and outlives it to say which call was fatal. */
import { spawnSync } from 'node:child_process';
import { log } from '../index.js';
import { commandId, commandOfId } from '../stream/codec/command-ids.js';
import { CommandFile, openCommandFile } from '../stream/host/link/last-command.js';
import { scriptCommand } from '../stream/host/link/launch.js';
import { describeEnding } from '../stream/host/link/loss.js';

/** Set for the child: the files in which it notes the number and the command of each call, as JSON. */
const NOTES = 'VKSTRAP_REPLAY_NOTES';
const STOPPED_BY_USER = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** Ours are 0, 1 and 2. On Windows a crash is a status, not a signal. */
const HIGHEST_EXIT_CODE = 2;
/** So many calls pass between two looks at whether the parent is still there. */
const CALLS_BETWEEN_LOOKS = 64;

/** In the child, what it must tell of each call. Undefined in the parent. */
export function callNoter(): ((call: number, cName: string) => void) | undefined {
  const paths = process.env[NOTES];
  if (!paths) return undefined;
  const [numbers, commands] = (JSON.parse(paths) as string[]).map(openCommandFile);
  const parent = process.ppid;
  const ids = new Map<string, number>();
  return (call, cName) => {
    if (!ids.has(cName)) ids.set(cName, commandId(cName.charAt(2).toLowerCase() + cName.slice(3)));
    numbers!.begin(call);
    commands!.begin(ids.get(cName)!);
    if (call % CALLS_BETWEEN_LOOKS === 0 && process.ppid !== parent) process.exit(1);
  };
}

function describePlace(call: number, command: number): string {
  if (call > 0) return `in call ${call} of the trace, ${commandOfId(command)?.cName}`;
  return command === 0 ? 'before its first call' : 'after its last call, while it waited for the GPU or cleaned up';
}

/** Runs this command again, and gives the exit code. Undefined if no child can be started. */
export function watchChild(): number | undefined {
  const numbers = new CommandFile();
  const commands = new CommandFile();
  try {
    const [runtime, ...words] = scriptCommand(process.argv[1]!);
    const args = [...process.execArgv, ...words, ...process.argv.slice(2)];
    const env = { ...process.env, [NOTES]: JSON.stringify([numbers.path, commands.path]) };
    const { status, signal, error } = spawnSync(runtime!, args, { env, stdio: 'inherit' });
    if (error) return undefined;
    if (status !== null && status >>> 0 <= HIGHEST_EXIT_CODE) return status;
    if (signal && STOPPED_BY_USER.includes(signal)) return 1;
    // The line of progress may be open.
    if (process.stderr.isTTY) process.stderr.write('\n');
    const ending = `The replay ${describeEnding({ signal, code: status })} ${describePlace(numbers.read(), commands.read())}.`;
    log.error(`${ending}\nA driver may also crash later, on work from an earlier submit. --validate may show why.`);
    return 1;
  } finally {
    numbers.remove();
    commands.remove();
  }
}
