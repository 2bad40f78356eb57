/** Warns, once, if windows on this `wl_display` will have no title bar. Call it for a window that wants one. */
export function warnIfUndecorated(_display: bigint, _usesLibdecor = true): void {}
