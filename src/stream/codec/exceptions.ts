/** What cannot travel as it is, and what is done about each. docs/trace-format.md says the same to users. */
import { Location, VulkanError } from '../../errors/index.js';
import type { Entry } from '../../vk/schema.js';
import type { Field } from '../../vk/schema-types.js';

export type Handling =
  /** Stays with the program: the other side gets null. */
  | 'stays'
  /** Travels as a mark, for which the other side puts a function of its own. */
  | 'callback'
  /** Travels as a mark, for which the other side puts a connection or window of its own. */
  | 'window'
  /** Like `window`, with the number by which the whole desktop knows it. */
  | 'windowId'
  /** A pointer that the driver gives back and never follows. It travels as a number. */
  | 'token'
  /** JavaScript memory that travels whole. The decoder checks that the driver will stay inside it. */
  | 'memory'
  /** Like `memory`, and it comes back. */
  | 'filledMemory'
  /** A handle in a 64-bit integer, whose type a sibling names. */
  | 'hiddenHandle'
  /** An output that does not travel: each side has a mapping of its own. */
  | 'mapping'
  /** A command whose result travels only as whether there is one. */
  | 'function';

/** A whole command is always refused, and a pointer when it is not null. */
export interface Refusal {
  readonly what: string;
  readonly hint: string;
}

const WITHOUT = 'or run without a trace or a host.';

function refusal(what: string, instead: string): Refusal {
  return { what, hint: `${instead}, ${WITHOUT}` };
}

const shared = refusal('a file descriptor or a handle of the system', 'Copy the data through a buffer');
const display = refusal('direct access to a display', 'Present to an ordinary window');
const unsized = refusal('memory whose size Vulkan does not state', 'Leave this extension out');
const hostPointer = refusal('an address in this process', 'Allocate ordinary memory and map it');
const hostBuild = refusal('work on addresses in this process', 'Use the form of this command that begins with cmd');
const native = refusal('a function in this process', 'Leave this struct out');

/** Refusals that depend on a value. */
export const refusals = {
  address: refusal('an address with no size', 'Pass a typed array or an ArrayBuffer'),
  opaqueCopy: refusal("an image in the driver's own layout", 'Copy without the MEMCPY flag'),
  templateEntry: refusal('a template for this type of descriptor', 'Use updateDescriptorSets'),
  wrongMember: refusal('a union that does not hold the member that its type names', 'Give that member'),
};

/** Each row has commands, and fields as `Owner.member`. */
const rows: [Handling | Refusal, string][] = [
  ['callback', 'DebugReportCallbackCreateInfoEXT.pfnCallback DebugUtilsMessengerCreateInfoEXT.pfnUserCallback'],
  [
    'stays',
    `DebugReportCallbackCreateInfoEXT.userData DebugUtilsMessengerCreateInfoEXT.userData
    DeviceDeviceMemoryReportCreateInfoEXT.userData InitializePerformanceApiInfoINTEL.userData`,
  ],
  // These belong to a table, and are in no call's arguments. ALLOCATOR_NOTE tells the user.
  [
    'stays',
    `AllocationCallbacks.userData AllocationCallbacks.pfnAllocation AllocationCallbacks.pfnReallocation
    AllocationCallbacks.pfnFree AllocationCallbacks.pfnInternalAllocation AllocationCallbacks.pfnInternalFree`,
  ],
  // Without its operation, a call is complete when it returns.
  ['stays', 'createRayTracingPipelinesKHR.deferredOperation createDataGraphPipelinesARM.deferredOperation'],
  [
    'window',
    `AndroidSurfaceCreateInfoKHR.window WaylandSurfaceCreateInfoKHR.display WaylandSurfaceCreateInfoKHR.surface
    UbmSurfaceCreateInfoSEC.device UbmSurfaceCreateInfoSEC.surface Win32SurfaceCreateInfoKHR.hinstance
    XlibSurfaceCreateInfoKHR.dpy XcbSurfaceCreateInfoKHR.connection DirectFBSurfaceCreateInfoEXT.dfb
    DirectFBSurfaceCreateInfoEXT.surface ScreenSurfaceCreateInfoQNX.context ScreenSurfaceCreateInfoQNX.window
    MetalSurfaceCreateInfoEXT.layer SurfaceCreateInfoOHOS.window ViSurfaceCreateInfoNN.window
    IOSSurfaceCreateInfoMVK.view MacOSSurfaceCreateInfoMVK.view
    getPhysicalDeviceWaylandPresentationSupportKHR.display getPhysicalDeviceUbmPresentationSupportSEC.device
    getPhysicalDeviceXlibPresentationSupportKHR.dpy getPhysicalDeviceXcbPresentationSupportKHR.connection
    getPhysicalDeviceDirectFBPresentationSupportEXT.dfb getPhysicalDeviceScreenPresentationSupportQNX.window`,
  ],
  ['windowId', 'Win32SurfaceCreateInfoKHR.hwnd'],
  ['token', 'cmdSetCheckpointNV.checkpointMarker CheckpointDataNV.checkpointMarker CheckpointData2NV.checkpointMarker'],
  [
    'memory',
    `updateDescriptorSetWithTemplate.data cmdPushDescriptorSetWithTemplate.data PushDescriptorSetWithTemplateInfo.data
    MemoryToImageCopy.hostPointer`,
  ],
  ['filledMemory', 'ImageToMemoryCopy.hostPointer'],
  [
    'hiddenHandle',
    `DebugUtilsObjectNameInfoEXT.objectHandle DebugUtilsObjectTagInfoEXT.objectHandle setPrivateData.objectHandle
    getPrivateData.objectHandle DebugMarkerObjectNameInfoEXT.object DebugMarkerObjectTagInfoEXT.object
    debugReportMessageEXT.object`,
  ],
  ['mapping', 'mapMemory.data mapMemory2.data'],
  ['function', 'getInstanceProcAddr getDeviceProcAddr'],
  [
    shared,
    `getMemoryFdKHR getMemoryFdPropertiesKHR getSemaphoreFdKHR getFenceFdKHR importSemaphoreFdKHR importFenceFdKHR
    ImportMemoryFdInfoKHR.fd ImportSemaphoreFdInfoKHR.fd ImportFenceFdInfoKHR.fd
    getMemoryWin32HandleNV getMemoryWin32HandleKHR getMemoryWin32HandlePropertiesKHR getSemaphoreWin32HandleKHR
    getFenceWin32HandleKHR ImportMemoryWin32HandleInfoNV.handle ExportMemoryWin32HandleInfoNV.attributes
    ImportMemoryWin32HandleInfoKHR.handle ImportMemoryWin32HandleInfoKHR.name
    ExportMemoryWin32HandleInfoKHR.attributes ExportMemoryWin32HandleInfoKHR.name
    ImportSemaphoreWin32HandleInfoKHR.handle ImportSemaphoreWin32HandleInfoKHR.name
    ExportSemaphoreWin32HandleInfoKHR.attributes ExportSemaphoreWin32HandleInfoKHR.name
    ImportFenceWin32HandleInfoKHR.handle ImportFenceWin32HandleInfoKHR.name
    ExportFenceWin32HandleInfoKHR.attributes ExportFenceWin32HandleInfoKHR.name
    exportMetalObjectsEXT getMemoryMetalHandleEXT getMemoryMetalHandlePropertiesEXT ImportMemoryMetalHandleInfoEXT.handle
    ExportMetalDeviceInfoEXT.mtlDevice ExportMetalCommandQueueInfoEXT.mtlCommandQueue ExportMetalBufferInfoEXT.mtlBuffer
    ExportMetalTextureInfoEXT.mtlTexture ExportMetalIOSurfaceInfoEXT.ioSurface ExportMetalSharedEventInfoEXT.mtlSharedEvent
    ImportMetalBufferInfoEXT.mtlBuffer ImportMetalTextureInfoEXT.mtlTexture ImportMetalIOSurfaceInfoEXT.ioSurface
    ImportMetalSharedEventInfoEXT.mtlSharedEvent
    getMemoryAndroidHardwareBufferANDROID getAndroidHardwareBufferPropertiesANDROID
    ImportAndroidHardwareBufferInfoANDROID.buffer getScreenBufferPropertiesQNX ImportScreenBufferInfoQNX.buffer
    getMemoryNativeBufferOHOS getNativeBufferPropertiesOHOS ImportNativeBufferInfoOHOS.buffer getMemoryRemoteAddressNV`,
  ],
  [
    display,
    `acquireDrmDisplayEXT getDrmDisplayEXT acquireXlibDisplayEXT getRandROutputDisplayEXT
    SurfaceFullScreenExclusiveWin32InfoEXT.hmonitor`,
  ],
  [
    unsized,
    `getBufferOpaqueCaptureDescriptorDataEXT getImageOpaqueCaptureDescriptorDataEXT
    getImageViewOpaqueCaptureDescriptorDataEXT getSamplerOpaqueCaptureDescriptorDataEXT
    getAccelerationStructureOpaqueCaptureDescriptorDataEXT getTensorOpaqueCaptureDescriptorDataARM
    getTensorViewOpaqueCaptureDescriptorDataARM OpaqueCaptureDescriptorDataCreateInfoEXT.opaqueCaptureDescriptorData
    RayTracingShaderGroupCreateInfoKHR.shaderGroupCaptureReplayHandle OpticalFlowSessionCreatePrivateDataInfoNV.privateData
    QueryLowLatencySupportNV.queriedLowLatencyData DataGraphPipelineConstantARM.constantData getLatencyTimingsLegacyNV
    getExternalComputeQueueDataNV getShaderInstrumentationValuesARM
    CuLaunchInfoNVX.params CuLaunchInfoNVX.extras CudaLaunchInfoNV.params CudaLaunchInfoNV.extras`,
  ],
  [
    hostPointer,
    `ImportMemoryHostPointerInfoEXT.hostPointer getMemoryHostPointerPropertiesEXT MemoryMapPlacedInfoEXT.placedAddress
    getDescriptorSetHostMappingVALVE`,
  ],
  [
    hostBuild,
    `DeviceOrHostAddressKHR.hostAddress DeviceOrHostAddressConstKHR.hostAddress DeviceOrHostAddressConstAMDX.hostAddress
    buildAccelerationStructuresKHR copyAccelerationStructureKHR copyAccelerationStructureToMemoryKHR
    copyMemoryToAccelerationStructureKHR buildMicromapsEXT copyMicromapEXT copyMicromapToMemoryEXT copyMemoryToMicromapEXT
    convertCooperativeVectorMatrixNV`,
  ],
  [
    native,
    'DeviceDeviceMemoryReportCreateInfoEXT.pfnUserCallback DirectDriverLoadingInfoLUNARG.pfnGetInstanceProcAddr',
  ],
];

/** What to say, once, to a program whose tables have allocation callbacks. */
export const ALLOCATOR_NOTE =
  'Allocation callbacks stay in this process: a replay or a host makes its calls without them.';

let table: Map<string, Handling | Refusal> | undefined;

/** The whole table, by the names that it was written with. */
export function exceptions(): ReadonlyMap<string, Handling | Refusal> {
  table ??= new Map(rows.flatMap(([rule, places]) => places.split(/\s+/).map((place) => [place, rule] as const)));
  return table;
}

export function placeOf(owner: Entry, field: Field): string {
  return `${owner.name}.${field.name}`;
}

/** Whether a field holds an address of this process. */
export function isNative({ kind, shape }: Field): boolean {
  return shape !== 'next' && (kind === 'address' || kind === 'host' || kind === 'callback');
}

/** An address that the table lacks is refused, never sent. */
export function exceptionOf(owner: Entry, field: Field): Handling | Refusal | undefined {
  return exceptions().get(placeOf(owner, field)) ?? (isNative(field) ? hostPointer : undefined);
}

export function refusalOf(command: Entry): Refusal | undefined {
  const exception = exceptions().get(command.name);
  return typeof exception === 'object' ? exception : undefined;
}

export function describeRefusal({ what }: Refusal): string {
  return `${what} cannot travel in a trace or to a host`;
}

/** Thrown inside a struct, which does not know the command. */
export class Refused {
  constructor(
    readonly refusal: Refusal,
    readonly place = '',
  ) {}
}

class RefusalError extends VulkanError {}

export function refusalError({ refusal, place }: Refused, cName: string): VulkanError {
  const location = new Location(cName, place);
  return new RefusalError('command_unavailable', describeRefusal(refusal), { location, hint: refusal.hint });
}

/** Whether an error says that something cannot travel: `command_unavailable`, with the place and a hint. */
export function isRefusal(error: unknown): error is VulkanError {
  return error instanceof RefusalError;
}
