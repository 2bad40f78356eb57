import { describe, expect, it } from 'vitest';
import { exceptionOf, exceptions, isNative, placeOf, refusalOf } from '../../../src/stream/codec/exceptions.js';
import * as codec from '../../../src/stream/codec/index.js';
import {
  DebugReportObjectTypeEXT,
  DescriptorType,
  Format,
  ImageAspectFlags,
  ObjectType,
} from '../../../src/vk/generated/enums.js';
import { findCommand, findStruct, structNames, structOf } from '../../../src/vk/schema.js';
import { allCommands, decode, encode, travellingCommands, waysToStructs } from './support.js';
import { findEntry } from './wire-shapes.js';

function decoderWith(pairs, options = {}) {
  const handles = new codec.HandleMap();
  for (const [type, sent] of pairs) handles.set(type, sent, sent + 100n);
  return new codec.Decoder({ handles, ...options });
}

function refusalFor(name, ...args) {
  try {
    encode(name, ...args);
  } catch (error) {
    if (codec.isRefusal(error)) return error;
    throw error;
  }
  return expect.fail(`${name} was not refused`);
}

describe('the table', () => {
  const owners = [...travellingCommands, ...structNames().map(findStruct)];
  const missing = (isException) =>
    owners.flatMap((owner) =>
      owner.fields
        .filter((field) => field.role !== 'allocator' && isException(owner, field))
        .map((field) => placeOf(owner, field))
        .filter((place) => !exceptions().has(place)),
    );

  it('has every callback, host pointer, native address and untyped blob', () => {
    expect(missing((_, field) => isNative(field))).toEqual([]);
    const givingAddresses = allCommands.filter(({ returns }) => returns === 'address');
    expect(givingAddresses.filter(({ name }) => !exceptions().has(name))).toEqual([]);
  });

  it('has every file descriptor, deferred operation, and handle in an integer', () => {
    expect(missing((_, { name }) => /^fd$|Fd$|^deferredOperation$/.test(name))).toEqual([
      'createDeferredOperationKHR.deferredOperation',
    ]);
    const isHidden = (owner, { name, kind }) =>
      owner.byName.has('objectType') && kind === 'u64' && /^object/.test(name);
    // Only a callback gets this struct, and that callback is refused.
    expect(missing(isHidden)).toEqual(['DeviceMemoryReportCallbackDataEXT.objectHandle']);
  });

  it('names nothing but what the schema has, under its main name', () => {
    const strays = [...exceptions().keys()].filter((place) => {
      const [name, member] = place.split('.');
      return findEntry(name)?.name !== name || (member !== undefined && !findEntry(name).byName.has(member));
    });
    expect(strays).toEqual([]);
  });

  it('refuses each command that would take a device address for one of the host', () => {
    const takesEither = (command) =>
      [...waysToStructs([command]).keys()].some(({ byName }) => byName.has('hostAddress'));
    const names = travellingCommands.filter((command) => !command.name.startsWith('cmd') && takesEither(command));
    // These two follow no address.
    expect(names.map(({ name }) => name).sort()).toEqual([
      'getAccelerationStructureBuildSizesKHR',
      'getMicromapBuildSizesEXT',
    ]);
  });

  it('leaves no address in an output that travels', () => {
    const outputs = travellingCommands.map(({ fields }) => ({ visible: fields.filter(({ role }) => role === 'out') }));
    const addresses = [...waysToStructs(outputs).keys()].flatMap((struct) =>
      struct.visible
        .filter((field) => isNative(field) && exceptionOf(struct, field) !== 'token')
        .map((field) => placeOf(struct, field)),
    );
    expect(addresses).toEqual([]);
  });

  it('leaves no union with a pointer or a handle whose member nothing names', () => {
    const holdsReference = (struct) =>
      struct.visible.some(
        (field) => field.kind === 'handle' || (field.kind === 'struct' && holdsReference(structOf(field))),
      );
    const unnamed = [...waysToStructs(travellingCommands).keys()].flatMap((owner) =>
      owner.visible
        .filter((field) => field.kind === 'struct' && structOf(field).union && !field.selector)
        .filter((field) => holdsReference(structOf(field)) || mixesPointers(structOf(field)))
        .map((field) => placeOf(owner, field)),
    );
    expect(unnamed).toEqual([]);
  });

  function mixesPointers({ fields }) {
    return new Set(fields.map(({ shape }) => shape === 'pointer' || shape === 'string')).size > 1;
  }
});

describe('a refusal', () => {
  it('of a command names it, on both sides', () => {
    for (const { name, cName } of allCommands.filter(refusalOf)) {
      const error = refusalFor(name);
      expect(error.code).toBe('command_unavailable');
      expect(error.message).toMatch(new RegExp(`^${cName}\\(\\): .* cannot travel.*\\nHint: `));
      const out = new codec.ByteWriter();
      out.u32(codec.commandId(name));
      expect(() => decode(decoderWith([]), out.written())).toThrow(`${cName}: `);
    }
  });

  it.each([
    ['ImportMemoryFdInfoKHR.fd', 'allocateMemory', { next: { ImportMemoryFdInfoKHR: { fd: 0 } } }],
    [
      'ImportMemoryHostPointerInfoEXT.hostPointer',
      'allocateMemory',
      { next: { ImportMemoryHostPointerInfoEXT: { hostPointer: 8n } } },
    ],
    ['updateDescriptorSetWithTemplate.data', 'updateDescriptorSetWithTemplate', 1n, 2n, 0x1000n],
    ['CopyMemoryToImageInfo', 'copyMemoryToImage', { flags: 1, dstImage: 1n, regions: [] }],
    [
      'DescriptorUpdateTemplateEntry',
      'createDescriptorUpdateTemplate',
      { descriptorUpdateEntries: [{ descriptorType: 99 }] },
    ],
    ['CuLaunchInfoNVX.params', 'cmdCuLaunchKernelNVX', 1n, { function: 2n, params: [8n] }],
    [
      'DescriptorGetInfoEXT',
      'getDescriptorEXT',
      { type: DescriptorType.SAMPLER, data: { accelerationStructure: 8n } },
      new Uint8Array(8),
    ],
  ])('names %s', (place, name, ...args) => {
    expect(refusalFor(name, ...args).location.path).toBe(place);
  });
});

describe('an update template', () => {
  function update(entries, data) {
    const decoder = decoderWith([
      ['DescriptorSet', 1n],
      ['DescriptorUpdateTemplate', 2n],
      ['Buffer', 3n],
      ['Buffer', 4n],
      ['ImageView', 5n],
      ['ImageView', 0x300n],
    ]);
    decoder.made(findCommand('createDescriptorUpdateTemplate'), [{ descriptorUpdateEntries: entries }], 102n);
    const { args } = decode(decoder, encode('updateDescriptorSetWithTemplate', 1n, 2n, BigUint64Array.from(data)));
    return [...new BigUint64Array(args[2].buffer, 0, data.length)];
  }

  const buffers = { descriptorType: DescriptorType.STORAGE_BUFFER, descriptorCount: 2, offset: 0, stride: 32 };
  const image = { descriptorType: DescriptorType.STORAGE_IMAGE, descriptorCount: 1, offset: 56 };
  const inline = { descriptorType: DescriptorType.INLINE_UNIFORM_BLOCK, descriptorCount: 8, offset: 80 };

  it('has its handles mapped and its numbers kept, and loses what the driver ignores', () => {
    const data = [3n, 16n, 32n, 0xbadn, 4n, 0n, 64n, 0xbadn, 5n, 1n, 77n];
    expect(update([buffers, image, inline], data)).toEqual([103n, 16n, 32n, 0n, 104n, 0n, 64n, 0n, 105n, 1n, 77n]);
  });

  it('is refused with too little data, an unknown handle, or handles that overlap', () => {
    expect(() => update([buffers], [3n, 0n, 0n])).toThrow(/reads 56 bytes, and its data has 24/);
    expect(() => update([{ ...buffers, stride: 0 }], [5n, 0n, 0n])).toThrow(/no VkBuffer 0x5/);
    const overlapping = [
      { ...image, offset: 0 },
      { ...buffers, stride: 0, offset: 9 },
    ];
    expect(() => update(overlapping, [0n, 0x300n, 0n, 0n, 0n])).toThrow(/overlap/);
  });
});

describe('a host image copy', () => {
  const { COLOR, DEPTH, STENCIL, PLANE_1 } = ImageAspectFlags;

  it.each([
    ['tight texels', Format.R8G8B8A8_UNORM, COLOR, {}, 6 * 5 * 4],
    ['padded rows', Format.R8G8B8A8_UNORM, COLOR, { memoryRowLength: 8 }, (4 * 8 + 6) * 4],
    ['the remaining layers', Format.R8_UNORM, COLOR, { memoryImageHeight: 7, layerCount: 0xffffffff }, (2 * 7 + 5) * 6],
    ['blocks', Format.BC1_RGB_UNORM_BLOCK, COLOR, {}, 2 * 2 * 8],
    ['depth', Format.D24_UNORM_S8_UINT, DEPTH, {}, 6 * 5 * 4],
    ['stencil', Format.D24_UNORM_S8_UINT, STENCIL, {}, 6 * 5],
    ['a plane of two chromas', Format.G8_B8R8_2PLANE_420_UNORM, PLANE_1, {}, 6 * 5 * 2],
  ])('needs exactly the memory for %s', (_, format, aspectMask, { layerCount = 1, ...layout }, size) => {
    const decoder = decoderWith([['Image', 1n]]);
    decoder.made(findCommand('createImage'), [{ format, arrayLayers: 3 }], 101n);
    const region = {
      ...layout,
      imageSubresource: { aspectMask, layerCount },
      imageExtent: { width: 6, height: 5, depth: 1 },
    };
    const copy = (bytes) =>
      decode(
        decoder,
        encode('copyImageToMemory', { srcImage: 1n, regions: [{ ...region, hostPointer: new Uint8Array(bytes) }] }),
      );
    expect(copy(size).args[0].regions[0].hostPointer).toHaveLength(size);
    expect(() => copy(size - 1)).toThrow(`needs ${size} bytes`);
  });
});

describe('what stays with the program', () => {
  const ADDRESS = 0x7f1122334455n;

  it('is in no message: the other side has its own callback and connection', () => {
    const callback = () => false;
    const decoder = decoderWith([], { callback: () => callback, nativeWindow: () => 9n });
    const messenger = encode('createDebugUtilsMessengerEXT', { pfnUserCallback: ADDRESS, userData: ADDRESS });
    const surface = encode('createXcbSurfaceKHR', { connection: ADDRESS, window: 42 });
    expect(decode(decoder, messenger).args[0]).toMatchObject({ pfnUserCallback: callback, userData: null });
    expect(decode(decoder, surface).args[0]).toMatchObject({ connection: 9n, window: 42 });
    expect(Buffer.concat([messenger, surface]).includes(Buffer.from('554433', 'hex'))).toBe(false);
    expect(() => decode(decoderWith([]), surface)).toThrow(
      /XcbSurfaceCreateInfoKHR.connection: there is no window here/,
    );
  });

  it('includes a deferred operation, so that the call completes at once', () => {
    expect(decode(decoderWith([]), encode('createRayTracingPipelinesKHR', 7n, null, [])).args[0]).toBeNull();
  });
});

it('maps a handle in an integer by the type beside it, and drops one of no known type', () => {
  const decoder = decoderWith([['SwapchainKHR', 1n]]);
  const named = (objectType) =>
    decode(decoder, encode('setDebugUtilsObjectNameEXT', { objectType, objectHandle: 1n })).args[0];
  expect(named(ObjectType.SWAPCHAIN_KHR).objectHandle).toBe(101n);
  expect(named(ObjectType.UNKNOWN).objectHandle).toBe(0n);
  const marker = { objectType: DebugReportObjectTypeEXT.SWAPCHAIN_KHR, object: 1n, objectName: '' };
  expect(decode(decoder, encode('debugMarkerSetObjectNameEXT', marker)).args[0].object).toBe(101n);
});
