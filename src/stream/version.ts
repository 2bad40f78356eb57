/** The version in package.json, which a bundled app cannot read. A test holds the two equal. */
export const VERSION = '0.1.0';
