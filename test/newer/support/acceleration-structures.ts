import { sizeOfStruct, vk, writeStruct } from 'vkstrap';
import { addressedBuffer, execute, owned } from './objects.js';

const Usage = vk.BufferUsageFlags;
const BUILD_INPUT = Usage.ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_KHR;

async function build(device, type, geometry, primitiveCount) {
  const info = { type, geometries: [{ ...geometry, flags: vk.GeometryFlagsKHR.OPAQUE }] };
  const onDevice = vk.AccelerationStructureBuildTypeKHR.DEVICE;
  const sizes = device.vk.getAccelerationStructureBuildSizesKHR(onDevice, info, [primitiveCount]);
  const size = sizes.accelerationStructureSize;
  const { buffer } = addressedBuffer(device, size, Usage.ACCELERATION_STRUCTURE_STORAGE_KHR);
  const scratch = addressedBuffer(device, sizes.buildScratchSize, Usage.STORAGE_BUFFER);
  const structure = device.vk.createAccelerationStructureKHR({ buffer, size, type });
  owned(device, 'AccelerationStructureKHR', structure);

  const target = { dstAccelerationStructure: structure, scratchData: { deviceAddress: scratch.address } };
  await execute(device, (commands) => {
    device.vk.cmdBuildAccelerationStructuresKHR(commands, [{ ...info, ...target }], [[{ primitiveCount }]]);
  });
  return structure;
}

/** A triangle around the origin, in the plane z = 0, that reaches from -1 to 1. */
function buildTriangle(device) {
  const corners = Float32Array.of(-1, -1, 0, 1, -1, 0, 0, 1, 0);
  const vertices = addressedBuffer(device, corners.byteLength, BUILD_INPUT);
  new Float32Array(vertices.mapped).set(corners);
  const triangles = {
    vertexFormat: vk.Format.R32G32B32_SFLOAT,
    vertexData: { deviceAddress: vertices.address },
    vertexStride: 12,
    maxVertex: 2,
    indexType: vk.IndexType.NONE_KHR,
  };
  const geometry = { geometryType: vk.GeometryTypeKHR.TRIANGLES, geometry: { triangles } };
  return build(device, vk.AccelerationStructureTypeKHR.BOTTOM_LEVEL, geometry, 1);
}

/** A top-level structure of triangles. Each is `{ x, z }` with any members of an instance. */
export async function buildScene(device, triangles) {
  const accelerationStructure = await buildTriangle(device);
  const accelerationStructureReference = device.vk.getAccelerationStructureDeviceAddressKHR({ accelerationStructure });
  const stride = sizeOfStruct('AccelerationStructureInstanceKHR');
  const { mapped, address } = addressedBuffer(device, stride * triangles.length, BUILD_INPUT);
  for (const [index, { x, z, ...members }] of triangles.entries()) {
    const matrix = [
      [1, 0, 0, x],
      [0, 1, 0, 0],
      [0, 0, 1, z],
    ];
    const instance = { ...members, transform: { matrix }, accelerationStructureReference };
    writeStruct('AccelerationStructureInstanceKHR', instance, mapped, index * stride);
  }
  const instances = { data: { deviceAddress: address } };
  const geometry = { geometryType: vk.GeometryTypeKHR.INSTANCES, geometry: { instances } };
  return build(device, vk.AccelerationStructureTypeKHR.TOP_LEVEL, geometry, triangles.length);
}
