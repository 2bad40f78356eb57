import { contract } from '../window/contract/index.js';
import { because, everything } from '../window/support/targets.js';
import { startWin32 } from './support/user.js';

contract({
  name: 'win32 under Wine',
  backend: 'win32',
  handles: 'win32',
  capabilities: everything,
  screen: { width: 1280, height: 1024 },
  userCannot: {
    readAppId: 'Wine names each X window after its program',
    remap: "Windows remaps keys by scan code, and knows nothing of X's options",
    damage: 'Wine restores a lost picture by itself',
    draw: 'the painting host asks for the validation layer, which is beneath Wine: dragging.wine.ts draws instead',
    ...because('Wine reads the scale and the work area only as it starts', 'rescale', 'addPanel'),
  },
  start: startWin32,
});
