/** Files as memory. What is stored there is the system's at once, so it outlives a crash and other processes see it. */
import { resolve, toNamespacedPath } from 'node:path';
import { detach } from './dispatch/mappings.js';
import { koffi } from './koffi.js';
import { viewNative } from './marshal/host-memory.js';
import { fileSystem } from './require.js';

/** A mapping starts at a multiple of this: the granularity of Windows, and the largest page elsewhere. */
export const MAPPING_ALIGNMENT = 64 * 1024;

const PROT_READ_WRITE = 3;
const MAP_SHARED = 1;
const MAP_FAILED = -1n;
const MADV_HUGEPAGE = 14;
const MADV_POPULATE_WRITE = 23;

const GENERIC_READ_WRITE = 0xc0000000;
const FILE_SHARE_ALL = 7;
const OPEN_EXISTING = 3;
const FILE_ATTRIBUTE_NORMAL = 0x80;
const INVALID_HANDLE_VALUE = -1;
const PAGE_READWRITE = 4;
const FILE_MAP_WRITE = 2;
const ERROR_DISK_FULL = 112;

const MOST_ZEROS = 64 * 1024;
let zeros: Uint8Array | undefined;

export interface MappedRange {
  readonly buffer: ArrayBuffer;
  /** Empties `buffer` and gives the memory back. A second call does nothing. */
  unmap(): void;
}

/** One system's calls. */
interface System {
  /** Undefined if this file cannot be mapped. Throws if it cannot grow. */
  map(descriptor: number, path: string, offset: number, bytes: number): bigint | undefined;
  unmap(address: bigint, bytes: number): void;
}

/** A store into a hole of a file is a SIGBUS when the disk is full. Appending is safe while other threads write. */
function growTo(descriptor: number, size: number): void {
  const { fstatSync, writeSync } = fileSystem();
  for (;;) {
    const missing = size - fstatSync(descriptor).size;
    if (missing <= 0) return;
    zeros ??= new Uint8Array(MOST_ZEROS);
    writeSync(descriptor, zeros, 0, Math.min(missing, MOST_ZEROS));
  }
}

function posix(): System {
  const libc = koffi.load(null);
  const mmap = libc.func('intptr_t mmap(void *, size_t, int, int, int, int64_t)');
  const munmap = libc.func('int munmap(void *, size_t)');
  const madvise = libc.func('int madvise(void *, size_t, int)');
  const isLinux = process.platform === 'linux';
  const fallocate = isLinux ? libc.func('int fallocate(int, int, int64_t, int64_t)') : undefined;
  return {
    map(descriptor, _path, offset, bytes) {
      // If this fails, writing either works or says why not.
      fallocate?.(descriptor, 0, offset, bytes);
      growTo(descriptor, offset + bytes);
      const address = BigInt(mmap(null, bytes, PROT_READ_WRITE, MAP_SHARED, descriptor, offset) as number);
      if (address === MAP_FAILED) return undefined;
      if (isLinux) {
        // A fault for each small page costs more than filling it. An older kernel refuses these, which does no harm.
        madvise(address, bytes, MADV_HUGEPAGE);
        madvise(address, bytes, MADV_POPULATE_WRITE);
      }
      return address;
    },
    unmap(address, bytes) {
      munmap(address, bytes);
    },
  };
}

function windows(): System {
  const kernel = koffi.load('kernel32.dll');
  const open = kernel.func('intptr_t CreateFileW(str16, uint32_t, uint32_t, void *, uint32_t, uint32_t, void *)');
  const createMapping = kernel.func(
    'intptr_t CreateFileMappingW(intptr_t, void *, uint32_t, uint32_t, uint32_t, void *)',
  );
  const mapView = kernel.func('void *MapViewOfFile(intptr_t, uint32_t, uint32_t, uint32_t, size_t)');
  const unmapView = kernel.func('int UnmapViewOfFile(void *)');
  const close = kernel.func('int CloseHandle(intptr_t)');
  const lastError = kernel.func('uint32_t GetLastError()');
  const halves = (value: number): number[] => [Math.floor(value / 2 ** 32), value >>> 0];
  return {
    map(_descriptor, path, offset, bytes) {
      const name = toNamespacedPath(path);
      const file: unknown = open(
        name,
        GENERIC_READ_WRITE,
        FILE_SHARE_ALL,
        null,
        OPEN_EXISTING,
        FILE_ATTRIBUTE_NORMAL,
        null,
      );
      if (file === INVALID_HANDLE_VALUE) return undefined;
      // This grows the file, and sets the space aside.
      const mapping: unknown = createMapping(file, null, PAGE_READWRITE, ...halves(offset + bytes), null);
      const isFull = !mapping && lastError() === ERROR_DISK_FULL;
      close(file);
      if (isFull) throw new Error('ENOSPC: no space left on device');
      if (!mapping) return undefined;
      const address = mapView(mapping, FILE_MAP_WRITE, ...halves(offset), bytes) as bigint | null;
      close(mapping);
      return address ?? undefined;
    },
    unmap(address) {
      unmapView(address);
    },
  };
}

let system: System | null | undefined;

function findSystem(): System | null {
  try {
    return process.platform === 'win32' ? windows() : posix();
  } catch {
    // A library or a function is missing, as in a static build.
    return null;
  }
}

/** A file that is open for mapping. Failures of the file system are thrown as Node throws them. */
export class MappedFile {
  /** Open for reading and appending. */
  readonly descriptor: number;
  readonly #path: string;

  /** Creates the file if it is missing, and keeps what it holds. */
  constructor(path: string) {
    this.#path = resolve(path);
    this.descriptor = fileSystem().openSync(this.#path, 'a+');
  }

  /**
   * Maps a range, and first grows the file with zeros to hold it. `offset` is a multiple of MAPPING_ALIGNMENT.
   * Undefined if the file system or the runtime (Electron) allows no mapping. Nobody may shorten a file that is mapped.
   */
  map(offset: number, bytes: number): MappedRange | undefined {
    system ??= findSystem();
    const calls = system;
    const address = calls?.map(this.descriptor, this.#path, offset, bytes);
    if (!calls || address === undefined) return undefined;
    let buffer: ArrayBuffer;
    try {
      buffer = viewNative(address, bytes);
    } catch {
      calls.unmap(address, bytes);
      return undefined;
    }
    let isMapped = true;
    const unmap = (): void => {
      if (!isMapped) return;
      isMapped = false;
      detach(buffer);
      calls.unmap(address, bytes);
    };
    return { buffer, unmap };
  }

  /** Ranges stay mapped until each is unmapped. */
  close(): void {
    fileSystem().closeSync(this.descriptor);
  }
}
