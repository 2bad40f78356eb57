/** The driver process's end of a link. */
import { fstatSync } from 'node:fs';
import { Socket, type SocketConstructorOpts } from 'node:net';
import type { Readable } from 'node:stream';
import { startWorker } from '../../../vk/workers/start.js';
import { reusedBuffer } from '../reused-buffer.js';
import { openCommandFile } from './last-command.js';
import type { DriverEnd, DriverListener } from './types.js';
import { Address, DRIVER_OUTPUT, FrameReader, PieceReader } from './wire.js';
import { writeFrame, writePiece } from './write.js';

const STDIN = 0;
/** More than a pipe or a socket holds by default. */
const READ_BYTES = 256 * 1024;

function toSupervisor(write: () => void): void {
  try {
    write();
  } catch {
    // The supervisor is gone. An ordinary exit would wait for threads that may be in the driver.
    process.kill(process.pid, 'SIGKILL');
  }
}

function signal(address: number): void {
  toSupervisor(() => writePiece(DRIVER_OUTPUT, address, new Uint8Array(1)));
}

function finish(): void {
  signal(Address.driverFinished);
  process.exit(0);
}

/** A chunk is only lent. Where it can, this takes all that has come in one read, while a stream allocates for every 64 KiB. */
function readInput(onChunk: (chunk: Buffer) => void): Readable {
  const input = fstatSync(STDIN);
  const isNode = !process.versions.bun && !process.versions.deno;
  if (!isNode || !(input.isSocket() || input.isFIFO())) return process.stdin.on('data', onChunk);
  const buffer = Buffer.allocUnsafeSlow(READ_BYTES);
  const callback = (length: number): boolean => {
    onChunk(buffer.subarray(0, length));
    return true;
  };
  const options = { fd: STDIN, writable: false, onread: { buffer, callback } };
  return new Socket(options as SocketConstructorOpts).resume();
}

export function serveLink(listener: DriverListener): DriverEnd {
  const [supervisor, commandFile = ''] = process.argv.slice(2);
  const { begin, begun } = openCommandFile(commandFile);
  // On Windows the supervisor's job object does this.
  if (process.platform !== 'win32') startWorker('stream/host/link/orphan.worker.ts', Number(supervisor));
  const readers = new Map<number, FrameReader>();
  const pieces = new PieceReader((thread, part) => {
    if (!readers.has(thread)) {
      readers.set(thread, new FrameReader((frame) => listener.frame(thread, frame), reusedBuffer()));
    }
    readers.get(thread)!.push(part);
  });
  const input = readInput((chunk) => pieces.push(chunk));
  input.on('end', finish).on('error', finish);
  signal(Address.driverReady);
  return {
    send: (thread, frame) => toSupervisor(() => writeFrame(DRIVER_OUTPUT, thread, frame)),
    begin,
    begun,
  };
}
