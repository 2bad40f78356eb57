import { execFileSync, spawn } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';

/** A user's file manager, and a flood of events, from another X client. */
export function xSender(desktop, { idOf }) {
  const sender = join(desktop.env.XDG_RUNTIME_DIR, 'x-sender');
  execFileSync('gcc', ['-o', sender, fileURLToPath(new URL('x-sender.c', import.meta.url)), '-lX11']);
  return {
    async drop(window, paths) {
      const uris = paths.map((path) => `${pathToFileURL(path)}\r\n`).join('');
      const options = { env: { ...process.env, ...desktop.env }, stdio: 'ignore' };
      const child = spawn(sender, [await idOf(window), 'drop', uris], options);
      onTestFinished(() => {
        child.kill();
      });
    },
    announceSize: async (window, width, height) =>
      desktop.run(sender, await idOf(window), 'announce', `${width}x${height}`),
    flood: async (window, count) => desktop.run(sender, await idOf(window), 'flood', count),
  };
}
