/** Puts code in memory that is first writable and then executable, never both. It stays for the life of the process. */
import { koffi } from '../../koffi.js';

const PROT_READ = 1;
const PROT_WRITE = 2;
const PROT_EXEC = 4;
const MAP_PRIVATE = 0x02;
const MAP_ANONYMOUS = 0x20;
const MAP_FAILED = -1n;

const MEM_COMMIT = 0x1000;
const MEM_RESERVE = 0x2000;
const MEM_RELEASE = 0x8000;
const PAGE_READWRITE = 0x04;
const PAGE_EXECUTE_READ = 0x20;
const THIS_PROCESS = -1;
const RUNTIME_FUNCTION_BYTES = 12;

/** One system's calls. All are looked up before the first is made, so a missing one leaves nothing behind. */
interface Pages {
  /** Writable memory, or null. */
  allocate(bytes: number): bigint | null;
  /** Makes it executable and no longer writable. False if the system refuses. */
  seal(address: bigint, bytes: number): boolean;
  free(address: bigint, bytes: number): void;
}

function linuxPages(): Pages {
  const libc = koffi.load(null);
  const mmap = libc.func('intptr_t mmap(void *, size_t, int, int, int, long)');
  const mprotect = libc.func('int mprotect(void *, size_t, int)');
  const munmap = libc.func('int munmap(void *, size_t)');
  // An arm64 processor does not fetch what was written as data until it is told to. Node itself links libgcc_s.
  const clearCache =
    process.arch === 'arm64' ? koffi.load('libgcc_s.so.1').func('void __clear_cache(void *, void *)') : undefined;
  return {
    allocate(bytes) {
      const address = BigInt(mmap(null, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) as number);
      return address === MAP_FAILED ? null : address;
    },
    seal(address, bytes) {
      clearCache?.(address, address + BigInt(bytes));
      return mprotect(address, bytes, PROT_READ | PROT_EXEC) === 0;
    },
    free(address, bytes) {
      munmap(address, bytes);
    },
  };
}

function windowsPages(): Pages {
  const kernel = koffi.load('kernel32.dll');
  const allocate = kernel.func('void *VirtualAlloc(void *, size_t, uint32_t, uint32_t)');
  const protect = kernel.func('int VirtualProtect(void *, size_t, uint32_t, _Out_ uint32_t *)');
  const flush = kernel.func('int FlushInstructionCache(intptr_t, void *, size_t)');
  const addFunctionTable = kernel.func('uint8_t RtlAddFunctionTable(void *, uint32_t, uint64_t)');
  const free = kernel.func('int VirtualFree(void *, size_t, uint32_t)');
  return {
    allocate: (bytes) => allocate(null, bytes, MEM_COMMIT | MEM_RESERVE, PAGE_READWRITE) as bigint | null,
    seal(address, bytes) {
      if (!protect(address, bytes, PAGE_EXECUTE_READ, [0])) return false;
      if (!flush(THIS_PROCESS, address, bytes)) return false;
      // win32-x64.s ends with its own entry for the table.
      const entry = address + BigInt(bytes - RUNTIME_FUNCTION_BYTES);
      return addFunctionTable(entry, 1, address) !== 0;
    },
    free(address) {
      free(address, 0, MEM_RELEASE);
    },
  };
}

function systemPages(): Pages | undefined {
  try {
    return process.platform === 'win32' ? windowsPages() : linuxPages();
  } catch {
    // A library or a function is missing, as in a static build.
    return undefined;
  }
}

/** The address of an executable copy of `code`, on Linux or Windows. Undefined if the system refuses. */
export function makeExecutable(code: Uint8Array): bigint | undefined {
  const pages = systemPages();
  const address = pages?.allocate(code.length);
  if (!pages || !address) return undefined;
  // Electron forbids a view of foreign memory, so koffi copies.
  koffi.encode(address, 'uint8_t', code, code.length);
  if (pages.seal(address, code.length)) return address;
  pages.free(address, code.length);
  return undefined;
}
