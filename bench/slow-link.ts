// Runs `vkstrap host`, and holds back all that it says for the given milliseconds.
import { spawn } from 'node:child_process';

const delay = Number(process.argv[2]);
const host = spawn(process.execPath, ['dist/cli.js', 'host'], { stdio: ['inherit', 'pipe', 'inherit'] });
host.stdout.on('data', (chunk: Buffer) => setTimeout(() => process.stdout.write(chunk), delay));
