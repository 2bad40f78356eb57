import type { DriverEnd } from '../link/types.js';
import { writePacket, type Reply } from '../protocol.js';

/** Nothing is held back for a fuller packet, since the next call may crash. */
export function tell(link: DriverEnd, thread: number, head: Reply, body?: Uint8Array): void {
  link.send(thread, writePacket([{ head, body }]));
}
