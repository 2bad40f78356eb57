import { expect } from 'vitest';

export function displayTests(test, { backend, handles, screen }) {
  const listDisplays = (host) =>
    host.run(({ WSIWindow }, backend) => WSIWindow.getDisplays({ backend }).unwrap(), backend);

  test('lists the displays, and knows its own', async ({ host, open }) => {
    const area = { x: 0, y: 0, ...screen };
    const about = { id: expect.any(Number), name: expect.any(String), refreshRate: expect.any(Number) };
    const displays = await listDisplays(host);
    expect(displays).toEqual([{ ...about, ...area, workArea: area, scale: 1, primary: true }]);
    const window = await open();
    expect(await window.call('getDisplay')).toEqual(displays[0]);
    expect(await window.call('getContentScale')).toBe(1);
  });

  test.needing('workArea', 'addPanel')('leaves a panel out of the work area', async ({ host, user, open }) => {
    const window = await open();
    await user.addPanel(window, 40);
    const workArea = await window.until('a smaller work area', async () => {
      const [display] = await listDisplays(host);
      return display.workArea.y > 0 && display.workArea;
    });
    expect(workArea).toEqual({ x: 0, y: 40, width: screen.width, height: screen.height - 40 });
  });

  test.needing('rescale').on({ purpose: 'rescaling' })('follows a change of scale', async ({ user, open }) => {
    const window = await open();
    for (const scale of [1.5, 1]) {
      await user.rescale(window, scale);
      expect(await window.next({ type: 'scale' })).toEqual({ type: 'scale', scale });
      expect(await window.call('getContentScale')).toBe(scale);
    }
  });

  test.needing('startScaled').on({ scale: 2 })('opens on a desktop at 200%', async ({ host, user, open }) => {
    const window = await open();
    await window.reaches('getContentScale', 2);
    // X has no points: there, the scale only advises.
    if (handles === 'wayland') {
      await window.reaches('getPixelSize', { width: 640, height: 480 });
      expect(await window.call('getSize')).toEqual({ width: 320, height: 240 });
    }
    await user.seeWidth(window, (await window.call('getPixelSize')).width);
    expect(await listDisplays(host)).toMatchObject([{ scale: 2 }]);
  });

  const withTwo = test.needing('useTwoDisplays').on({ twoDisplays: true });

  async function leftAndRight(host) {
    const displays = await listDisplays(host);
    expect(displays.map(({ primary }) => primary)).toEqual([true, false]);
    expect(displays[0].id).not.toBe(displays[1].id);
    return displays.sort((one, other) => one.x - other.x);
  }

  const isOn = (window, { id }) =>
    window.until(`the window on display ${id}`, async () => (await window.call('getDisplay'))?.id === id);

  async function fills(user, window, display) {
    await window.until(`the window all over ${display.name}`, () => user.covers(window, display));
    await isOn(window, display);
    await window.reaches('getSize', { width: display.width, height: display.height });
  }

  withTwo('goes to fullscreen on the display that it is given', async ({ host, user, open }) => {
    const window = await open();
    const [left, right] = await leftAndRight(host);
    for (const display of [right, left]) {
      await window.call('setFullscreen', true, display);
      await fills(user, window, display);
    }
  });

  withTwo('can start in fullscreen on the second display', async ({ host, user }) => {
    const [, right] = await leftAndRight(host);
    const window = await host.open({ backend, fullscreen: true, display: right.id });
    await fills(user, window, right);
  });

  withTwo.needing('position')('opens on the display that it is given, and fills that one', async (stage) => {
    const { host, user, open } = stage;
    const [, right] = await leftAndRight(host);
    const window = await open({ display: right });
    await isOn(window, right);
    await window.call('setFullscreen', true);
    await fills(user, window, right);
  });

  // The last with two displays, because weston cannot have its second one back.
  withTwo('hears of a display that goes, and of one that comes', async ({ host, user, open }) => {
    const window = await open();
    const [left, right] = await leftAndRight(host);
    const listOf = (...displays) => ({
      type: 'displays',
      displays: displays.map((part) => expect.objectContaining(part)),
    });
    await user.unplugDisplay();
    await window.next(listOf({ id: left.id }));
    expect(await listDisplays(host)).toMatchObject([{ id: left.id }]);
    if (!user.plugDisplay) return;
    await user.plugDisplay();
    await window.next(listOf({ id: left.id }, { x: right.x, width: right.width }));
  });
}
