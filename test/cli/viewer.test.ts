import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Document, NodeIO, Primitive } from '@gltf-transform/core';
import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { startDesktop, until } from '../support/desktop.js';
import { driverEnv, realDrivers } from '../support/drivers.js';
import { builtFile, projectFor, sourceOf } from '../support/examples/index.js';
import { pixel, readPng } from '../support/pictures.js';
import { noDisplay, run, scratch, start } from '../support/processes.js';

function paint(size, colorAt) {
  const picture = new PNG({ width: size, height: size });
  for (let y = 0; y < size; y++) {
    for (let x = 0; x < size; x++) picture.data.set([...colorAt(x, y), 255], (y * size + x) * 4);
  }
  return picture;
}

/**
 * Three squares in a row, and a bare triangle above the middle one. They only glow, so their colours do not depend on the light.
 * The outline is the same on the left and on the right.
 */
function panels() {
  const document = new Document();
  const buffer = document.createBuffer();
  const accessor = (type, array) => document.createAccessor().setType(type).setArray(array).setBuffer(buffer);
  const glowing = (color) => document.createMaterial().setBaseColorFactor([0, 0, 0, 1]).setEmissiveFactor(color);
  const row = document.createNode().setTranslation([500, -20, 7]).setScale([30, 30, 30]);
  document.createScene().addChild(row);

  function add(position, corners, material) {
    const primitive = document.createPrimitive().setMaterial(material);
    primitive.setAttribute('POSITION', accessor('VEC3', new Float32Array(corners)));
    row.addChild(document.createNode().setTranslation(position).setMesh(document.createMesh().addPrimitive(primitive)));
    return primitive;
  }

  function addSquare(x, mimeType, image) {
    const texture = document.createTexture('panel').setMimeType(mimeType).setImage(image);
    const uvs = accessor('VEC2', new Uint16Array([0, 0, 65535, 0, 0, 65535, 65535, 65535])).setNormalized(true);
    add([x, 0, 0], [-1, 1, 0, 1, 1, 0, -1, -1, 0, 1, -1, 0], glowing([1, 1, 1]).setEmissiveTexture(texture))
      .setAttribute('TEXCOORD_0', uvs)
      .setIndices(accessor('SCALAR', new Uint8Array([0, 2, 1, 1, 2, 3])));
  }

  const redOverGreen = paint(64, (_, y) => (y < 32 ? [255, 0, 0] : [0, 255, 0]));
  const blueBesideYellow = paint(64, (x) => (x < 32 ? [0, 0, 255] : [255, 255, 0]));
  const finestCheckers = paint(1024, (x, y) => ((x + y) % 2 ? [0, 255, 255] : [0, 0, 0]));
  addSquare(-2, 'image/png', PNG.sync.write(redOverGreen));
  addSquare(0, 'image/png', PNG.sync.write(finestCheckers));
  addSquare(2, 'image/jpeg', jpeg.encode(blueBesideYellow, 95).data);
  add([0, 1.2, 0], [-1, 0, 0, 1, 0, 0, 0, 0.9, 0], glowing([1, 0, 1]));
  return document;
}

/** The bytes of the panels' file, after `change` has had the document's root. */
async function glb(change = (_root) => {}) {
  const document = panels();
  change(document.getRoot());
  return Buffer.from(await new NodeIO().writeBinary(document));
}

function primitives(modelRoot) {
  return modelRoot.listMeshes().flatMap((mesh) => mesh.listPrimitives());
}

async function show(driver, bytes) {
  const cwd = scratch();
  writeFileSync(join(cwd, 'model.glb'), bytes);
  const env = { ...noDisplay, ...driverEnv(driver), VKSTRAP_LAYERS: 'checks' };
  const outcome = await run(process.execPath, [builtFile('viewer'), 'model.glb'], { cwd, env });
  return { outcome, picture: outcome.status === 0 ? readPng(join(cwd, 'viewer.png')) : undefined };
}

/** How many pixels pass a test, and where their middle is. */
function find({ width, height, data }, passes) {
  const sum = { count: 0, x: 0, y: 0 };
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = (y * width + x) * 4;
      if (!passes([data[at], data[at + 1], data[at + 2]], (x + 0.5) / width, (y + 0.5) / height)) continue;
      sum.count++;
      sum.x += x / width;
      sum.y += y / height;
    }
  }
  return { count: sum.count, x: sum.x / sum.count, y: sum.y / sum.count };
}

/** The pixels whose red, green and blue are each either bright or dark, as named. */
function findColor(picture, brightChannels) {
  return find(picture, (color) =>
    color.every((value, channel) => (brightChannels.includes('rgb'[channel]) ? value > 180 : value < 40)),
  );
}

describe.each(realDrivers)('on %s', (driver) => {
  let outcome;
  let picture;
  beforeAll(async () => {
    ({ outcome, picture } = await show(driver, await glb()));
  });

  test('validation is silent, and each pass is timed', () => {
    const timings = /shadows [\d.]+ ms, scene [\d.]+ ms, tones [\d.]+ ms/;
    expect(outcome).toMatchObject({ status: 0, stderr: '', stdout: expect.stringMatching(timings) });
  });

  test('PNG and JPEG textures are the right way round, where their nodes put them', () => {
    const [red, green, blue, yellow] = ['r', 'g', 'b', 'rg'].map((channels) => findColor(picture, channels));
    for (const half of [red, green, blue, yellow]) expect(half.count).toBeGreaterThan(10_000);
    expect(red.x).toBeLessThan(0.35);
    expect(green.y - red.y).toBeGreaterThan(0.1);
    expect(blue.x).toBeGreaterThan(0.6);
    expect(yellow.x - blue.x).toBeGreaterThan(0.08);
  });

  test('a mesh of positions alone is drawn, with smooth edges', () => {
    const triangle = findColor(picture, 'rb');
    expect(triangle.count).toBeGreaterThan(8_000);
    expect(triangle.x).toBeCloseTo(0.5, 2);
    const partlyCovered = find(picture, ([red, green], _, y) => y < triangle.y && red > 110 && red < 220 && green < 60);
    expect(partlyCovered.count).toBeGreaterThan(80);
  });

  test('mipmaps turn checkers that are finer than the pixels into one even colour', () => {
    const middle = findColor(picture, 'gb');
    const greens = Array.from({ length: 100 }, (_, step) => pixel(picture, 0.45 + step / 1000, middle.y)[1]);
    expect(Math.max(...greens) - Math.min(...greens)).toBeLessThan(4);
    // Half of the light, after tone mapping. A mean of the sRGB values would be darker.
    expect(greens[0]).toBeGreaterThan(190);
    expect(greens[0]).toBeLessThan(210);
  });

  test('the shadow falls to the right, away from the sun', () => {
    const isFloor = (color) => Math.max(...color) < 160;
    const darkerThanItsMirrorImage = find(picture, (color, x, y) => {
      const mirrored = pixel(picture, 1 - x, y);
      return isFloor(color) && isFloor(mirrored) && color[0] < mirrored[0] - 15;
    });
    expect(darkerThanItsMirrorImage.count).toBeGreaterThan(1_000);
    expect(darkerThanItsMirrorImage.x).toBeGreaterThan(0.7);
  });
});

test('parts with no material are drawn, and lines are left out with a warning', async () => {
  const bytes = await glb((model) => {
    for (const primitive of primitives(model)) primitive.setMaterial(null);
    primitives(model)[3].setMode(Primitive.Mode.LINE_STRIP);
  });
  const { outcome, picture } = await show('lavapipe', bytes);
  expect(outcome).toMatchObject({ status: 0, stderr: expect.stringMatching(/^Leaving out .* triangles.\n$/) });
  expect(find(picture, (color) => Math.min(...color) > 170).count).toBeGreaterThan(80_000);
});

test.each([
  ['it is not a .glb file', async () => Buffer.from('solid cube')],
  ['the file is cut short', async () => (await glb()).subarray(0, -100)],
  ['its scene has no size', () => glb((model) => model.listNodes()[0].setScale([0, 0, 0]))],
  ['its scene has no triangles', () => glb((model) => model.listMeshes().forEach((mesh) => mesh.dispose()))],
  [
    'an index names a vertex that its mesh does not have',
    () => glb((model) => primitives(model)[0].getIndices().setScalar(0, 4)),
  ],
  [
    'the texture "panel" is not a whole PNG or JPEG',
    () => glb((model) => model.listTextures()[2].setImage(new Uint8Array(16))),
  ],
])('a bad file is refused: %s', async (reason, makeBytes) => {
  const { outcome } = await show('lavapipe', await makeBytes());
  expect(outcome).toMatchObject({ status: 1, stdout: '', stderr: `Cannot show model.glb: ${reason}\n` });
});

test('the viewer is under 350 lines', () => {
  expect(sourceOf('viewer').trimEnd().split('\n').length).toBeLessThan(350);
});

test('in a window it follows a resize, the keys, the mouse and an edited shader', async () => {
  const desktop = await startDesktop();
  onTestFinished(() => desktop.stop());
  const cwd = projectFor('viewer');
  copyFileSync(builtFile('viewer'), join(cwd, 'viewer.js'));
  writeFileSync(join(cwd, 'model.glb'), await glb());
  const env = { ...desktop.env, ...driverEnv('lavapipe'), VKSTRAP_LAYERS: 'checks' };
  const { child, done } = start(process.execPath, ['viewer.js', 'model.glb'], { cwd, env });
  onTestFinished(() => child.kill());
  const id = await desktop.findWindow('^Viewer: shadows');
  const triangle = () => findColor(desktop.screenshot(id), 'rb');

  desktop.run('xdotool', 'windowsize', '--sync', id, 320, 200);
  await until('a smaller picture', () => Math.abs(triangle().x - 0.5) < 0.01);
  const { count } = triangle();
  desktop.run('xdotool', 'keydown', 's');
  await until('it to back away', () => triangle().count < 0.7 * count);
  desktop.run('xdotool', 'keyup', 's', 'mousemove', '--window', id, 100, 100, 'mousedown', 1);
  desktop.run('xdotool', 'mousemove', '--window', id, 160, 100);
  await until('it to turn right', () => triangle().x < 0.4);
  desktop.run('xdotool', 'mouseup', 1);

  const shader = join(cwd, 'shaders/viewer-tone.frag');
  writeFileSync(shader, readFileSync(shader, 'utf8').replace('min(film, 1.0)', '1.0 - min(film, 1.0)'));
  await until('a negative', () => Math.min(...pixel(desktop.screenshot(id), 0.98, 0.02)) > 200);

  desktop.run('xdotool', 'key', 'Escape');
  const onlyReloads = /^(info: Reloaded .*viewer-tone.frag.\n)+$/;
  expect(await done).toMatchObject({ status: 0, stderr: expect.stringMatching(onlyReloads) });
});
