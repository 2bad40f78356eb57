// Each pair of a library and a window system has a file of its own, so that the workers share them evenly.
import { contract } from '../../window/contract/index.js';
import { knownFailures } from '../../window/contract/known-failures.js';

/** SDL3 waits for the window manager at each window, and one leaked callback shows as well among few. */
export function newerContract(target) {
  contract({ ...target, manyWindows: 50 }, knownFailures);
}
