/** Whether a program's driver is to be in a host, and in which. */
import { expectObject } from '../../../errors/arguments.js';
import { describeValue, invalidArgument, variable } from '../../../errors/index.js';
import type { VulkanSource } from '../../../vk/library.js';

/** Options of {@link InstanceBuilder.useHost}. */
export interface HostOptions {
  /**
   * A program and its arguments, whose standard input and output lead to `vkstrap host`. No shell reads them.
   * The default is a child process on this machine.
   */
  command?: readonly string[] | undefined;
}

/** What a program has said about where its driver is. */
export interface DriverSource {
  library?: VulkanSource | undefined;
  host?: HostOptions | undefined;
}

const EXAMPLE = '["ssh", "gpu-box", "npx", "vkstrap", "host"]';

function isCommand(value: unknown): value is string[] {
  if (!Array.isArray(value) || !value[0]) return false;
  return Array.from(value).every((word) => typeof word === 'string' && !word.includes('\0'));
}

/** An address means nothing in another process. */
function canTravel(library: unknown): boolean {
  return library === undefined || (typeof library === 'string' && library !== '');
}

/** Gives a copy. */
export function checkHostOptions(options: HostOptions, library: VulkanSource | undefined): HostOptions {
  const { command } = expectObject(options, 'useHost', ['command']);
  if (!canTravel(library)) {
    throw invalidArgument(
      `useHost: a host needs a loader's path or none, and the builder has ${describeValue(library)}`,
    );
  }
  if (command === undefined) return {};
  if (isCommand(command)) return { command: [...command] };
  const problem = `useHost: expected command to be a program and its arguments, got ${describeValue(command)}`;
  throw invalidArgument(problem, `Give an array of strings, such as ${EXAMPLE}.`);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function hostOfEnvironment(): HostOptions | undefined {
  const text = variable('VKSTRAP_HOST').text();
  if (text === undefined) return undefined;
  if (text.toLowerCase() === 'local') return {};
  const command = parseJson(text);
  if (isCommand(command)) return { command };
  const hint = `It takes local, or a command as a JSON array of strings, such as ${EXAMPLE}.`;
  throw invalidArgument(`VKSTRAP_HOST names ${describeValue(text)}`, hint);
}

/** The program's own choice comes before `VKSTRAP_HOST`. */
export function hostFor({ library, host }: DriverSource): HostOptions | undefined {
  return host ?? (canTravel(library) ? hostOfEnvironment() : undefined);
}
