import { onX11 } from '../../window/support/targets.js';
import { newerContract } from './contract.js';
import { glfw34 } from './libraries.js';

newerContract(onX11(glfw34));
