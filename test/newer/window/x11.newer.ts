import { onX11 } from '../../window/support/targets.js';
import { newerContract } from './contract.js';
import { glfw34, sdl2Compat } from './libraries.js';

for (const library of [glfw34, sdl2Compat]) newerContract(onX11(library));
