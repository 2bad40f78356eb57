import { onWayland, systemSdl2 } from '../../window/support/targets.js';
import { newerContract } from './contract.js';

newerContract(onWayland(systemSdl2));
