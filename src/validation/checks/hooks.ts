/** The hook that the `checks` layer puts on every command of one table. */
import { whenDone, type Hooks, type UntypedHook } from '../../vk/dispatch/layer.js';
import { Result } from '../../vk/generated/enums.js';
import { byName, Checker, located } from '../../vk/marshal/check.js';
import { checkValue } from '../../vk/marshal/strict.js';
import { findCommand } from '../../vk/schema.js';
import { captureStack } from '../call-site.js';
import { ruleFor, type RuleContext } from './command-rules.js';
import { recorderFor, removerFor } from './effects.js';
import type { Objects, Tracked } from './objects.js';
import { structRules } from './struct-rules.js';

const rules = new Map(Object.entries(structRules));

export function checkingHooks(objects: Objects, scope: Tracked | undefined, gpu?: RuleContext['gpu']): Hooks {
  const get = (type: string, handle: bigint): Tracked => {
    const object = objects.find(type, handle, scope);
    if (object) return object;
    throw objects.fault(type, handle, scope);
  };
  const all = (type: string, handle: bigint): Tracked[] => objects.findAll(type, handle, scope);
  const context = { scope, get, all, gpu };
  const checker = new Checker({
    value(field, value) {
      if (field.kind === 'handle') get(field.ref!, value as bigint);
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
    const endsDeferral = name === 'getDeferredOperationResultKHR' || name === 'destroyDeferredOperationKHR';
    return (next, ...args) => {
      const named = needsNames ? byName(command, args) : {};
      try {
        checker.arguments(command, args);
        rule?.(named, context);
      } catch (error) {
        throw located(error, command.cName);
      }
      remove?.(named);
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
    };
  };
  return { otherCommands };
}
