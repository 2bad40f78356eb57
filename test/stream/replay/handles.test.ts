import { expect, test } from 'vitest';
import { Handles } from '../../../src/stream/replay/handles.js';

test('a long replay forgets the handles of destroyed objects, and no others', () => {
  const live = new Set([101n, 104n]);
  const handles = new Handles(() => live, 3);
  const known = () => [1n, 2n, 4n].map((sent) => handles.map.get('Buffer', sent));
  handles.pair('Buffer', 1n, 101n);
  handles.pair('Buffer', 2n, 102n);
  handles.pair('DeviceMemory', 3n, 103n);
  expect(known()).toEqual([101n, 102n, undefined]);
  handles.pair('Buffer', 4n, 104n);
  expect(known()).toEqual([101n, undefined, 104n]);
  expect(handles.map.get('DeviceMemory', 3n)).toBe(103n);
});
