#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { messageOf } from '../errors/index.js';
import { log } from '../index.js';
import { parse, parseReplay, parseTriangle, UsageError } from './arguments.js';
import { doctor } from './doctor.js';
import { host } from './host.js';
import { formatInfo, gatherInfo } from './info.js';
import { packageFile } from './package.js';
import { replayCommand } from './replay.js';
import { shaders } from './shaders/command.js';
import { triangle } from './triangle.js';

const usage = `Usage: vkstrap <command> [options]

  triangle             Draw a triangle in a window. Escape closes it.
    --frames N         Stop after N frames.
    --size WxH         The size of the window (800x600).
    --backend NAME     sdl2, glfw, win32 or headless.
    --screenshot FILE  Save a frame as a PNG.
    --validate         Run under the validation layer, and exit with 1 on an error.
  info                 List the GPUs, their queues and memory, the layers and the extensions.
    --json             As JSON.
  doctor               Try each thing that vkstrap needs, and say how to mend what fails.
  shaders FILES        Compile GLSL or .spv files, or those in a folder, to TypeScript modules with their types.
    --out DIR          Where to write them.
    --define NAME[=X]  Define a macro. It may be repeated.
    --include DIR      Seek includes there too. It may be repeated.
    --target VERSION   From vulkan1.0 to vulkan1.4 (the oldest that works).
    --entry NAME       The entry point of a .spv file that has several.
  replay FILE          Make the calls of a trace again, off screen.
    --frames N         Stop after N frames.
    --screenshot FILE  Save the last frame as a PNG.
    --validate         Run under the validation layer, and exit with 1 on an error.
    --dump             Print each call.
    --timeout SECONDS  How long one wait for the GPU may take (60).
  host                 Make the Vulkan calls of a program elsewhere, which runs this through ssh or the like.

  -h, --help           Print this.
  -v, --version        Print the version.`;

function printVersion(): void {
  const text = readFileSync(packageFile('package.json'), 'utf8');
  const manifest = JSON.parse(text) as { version: string };
  console.log(manifest.version);
}

function printInfo(args: string[]): void {
  const { json } = parse(args, { json: { type: 'boolean' } });
  const info = gatherInfo();
  console.log(json ? JSON.stringify(info, null, 2) : formatInfo(info));
}

/** Gives the exit code. */
async function main(words: string[]): Promise<number> {
  const keywords = words.map((word) => word.trim().toLowerCase());
  const [command] = keywords;
  const args = words.slice(1);
  if (command === 'help' || keywords.includes('--help') || keywords.includes('-h')) {
    console.log(usage);
    return 0;
  }
  switch (command) {
    case '--version':
    case '-v':
      printVersion();
      return 0;
    case 'triangle':
      return triangle(parseTriangle(args));
    case 'info':
      printInfo(args);
      return 0;
    case 'doctor':
      // It has no options, so this refuses any.
      parse(args, {});
      return doctor();
    case 'host':
      parse(args, {});
      return host();
    case 'shaders':
      return shaders(args);
    case 'replay':
      return replayCommand(parseReplay(args));
    case undefined:
      throw new UsageError('no command was given');
    default:
      throw new UsageError(`there is no command ${JSON.stringify(command)}`);
  }
}

// A reader that stops early, as in `vkstrap info | head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  log.error(messageOf(error));
  if (error instanceof UsageError) {
    console.error(`\n${usage}`);
    process.exitCode = 2;
  } else {
    process.exitCode = 1;
  }
}
