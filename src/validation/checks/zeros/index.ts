/** Finds the zeros in a command's arguments. Each command gets a walk that visits only the structs with rules. */
import { formatInfo } from '../../../vk/formats.js';
import * as vk from '../../../vk/namespace.js';
import type { Field } from '../../../vk/schema-types.js';
import { structOf } from '../../../vk/schema.js';
import { refuse } from '../memory/uses.js';
import type { Topic } from '../topic.js';
import { adviceFor, nonZero, type NonZero } from './members.js';
import { emptyScissor, unmeant, type Seen, type Unmeant } from './unmeant.js';

type Plain = Partial<Record<string, unknown>>;
type Visit = (value: unknown, path: string) => void;

const PROBLEM = 'it may not be 0, which is what an omitted member or a misspelt constant becomes';

/** Their rules name the range's members themselves, as a range that is omitted altogether is not visited. */
const coversRange = /^(ImageViewCreateInfo|ImageMemoryBarrier)/;

function isZero(value: unknown, keys: readonly string[]): boolean {
  let member = value;
  for (const key of keys) member = (member as Plain | undefined)?.[key];
  return !member;
}

/** With some dynamic states, and in a library, a pipeline's viewports, scissors and samples are ignored. */
function staticState(info: vk.GraphicsPipelineCreateInfo): vk.GraphicsPipelineCreateInfo {
  const { VIEWPORT, SCISSOR, STENCIL_REFERENCE } = vk.DynamicState;
  const dynamic = Array.from(info.dynamicState?.dynamicStates ?? []);
  const isIgnored = info.rasterizationState?.rasterizerDiscardEnable || info.next?.GraphicsPipelineLibraryCreateInfoEXT;
  if (isIgnored || dynamic.some((state) => state > STENCIL_REFERENCE)) return {};
  const viewportState = {
    viewports: dynamic.includes(VIEWPORT) ? null : (info.viewportState?.viewports ?? null),
    scissors: dynamic.includes(SCISSOR) ? null : (info.viewportState?.scissors ?? null),
  };
  return { viewportState, multisampleState: info.multisampleState ?? null };
}

export const zeros: Topic = ({ findings }) => {
  const seen: Seen = { depthImage: false };

  function visitOfRule({ refused = [], reported = [], unless }: NonZero): Visit {
    const members = [...refused, ...reported].map((name) => ({ name, keys: name.split('.') }));
    return (value, path) => {
      for (const { name, keys } of members) {
        if (!isZero(value, keys) || unless?.(value as never)) continue;
        if (refused.includes(name)) refuse(`${path}.${name}`, PROBLEM, adviceFor(name));
        findings.error({ id: 'vkstrap-zero', text: `${path}.${name}: ${PROBLEM}. ${adviceFor(name)}` });
      }
    };
  }

  function visitOfWarning(warning: Unmeant): Visit {
    return (value, path) => {
      const text = warning(value as never, seen);
      if (text) findings.warn({ id: 'vkstrap-omitted', text: `${path}: ${text}` });
    };
  }

  function visitsOfMembers(fields: readonly Field[]): Visit[] {
    return fields.flatMap((field): Visit[] => {
      const visit = visitOfField(field);
      return visit ? [(value, path) => visit((value as Plain)[field.name], `${path}.${field.name}`)] : [];
    });
  }

  function visitsOfStruct(field: Field): Visit[] {
    const { name, visible } = structOf(field);
    if (name === 'GraphicsPipelineCreateInfo') {
      return visitsOfMembers(visible).map((visit) => (info, path) => visit(staticState(info as never), path));
    }
    const key = name.replace(/2$/, '');
    const warning = field.name === 'scissors' ? emptyScissor : unmeant[key];
    // The structs of extensions have exceptions of their own, and some hold themselves.
    const isLeaf = /[A-Z]{2}$/.test(name) || coversRange.test(name);
    return [
      ...(nonZero[key] ?? []).map(visitOfRule),
      ...(warning ? [visitOfWarning(warning)] : []),
      ...(isLeaf ? [] : visitsOfMembers(visible)),
    ];
  }

  function visitOfField(field: Field): Visit | undefined {
    if (field.kind !== 'struct' || field.shape === 'next') return undefined;
    const visits = visitsOfStruct(field);
    if (visits.length === 0) return undefined;
    const visitAll: Visit = (value, path) => {
      if (!value) return;
      if (Array.isArray(value)) return value.forEach((element, index) => visitAll(element, `${path}[${index}]`));
      for (const visit of visits) visit(value, path);
    };
    return visitAll;
  }

  return {
    everyCommand({ name, visible }) {
      if (/^get|[A-Z]{2}$/.test(name) && name !== 'createSwapchainKHR') return undefined;
      const visits = visible.map(visitOfField);
      if (!visits.some(Boolean)) return undefined;
      return { before: (...args) => visits.forEach((visit, index) => visit?.(args[index], visible[index]!.name)) };
    },
    createImage: {
      after(_, { format = 0 }) {
        if ((formatInfo(format)?.aspects ?? 0) & vk.ImageAspectFlags.DEPTH) seen.depthImage = true;
      },
    },
  };
};
