import { contract } from '../window/contract/index.js';
import { everything } from '../window/support/targets.js';
import { startWin32 } from './support/user.js';

contract({
  name: 'win32 under Wine',
  backend: 'win32',
  handles: 'win32',
  capabilities: everything,
  screen: { width: 1280, height: 1024 },
  start: startWin32,
});
