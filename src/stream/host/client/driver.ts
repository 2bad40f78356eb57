/** Stands where the native driver does, for the tables of one host in one thread. */
import { isHostLost } from '../../../errors/vulkan-error.js';
import { log } from '../../../validation/log.js';
import type { Callable } from '../../../vk/dispatch/compile.js';
import type { Caller } from '../../../vk/dispatch/exchange.js';
import type { RemoteDriver } from '../../../vk/dispatch/remote.js';
import type { Command } from '../../../vk/schema.js';
import { ALLOCATOR_NOTE } from '../../codec/index.js';
import { ProgramMemory } from '../../memory/index.js';
import { GLOBAL_TABLE } from '../protocol.js';
import { Exchange } from './exchange.js';
import { Listeners, startListening, stopListening } from './listeners.js';
import { Memories } from './memories.js';
import type { Session } from './session.js';
import { isSlice, Slices } from './slices.js';
import { onlyReleases, waitsForSignal, wayOf } from './ways.js';
import { windowIn } from './windows.js';

const CREATES_MESSENGER = /^create(DebugUtilsMessenger|DebugReportCallback)EXT$/;
const DESTROYS_MESSENGER = /^destroy(DebugUtilsMessenger|DebugReportCallback)EXT$/;

let hasNotedAllocator = false;

function noteAllocator({ allocator }: Caller): void {
  if (allocator === null || hasNotedAllocator) return;
  hasNotedAllocator = true;
  log.warn(ALLOCATOR_NOTE);
}

/** What a lost host had is gone already. */
function ignoringLoss(release: Callable): Callable {
  return (...args) => {
    try {
      return release(...args);
    } catch (error) {
      if (!isHostLost(error)) throw error;
      return undefined;
    }
  };
}

/** Has `step` run after a call, whatever comes of it. */
function andFinally(call: Callable, step: (...args: unknown[]) => void): Callable {
  return (...args) => {
    try {
      return call(...args);
    } finally {
      step(...args);
    }
  };
}

export class HostDriver implements RemoteDriver {
  readonly #listeners = new Listeners();
  readonly #slices = new Slices();
  readonly #memories: Memories;
  /** Those that this thread has created. */
  readonly #instances = new Set<bigint>();

  constructor(readonly session: Session) {
    this.#memories = new Memories(session);
  }

  /** Has the host load Vulkan. */
  open(library: string | undefined): void {
    this.session.request({ kind: 'open', link: this.session.id, library });
  }

  endIfUnused(): void {
    if (this.#instances.size === 0) this.session.close();
  }

  offers(handle: bigint | null, cName: string): boolean {
    const { session } = this;
    const table = handle ?? GLOBAL_TABLE;
    if (!session.tables.has(table)) ignoringLoss(() => session.request({ kind: 'describe', table }))();
    // With the host lost, the call says so, which is the more useful error.
    return session.tables.get(table)?.has(cName) ?? true;
  }

  flush(): void {
    this.session.flush();
  }

  bind(command: Command, caller: Caller, async: boolean): Callable {
    noteAllocator(caller);
    const exchange = new Exchange(this.session, command, caller);
    const plain = async ? (...args: unknown[]) => exchange.waitAsync(args) : this.#bindSync(exchange);
    const sent = onlyReleases(command) ? ignoringLoss(plain) : plain;
    const call = command.level === 'device' ? this.#withMemory(exchange, sent) : sent;
    const tracked = this.#tracked(exchange, call);
    return async ? async (...args) => tracked(...args) : tracked;
  }

  #bindSync(exchange: Exchange): Callable {
    const { command } = exchange;
    const way = wayOf(command);
    if (way === 'gather') return this.#bindGathered(exchange);
    if (way === 'post') return (...args) => this.#post(exchange, args);
    if (command.name === 'createInstance' || CREATES_MESSENGER.test(command.name)) {
      return (...args) => this.#createListening(exchange, args);
    }
    if (/^create\w+Surface/.test(command.name)) {
      return (...args) => {
        exchange.encode(args);
        return exchange.wait(args, { window: windowIn(command, args[0]) });
      };
    }
    const timeoutAt = waitsForSignal(command) ? command.visible.findIndex(({ name }) => name === 'timeout') : -1;
    return (...args) => {
      const timeout = args[timeoutAt];
      return isSlice(timeout) ? this.#slices.wait(exchange, args, timeout) : exchange.wait(args);
    };
  }

  /** This is the path of every draw. It only passes its arguments on, so that V8 makes no array of them. */
  #bindGathered(exchange: Exchange): Callable {
    const { session, table, write } = exchange;
    const { outbox } = session;
    const { life } = exchange.caller;
    const listeners = this.#listeners;
    const withCare: Callable = (...args) => {
      if (listeners.areStrict) return exchange.wait(args);
      this.#add(exchange, args);
      if (outbox.isFull) exchange.post();
      else session.flushSoon();
      return undefined;
    };
    return (...args) => {
      if (listeners.areListening || life.ended || session.isOver) return withCare(...args);
      const out = outbox.begin();
      try {
        write(out, ...args);
      } finally {
        outbox.end(table);
      }
      if (outbox.isFull) exchange.post();
      else session.flushSoon();
      return undefined;
    };
  }

  #add(exchange: Exchange, args: unknown[]): void {
    const { outbox, hearing } = this.session;
    exchange.add(args);
    if (this.#listeners.areListening) hearing.expect(outbox.latest, exchange.command.cName);
  }

  #post(exchange: Exchange, args: unknown[]): unknown {
    if (this.#listeners.areStrict) return exchange.wait(args);
    this.#add(exchange, args);
    exchange.post();
    return undefined;
  }

  #createListening(exchange: Exchange, args: unknown[]): bigint {
    exchange.encode(args);
    const listenings = startListening(exchange.command, args[0]);
    try {
      const handle = exchange.wait(args, { listeners: listenings.map(({ listener }) => listener) }) as bigint;
      this.#listeners.hold(handle, exchange.caller.handle ?? handle, listenings);
      return handle;
    } catch (error) {
      stopListening(listenings);
      throw error;
    }
  }

  /** What the program has written goes ahead of a call that lets the GPU read it. */
  #withMemory(exchange: Exchange, call: Callable): Callable {
    const { name } = exchange.command;
    const memory = this.#memories.of(exchange.caller);
    if (!ProgramMemory.watches(name)) return call;
    return (...args) => {
      exchange.encode(args);
      memory.before(name, args);
      return call(...args);
    };
  }

  /** Adds to a call what keeps the count of instances and the listeners up to date. */
  #tracked(exchange: Exchange, call: Callable): Callable {
    const { command, table } = exchange;
    if (DESTROYS_MESSENGER.test(command.name)) return andFinally(call, (handle) => this.#listeners.release(handle));
    switch (command.name) {
      case 'createInstance':
        return (...args) => {
          const instance = call(...args) as bigint;
          this.#instances.add(instance);
          return instance;
        };
      case 'destroyInstance':
        return andFinally(call, () => {
          this.#listeners.release(table);
          this.session.tables.delete(table);
          if (this.#instances.delete(table)) this.endIfUnused();
        });
      case 'destroyDevice':
        return andFinally(call, () => this.session.tables.delete(table));
      default:
        return call;
    }
  }
}
