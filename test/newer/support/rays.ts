/** Two programs that cast the same rays into the same scene. */
import { vk } from 'vkstrap';
import { buildScene } from './acceleration-structures.js';
import { addressedBuffer, alignUp, computePipeline, execute } from './objects.js';
import { layoutsOf, owned, propertiesOf, shaderStage } from './objects.js';

/**
 * Ray n starts at x = 4n and goes along z, with the mask 0x81. The first meets one triangle, the second the nearer of
 * two, the third one that its mask hides, and the fourth none. An instance's members are bit-fields.
 */
const RAYS = 4;
const triangles = [
  { x: 0, z: 2, mask: 0x01, instanceCustomIndex: 0xabcdef },
  { x: 4, z: 9, mask: 0xff, instanceCustomIndex: 6 },
  { x: 4, z: 5, mask: 0x80, instanceCustomIndex: 7, instanceShaderBindingTableRecordOffset: 1 },
  { x: 8, z: 3, mask: 0x7e, instanceCustomIndex: 8 },
];

const declarations = `
  layout(binding = 0) uniform accelerationStructureEXT scene;
  layout(binding = 1) buffer Results { vec4 results[]; };`;

/** Builds the scene, and a set with it and with room for a vec4 from each ray. */
async function setUp(device, stageFlags) {
  const scene = await buildScene(device, triangles);
  const { buffer, mapped } = addressedBuffer(device, RAYS * 16, vk.BufferUsageFlags.STORAGE_BUFFER);
  const types = [vk.DescriptorType.ACCELERATION_STRUCTURE_KHR, vk.DescriptorType.STORAGE_BUFFER];
  const { setLayout, layout } = layoutsOf(device, types, stageFlags);
  const poolSizes = types.map((type) => ({ type, descriptorCount: 1 }));
  const descriptorPool = owned(device, 'DescriptorPool', device.vk.createDescriptorPool({ maxSets: 1, poolSizes }));
  const [dstSet] = device.vk.allocateDescriptorSets({ descriptorPool, setLayouts: [setLayout] });
  const next = { WriteDescriptorSetAccelerationStructureKHR: { accelerationStructures: [scene] } };
  device.vk.updateDescriptorSets([
    { dstSet, dstBinding: 0, descriptorType: types[0], descriptorCount: 1, next },
    { dstSet, dstBinding: 1, descriptorType: types[1], bufferInfo: [{ buffer, range: vk.WHOLE_SIZE }] },
  ]);

  /** Gives the first three numbers of each ray's result. */
  async function trace(bindPoint, pipeline, launch) {
    await execute(device, (commands) => {
      device.vk.cmdBindPipeline(commands, bindPoint, pipeline);
      device.vk.cmdBindDescriptorSets(commands, bindPoint, layout, 0, [dstSet]);
      launch(commands);
    });
    return Array.from({ length: RAYS }, (_, ray) => [...new Float32Array(mapped, ray * 16, 3)]);
  }
  return { layout, trace };
}

export const rayQueryFeatures = { rayQuery: true, accelerationStructure: true, bufferDeviceAddress: true };

/** Casts the rays from a compute shader, and gives their results. */
export async function rayQuery(device) {
  const { layout, trace } = await setUp(device, vk.ShaderStageFlags.COMPUTE);
  const source = `#extension GL_EXT_ray_query : require
    ${declarations}
    void main() {
      uint ray = gl_GlobalInvocationID.x;
      rayQueryEXT query;
      rayQueryInitializeEXT(query, scene, gl_RayFlagsNoneEXT, 0x81, vec3(4 * ray, 0, 0), 0, vec3(0, 0, 1), 100);
      while (rayQueryProceedEXT(query)) {}
      results[ray] = vec4(-1);
      if (rayQueryGetIntersectionTypeEXT(query, true) == gl_RayQueryCommittedIntersectionNoneEXT) return;
      results[ray].x = rayQueryGetIntersectionTEXT(query, true);
      results[ray].y = rayQueryGetIntersectionInstanceCustomIndexEXT(query, true);
      results[ray].z = rayQueryGetIntersectionInstanceShaderBindingTableRecordOffsetEXT(query, true);
    }`;
  const pipeline = computePipeline(device, layout, source);

  return trace(vk.PipelineBindPoint.COMPUTE, pipeline, (commands) => {
    device.vk.cmdDispatch(commands, RAYS, 1, 1);
  });
}

/** Its groups are ray generation, a miss, and two hits that sign their results with 100 and 200. */
async function createRayPipeline(device, layout) {
  const stage = (extension, source) =>
    shaderStage(device, extension, `#extension GL_EXT_ray_tracing : require\n${source}`);
  const answering = (result) => `layout(location = 0) rayPayloadInEXT vec4 result;
    void main() { result = ${result}; }`;
  const generate = `${declarations}
    layout(location = 0) rayPayloadEXT vec4 result;
    void main() {
      uint ray = gl_LaunchIDEXT.x;
      traceRayEXT(scene, gl_RayFlagsNoneEXT, 0x81, 0, 1, 0, vec3(4 * ray, 0, 0), 0, vec3(0, 0, 1), 100, 0);
      results[ray] = result;
    }`;
  const stages = [
    stage('rgen', generate),
    stage('rmiss', answering('vec4(-1, gl_WorldRayOriginEXT.x, -1, 0)')),
    stage('rchit', answering('vec4(gl_HitTEXT, gl_InstanceCustomIndexEXT, 100, 0)')),
    stage('rchit', answering('vec4(gl_HitTEXT, gl_InstanceCustomIndexEXT, 200, 0)')),
  ];

  const { GENERAL, TRIANGLES_HIT_GROUP } = vk.RayTracingShaderGroupTypeKHR;
  const unused = vk.SHADER_UNUSED_KHR;
  const empty = { generalShader: unused, closestHitShader: unused, anyHitShader: unused, intersectionShader: unused };
  const groups = [
    { ...empty, type: GENERAL, generalShader: 0 },
    { ...empty, type: GENERAL, generalShader: 1 },
    { ...empty, type: TRIANGLES_HIT_GROUP, closestHitShader: 2 },
    { ...empty, type: TRIANGLES_HIT_GROUP, closestHitShader: 3 },
  ];
  const info = { stages, groups, layout, maxPipelineRayRecursionDepth: 1 };
  const created = await device.vk.createRayTracingPipelinesKHRAsync(null, null, [info]);
  return owned(device, 'Pipeline', created.value[0]);
}

/** A region of a shader binding table, with a record for each of these groups. */
function bindingTable(device, pipeline, groups) {
  const properties = propertiesOf(device, 'PhysicalDeviceRayTracingPipelinePropertiesKHR');
  const stride = alignUp(properties.shaderGroupHandleSize, properties.shaderGroupHandleAlignment);
  const size = stride * groups.length;
  const { mapped, address } = addressedBuffer(device, size, vk.BufferUsageFlags.SHADER_BINDING_TABLE_KHR);
  for (const [index, group] of groups.entries()) {
    const record = new Uint8Array(mapped, index * stride, properties.shaderGroupHandleSize);
    device.vk.getRayTracingShaderGroupHandlesKHR(pipeline, group, 1, record);
  }
  return { deviceAddress: address, stride, size };
}

export const rayPipelineFeatures = { rayTracingPipeline: true, accelerationStructure: true, bufferDeviceAddress: true };

/** Casts the rays with a ray-tracing pipeline, and gives their results. */
export async function rayPipeline(device) {
  const { layout, trace } = await setUp(device, vk.ShaderStageFlags.RAYGEN_KHR);
  const pipeline = await createRayPipeline(device, layout);
  const generate = bindingTable(device, pipeline, [0]);
  const miss = bindingTable(device, pipeline, [1]);
  const hit = bindingTable(device, pipeline, [2, 3]);

  return trace(vk.PipelineBindPoint.RAY_TRACING_KHR, pipeline, (commands) => {
    device.vk.cmdTraceRaysKHR(commands, generate, miss, hit, {}, RAYS, 1, 1);
  });
}
