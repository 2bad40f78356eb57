import { join } from 'node:path';
import { ByteReader, readCommand } from '../../../../src/stream/codec/index.js';
import { TraceReader } from '../../../../src/stream/trace/reader.js';
import { scratch } from '../../../support/scratch.js';

export function traceFile() {
  return join(scratch(), 'test.vktrace');
}

/** All records of a file, with bodies of their own. */
export function readRecords(file) {
  const reader = new TraceReader(file);
  try {
    const records = [];
    for (let record = reader.next(); record; record = reader.next()) {
      records.push('body' in record ? { ...record, body: record.body.slice() } : record);
    }
    return { records, isComplete: reader.isComplete, info: reader.info };
  } finally {
    reader.close();
  }
}

/** The same, where each call and fact has its command's `name`. `lines` are such as `call cmdDraw` and `result`. */
export function readTrace(file) {
  const trace = readRecords(file);
  const records = trace.records.map((record) => {
    const hasCommand = record.kind === 'call' || record.kind === 'fact';
    return hasCommand ? { ...record, name: readCommand(new ByteReader(record.body)).name } : record;
  });
  const lines = records.map(({ kind, name }) => (name ? `${kind} ${name}` : kind));
  const callsOf = (name) => records.filter((record) => record.kind === 'call' && record.name === name);
  return { ...trace, records, lines, callsOf };
}
