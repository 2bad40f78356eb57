import { executing } from './command-buffers/executing.js';
import { inUse } from './command-buffers/in-use.js';
import { lifeCycle } from './command-buffers/life-cycle.js';
import { commandFeatures } from './command-features.js';
import { descriptors } from './descriptors/topic.js';
import { draws } from './draws/topics.js';
import { elsewhere } from './elsewhere.js';
import { memory } from './memory/index.js';
import { recordingWatchers } from './memory/record.js';
import { pipelines } from './pipelines/index.js';
import type { Topic } from './topic.js';
import { hostWaits } from './waits/host-waits.js';
import { presents } from './waits/presents.js';
import { queries } from './waits/queries.js';
import { signals } from './waits/signals.js';
import { zeros } from './zeros/index.js';

/** Their watchers run in this order, so a topic may rely on what an earlier one has recorded or refused. */
export const topics: readonly Topic[] = [
  zeros,
  commandFeatures,
  recordingWatchers,
  memory,
  pipelines,
  elsewhere,
  descriptors,
  lifeCycle,
  executing,
  inUse,
  ...draws,
  signals,
  hostWaits,
  presents,
  queries,
];
