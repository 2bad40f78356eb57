/** The still life's geometry. Y is up, and a shape that stands has its foot at the origin. */
import { vec3n as vec3 } from 'wgpu-matrix';

export interface Shape {
  positions: number[];
  normals?: number[];
  uvs?: number[];
  indices?: number[];
}

const TURN = 2 * Math.PI;

/** A grid over a function of u and v, which both run from 0 to 1. */
function surface(columns: number, rows: number, pointAt: (u: number, v: number) => number[]): Required<Shape> {
  const shape: Required<Shape> = { positions: [], normals: [], uvs: [], indices: [] };
  const step = 1e-4;
  for (let row = 0; row <= rows; row++) {
    for (let column = 0; column <= columns; column++) {
      const u = column / columns;
      const v = row / rows;
      // A pole has no direction along u, so the normal is taken beside it.
      const inside = Math.min(Math.max(v, step), 1 - step);
      const alongU = vec3.subtract(pointAt(u + step, inside), pointAt(u - step, inside));
      const alongV = vec3.subtract(pointAt(u, inside + step), pointAt(u, inside - step));
      shape.positions.push(...pointAt(u, v));
      shape.normals.push(...vec3.normalize(vec3.cross(unit(alongU), unit(alongV))));
      shape.uvs.push(u, v);
      if (row === rows || column === columns) continue;
      const corner = row * (columns + 1) + column;
      const above = corner + columns + 1;
      shape.indices.push(corner, corner + 1, above, above, corner + 1, above + 1);
    }
  }
  return shape;
}

/** The library's own `normalize` gives zero for a vector as short as ours. */
function unit(vector: number[]): number[] {
  return vec3.divScalar(vector, vec3.length(vector));
}

function around(u: number, radius: number, height: number): number[] {
  return [radius * Math.sin(u * TURN), height, radius * Math.cos(u * TURN)];
}

/** Turns an outline of [radius, height] about the Y axis. The outline is smoothed as a quadratic B-spline. */
function lathe(columns: number, rowsPerPoint: number, outline: number[][]): Required<Shape> {
  const points = [outline[0]!, ...outline, outline.at(-1)!];
  return surface(columns, outline.length * rowsPerPoint, (u, v) => {
    const index = Math.min(Math.floor(v * outline.length), outline.length - 1);
    const t = v * outline.length - index;
    const [before, middle, after] = points.slice(index, index + 3).map(([radius, y]) => around(u, radius!, y!));
    return vec3.lerp(vec3.lerp(before!, middle!, (1 + t) / 2), vec3.lerp(middle!, after!, t / 2), t);
  });
}

/** Gives a shape texture coordinates by the place of each vertex. */
function mapped(shape: Required<Shape>, uvAt: (position: number[], u: number) => number[]): Shape {
  const uvs: number[] = [];
  for (let index = 0; index < shape.uvs.length / 2; index++) {
    uvs.push(...uvAt(shape.positions.slice(index * 3, index * 3 + 3), shape.uvs[index * 2]!));
  }
  return { ...shape, uvs };
}

/** Of radius 1. Its top is at 0.1. */
export function board(): Shape {
  // prettier-ignore
  const outline = [[0.94, 0], [1, 0.01], [1, 0.05], [1, 0.1], [0.95, 0.1], [0.9, 0.1], [0, 0.1]];
  return mapped(lathe(72, 2, outline), ([x, y, z]) => [0.5 + x! / 2, 0.5 + z! / 2 - y!]);
}

/** Of height 1. */
export function vase(): Shape {
  // prettier-ignore
  const outline = [
    [0.15, 0], [0.16, 0.03], [0.13, 0.06], [0.23, 0.22], [0.32, 0.5], [0.24, 0.7],
    [0.08, 0.77], [0.08, 0.92], [0.16, 1], [0.12, 1], [0.05, 0.92], [0, 0.8],
  ];
  return mapped(lathe(40, 3, outline), ([, y], u) => [u * 6, 1 - y!]);
}

/** Of radius 1, about the origin. */
export function ball(): Shape {
  const shape = surface(32, 16, (u, v) => around(u, Math.sin(v * Math.PI), -Math.cos(v * Math.PI)));
  return { ...shape, uvs: undefined };
}

/** A trefoil about the origin, which stands on two of its lobes, 2.6 below. */
export function knot(): Shape {
  function middle(u: number): number[] {
    const t = u * TURN;
    return [Math.sin(t) + 2 * Math.sin(2 * t), 2 * Math.cos(2 * t) - Math.cos(t), Math.sin(3 * t)];
  }
  const shape = surface(132, 14, (u, v) => {
    const forward = unit(vec3.subtract(middle(u + 1e-3), middle(u - 1e-3)));
    const side = unit(vec3.cross(forward, [0, 0, 1]));
    const outward = vec3.addScaled(vec3.scale(side, Math.sin(v * TURN)), vec3.cross(forward, side), Math.cos(v * TURN));
    return vec3.addScaled(middle(u), outward, 0.55);
  });
  return { ...shape, uvs: undefined };
}

/** Bare triangles, with no normals and no indices. Of radius 1. */
export function gem(): Shape {
  const radii = [0, 0.6, 1, 0.6, 0];
  const heights = [0, 0, 0.6, 1.2, 1.2];
  const { positions, indices } = surface(7, 4, (u, v) => {
    const ring = Math.round(v * 4);
    return around(u + ring / 14, radii[ring]!, heights[ring]!);
  });
  return { positions: indices.flatMap((index) => positions.slice(index * 3, index * 3 + 3)) };
}
