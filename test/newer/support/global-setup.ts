import { driverFile } from '../../support/drivers.js';
import { layOutArm64Project } from './arm64.js';

/** Prepares what test files share, which each would otherwise do beside the others. */
export default function setup() {
  driverFile('lavapipe-25');
  layOutArm64Project();
}
