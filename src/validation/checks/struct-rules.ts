/** Pointers that the registry calls optional, but that a driver follows when a sibling says so. */
import { Fault } from '../../vk/marshal/check.js';
import { bytesOf } from '../../vk/marshal/host-memory.js';
import * as vk from '../../vk/namespace.js';
import { spirvProblem } from '../../spirv/load.js';

const { DescriptorType: Descriptor, DynamicState: Dynamic } = vk;

function need(present: unknown, member: string, reason: string): void {
  if (!present) throw new Fault(`it is needed ${reason}`, `.${member}`);
}

function spirv(code: vk.HostMemory): void {
  const problem = spirvProblem(bytesOf(code));
  if (problem) {
    throw new Fault(
      `this is not SPIR-V: ${problem}`,
      '.code',
      'invalid_argument',
      'Compile the shader, and read it with loadSpirv.',
    );
  }
}

function sharing(
  mode: vk.SharingMode | undefined,
  { queueFamilyIndices }: { queueFamilyIndices?: ArrayLike<number> | null },
): void {
  if (mode === vk.SharingMode.CONCURRENT) {
    need(queueFamilyIndices?.length, 'queueFamilyIndices', 'for CONCURRENT sharing');
  }
}

function hasCode({ module, next }: vk.PipelineShaderStageCreateInfo): boolean {
  return Boolean(module ?? next?.ShaderModuleCreateInfo ?? next?.PipelineShaderStageModuleIdentifierCreateInfoEXT);
}

/** Libraries, binaries and descriptor heaps each make parts of a pipeline optional. Those are left to the Khronos layer. */
function isWhole({ next = {}, flags = 0 }: { next?: object; flags?: number }): boolean {
  return (
    !(flags & vk.PipelineCreateFlags.LIBRARY_KHR) &&
    !Object.keys(next ?? {}).some((key) => /Library|Binary|Flags2/.test(key))
  );
}

function graphicsPipeline(info: vk.GraphicsPipelineCreateInfo): void {
  if (!isWhole(info)) return;
  const stages = info.stages ?? [];
  const dynamic = Array.from(info.dynamicState?.dynamicStates ?? []);
  const reason = 'for a complete pipeline';
  need(stages.length, 'stages', reason);
  need(info.layout, 'layout', reason);
  for (const [index, stage] of stages.entries()) need(hasCode(stage), `stages[${index}].module`, reason);
  // From here on, each of the later dynamic states can stand in for a struct.
  if (dynamic.some((state) => state > Dynamic.STENCIL_REFERENCE)) return;
  if (stages.some(({ stage }) => stage === vk.ShaderStageFlags.VERTEX)) {
    for (const member of ['vertexInputState', 'inputAssemblyState'] as const) {
      need(info[member], member, 'with a vertex shader, even if it is {}');
    }
  }
  need(info.rasterizationState, 'rasterizationState', reason);
  if (info.rasterizationState!.rasterizerDiscardEnable) return;
  for (const member of ['viewportState', 'multisampleState'] as const) {
    need(info[member], member, 'unless rasterisation is discarded');
  }
  need(
    info.viewportState!.viewports?.length || dynamic.includes(Dynamic.VIEWPORT),
    'viewportState.viewports',
    'unless VIEWPORT is a dynamic state',
  );
  need(
    info.viewportState!.scissors?.length || dynamic.includes(Dynamic.SCISSOR),
    'viewportState.scissors',
    'unless SCISSOR is a dynamic state',
  );
  const colors = info.renderPass ? [] : (info.next?.PipelineRenderingCreateInfo?.colorAttachmentFormats ?? []);
  if (colors.some(Boolean)) need(info.colorBlendState, 'colorBlendState', 'with colour attachments');
}

function descriptorWrite(write: vk.WriteDescriptorSet): void {
  const type = write.descriptorType ?? Descriptor.SAMPLER;
  if (type > Descriptor.INPUT_ATTACHMENT) return;
  const isImage = type <= Descriptor.STORAGE_IMAGE || type === Descriptor.INPUT_ATTACHMENT;
  const member = isImage ? 'imageInfo' : type <= Descriptor.STORAGE_TEXEL_BUFFER ? 'texelBufferView' : 'bufferInfo';
  need(write[member]?.length, member, `when descriptorType is ${Descriptor[type]}`);
}

function specialization({ mapEntries, data }: vk.SpecializationInfo): void {
  const size = data?.byteLength ?? 0;
  const index = mapEntries?.findIndex((entry) => (entry.offset ?? 0) + Number(entry.size ?? 0) > size) ?? -1;
  if (index >= 0) throw new Fault(`it ends past the ${size} bytes of data`, `.mapEntries[${index}]`);
}

export const structRules: Partial<Record<string, (value: never) => void>> = {
  ShaderModuleCreateInfo: ({ code }: vk.ShaderModuleCreateInfo) => spirv(code),
  ShaderCreateInfoEXT: ({ code, codeType, name }: vk.ShaderCreateInfoEXT) => {
    if (codeType !== vk.ShaderCodeTypeEXT.SPIRV) return;
    spirv(code);
    need(name, 'name', 'for SPIR-V');
  },
  GraphicsPipelineCreateInfo: graphicsPipeline,
  ComputePipelineCreateInfo: (info: vk.ComputePipelineCreateInfo) => {
    if (!isWhole(info)) return;
    need(info.layout, 'layout', 'for a complete pipeline');
    need(hasCode(info.stage), 'stage.module', 'for a complete pipeline');
  },
  SpecializationInfo: specialization,
  WriteDescriptorSet: descriptorWrite,
  FramebufferCreateInfo: ({ flags = 0, attachmentCount, attachments }: vk.FramebufferCreateInfo) => {
    if (flags & vk.FramebufferCreateFlags.IMAGELESS) return;
    need(!attachmentCount || attachments?.length, 'attachments', 'unless the framebuffer is IMAGELESS');
    attachments?.forEach((view, index) => need(view, `attachments[${index}]`, 'unless the framebuffer is IMAGELESS'));
  },
  BufferCreateInfo: (info: vk.BufferCreateInfo) => sharing(info.sharingMode, info),
  ImageCreateInfo: (info: vk.ImageCreateInfo) => sharing(info.sharingMode, info),
  SwapchainCreateInfoKHR: (info: vk.SwapchainCreateInfoKHR) => sharing(info.imageSharingMode, info),
};
