// Gives the loop to the DLL that is made from test/windows/support/unwind.c, and prints its verdict.
import { nativeLoop } from '../../../../src/vk/batch/loop/index.js';
import { koffi } from '../../../../src/vk/koffi.js';

console.log(koffi.load('./unwind.dll').func('const char *walk_through(void *)')(nativeLoop().address));
