import type { ErrorCode } from './codes.js';
import type { Location } from './location.js';
import { appendStack, deepenStack } from './stack.js';
import { messageOf, printable } from './text.js';

/** The optional parts of a {@link VulkanError}. */
export interface VulkanErrorDetails {
  /** The `vk.Result` of the call that failed. */
  vkResult?: number | undefined;
  /** Each thing that stood in the way. */
  reasons?: readonly string[] | undefined;
  /** What to install or change. */
  hint?: string | undefined;
  /** The command and argument at fault. */
  location?: Location | undefined;
  /** The error behind this one. */
  cause?: unknown;
}

function composeMessage(code: ErrorCode, summary: string, details: VulkanErrorDetails): string {
  const { reasons = [], hint, location } = details;
  const place = location ? `${location.toString()}: ` : '';
  const lines = [`${place}${summary} [${code}]`];
  for (const reason of reasons) lines.push(`  - ${reason}`);
  if (hint) lines.push(`Hint: ${hint}`);
  return printable(lines.join('\n'));
}

/**
 * The one error class of the library. `message` holds the summary, the code, the reasons and the hint.
 * @example
 * ```ts
 * try {
 *   device.vk.deviceWaitIdle();
 * } catch (error) {
 *   const isLost = error instanceof VulkanError && error.vkResult === vk.Result.ERROR_DEVICE_LOST;
 *   if (!isLost) throw error;
 * }
 * ```
 */
export class VulkanError extends Error {
  /** What went wrong, for programs to branch on. */
  readonly code: ErrorCode;
  /** The `vk.Result`, where a call failed. */
  declare readonly vkResult: number | undefined;
  /** Each thing that stood in the way. */
  declare readonly reasons: string[];
  /** What to install or change. */
  declare readonly hint: string | undefined;
  /** The command and argument at fault, where there is one. */
  declare readonly location: Location | undefined;
  /** The first line of the message, without the place and the code. */
  declare readonly summary: string;

  constructor(code: ErrorCode, summary: string, details: VulkanErrorDetails = {}) {
    const { vkResult, reasons = [], hint, location, cause } = details;
    super(composeMessage(code, summary, details), cause === undefined ? undefined : { cause });
    deepenStack(this, new.target);
    this.code = code;
    // Not enumerable: Node would print them a second time below an uncaught error's message.
    const members = { vkResult, reasons: [...reasons], hint, location, summary };
    for (const [key, value] of Object.entries(members)) {
      Object.defineProperty(this, key, { value, configurable: true });
    }
  }

  /** Always `'VulkanError'`. */
  override get name(): string {
    return 'VulkanError';
  }
}

/** Makes the stack of an error of ours name the place where an async call began. The app's own errors stay as they are. */
export function tracedTo(origin: Error | undefined, error: unknown): unknown {
  if (origin && error instanceof VulkanError) appendStack(error, origin);
  return error;
}

/** The error for a programming mistake. */
export function invalidArgument(summary: string, hint?: string): VulkanError {
  return new VulkanError('invalid_argument', summary, { hint });
}

/** The error for a use after `destroy()`. */
export function objectDestroyed(what: string, location?: Location): VulkanError {
  return new VulkanError('object_destroyed', `the ${what} has been destroyed`, {
    location,
    hint: 'Destroying a parent destroys its children, and `using` destroys at the end of its block.',
  });
}

/** The error for a file of the user's that cannot be written. */
export function fileUnwritable(path: string | URL, cause: unknown): VulkanError {
  return new VulkanError('file_unavailable', `cannot write to ${String(path)}`, {
    reasons: [messageOf(cause)],
    hint: 'Give a path in a folder that exists and can be written to.',
    cause,
  });
}

/** Whether an error says that the driver's process is gone, which no retry and no other GPU can get past. */
export function isHostLost(error: unknown): error is VulkanError {
  return error instanceof VulkanError && error.code === 'host_lost';
}
