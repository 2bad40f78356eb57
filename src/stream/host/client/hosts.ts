/** The hosts that this thread has started or joined. */
import type { Callable } from '../../../vk/dispatch/compile.js';
import type { Caller } from '../../../vk/dispatch/exchange.js';
import type { RemoteDriver } from '../../../vk/dispatch/remote.js';
import { threads } from '../../../vk/require.js';
import type { Command } from '../../../vk/schema.js';
import { commandOfId } from '../../codec/index.js';
import { joinLink, openLink } from '../link/program-end.js';
import type { Link } from '../link/types.js';
import { linkOf } from '../protocol.js';
import { HostDriver } from './driver.js';
import type { HostOptions } from './options.js';
import { Session } from './session.js';

/** A host with no instance waits so long for the program to make one, or to ask something else. */
const IDLE_MS = 1000;
/** Under this key, workers inherit the options of the latest host that their parent started. */
const INHERITED = 'vkstrap:host';

const driversByLink = new Map<number, HostDriver>();

function nameCommand(id: number): string | undefined {
  return commandOfId(id)?.cName;
}

/** The main thread's hosts end with the process, so that later 'exit' listeners can still use them. */
function atExit(): void {
  for (const { session } of driversByLink.values()) {
    if (threads().isMainThread) session.flush();
    else session.close();
  }
}

function driverOn(link: Link): HostDriver {
  const driver = new HostDriver(new Session(link, () => driversByLink.delete(link.id)));
  driversByLink.set(link.id, driver);
  if (!process.listeners('exit').includes(atExit)) process.on('exit', atExit);
  return driver;
}

export function inheritedHost(): HostOptions | undefined {
  const { isMainThread, getEnvironmentData } = threads();
  return isMainThread ? undefined : (getEnvironmentData(INHERITED) as HostOptions | undefined);
}

/** The driver of the host that made an instance, if a host did. */
export function driverOfInstance(instance: bigint): HostDriver | undefined {
  const id = linkOf(instance);
  const known = driversByLink.get(id);
  if (known) return known;
  // Android keeps a tag in the top byte of an address.
  const isTagged = process.platform === 'android' && !inheritedHost();
  return id <= 0 || isTagged ? undefined : driverOn(joinLink(id, nameCommand));
}

/** The driver of a global table. It starts a host when there is none, so the table outlives each of them. */
export class Launcher implements RemoteDriver {
  readonly #host: HostOptions;
  readonly #library: string | undefined;
  #driver: HostDriver | undefined;
  #idleTimer: NodeJS.Timeout | undefined;

  constructor(host: HostOptions, library: string | undefined) {
    this.#host = host;
    this.#library = library;
  }

  /** Gives the running host, or else a new one. */
  start(): HostDriver {
    if (!this.#driver || this.#driver.session.isOver) this.#driver = this.#launch();
    const driver = this.#driver;
    clearTimeout(this.#idleTimer);
    this.#idleTimer = setTimeout(() => driver.endIfUnused(), IDLE_MS);
    this.#idleTimer.unref();
    return driver;
  }

  #launch(): HostDriver {
    this.#driver?.endIfUnused();
    const driver = driverOn(openLink(this.#host.command, nameCommand));
    try {
      driver.open(this.#library);
    } catch (error) {
      driver.session.close();
      throw error;
    }
    threads().setEnvironmentData(INHERITED, this.#host);
    return driver;
  }

  /** What a loader has is the same in each of its hosts. */
  offers(table: bigint | null, cName: string): boolean {
    return (this.#driver ?? this.start()).offers(table, cName);
  }

  bind(command: Command, caller: Caller): Callable {
    return (...args) => this.start().bind(command, caller, false)(...args);
  }

  flush(): void {
    this.#driver?.flush();
  }
}
