/**
 * The handles, structs, enums, flags and constants of Vulkan. The commands are on {@link GlobalTable},
 * {@link InstanceTable} and {@link DeviceTable}.
 * @module
 */
export * from './generated/constants.js';
export * from './generated/enums.js';
export { UINT64_MAX } from './base-values.js';
export type * from './generated/types.js';
export type { FeatureName, OutputChains, PlainStructs } from './generated/maps.js';
export type { Chained, Handle, HostMemory, OneOf, Out } from './base-types.js';
export { apiVersionMajor, apiVersionMinor, apiVersionPatch, formatApiVersion, makeApiVersion } from './version.js';
