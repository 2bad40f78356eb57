import { onX11 } from '../../window/support/targets.js';
import { newerContract } from './contract.js';
import { sdl2Compat } from './libraries.js';

newerContract(onX11(sdl2Compat));
