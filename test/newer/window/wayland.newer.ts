import { onWayland, systemSdl2 } from '../../window/support/targets.js';
import { newerContract } from './contract.js';
import { glfw33ForWayland, glfw34, sdl2Compat } from './libraries.js';

for (const library of [glfw34, sdl2Compat, systemSdl2, glfw33ForWayland]) {
  newerContract(onWayland(library));
}
