/** The driver process's side of the protocol. */
import { invalidArgument } from '../../../errors/index.js';
import { dispatchOf, loadVulkan } from '../../../vk/dispatch/tables.js';
import { ByteReader, readCommand } from '../../codec/index.js';
import type { DriverEnd } from '../link/types.js';
import { GLOBAL_TABLE, readPacket, writeError, type Request, type TableId } from '../protocol.js';
import { Caller, type Calls } from './caller.js';
import { Inventor } from './inventor.js';
import { tell } from './replies.js';
import { HostTable } from './table.js';

type Opening = Extract<Request, { kind: 'open' }>;

export class Host {
  readonly #link: DriverEnd;
  readonly #tables = new Map<TableId, HostTable>();
  readonly #caller: Caller;
  #inventor: Inventor | undefined;

  constructor(link: DriverEnd) {
    this.#link = link;
    this.#caller = new Caller(link, this.#tables);
  }

  /** Throws only if the packet is damaged. Nothing after it could be trusted. */
  receive(thread: number, packet: Uint8Array): void {
    this.#caller.stopWatching(thread);
    const messages = readPacket<Request>(packet);
    for (const { head, body } of messages) this.#serve(thread, head, body);
    const calls = messages.map(({ head }) => head).findLast((head) => head.kind === 'calls');
    if (calls?.mode === 'post' && this.#caller.listeners > 0) {
      tell(this.#link, thread, { kind: 'passed', call: calls.first + calls.count - 1 });
    }
  }

  #serve(thread: number, head: Request, body: Uint8Array): void {
    switch (head.kind) {
      case 'open':
        return this.#describe(thread, head.call, () => this.#open(head));
      case 'describe':
        return this.#describe(thread, head.call, () => this.#tableOf(head.table));
      case 'memory':
        return this.#tables.get(head.table)?.memory?.receive(body);
      case 'calls':
        return this.#run(thread, head, body);
    }
  }

  #open({ link, library }: Opening): HostTable {
    if (!this.#tables.has(GLOBAL_TABLE)) {
      const dispatch = dispatchOf(loadVulkan({ library }).unwrap(), 'global');
      this.#inventor = new Inventor(link);
      this.#tables.set(GLOBAL_TABLE, new HostTable(GLOBAL_TABLE, dispatch, undefined, this.#inventor, this.#link));
    }
    return this.#tableOf(GLOBAL_TABLE);
  }

  #tableOf(id: TableId): HostTable {
    const table = this.#tables.get(id);
    if (table) return table;
    throw this.#inventor?.unknown('Instance or VkDevice', id) ?? invalidArgument('the host has not opened its library');
  }

  #describe(thread: number, call: number, find: () => HostTable): void {
    const command = 'vkGetInstanceProcAddr';
    try {
      const table = find();
      tell(this.#link, thread, { kind: 'table', table: table.id, commands: table.commands() });
      tell(this.#link, thread, { kind: 'result', call });
    } catch (error) {
      tell(this.#link, thread, { kind: 'failure', call, command, error: writeError(error, command) });
    }
  }

  #run(thread: number, calls: Calls, body: Uint8Array): void {
    let table;
    try {
      table = this.#tableOf(calls.table);
    } catch (error) {
      // Another thread has destroyed it. The last call is the one that may be waiting.
      const call = calls.first + calls.count - 1;
      this.#caller.fail({ thread, call }, readCommand(new ByteReader(body)).cName, error);
      return;
    }
    this.#caller.run(thread, table, calls, body);
  }
}
