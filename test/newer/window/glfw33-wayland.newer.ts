import { onWayland } from '../../window/support/targets.js';
import { newerContract } from './contract.js';
import { glfw33ForWayland } from './libraries.js';

newerContract(onWayland(glfw33ForWayland));
