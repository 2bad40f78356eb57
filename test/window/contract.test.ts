import { contract } from './contract/index.js';
import { headless, onX11, systemGlfw, systemSdl2 } from './support/targets.js';

const knownFailures = [
  {
    targets: ['SDL2 on X11'],
    test: 'hears of a display that goes, and of one that comes',
    reason: 'a display that is switched off, but still connected, goes unnoticed',
    symptom: /waiting for {"type":"displays"/,
  },
];

contract(headless);
contract(onX11(systemSdl2), knownFailures);
contract(onX11(systemGlfw));
