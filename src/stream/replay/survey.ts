/** The first pass over a trace: it verifies every record, and finds what the second must know beforehand. */
import { setImmediate } from 'node:timers/promises';
import { VulkanError } from '../../errors/index.js';
import { Result } from '../../vk/namespace.js';
import { ByteReader, readCommand } from '../codec/index.js';
import type { Failure } from '../trace/format.js';
import type { TraceReader, TraceRecord } from '../trace/reader.js';

export interface Survey {
  calls: number;
  presents: number;
  /** The calls that threw, by id. */
  failures: Map<number, Failure>;
  isComplete: boolean;
  /** The C name. */
  lastCommand: string | undefined;
  /** False also if the file cannot tell, as a call that gives nothing has no result. */
  hasLastReturned: boolean;
  /** By id, the calls that can take long and have no outcome. Other calls may have been made meanwhile. */
  unanswered: Map<number, { number: number; cName: string }>;
}

export function losesDevice({ vkResult }: Failure): boolean {
  return vkResult === Result.ERROR_DEVICE_LOST;
}

const TURN_MS = 20;
/** The clock is slow to read beside a record. */
const RECORDS_BETWEEN_LOOKS = 64;

/** Goes through the records for as long as it `goesOn`, and lets the event loop turn on the way. */
export async function eachRecord(
  reader: TraceReader,
  take: (record: TraceRecord) => Promise<unknown> | undefined,
  goesOn: () => boolean = () => true,
  onTurn?: () => void,
): Promise<void> {
  let nextTurn = performance.now() + TURN_MS;
  for (let count = 1; goesOn(); count++) {
    const record = reader.next();
    if (!record) return;
    const waiting = take(record);
    if (waiting) await waiting;
    const looks = waiting || count % RECORDS_BETWEEN_LOOKS === 0;
    if (!looks || performance.now() < nextTurn) continue;
    onTurn?.();
    await setImmediate();
    nextTurn = performance.now() + TURN_MS;
  }
}

export async function survey(reader: TraceReader): Promise<Survey> {
  const found: Survey = {
    calls: 0,
    presents: 0,
    failures: new Map(),
    isComplete: false,
    lastCommand: undefined,
    hasLastReturned: false,
    unanswered: new Map(),
  };
  const bytes = new ByteReader();
  /** The presents that have not been answered yet. */
  const presenting = new Set<number>();
  const lostDevices = new Set<bigint>();
  let lastId: number | undefined;
  await eachRecord(reader, (record) => {
    if (record.kind === 'call') {
      const command = readCommand(bytes.reset(record.body));
      found.calls++;
      found.lastCommand = command.cName;
      found.hasLastReturned = false;
      lastId = record.id;
      const isAwaited = record.async || (command.blocks && command.reports);
      if (isAwaited) found.unanswered.set(record.id, { number: found.calls, cName: command.cName });
      if (command.name === 'destroyDevice') lostDevices.delete(record.table);
      if (command.name !== 'queuePresentKHR' || lostDevices.has(record.table)) return;
      found.presents++;
      presenting.add(record.id);
    } else if (record.kind === 'result' || record.kind === 'failure') {
      if (record.call === lastId) found.hasLastReturned = true;
      found.unanswered.delete(record.call);
      const isPresent = presenting.delete(record.call);
      if (record.kind === 'result') return;
      found.failures.set(record.call, { code: record.code, vkResult: record.vkResult });
      if (isPresent) found.presents--;
      if (losesDevice(record)) lostDevices.add(record.table);
    }
  });
  found.isComplete = reader.isComplete;
  if (found.calls === 0 && !found.isComplete) {
    throw new VulkanError('invalid_trace', 'the trace is cut short before its first call', {
      hint: 'Copy the file again, or record it again.',
    });
  }
  reader.rewind();
  return found;
}
