/** Pointers that the registry calls optional, but that a driver follows when a sibling says so. */
import { Fault } from '../../vk/marshal/check.js';
import { bytesOf } from '../../vk/marshal/host-memory.js';
import * as vk from '../../vk/namespace.js';
import { spirvProblem } from '../../spirv/problem.js';
import { memberFor } from './descriptors/updates.js';

const { DescriptorType: Descriptor } = vk;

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

function descriptorWrite(write: vk.WriteDescriptorSet): void {
  const type = write.descriptorType ?? Descriptor.SAMPLER;
  const member = memberFor(type);
  if (!member) return;
  need(write[member]?.length, member, `when descriptorType is ${Descriptor[type]}`);
}

function specialization({ mapEntries, data }: vk.SpecializationInfo): void {
  const size = data?.byteLength ?? 0;
  for (const [index, entry] of (mapEntries ?? []).entries()) {
    const end = (entry.offset ?? 0) + Number(entry.size ?? 0);
    if (end > size) throw new Fault(`it ends past the ${size} bytes of data`, `.mapEntries[${index}]`);
  }
}

export const structRules: Partial<Record<string, (value: never) => void>> = {
  ShaderModuleCreateInfo: ({ code }: vk.ShaderModuleCreateInfo) => spirv(code),
  ShaderCreateInfoEXT: ({ code, codeType, name }: vk.ShaderCreateInfoEXT) => {
    if (codeType !== vk.ShaderCodeTypeEXT.SPIRV) return;
    spirv(code);
    need(name, 'name', 'for SPIR-V');
  },
  SpecializationInfo: specialization,
  WriteDescriptorSet: descriptorWrite,
  FramebufferCreateInfo: ({ flags = 0, attachmentCount, attachments }: vk.FramebufferCreateInfo) => {
    if (flags & vk.FramebufferCreateFlags.IMAGELESS) return;
    if (attachmentCount) need(attachments?.length, 'attachments', 'unless the framebuffer is IMAGELESS');
    attachments?.forEach((view, index) => need(view, `attachments[${index}]`, 'unless the framebuffer is IMAGELESS'));
  },
  BufferCreateInfo: (info: vk.BufferCreateInfo) => sharing(info.sharingMode, info),
  ImageCreateInfo: (info: vk.ImageCreateInfo) => sharing(info.sharingMode, info),
  SwapchainCreateInfoKHR: (info: vk.SwapchainCreateInfoKHR) => sharing(info.imageSharingMode, info),
};
