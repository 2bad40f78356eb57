import { contract } from './contract/index.js';
import { headless, onX11, systemGlfw, systemSdl2 } from './support/targets.js';

contract(headless);
contract(onX11(systemSdl2));
contract(onX11(systemGlfw));
