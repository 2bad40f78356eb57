import { expect } from 'vitest';
import { until } from '../../support/desktop.js';

export function bulkTests(test, { backend, manyWindows = 1000 }) {
  test.needing('flood')('100,000 events arrive in order', async ({ host, user, open }) => {
    const window = await open();
    await user.flood(window, 100_000);
    // An event's number is its text if it was injected, and otherwise its position.
    await window.run((window, scope) => {
      scope.numbers = [];
      window.on('text', ({ text }) => scope.numbers.push(Number(text)));
      window.on('mouse', ({ x, y }) => scope.numbers.push((y - 1) * 1000 + x));
    });
    const allCame = (window, { numbers }) => window.processEvents() && numbers.length >= 100_000;
    await until('all the events', () => window.run(allCame));
    const summary = ({ numbers }) => ({
      count: numbers.length,
      stray: numbers.findIndex((number, at) => number !== at),
    });
    expect(await host.run(summary)).toEqual({ count: 100_000, stray: -1 });
  });

  test('many windows leave no callback behind', async ({ host, open }) => {
    const leaked = await host.run(
      ({ WSIWindow, koffi }, backend, manyWindows) => {
        const cycle = () => WSIWindow.create({ backend, width: 64, height: 64 }).unwrap().destroy();
        cycle();
        const before = koffi.stats().callbacks;
        for (let count = 0; count < manyWindows; count++) cycle();
        return koffi.stats().callbacks - before;
      },
      backend,
      manyWindows,
    );
    expect(leaked).toBe(0);
    await open();
  });
}
