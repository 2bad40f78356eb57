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
    ...because('Wine has its own tables of keys, and no input method', 'remap', 'compose'),
    ...because("Wine does not pass on X's workspaces or lost pictures", 'switchWorkspace', 'damage'),
    ...because('Wine keeps the display that it starts with', 'startScaled', 'rescale', 'addPanel', 'useTwoDisplays'),
  },
  start: startWin32,
});
