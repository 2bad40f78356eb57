/** Names and labels, for validation messages and for debuggers. Without VK_EXT_debug_utils they do nothing. */
import { expectOneOf, expectText } from '../errors/arguments.js';
import type { DeviceTable } from '../vk/dispatch/table-types.js';
import type * as vk from '../vk/namespace.js';
import { handles } from '../vk/schema.js';

/** Where a label goes: into a command buffer, or onto a queue. */
export type LabelTarget = vk.CommandBuffer | { readonly handle: vk.Queue };

/** The helpers of `Device.debug`. Where VK_EXT_debug_utils is off they do nothing. */
export class DebugLabels {
  /** Whether they do anything. */
  readonly enabled: boolean;
  readonly #table: DeviceTable;

  /** For a device made elsewhere, give its table. */
  constructor(table: DeviceTable) {
    this.#table = table;
    this.enabled = table.has('setDebugUtilsObjectNameEXT');
  }

  /**
   * Names an object, and gives its handle back. A handle does not know its type, so that is said too.
   * @example
   * ```ts
   * device.debug.setName('Buffer', buffer, 'particles');
   * ```
   */
  setName<Type extends vk.HandleName>(type: Type, handle: NoInfer<vk.Handle<Type>>, name: string): vk.Handle<Type> {
    if (!this.enabled) return handle;
    expectOneOf<string>(type, Object.keys(handles), 'setName: type');
    const { objectType } = handles[type]!;
    this.#table.setDebugUtilsObjectNameEXT({
      objectType,
      objectHandle: handle,
      objectName: expectText(name, 'setName: name'),
    });
    return handle;
  }

  /**
   * Opens a region. The colour is red, green, blue and alpha, from 0 to 1.
   * @example
   * ```ts
   * device.debug.beginLabel(frame.commandBuffer, 'shadows');
   * draw(frame);
   * device.debug.endLabel(frame.commandBuffer);
   * ```
   */
  beginLabel(target: LabelTarget, labelName: string, color?: readonly number[]): void {
    if (!this.enabled) return;
    if (typeof target === 'bigint') this.#table.cmdBeginDebugUtilsLabelEXT(target, { labelName, color });
    else this.#table.queueBeginDebugUtilsLabelEXT(target?.handle, { labelName, color });
  }

  /** Closes the region that was opened last. */
  endLabel(target: LabelTarget): void {
    if (!this.enabled) return;
    if (typeof target === 'bigint') this.#table.cmdEndDebugUtilsLabelEXT(target);
    else this.#table.queueEndDebugUtilsLabelEXT(target?.handle);
  }

  /** Marks a single place. */
  insertLabel(target: LabelTarget, labelName: string, color?: readonly number[]): void {
    if (!this.enabled) return;
    if (typeof target === 'bigint') this.#table.cmdInsertDebugUtilsLabelEXT(target, { labelName, color });
    else this.#table.queueInsertDebugUtilsLabelEXT(target?.handle, { labelName, color });
  }
}
