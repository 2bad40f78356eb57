/** Which queues a device is created with. */
import type { Family } from './families.js';

/** Queues to create in one family. */
export interface CustomQueueDescription {
  /** The family. */
  familyIndex: number;
  /** One for each queue, from 0 to 1. */
  priorities: readonly number[];
}

export interface QueueRequest {
  /** The families that can serve it, best first. */
  families: readonly Family[];
  priority: number;
}

export interface Placement {
  familyIndex: number;
  index: number;
}

/** By family index, the priority of each of its queues. */
type Priorities = Map<number, number[]>;

export interface QueuePlan {
  priorities: Priorities;
  /** The queue of each request. */
  placements: Placement[];
}

export const DEFAULT_PRIORITY = 1;

export function isSameQueue(a: Placement, b: Placement): boolean {
  return a.familyIndex === b.familyIndex && a.index === b.index;
}

/**
 * Gives as many requests as possible a family with a queue to spare, beside those that are `reserved`.
 * One that finds its families full moves an earlier request to another family, if that one has somewhere to go.
 */
function assignFamilies(requests: readonly QueueRequest[], reserved: Priorities): Map<QueueRequest, Family> {
  const assigned = new Map<QueueRequest, Family>();

  function requestsIn(family: Family): QueueRequest[] {
    return requests.filter((request) => assigned.get(request)?.index === family.index);
  }

  function hasRoom(family: Family): boolean {
    const reservedCount = reserved.get(family.index)?.length ?? 0;
    return reservedCount + requestsIn(family).length < family.count;
  }

  /** `tried` keeps two requests from displacing each other for ever. */
  function makeRoom(family: Family, tried: Set<number>): boolean {
    if (tried.has(family.index)) return false;
    tried.add(family.index);
    for (const earlier of requestsIn(family)) {
      if (assign(earlier, tried)) return true;
    }
    return false;
  }

  function assign(request: QueueRequest, tried: Set<number>): boolean {
    let family = request.families.find(hasRoom);
    if (!family) family = request.families.find((full) => makeRoom(full, tried));
    if (!family) return false;
    assigned.set(request, family);
    return true;
  }

  for (const request of requests) assign(request, new Set());
  return assigned;
}

function addQueue(priorities: Priorities, familyIndex: number, priority: number): Placement {
  const queues = priorities.get(familyIndex) ?? [];
  queues.push(priority);
  priorities.set(familyIndex, queues);
  return { familyIndex, index: queues.length - 1 };
}

/** Joins the least used queue of the request's best family, which then has the higher of the two priorities. */
function shareQueue(priorities: Priorities, request: QueueRequest, placed: Placement[]): Placement {
  const familyIndex = request.families[0]!.index;
  const queues = priorities.get(familyIndex)!;
  const userCounts = queues.map((_, index) => {
    const users = placed.filter((other) => isSameQueue(other, { familyIndex, index }));
    return users.length;
  });
  const index = userCounts.indexOf(Math.min(...userCounts));
  queues[index] = Math.max(queues[index]!, request.priority);
  return { familyIndex, index };
}

/** Without a custom setup, every family gets at least one queue. */
export function planQueues(
  families: readonly Family[],
  custom: readonly CustomQueueDescription[] | undefined,
  requests: readonly QueueRequest[],
): QueuePlan {
  const priorities: Priorities = new Map();
  for (const description of custom ?? []) priorities.set(description.familyIndex, [...description.priorities]);

  const assigned = assignFamilies(requests, priorities);
  const placed = new Map<QueueRequest, Placement>();
  for (const request of requests) {
    const family = assigned.get(request);
    if (family) placed.set(request, addQueue(priorities, family.index, request.priority));
  }
  for (const request of requests) {
    if (!placed.has(request)) placed.set(request, shareQueue(priorities, request, [...placed.values()]));
  }

  if (!custom) {
    const unused = families.filter(({ index }) => !priorities.has(index));
    for (const { index } of unused) addQueue(priorities, index, DEFAULT_PRIORITY);
  }
  const inFamilyOrder = [...priorities].sort(([a], [b]) => a - b);
  return { priorities: new Map(inFamilyOrder), placements: requests.map((request) => placed.get(request)!) };
}
