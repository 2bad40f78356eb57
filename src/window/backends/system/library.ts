/** Finding and declaring a window library. Nothing here is particular to SDL. */
import { messageOf } from '../../../errors/index.js';
import { koffi, openLibrary } from '../../../vk/koffi.js';
import { unavailable } from '../backend.js';

/** How each C type crosses over. Only koffi's built-in types are used, so nothing is registered under a name. */
interface Values {
  void: undefined;
  int: number;
  int16_t: number;
  intptr_t: number | bigint;
  uint8_t: number;
  uint32_t: number;
  ulong: number | bigint;
  double: number;
  'const char *': string | null;
  'const char16_t *': string | null;
  'void *': bigint | null;
}
type Argument<Type> = Type extends 'void *' ? bigint | ArrayBufferView | null : Values[Type & keyof Values];
type Arguments<Types> = { -readonly [Index in keyof Types]: Argument<Types[Index]> };

export type Library = ReturnType<typeof openLibrary>;

/** For each function its result, then its parameters. */
export type Prototypes = Record<string, readonly [keyof Values, ...(keyof Values)[]]>;

export type Declared<Table> = {
  readonly [Name in keyof Table]: Table[Name] extends readonly [
    infer Result extends keyof Values,
    ...infer Types extends readonly unknown[],
  ]
    ? (...args: Arguments<Types>) => Values[Result]
    : never;
};

/** Throws if the library lacks one of the functions. */
export function declare<Table extends Prototypes>(library: Library, table: Table): Declared<Table> {
  const functions: Record<string, unknown> = {};
  for (const [name, [result, ...parameters]] of Object.entries(table)) {
    functions[name] = library.func(name, result, parameters);
  }
  return functions as Declared<Table>;
}

/** Binds the first of `paths` that will do. The first is the usual one, so its failure is the one to report. */
export function loadFirst<T>(paths: readonly string[], bind: (library: Library) => T, hint: () => string): T {
  let reason: string | undefined;
  for (const path of paths) {
    try {
      return bind(openLibrary(path));
    } catch (error) {
      reason ??= `cannot use ${path}: ${messageOf(error)}`;
    }
  }
  throw unavailable(reason!, hint());
}

/** macOS does not search the folders of Homebrew and MacPorts. */
export function macPaths(name: string): string[] {
  return ['', '/opt/homebrew/lib/', '/usr/local/lib/', '/opt/local/lib/'].map((folder) => folder + name);
}

export function readString(pointer: bigint | null): string {
  return pointer ? koffi.decode.string(pointer) : '';
}
