import { memory } from './memory/index.js';
import { recordingWatchers } from './memory/record.js';
import { pipelines } from './pipelines/index.js';
import type { Topic } from './topic.js';
import { zeros } from './zeros/index.js';

/** Their watchers run in this order, so a topic may rely on what an earlier one has recorded or refused. */
export const topics: readonly Topic[] = [zeros, recordingWatchers, memory, pipelines];
