/** Whether a device may be used where `checks` cannot see: from a worker, another table or another library. */
import { OtherTables, type TableUse } from '../../vk/dispatch/other-tables.js';
import { dispatchOf } from '../../vk/dispatch/tables.js';
import type { Finding } from './findings.js';
import { describeTracked, type Tracked } from './objects.js';
import type { Topic, TopicContext } from './topic.js';

const tests = new WeakMap<Tracked, (use: TableUse) => boolean>();

/** It is slow while the answer is no, so ask only when something seems wrong. */
export function isUsedElsewhere({ device }: TopicContext, use: TableUse = 'any'): boolean {
  return tests.get(device)?.(use) ?? true;
}

/** Reports an error that rests on having seen every call. */
export function errorIfSure(context: TopicContext, finding: Finding): void {
  if (!isUsedElsewhere(context)) context.findings.error(finding);
}

/** The same, of one object. `problem` follows its name. */
export function blameIfSure(context: TopicContext, id: Finding['id'], object: Tracked, problem: string): void {
  errorIfSure(context, { id, text: `${describeTracked(object)} ${problem}`, objects: [object] });
}

export const elsewhere: Topic = ({ device, layer }) => {
  const otherTables = {
    any: new OtherTables(layer.handle, 'any'),
    'beyond-recording': new OtherTables(layer.handle, 'beyond-recording'),
  };
  const dispatch = dispatchOf(layer.vk, 'device');
  for (const listener of Object.values(otherTables)) dispatch.onDestroy(() => listener.close());
  let isShared = !dispatch.isOwn;
  const hasAdopted = (): boolean => [...(device.children ?? [])].some(({ origin }) => origin === 'adopted');
  tests.set(device, (use) => {
    isShared ||= hasAdopted();
    return isShared || otherTables[use].mayExist;
  });
  const share = (): void => {
    isShared = true;
  };
  return { everyCommand: ({ name }) => (name === 'getDeviceProcAddr' ? { started: share } : undefined) };
};
