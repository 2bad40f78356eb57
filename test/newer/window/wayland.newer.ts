import { onWayland } from '../../window/support/targets.js';
import { newerContract } from './contract.js';
import { glfw33ForWayland, glfw34, sdl2Compat, sdl2WithoutLibdecor } from './libraries.js';

for (const library of [glfw34, sdl2Compat, sdl2WithoutLibdecor, glfw33ForWayland]) {
  newerContract(onWayland(library));
}
