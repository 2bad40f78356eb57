// The process that owns the windows. It runs the functions that the suite sends it, so it can be another system's Node.
import fs from 'node:fs';
import { connect } from 'node:net';
import { createInterface } from 'node:readline';
import koffi from 'koffi';
import { WSIWindow } from '../../../src/window/index.js';

export const scope = { WSIWindow, koffi, fs, windows: [] };
const socket = connect({ port: Number(process.argv[2]), host: '127.0.0.1', noDelay: true });
const encode = (message) => JSON.stringify(message, (_, value) => (typeof value === 'bigint' ? `${value}` : value));

createInterface({ input: socket })
  .on('line', async (line) => {
    const { id, source, args } = JSON.parse(line);
    try {
      const task = globalThis.eval(`(${source})`);
      const value = await task(scope, ...args);
      socket.write(`${encode({ id, value })}\n`);
    } catch (error) {
      const { message, code, reasons, hint } = error;
      socket.write(`${encode({ id, error: { message, code, reasons, hint } })}\n`);
    }
  })
  .on('close', () => process.exit());
