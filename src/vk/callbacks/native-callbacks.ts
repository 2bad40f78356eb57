/** The callbacks that need no answer, turned into plain data: two kinds of debug message, and a free. */
import type Koffi from 'koffi';

export interface Posted {
  /** The callback's user data, which says whose message this is. */
  token: bigint;
}

/** A debug message as it was sent. `reportFlags` marks one of VK_EXT_debug_report. */
export interface RawMessage extends Posted {
  /** Whether the worker has printed all of it but the call site. */
  printed?: boolean;
  /** Whether the layer was told to skip the call. */
  stopped?: boolean;
  severity?: number;
  types?: number;
  reportFlags?: number;
  prefix?: string;
  id?: string;
  idNumber: number;
  text?: string;
  objects: { type: number; handle: bigint; name?: string }[];
  queueLabels?: string[];
  commandBufferLabels?: string[];
}

export interface FreeMessage extends Posted {
  address: bigint | null;
}

export type RelayedMessage = RawMessage | FreeMessage;

/** Of a PFN_vkDebugUtilsMessengerCallbackEXT, a PFN_vkDebugReportCallbackEXT and a PFN_vkFreeFunction. */
export type CallbackAddresses = readonly [debugUtils: bigint, debugReport: bigint, free: bigint];

// The 64-bit layouts are spelt out, so that the worker starts without the schema. A list is a count, and then a pointer.
/** VkDebugUtilsMessengerCallbackDataEXT */
const DATA = { id: 24n, idNumber: 32n, text: 40n, queueLabels: 48n, commandBufferLabels: 64n, objects: 80n };
/** VkDebugUtilsLabelEXT */
const LABEL = { name: 16n, size: 40n };
/** VkDebugUtilsObjectNameInfoEXT */
const OBJECT = { type: 16n, handle: 24n, name: 32n, size: 40n };
const COUNT_TO_POINTER = 8n;

class MessageReader {
  readonly #decode: typeof Koffi.decode;

  constructor(koffi: typeof Koffi) {
    this.#decode = koffi.decode;
  }

  string(address: bigint | null): string | undefined {
    return address ? this.#decode.string(address) : undefined;
  }

  callbackData(data: bigint): Omit<RawMessage, 'token'> {
    return {
      id: this.#stringAt(data + DATA.id),
      idNumber: this.#decode.int32(data + DATA.idNumber),
      text: this.#stringAt(data + DATA.text),
      queueLabels: this.#labels(data + DATA.queueLabels),
      commandBufferLabels: this.#labels(data + DATA.commandBufferLabels),
      objects: this.#objects(data + DATA.objects),
    };
  }

  #uint64At(address: bigint): bigint {
    return BigInt(this.#decode.uint64(address));
  }

  #stringAt(address: bigint): string | undefined {
    return this.string(this.#uint64At(address));
  }

  /** The address of each element. */
  #elements(list: bigint, elementSize: bigint): bigint[] {
    const length = this.#decode.uint32(list);
    const first = this.#uint64At(list + COUNT_TO_POINTER);
    return Array.from({ length }, (_, index) => first + BigInt(index) * elementSize);
  }

  #labels(list: bigint): string[] {
    return this.#elements(list, LABEL.size).map((label) => this.#stringAt(label + LABEL.name) ?? '');
  }

  #objects(list: bigint): RawMessage['objects'] {
    return this.#elements(list, OBJECT.size).map((object) => ({
      type: this.#decode.int32(object + OBJECT.type),
      handle: this.#uint64At(object + OBJECT.handle),
      name: this.#stringAt(object + OBJECT.name),
    }));
  }
}

/** The callbacks run on the thread that calls this, and last as long as it does. `post` says whether to skip the call. */
export function registerNativeCallbacks(
  koffi: typeof Koffi,
  post: (message: RelayedMessage) => boolean,
): CallbackAddresses {
  const reader = new MessageReader(koffi);

  function debugUtils(severity: number, types: number, data: bigint, token: bigint): number {
    return Number(post({ token, severity, types, ...reader.callbackData(data) }));
  }

  function debugReport(
    reportFlags: number,
    type: number,
    handle: bigint | null,
    _location: number | bigint,
    idNumber: number,
    prefix: bigint | null,
    text: bigint | null,
    token: bigint,
  ): number {
    const objects = handle ? [{ type, handle }] : [];
    const message = { token, reportFlags, idNumber, prefix: reader.string(prefix), text: reader.string(text), objects };
    return Number(post(message));
  }

  function free(token: bigint, address: bigint | null): void {
    post({ token, address });
  }

  function register(callback: (...args: never[]) => unknown, result: string, parameters: string[]): bigint {
    return koffi.register(callback, koffi.pointer(koffi.proto(result, parameters)));
  }

  return [
    register(debugUtils, 'uint32_t', ['uint32_t', 'uint32_t', 'void *', 'void *']),
    register(debugReport, 'uint32_t', [
      'uint32_t',
      'int32_t',
      'void *',
      'uint64_t',
      'int32_t',
      'void *',
      'void *',
      'void *',
    ]),
    register(free, 'void', ['void *', 'void *']),
  ];
}
