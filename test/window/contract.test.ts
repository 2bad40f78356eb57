import { contract } from './contract/index.js';
import { knownFailures } from './contract/known-failures.js';
import { headless, onX11, systemGlfw, systemSdl2 } from './support/targets.js';

contract(headless);
contract(onX11(systemSdl2), knownFailures);
contract(onX11(systemGlfw));
