import { referenceFolder } from '../../tools/reference-folder.js';
import { removeScratch } from '../support/processes.js';
import { useSyncValidation } from '../support/sync-validation.js';
import { checkBindings } from './bindings.js';
import { checkGpus } from './gpus.js';
import { Report } from './report.js';
import { checkSwapchainResults } from './swapchain-results.js';

const folder = referenceFolder('conformance', ['vk.xml', 'video.xml', 'abi-x64.json', 'gpus', 'profiles']);
useSyncValidation();
const report = new Report();
checkBindings(folder, report);
checkSwapchainResults(folder, report);
checkGpus(folder, report);
removeScratch();
process.exitCode = report.finish();
