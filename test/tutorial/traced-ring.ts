/** What the tutorial's ring should look like, found by tracing rays to a true torus: no mesh, projection or depth image. */
import { quat, vec3 } from 'wgpu-matrix';
import { pixel } from '../support/pictures.js';

export const BACKGROUND = [0.01, 0.02, 0.04];
const EYE = [0, 2, 3.5];
const TO_SUN = vec3.normalize([-2, 3, 1]);
const ORANGE = [240, 110, 30].map(toLight);
const CREAM = [250, 240, 220].map(toLight);

function toLight(byte) {
  return ((byte / 255 + 0.055) / 1.055) ** 2.4;
}

function toByte(light) {
  return 255 * (light < 0.0031308 ? 12.92 * light : 1.055 * Math.min(light, 1) ** (1 / 2.4) - 0.055);
}

/** Whether a pixel shows these amounts of light. */
export function shows(bytes, light) {
  return bytes.every((byte, channel) => Math.abs(byte - toByte(light[channel])) < 6);
}

function turns(y, x) {
  return (Math.atan2(y, x) / (2 * Math.PI) + 1) % 1;
}

/** The ray through a place in the picture, which is given as fractions. */
function rayThrough(x, y, aspect) {
  const forward = vec3.normalize(vec3.negate(EYE));
  const right = [1, 0, 0];
  const down = vec3.cross(forward, right);
  const height = 2 * Math.tan(Math.PI / 8);
  const across = vec3.addScaled(forward, right, (x - 0.5) * height * aspect);
  return vec3.normalize(vec3.addScaled(across, down, (y - 0.5) * height));
}

/** Steps along the ray by the distance to the torus, until it touches or has passed. */
function trace(ray, time) {
  const rotation = quat.fromAxisAngle(vec3.normalize([1, 0, 1]), time / 2);
  const inverse = quat.inverse(rotation);
  for (let travelled = 0; travelled < 6;) {
    const point = vec3.transformQuat(vec3.addScaled(EYE, ray, travelled), inverse);
    const [x, y, z] = point;
    const fromCore = vec3.subtract(point, vec3.normalize([x, 0, z]));
    const distance = vec3.length(fromCore) - 0.4;
    if (distance < 1e-4) {
      const normal = vec3.transformQuat(vec3.normalize(fromCore), rotation);
      return { u: turns(z, x), v: turns(y, Math.hypot(x, z) - 1), normal, toEye: vec3.negate(ray) };
    }
    travelled += distance;
  }
  return undefined;
}

export function coordinates({ u, v }) {
  return [u, v, 0.5];
}

export function normals({ normal }) {
  return [...normal].map((part) => part / 2 + 0.5);
}

export function squares({ u, v }) {
  return (Math.floor(u * 16) + Math.floor(v * 8)) % 2 === 0 ? ORANGE : CREAM;
}

export function lit(hit) {
  const diffuse = Math.max(vec3.dot(hit.normal, TO_SUN), 0);
  const halfway = vec3.normalize(vec3.add(TO_SUN, hit.toEye));
  const gleam = Math.max(vec3.dot(hit.normal, halfway), 0) ** 80;
  return squares(hit).map((surface) => surface * 0.05 + (surface + gleam) * diffuse);
}

/** The share of pixels that are right, among those where the ring is or should be. `shade` colours a point of the ring. */
export function likeness(picture, time, shade) {
  const { width, height } = picture;
  const verdicts = [];
  for (let row = 0.5; row < height; row += 7) {
    for (let column = 0.5; column < width; column += 7) {
      const hit = trace(rayThrough(column / width, row / height, width / height), time);
      const bytes = pixel(picture, column / width, row / height);
      if (hit) verdicts.push(shows(bytes, shade(hit)));
      else if (!shows(bytes, BACKGROUND)) verdicts.push(false);
    }
  }
  return verdicts.filter(Boolean).length / verdicts.length;
}
