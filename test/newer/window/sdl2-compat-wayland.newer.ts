import { onWayland } from '../../window/support/targets.js';
import { newerContract } from './contract.js';
import { sdl2Compat } from './libraries.js';

newerContract(onWayland(sdl2Compat));
