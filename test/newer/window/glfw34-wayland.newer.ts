import { onWayland } from '../../window/support/targets.js';
import { newerContract } from './contract.js';
import { glfw34 } from './libraries.js';

newerContract(onWayland(glfw34));
