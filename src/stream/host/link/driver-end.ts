/** The driver process's end of a link. */
import { startWorker } from '../../../vk/workers/start.js';
import { openCommandFile } from './last-command.js';
import type { DriverEnd, DriverListener } from './types.js';
import { Address, DRIVER_OUTPUT, FrameReader, PieceReader } from './wire.js';
import { writeFrame, writePiece } from './write.js';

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

export function serveLink(listener: DriverListener): DriverEnd {
  const [supervisor, commandFile = ''] = process.argv.slice(2);
  const { begin, begun } = openCommandFile(commandFile);
  // On Windows the supervisor's job object does this.
  if (process.platform !== 'win32') startWorker('stream/host/link/orphan.worker.ts', Number(supervisor));
  const readers = new Map<number, FrameReader>();
  const pieces = new PieceReader((thread, part) => {
    if (!readers.has(thread)) readers.set(thread, new FrameReader((frame) => listener.frame(thread, frame)));
    readers.get(thread)!.push(part);
  });
  process.stdin.on('data', (chunk: Buffer) => pieces.push(chunk));
  process.stdin.on('end', finish).on('error', finish);
  signal(Address.driverReady);
  return {
    send: (thread, frame) => toSupervisor(() => writeFrame(DRIVER_OUTPUT, thread, frame)),
    begin,
    begun,
  };
}
