/** A sample mask has one bit for each sample. */
const SAMPLES_PER_WORD = 32;

interface Geometries {
  geometries?: readonly unknown[] | null;
  ppGeometries?: readonly unknown[] | null;
  geometryCount?: number;
}

/**
 * The fewest elements that the driver will read from an array whose length is a formula.
 * `operand` is the value of the sibling that the rule names, and `index` picks one of an array of arrays.
 */
export function leastLength(rule: string, operand: unknown, index = 0): number {
  if (rule === 'samples') return Math.ceil(Number(operand ?? 0) / SAMPLES_PER_WORD);
  if (rule === 'geometries') return geometryCount(Array.isArray(operand) ? operand[index] : operand);
  return Number(operand);
}

function geometryCount(buildInfo: unknown): number {
  const { geometries, ppGeometries, geometryCount: given } = (buildInfo ?? {}) as Geometries;
  if (geometries?.length) return geometries.length;
  if (ppGeometries?.length) return ppGeometries.length;
  return given ?? 0;
}
