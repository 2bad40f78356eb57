import { recordingWatchers } from './memory/record.js';
import type { Topic } from './topic.js';

/** Their watchers run in this order, so a topic may rely on what an earlier one has recorded or refused. */
export const topics: readonly Topic[] = [recordingWatchers];
