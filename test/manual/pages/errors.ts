import { expect } from 'vitest';

export const stdout = expect.stringMatching(/^GPU 0, llvmpipe.*lacks the extension VK_EXT_time_travel.*\n$/);
