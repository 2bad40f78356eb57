const NVIDIA = 0x10de;
const INTEL = 0x8086;

/** The width in bits of each number of a version, from the major one down. */
function fieldWidths(vendorId: number, platform: string): number[] {
  if (vendorId === NVIDIA) return [10, 8, 8, 6];
  if (vendorId === INTEL && platform === 'win32') return [18, 14];
  return [10, 10, 12];
}

/** Each vendor packs its driver's version in its own way. */
export function formatDriverVersion(version: number, vendorId: number, platform: string = process.platform): string {
  const numbers: number[] = [];
  let shift = 32;
  for (const width of fieldWidths(vendorId, platform)) {
    shift -= width;
    const mask = (1 << width) - 1;
    numbers.push((version >>> shift) & mask);
  }
  return numbers.join('.');
}
