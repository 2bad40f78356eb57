import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { awkwardFlags } from '../support/awkward/index.js';
import { startDesktop } from '../support/desktop.js';
import { root } from '../support/drivers.js';
import { typeCheckAgainstSource } from '../support/manual.js';
import { describeTriangle, pixel, readPng, TRIANGLE } from '../support/pictures.js';
import { scratch } from '../support/scratch.js';
import { edited, emptyProject, runStep, steps } from './steps.js';
import { BACKGROUND, coordinates, likeness, lit, normals, shows, squares } from './traced-ring.js';

const LAST = '6. Light';

/** The window grows for the second frame, which an old depth image would not cover. */
const shots = [{ time: 1 }, { time: Math.PI, size: [900, 900] }];

/** The rest are on the edges of the squares, which the sampler blurs. */
const MOST_PIXELS = 0.9;

function expectOnlyBackground(picture) {
  const places = Array.from({ length: 400 }, (_, index) => [(index % 20) / 20, index / 400]);
  expect(places.filter(([x, y]) => !shows(pixel(picture, x, y), BACKGROUND))).toEqual([]);
}

/** Red, green and blue lie clockwise from the top, and have turned by `time`. */
function expectTurnedTriangle(picture, time) {
  const aspect = picture.width / picture.height;
  const at = (angle, radius) =>
    pixel(picture, 0.5 + (Math.sin(angle) * radius) / aspect / 2, 0.5 - (Math.cos(angle) * radius) / 2);
  for (const channel of [0, 1, 2]) {
    const angle = time + (channel * 2 * Math.PI) / 3;
    expect(at(angle, 0.75)[channel]).toBeGreaterThan(240);
    expect(shows(at(angle, 0.85), BACKGROUND)).toBe(true);
  }
}

function expectRing(shade, least) {
  return (picture, time) => expect(likeness(picture, time, shade)).toBeGreaterThan(least);
}

const expectations = {
  '1. A window': expectOnlyBackground,
  '2. A triangle': (picture) => expect(describeTriangle(picture)).toBe(TRIANGLE),
  '3. Vertices and push constants': expectTurnedTriangle,
  '4. A mesh, with depth and matrices': expectRing(coordinates, 0.98),
  '5. A texture': expectRing(squares, MOST_PIXELS),
  [LAST]: expectRing(lit, MOST_PIXELS),
  'When it is black': expectRing(normals, 0.98),
};

async function expectStep(heading, options) {
  const { pictures, status, stdout, stderr } = await runStep(steps[heading], shots, options);
  expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: '', stderr: '' });
  const [first, second] = pictures();
  expect([second.width, second.height]).toEqual(shots[1].size);
  expectations[heading](first, shots[0].time);
  expectations[heading](second, shots[1].time);
}

test('every step of the page is run here', () => {
  expect(Object.keys(steps)).toEqual(Object.keys(expectations));
});

test('every step compiles', () => {
  const folder = emptyProject();
  const sources = {};
  for (const [index, files] of Object.values(steps).entries()) {
    mkdirSync(join(folder, `step-${index + 1}`));
    const names = Object.keys(files).filter((name) => name.endsWith('.ts'));
    for (const name of names) sources[`step-${index + 1}/${name}`] = files[name];
  }
  expect(typeCheckAgainstSource(folder, sources)).toBe('');
});

describe('with no validation message, before and after a resize', () => {
  test.each(Object.keys(expectations))('"%s" draws what it says', (heading) => expectStep(heading));
  test('the last step draws the same on SwiftShader', () => expectStep(LAST, { driver: 'swiftshader' }));
  test('the last step draws the same on the awkward GPU', () => expectStep(LAST, { flags: awkwardFlags() }));
});

test("the page's picture is of the last step", () => {
  expectations[LAST](readPng(join(root, 'docs/images/tutorial.png')), shots[0].time);
});

describe("with no Khronos layer and no compiler but npm's", () => {
  const NO_LAYER = /^.*Validation was requested, but the layer is not installed.*\n/;

  function runAsNewUser(files, env = {}) {
    const nothing = scratch();
    return runStep(files, [shots[0]], {
      env: { PATH: nothing, VULKAN_SDK: undefined, VK_LAYER_PATH: nothing, ...env },
    });
  }

  test('the last step draws in a real window, and warns only of the layer', async () => {
    const desktop = await startDesktop();
    onTestFinished(() => desktop.stop());
    const { status, stderr, pictures } = await runAsNewUser(steps[LAST], { ...desktop.env, VKSTRAP_WINDOW: undefined });
    expect(stderr).toMatch(NO_LAYER);
    expect(stderr.replace(NO_LAYER, '')).toBe('');
    expect(status).toBe(0);
    expectations[LAST](pictures()[0], shots[0].time);
  });

  const slips = {
    'A misspelt variable in a shader': ['shader.frag', 'normalize(worldNormal)', 'normalize(worldNormel)'],
    'A misspelt name in `createSet`': ['main.ts', 'paint:', 'piant:'],
    'A misspelt member in `push`': ['main.ts', 'model, camera }', 'model, camara: camera }'],
    'No `push`': ['main.ts', 'pipeline.push(', '// pipeline.push('],
    'No set in `bind`': ['main.ts', ', [material]', ''],
    'No `setDepthFormat`': ['main.ts', '.setDepthFormat(depthFormat)', ''],
    'The depth is cleared to 0, not 1': ['main.ts', 'clear: 1', 'clear: 0'],
  };
  const page = readFileSync(join(root, 'docs/tutorial.md'), 'utf8');
  const [table] = /^\| Slip .*\n(\|.*\n)+/m.exec(page);
  const rows = [...table.matchAll(/^\| (.*?) +\| `(.*)` +\|$/gm)].map(([, slip, words]) => [slip, words]);

  test("each slip in the page's table is made here", () => {
    expect(rows.map(([slip]) => slip)).toEqual(Object.keys(slips));
  });

  test.each(rows)('the slip "%s" gets a message with "%s"', async (slip, words) => {
    const { signal, stderr } = await runAsNewUser(edited(steps[LAST], ...slips[slip]));
    expect(signal).toBe(null);
    expect(stderr).toContain(words);
  });
});
