import { test } from 'vitest';
import { expectSameThroughHost, portableExamples } from '../../../support/examples/index.js';

test.each(portableExamples)('%s gives the same through a local host, and nothing is reported', (name) =>
  expectSameThroughHost(name, 'lavapipe'),
);
