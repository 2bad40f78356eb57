/** The tests of the files that run again which cannot pass on lavapipe 25. Each is reported as skipped, with its reason. */
import { beforeEach } from 'vitest';

const exceptions = [
  {
    name: /cube runs with no display/,
    reason: "it expects sRGB, and Mesa's headless surface has only UNORM formats",
  },
];

beforeEach(({ task, skip }) => {
  const exception = exceptions.find(({ name }) => name.test(task.fullTestName));
  if (exception) skip(exception.reason);
});
