/** The hook that the `checks` layer puts on every command of one table. */
import { settle, signal, tookEffect } from '../../vk/callbacks/pending.js';
import { whenDone, type DeviceLayerContext, type Hooks, type UntypedHook } from '../../vk/dispatch/layer.js';
import type { DeviceCommands } from '../../vk/generated/commands.js';
import { Result } from '../../vk/generated/enums.js';
import { byName, Checker, located } from '../../vk/marshal/check.js';
import { checkValue } from '../../vk/marshal/strict.js';
import { findCommand } from '../../vk/schema.js';
import { captureStack } from '../call-site.js';
import { ruleFor, type RuleContext } from './command-rules.js';
import { recorderFor, removerFor, type Named } from './effects.js';
import type { Findings } from './findings.js';
import type { Objects, Tracked } from './objects.js';
import { structRules } from './struct-rules.js';
import { momentsOf, type Moments, type Watchers } from './topic.js';
import { topics } from './topics.js';

const rules = new Map(Object.entries(structRules));

/** What only the table of a device has. */
interface DeviceParts {
  layer: DeviceLayerContext;
  findings: Findings;
  gpu: RuleContext['gpu'];
}

type Next = (...args: unknown[]) => unknown;

function tellSuccess(moments: Moments, args: unknown[], returned: unknown): unknown {
  for (const after of moments.after) after(returned, ...args);
  return returned;
}

function tellFailure(moments: Moments, args: unknown[], error: unknown, hasOutputs: boolean): never {
  // A submit, say, may throw an error that was found when it had already happened.
  if (tookEffect(error) && !hasOutputs) tellSuccess(moments, args, undefined);
  else for (const failed of moments.failed) failed(error, ...args);
  throw error;
}

export function checkingHooks(objects: Objects, scope: Tracked | undefined, device?: DeviceParts): Hooks {
  const get = (type: string, handle: bigint): Tracked => {
    const object = objects.find(type, handle, scope);
    if (object) return object;
    throw objects.fault(type, handle, scope);
  };
  const all = (type: string, handle: bigint): Tracked[] => objects.findAll(type, handle, scope);
  const context = { scope, get, all, gpu: device?.gpu };
  const namedObjects: Tracked[] = [];
  const find = (type: string, handle: bigint | null | undefined): Tracked | undefined =>
    handle ? objects.find(type, handle, scope) : undefined;
  let deviceTopics: Watchers[] = [];
  if (device) {
    const { layer, findings } = device;
    deviceTopics = topics.map((topic) => topic({ layer, findings, device: scope!, named: namedObjects, get, find }));
  }
  const checker = new Checker({
    value(field, value) {
      if (field.kind === 'handle') namedObjects.push(get(field.ref!, value as bigint));
      else checkValue(field, value);
    },
    struct: ({ name }, value) => rules.get(name)?.(value as never),
  });

  /** For each deferred operation, what records the objects that it has yet to make. */
  const deferred = new Map<unknown, () => void>();

  function finishDeferred(operation: unknown): void {
    const recordObjects = deferred.get(operation);
    deferred.delete(operation);
    recordObjects?.();
  }

  const otherCommands = (name: string): UntypedHook => {
    const command = findCommand(name)!;
    const rule = ruleFor(command);
    const remove = removerFor(command, objects, scope);
    const record = recorderFor(command, objects, scope);
    const needsNames = Boolean(rule || remove || record);
    const hasOutputs = command.reports === true || command.fields.some(({ role }) => role === 'out');
    const endsDeferral = name === 'getDeferredOperationResultKHR' || name === 'destroyDeferredOperationKHR';
    // A command that is not enabled says so itself, which is the more useful error.
    const isEnabled = device?.layer.vk.has(name as keyof DeviceCommands) ?? false;
    const moments = momentsOf(command, isEnabled ? deviceTopics : []);
    const [standIn] = moments.instead;
    const isFollowed = moments.started.length + moments.after.length + moments.failed.length > 0;

    function callAndTrack(next: Next, args: unknown[], named: Named): unknown {
      if (standIn) {
        const isAsync = next === Reflect.get(device!.layer.vk, `${name}Async`);
        return standIn({ next, isAsync }, ...args);
      }
      if (!remove) return callAndRecord(next, args, named);
      let returned;
      try {
        returned = callAndRecord(next, args, named);
      } catch (error) {
        // An object that the Khronos layer kept from being destroyed still exists, and can be destroyed later.
        if (tookEffect(error)) remove(named);
        throw error;
      }
      remove(named);
      return returned;
    }

    /** No closure of one call may be running here: a captured stack holds its functions, and so would hold the arguments. */
    function callAndTell(next: Next, args: unknown[], named: Named): unknown {
      for (const started of moments.started) started(...args);
      let returned;
      try {
        returned = callAndTrack(next, args, named);
      } catch (error) {
        tellFailure(moments, args, error, hasOutputs);
      }
      if (!(returned instanceof Promise)) return tellSuccess(moments, args, returned);
      return returned.then(
        (value) => tellSuccess(moments, args, value),
        (error) => tellFailure(moments, args, error, hasOutputs),
      );
    }

    function callAndRecord(next: Next, args: unknown[], named: Named): unknown {
      if (endsDeferral) {
        const result = next(...args);
        if (result !== Result.NOT_READY) finishDeferred(args[0]);
        return result;
      }
      if (!record) return next(...args);
      const stack = captureStack();
      return whenDone(next(...args), (result) => {
        const isLater = (result as { result?: Result } | null)?.result === Result.OPERATION_DEFERRED_KHR;
        if (isLater) deferred.set(args[0], () => record(named, result, stack));
        else record(named, result, stack);
        return result;
      });
    }

    return (next, ...args) => {
      const named = needsNames ? byName(command, args) : {};
      // Setting the length to 0 would free the array's memory, only for the next push to allocate it again.
      while (namedObjects.length > 0) namedObjects.pop();
      if (device) device.findings.command = command.cName;
      try {
        checker.arguments(command, args);
        rule?.(named, context);
        for (const before of moments.before) before(...args);
      } catch (error) {
        throw located(error, command.cName);
      }
      // With throwOnError, a finding stops the call before the driver sees it.
      if (signal[0] !== 0) settle(command.cName);
      if (!isFollowed) return callAndTrack(next, args, named);
      return callAndTell(next, args, named);
    };
  };
  return { otherCommands };
}
