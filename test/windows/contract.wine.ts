import { contract } from '../window/contract/index.js';
import { because, everything } from '../window/support/targets.js';
import { startWin32 } from './support/user.js';

const target = {
  name: 'win32 under Wine',
  backend: 'win32',
  handles: 'win32',
  capabilities: everything,
  screen: { width: 1280, height: 1024 },
  userCannot: {
    readAppId: 'Wine names each X window after its program',
    remap: "Windows remaps keys by scan code, and knows nothing of X's options",
    useTwoDisplays: "Wine finds one monitor among the dummy card's outputs",
    damage: 'Wine restores a lost picture by itself',
    draw: 'the painting host asks for the validation layer, which is beneath Wine: dragging.wine.ts draws instead',
    ...because('Wine reads the scale and the work area only as it starts', 'rescale', 'addPanel'),
  },
  start: startWin32,
};

contract(target, [
  {
    targets: [target.name],
    test: 'holds the user to its maximum size',
    reason: 'Wine tells the window manager no maximum; dragging.wine.ts drags the border instead',
    symptom: /waiting for a width of 400/,
  },
]);
