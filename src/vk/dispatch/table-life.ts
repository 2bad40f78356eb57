import { invalidArgument, Location, objectDestroyed } from '../../errors/index.js';

/** Whether the instance or device of a table still exists, and whether it may go. */
export class TableLife {
  /** The async calls under way. */
  asyncCalls = 0;
  readonly #type: string;
  readonly #parent: TableLife | undefined;
  readonly #children = new Set<TableLife>();
  readonly #endSteps: (() => void)[] = [];
  #ended = false;

  /** `type` is that of the table's handle, such as `Device`. */
  constructor(type: string, parent: TableLife | undefined) {
    this.#type = type;
    this.#parent = parent;
    if (parent) parent.#children.add(this);
  }

  get ended(): boolean {
    return this.#ended;
  }

  assertAlive(command: string): void {
    if (this.#ended) throw objectDestroyed(`Vk${this.#type} of this table`, new Location(command));
  }

  /** Another thread is inside the driver while an async call runs, and would crash if its device went away. */
  assertIdle(): void {
    if (this.asyncCalls > 0) {
      const problem = `the Vk${this.#type} cannot be destroyed while ${this.asyncCalls} of its async calls are under way`;
      throw invalidArgument(problem, 'Await them first. Is an await missing, perhaps before submitAndWait?');
    }
    for (const child of this.#children) child.assertIdle();
  }

  onEnd(step: () => void): void {
    this.#endSteps.push(step);
  }

  /** Marks the table and its children as destroyed. The Vulkan object is gone by now. */
  end(): void {
    this.#ended = true;
    for (const child of [...this.#children]) child.end();
    for (const step of this.#endSteps.splice(0)) step();
    if (this.#parent) this.#parent.#children.delete(this);
  }
}
