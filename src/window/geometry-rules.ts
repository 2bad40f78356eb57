import { integer } from '../errors/arguments.js';

/** A width or a height. The limit is SDL's, kept on every backend. */
export const length = integer(1, 16384);

/** X11 has 16 bits for a position. */
export const coordinate = integer(-32768, 32767);
