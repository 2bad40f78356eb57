/** A mistake in what was recorded earlier is only one if nobody else can have recorded or written anything. */
import { Fault } from '../../../vk/marshal/check.js';
import { isUsedElsewhere } from '../elsewhere.js';
import type { TopicContext } from '../topic.js';

/** A mistake in what came before a command, rather than in its arguments alone. */
export class StateFault extends Fault {
  constructor(problem: string, hint: string, path = 'commandBuffer') {
    super(problem, path, 'invalid_argument', hint);
  }
}

export function refuseIfSure(context: TopicContext, fault: StateFault): void {
  if (!isUsedElsewhere(context)) throw fault;
}
