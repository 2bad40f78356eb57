/** Each instance and device has handles of its own, as two of them may give the same value to different objects. */
import { VulkanError } from '../../errors/index.js';
import { Decoder } from '../codec/index.js';
import { Handles } from './handles.js';

export interface Scope {
  readonly handles: Handles;
  readonly decoder: Decoder;
}

/** Stands for the pointer to a display or a window. No call that takes one is made. */
const NO_WINDOW = 1n;

export class Scopes {
  /** By the traced handle of the table. */
  readonly #scopes = new Map<bigint, Scope>();
  readonly #listLive: () => Set<bigint>;
  readonly #deviceAddress: (traced: bigint) => bigint;

  constructor(listLive: () => Set<bigint>, deviceAddress: (traced: bigint) => bigint) {
    this.#listLive = listLive;
    this.#deviceAddress = deviceAddress;
  }

  of(table: bigint): Scope {
    return this.#scopes.get(table) ?? this.#open(table);
  }

  close(table: bigint): void {
    this.#scopes.delete(table);
  }

  real(table: bigint, type: string, sent: bigint): bigint {
    return this.of(table).handles.map.get(type, sent) ?? this.#foreign(type, sent);
  }

  #open(table: bigint): Scope {
    const handles = new Handles(this.#listLive);
    const decoder = new Decoder({
      handles: handles.map,
      unknownHandle: (type, sent) => this.#foreign(type, sent),
      deviceAddress: this.#deviceAddress,
      nativeWindow: () => NO_WINDOW,
    });
    const scope = { handles, decoder };
    this.#scopes.set(table, scope);
    return scope;
  }

  /** A device uses its instance's surfaces. If the object is another device's, the checks say so. */
  #foreign(type: string, sent: bigint): bigint {
    // It only tells the traced GPUs apart. The checks would refuse it.
    if (type === 'PhysicalDevice') return sent;
    for (const { handles } of this.#scopes.values()) {
      const real = handles.map.get(type, sent);
      if (real !== undefined) return real;
    }
    const summary = `the Vk${type} 0x${sent.toString(16)} is long destroyed, or no earlier call made it`;
    throw new VulkanError('invalid_trace', summary, {
      hint: 'The program made a mistake, or it got the object from another library or from a call that cannot be traced.',
    });
  }
}
