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
import { Address, DRIVER_OUTPUT, frameHeader, GRACE_MS, GREETING, pieceHeader, PieceReader, PULSE_MS } from './wire.js';
import type { Ending, Report } from './wire.js';
import { writeAll } from './write.js';

const STDIN = 0;
const STDOUT = 1;
const STDERR = 2;
/** Each wait that a thread of the program is in takes one of the pool's. */
const POOL_THREADS = '64';
/** These are passed on to the driver process, so that they are reported: ssh would not tell the program of them. */
const STOP_SIGNALS = process.platform === 'win32' ? [] : (['SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM'] as const);

/** Gives the exit code. */
export async function supervise(driverFile: string): Promise<number> {
  const commandFile = new CommandFile();
  const [runtime, ...args] = scriptCommand(driverFile);
  const driver = spawn(runtime!, [...args, String(process.pid), commandFile.path], {
    env: { ...hostEnvironment(), UV_THREADPOOL_SIZE: POOL_THREADS },
    stdio: [STDIN, STDERR, STDERR, 'pipe'],
  });
  const kill = (): boolean => driver.kill('SIGKILL');

  const killSoon = (): unknown => setTimeout(kill, GRACE_MS).unref();
  for (const signal of STOP_SIGNALS) {
    process.on(signal, () => {
      driver.kill(signal);
      killSoon();
    });
  }

  const outgoing: Uint8Array[] = [Buffer.from(GREETING)];
  let reportedCommand = 0;

  function addPiece(address: number, bytes: Uint8Array): void {
    outgoing.push(pieceHeader(address, bytes.length), bytes);
  }

  function addReport(content: Report): void {
    const text = Buffer.from(JSON.stringify(content));
    addPiece(Address.supervisor, Buffer.concat([frameHeader(text.length), text]));
    reportedCommand = content.command;
  }

  function send(): void {
    try {
      writeAll(STDOUT, Buffer.concat(outgoing.splice(0)));
    } catch {
      kill();
    }
  }

  function report(ending?: Ending): void {
    addReport({ command: commandFile.read(), ending });
    send();
  }

  const pieces = new PieceReader((address, part) => {
    if (address === Address.driverFinished) killSoon();
    else addPiece(address, part);
  });

  function relay(chunk: Buffer): void {
    // If this process is killed, the program still knows of a command no older than the last that was answered.
    const command = commandFile.read();
    if (command !== reportedCommand) addReport({ command });
    pieces.push(chunk);
    send();
  }

  send();
  const output = driver.stdio[DRIVER_OUTPUT] as Readable;
  output.on('data', relay).on('error', kill);
  const pulse = setInterval(report, PULSE_MS).unref();

  const [code, signal] = (await once(driver, 'close')) as [number | null, string | null];
  clearInterval(pulse);
  report({ code, signal });
  commandFile.remove();
  return code === 0 ? 0 : 1;
}
