// A driver process for the link alone. The first byte of a frame says what to do with it.
import { serveLink } from '../../../../src/stream/host/link/driver-end.js';

const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
const noted: string[] = [];

const link = serveLink({
  frame(thread, frame) {
    const reply = (value) => link.send(thread, Buffer.from(JSON.stringify(value)));
    const argument = () => Buffer.from(frame.subarray(1)).toString();
    const actions = {
      e: () => link.send(thread, frame),
      i: () => reply({ driver: process.pid, supervisor: process.ppid, env: process.env, thread }),
      b: () => link.begin(Number(argument())),
      w: () => block(Number(argument())),
      l: () => setTimeout(() => reply('late'), Number(argument())),
      n: () => noted.push(argument()),
      N: () => reply(noted),
      p: () => console.log(argument()),
      k: () => process.kill(process.pid, argument()),
      x: () => process.exit(Number(argument())),
      s() {
        reply('stuck');
        block(Infinity);
      },
      f() {
        const mebibyte = new Uint8Array(2 ** 20);
        for (let count = 1; count <= Number(argument()); count++) {
          link.begin(count);
          link.send(thread, mebibyte);
        }
      },
    };
    actions[String.fromCharCode(frame[0])]?.();
  },
});
