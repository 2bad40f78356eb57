// A Wayland window is on the screen only while it has a frame, so to hide, show or destroy it takes more than one request.
import { expect } from 'vitest';

/** A driver keeps its buffers. A frame of vkstrap's own is given up as soon as it is sent. */
const ownFrame = /\.attach\((wl_buffer[@#]\d+), 0, 0\)\n.*\.commit\(\)\n.* \1\.destroy\(\)/;

export function unmappingTests(test, { backend, screen }) {
  async function fillScreen(user, window) {
    await window.call('setFullscreen', true);
    await user.seeWidth(window, screen.width);
  }

  test('goes when it is hidden, with no call that takes events', async ({ user, open }) => {
    const window = await open();
    await user.seeShown(window, true);
    await window.call('hide');
    await user.seeGoneAtOnce(window);
  });

  test('stays away if it is hidden in the middle of a frame, and comes back', async ({ user, open }) => {
    const window = await open();
    await user.seeShown(window, true);
    const capturedWidth = await window.run(async (window, { inNextFrame }) => {
      const picture = await new Promise((resolve) => {
        inNextFrame.push((loop) => {
          window.hide();
          resolve(loop.capture());
        });
      });
      return picture.width;
    });
    expect(capturedWidth).toBe(320);
    // The compositor has had the late frame by the time that it shows a window which was opened after it.
    await user.seeShown(await open(), true);
    await user.seeShown(window, false);
    await window.call('show');
    await user.seeShown(window, true);
  });

  for (const method of ['hide', 'destroy']) {
    test(`leaves nothing over other windows after ${method}() in fullscreen`, async ({ user, open }) => {
      const window = await open();
      await fillScreen(user, window);
      await window.call(method);
      await user.seeWidth(await open(), 320);
    });
  }

  test('leaves nothing over other windows if it is destroyed as it leaves fullscreen', async ({ user, open }) => {
    const window = await open();
    await fillScreen(user, window);
    await window.run((window) => {
      window.setFullscreen(false);
      window.destroy();
    });
    await user.seeWidth(await open(), 320);
  });

  test('leaves nothing over other windows if it never had a frame in fullscreen', async ({ host, user, open }) => {
    await host.run(
      ({ WSIWindow }, backend) => WSIWindow.create({ backend, fullscreen: true }).unwrap().destroy(),
      backend,
    );
    await user.seeWidth(await open(), 320);
  });

  test('comes back in fullscreen if it was hidden so', async ({ user, open }) => {
    const window = await open();
    await fillScreen(user, window);
    await window.call('hide');
    await user.seeShown(window, false);
    expect(await window.get('isFullscreen')).toBe(true);
    await window.call('show');
    await user.seeWidth(window, screen.width);
    await window.call('setFullscreen', false);
    await user.seeWidth(window, 320);
  });

  // With explicit synchronisation, a frame that is not the driver's would end the connection.
  for (const explicitSync of [false, true]) {
    const name = explicitSync ? "only the driver's frames, under explicit synchronisation" : 'a frame of its own';
    test.on({ explicitSync, env: { WAYLAND_DEBUG: 'client' } })(`comes back with ${name}`, async ({ user, open }) => {
      const window = await open();
      for (let round = 0; round < 3; round++) {
        await user.seeShown(window, true);
        await window.call('hide');
        await user.seeShown(window, false);
        await window.call('show');
      }
      await user.seeShown(window, true);
      expect(ownFrame.test(window.host.readErrors())).toBe(!explicitSync);
    });
  }
}
