import { fileUnwritable } from '../errors/index.js';

/** The pixels of a frame. */
export class Capture {
  /** @internal */
  constructor(
    /** In pixels. */
    readonly width: number,
    /** In pixels. */
    readonly height: number,
    /** Red, green, blue and alpha, a byte each, in rows from the top. The values are as the image stores them. */
    readonly data: Uint8Array,
  ) {}

  /** The picture as a PNG file's bytes. */
  async toPng(): Promise<Uint8Array> {
    // Loaded here, so that it costs nothing at the start of an app that takes no pictures.
    const { encode } = await import('fast-png');
    return encode({ width: this.width, height: this.height, data: this.data, channels: 4 });
  }

  /**
   * Writes the picture to a PNG file.
   * @throws It rejects with `file_unavailable` if the file cannot be written.
   */
  async savePng(path: string | URL): Promise<void> {
    const bytes = await this.toPng();
    const { writeFile } = await import('node:fs/promises');
    try {
      await writeFile(path, bytes);
    } catch (cause) {
      throw fileUnwritable(path, cause);
    }
  }
}
