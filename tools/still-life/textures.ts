/** The still life's textures, painted by formula. */
import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';
import { vec3n as vec3 } from 'wgpu-matrix';

function paint(width: number, height: number, colorAt: (u: number, v: number) => number[]): PNG {
  const picture = new PNG({ width, height });
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const color = colorAt((x + 0.5) / width, (y + 0.5) / height);
      picture.data.set([...color.map(Math.round), 255], (y * width + x) * 4);
    }
  }
  return picture;
}

/** A sum of waves, roughly from -1 to 1, that does not visibly repeat. */
function wobble(x: number, y: number): number {
  let sum = 0;
  for (let wave = 1; wave <= 6; wave++) {
    const along = x * Math.cos(wave * 2.4) + y * Math.sin(wave * 2.4);
    sum += Math.sin(along * 1.5 ** wave + wave * wave) / (wave + 1);
  }
  return sum;
}

export function woodJpeg(): Uint8Array {
  const picture = paint(512, 512, (u, v) => {
    const across = v + 0.35 * u;
    const plank = Math.floor(across * 7);
    const rings = across * 42 + 1.6 * wobble(u * 1.6 + plank * 5, across * 7);
    const grain = (0.5 + 0.5 * Math.sin(rings * 2 * Math.PI)) ** 2;
    const darkness = 0.35 + 0.22 * grain + 0.18 * wobble(u * 2, across * 70) + 0.16 * Math.sin(plank * 2.2);
    const isJoint = across * 7 - plank < 0.025;
    return vec3.lerp([158, 108, 66], [66, 38, 22], isJoint ? 1 : darkness);
  });
  return jpeg.encode(picture, 80).data;
}

/** One sixth of the way around the vase: a flower between bands and waves. */
export function porcelainPng(): Uint8Array {
  const picture = paint(128, 512, (u, v) => {
    const x = (u - 0.5) * 0.3;
    const y = v - 0.52;
    const radius = Math.hypot(x, y);
    const petals = 0.05 + 0.07 * Math.abs(Math.cos(4 * Math.atan2(y, x)));
    const wave = 0.015 * Math.cos(u * 4 * Math.PI);
    // Each is the distance to an inked figure, and is negative inside it.
    const distance = Math.min(
      Math.max(radius - petals, 0.032 - radius),
      radius - 0.018,
      Math.hypot(0.15 - Math.abs(x), Math.abs(y) - 0.1) - 0.016,
      v - 0.035,
      Math.abs(v - 0.25) - 0.04,
      Math.abs(v - 0.33) - 0.005,
      Math.abs(v - 0.36) - 0.003,
      Math.abs(v - 0.69) - 0.005,
      Math.abs(v - 0.75 + wave) - 0.012,
      Math.abs(v - 0.8 + wave) - 0.006,
      0.88 - v,
    );
    const ink = Math.min(Math.max(0.5 - distance * 300, 0), 1);
    return vec3.lerp([212, 211, 206], [20, 46, 118], ink);
  });
  return PNG.sync.write(picture);
}
