import { describe, expect, test, vi } from 'vitest';
import { until } from '../support/desktop.js';
import { captureNext, loopOn, MAGENTA } from '../support/loops.js';
import { pixel } from '../support/pictures.js';

describe('a window that is out of sight', () => {
  test('gets no frames until it is back', async () => {
    const { loop, draw, window } = loopOn('lavapipe');
    const turns = vi.spyOn(window, 'processEvents');
    window.inject({ type: 'visibility', visible: false });
    const running = loop.run((frame) => {
      draw(frame);
      window.close();
    });
    await until('a few turns', () => turns.mock.calls.length >= 3 || loop.frameCount > 0);
    expect(loop.frameCount).toBe(0);
    window.inject({ type: 'visibility', visible: true });
    await running;
    expect(loop.frameCount).toBe(1);
  });

  test('still gets a counted run, and a capture', async () => {
    const { loop, draw, window } = loopOn('lavapipe');
    window.hide();
    await loop.run(draw, { frames: 2 });
    expect(await loop.begin()).toBeNull();
    const capture = loop.capture();
    const running = loop.run(draw);
    expect(pixel(await capture, 0, 0)).toEqual(MAGENTA);
    window.close();
    await running;
  });

  test('is drawn in if it started hidden and has not been shown', async () => {
    const { loop, draw, window } = loopOn('lavapipe', { window: { hidden: true } });
    expect(window.isVisible).toBe(false);
    await loop.run((frame) => {
      draw(frame);
      window.close();
    });
    expect(loop.frameCount).toBe(1);
  });
});

describe('while a drag keeps processEvents from returning', () => {
  /** Has the next call resize the window and ask for a frame at each width, as a blocked window does. */
  function drag(window, loop, widths) {
    const drawn = { frames: 0 };
    vi.spyOn(window, 'processEvents').mockImplementationOnce(() => {
      for (const width of widths) {
        window.setSize(width, 48);
        const before = loop.frameCount;
        // A tick gives up on a GPU that is slow, and the next one tries again.
        for (let ticks = 0; ticks < 200 && loop.frameCount === before; ticks++) window.whileBlocked();
      }
      drawn.frames = loop.frameCount;
      return true;
    });
    return drawn;
  }

  test('frames are presented at each new size, up to the number asked for', async () => {
    const { loop, draw, window } = loopOn('lavapipe');
    const during = drag(window, loop, [70, 80, 90, 100]);
    const widths = [];
    const record = (frame) => {
      widths.push(frame.extent.width);
      draw(frame);
    };
    await loop.run(record, { frames: 3 });
    expect([during.frames, widths]).toEqual([3, [70, 80, 90]]);
  });

  test('an asynchronous frame ends after the drag', async () => {
    const { loop, draw, window } = loopOn('lavapipe');
    const during = drag(window, loop, [70]);
    const later = vi.fn((frame) => Promise.resolve(frame).then(draw));
    await loop.run(later, { frames: 1 });
    expect([during.frames, loop.frameCount, later.mock.calls.length]).toEqual([0, 1, 1]);
  });

  test('an exception of a frame rejects the run, and the loop can go on', async () => {
    const { loop, draw, window } = loopOn('lavapipe');
    drag(window, loop, [70]);
    await expect(loop.run(() => expect.fail('mine'))).rejects.toThrow('mine');
    expect(pixel(await captureNext(loop, draw), 0, 0)).toEqual(MAGENTA);
  });
});
