import { until } from '../../support/desktop.js';

export const title = '^Type or click$';
export const stdout = 'clicked at 30, 40\ntyped a\n';

export async function whileOpen({ desktop, window, output }) {
  desktop.run('xdotool', 'windowactivate', '--sync', window);
  desktop.run('xdotool', 'mousemove', '--window', window, 30, 40, 'click', 1);
  await until('the click', () => output.stdout.includes('clicked'));
  desktop.run('xdotool', 'key', 'a');
  await until('the text', () => output.stdout.includes('typed'));
}
