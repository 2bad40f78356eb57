import { until } from '../../support/desktop.js';

export const title = '^Viewer$';

export async function whileOpen({ desktop, window }) {
  desktop.run('xdotool', 'windowactivate', '--sync', window, 'key', 'F11');
  await until('fullscreen', () => desktop.screenshot(window).width > 800);
}
