/**
 * `vkstrap host`. It loads no driver, so it lives to say how the driver process ended.
 *
 * The driver process reads the input itself, which saves a copy of the bulk of the traffic. Its output passes through here, so
 * that a report can follow whatever it left half written. A report goes out at each pulse too: the write fails once the
 * program is gone, even if the driver process is stuck and reads nothing.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { CommandFile } from './last-command.js';
import { hostEnvironment, scriptCommand } from './launch.js';
import { Address, DRIVER_OUTPUT, GRACE_MS, GREETING, PieceReader, PULSE_MS, type Ending, type Report } from './wire.js';
import { writeAll, writeFrame, writePiece } from './write.js';

const STDIN = 0;
const STDOUT = 1;
const STDERR = 2;
/** Each wait that a thread of the program is in takes one of the pool's. */
const POOL_THREADS = '64';

/** Gives the exit code. */
export async function supervise(driverFile: string): Promise<number> {
  const commandFile = new CommandFile();
  const [runtime, ...args] = scriptCommand(driverFile);
  const driver = spawn(runtime!, [...args, String(process.pid), commandFile.path], {
    env: { ...hostEnvironment(), UV_THREADPOOL_SIZE: POOL_THREADS },
    stdio: [STDIN, STDERR, STDERR, 'pipe'],
  });
  const kill = (): boolean => driver.kill('SIGKILL');

  function toProgram(write: () => void): void {
    try {
      write();
    } catch {
      kill();
    }
  }

  function report(ending?: Ending): void {
    const content: Report = { command: commandFile.read(), ending };
    toProgram(() => writeFrame(STDOUT, Address.supervisor, Buffer.from(JSON.stringify(content))));
  }

  toProgram(() => writeAll(STDOUT, Buffer.from(GREETING)));
  const pieces = new PieceReader((address, part) => {
    if (address === Address.driverFinished) setTimeout(kill, GRACE_MS).unref();
    else toProgram(() => writePiece(STDOUT, address, part));
  });
  const output = driver.stdio[DRIVER_OUTPUT] as Readable;
  output.on('data', (chunk: Buffer) => pieces.push(chunk)).on('error', kill);
  const pulse = setInterval(report, PULSE_MS).unref();

  const [code, signal] = (await once(driver, 'close')) as [number | null, string | null];
  clearInterval(pulse);
  report({ code, signal });
  commandFile.remove();
  return code === 0 ? 0 : 1;
}
