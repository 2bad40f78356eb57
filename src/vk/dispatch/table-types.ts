import type { DeviceCommands, GlobalCommands, InstanceCommands } from '../generated/commands.js';

/** What every table has besides its commands. */
export interface TableMethods<Commands> {
  /**
   * Whether a command can be called: its version or extension is enabled, and the driver has it.
   * @example
   * ```ts
   * if (device.vk.has('cmdDrawMeshTasksEXT')) device.vk.cmdDrawMeshTasksEXT(commandBuffer, 64, 1, 1);
   * ```
   */
  has(name: keyof Commands): boolean;
}

/** The commands that need no instance. */
export interface GlobalTable extends GlobalCommands, TableMethods<GlobalCommands> {}

/** The commands of one instance and its physical devices. */
export interface InstanceTable extends InstanceCommands, TableMethods<InstanceCommands> {}

/** The commands of one device, its queues and its command buffers. */
export interface DeviceTable extends DeviceCommands, TableMethods<DeviceCommands> {}

/**
 * Every command of every table.
 *
 * A command throws `call_failed` if Vulkan reports an error, `command_unavailable` if its version or extension is not
 * enabled, `invalid_argument` if an argument is wrong, and `object_destroyed` once the owner of its table is destroyed.
 */
export interface Commands extends GlobalCommands, InstanceCommands, DeviceCommands {}
