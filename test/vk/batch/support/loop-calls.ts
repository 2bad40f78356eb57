// Has the loop call functions of every shape, and prints what each received. It runs on all three platforms.
// Each record ends where readable memory does, so a loop that reads too far crashes.
import { COUNT_OFFSET, FUNCTION_OFFSET, layoutOf, SIZE_OFFSET } from '../../../../src/vk/batch/layout.js';
import { nativeLoop } from '../../../../src/vk/batch/loop/index.js';
import { koffi } from '../../../../src/vk/koffi.js';
import { prototypeOf } from '../../../../src/vk/marshal/native-types.js';
import { commandOf, longShapes, shortShapes } from './loop-shapes.js';

/** A whole number of pages everywhere. */
const READABLE = 65536;
const TEXT_BYTES = 512;
const isWindows = process.platform === 'win32';

const MEM_COMMIT = 0x1000;
const MEM_RESERVE = 0x2000;
const PAGE_READWRITE = 4;
const PROT_NONE = 0;
const READ_WRITE = 3;
const PRIVATE_ANONYMOUS = 0x22;

function memoryBeforeGuard() {
  if (isWindows) {
    const allocate = koffi.load('kernel32.dll').func('void *VirtualAlloc(void *, size_t, uint32_t, uint32_t)');
    const reserved = allocate(null, 2 * READABLE, MEM_RESERVE, PAGE_READWRITE);
    return allocate(reserved, READABLE, MEM_COMMIT, PAGE_READWRITE);
  }
  const libc = koffi.load(null);
  const mmap = libc.func('void *mmap(void *, size_t, int, int, int, long)');
  const reserved = mmap(null, 2 * READABLE, PROT_NONE, PRIVATE_ANONYMOUS, -1, 0);
  libc.func('int mprotect(void *, size_t, int)')(reserved, READABLE, READ_WRITE);
  return reserved;
}

function print(...args) {
  console.log(args.join(' '));
}

function recordOf(address, { kinds, args }) {
  const { slots, bytes } = layoutOf(commandOf(kinds));
  // What a writer leaves unwritten may hold anything.
  const record = Buffer.alloc(bytes, 0xa5);
  record.writeBigUInt64LE(address, FUNCTION_OFFSET);
  record.writeUInt32LE(bytes, SIZE_OFFSET);
  record.writeUInt32LE(slots.length, COUNT_OFFSET);
  const writers = { i32: 'writeInt32LE', f32: 'writeFloatLE', u64: 'writeBigUInt64LE' };
  slots.forEach(({ offset, type }, index) => record[writers[type]](args[index], offset));
  return record;
}

const base = memoryBeforeGuard();

function runAtGuard(records) {
  const bytes = Buffer.concat(records);
  const first = READABLE - bytes.length;
  koffi.encode(base, first, 'uint8_t', bytes, bytes.length);
  nativeLoop().run(base, first, READABLE);
}

function callbackRecord(callback, shape) {
  const prototype = prototypeOf(commandOf(shape.kinds));
  return recordOf(koffi.register(callback, koffi.pointer(prototype)), shape);
}

function nativeText(text) {
  const address = koffi.alloc('char', TEXT_BYTES);
  koffi.encode(address, 'char', text, TEXT_BYTES);
  return address;
}

/** One call formats the arguments, and the next prints the text. */
function formattingRecords({ kinds, args }) {
  const snprintf = isWindows ? koffi.load('msvcrt.dll').symbol('_snprintf') : koffi.load(null).symbol('snprintf');
  const text = nativeText('');
  const format = nativeText(kinds.map((kind) => (kind === 'u64' ? '%llu' : '%d')).join(' '));
  const printText = () => print(koffi.decode(text, 'char', -1));
  return [
    recordOf(snprintf, { kinds: ['u64', 'u64', 'u64', ...kinds], args: [text, BigInt(TEXT_BYTES), format, ...args] }),
    callbackRecord(printText, { kinds: ['u64'], args: [0n] }),
  ];
}

const records = [...shortShapes.map((shape) => callbackRecord(print, shape)), ...longShapes.flatMap(formattingRecords)];
nativeLoop().run(base, READABLE, READABLE);
for (const record of records) runAtGuard([record]);
runAtGuard(records);
