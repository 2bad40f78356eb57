import type { Review } from './api-lines.js';

function onlyGiven(type: string, members: string[]): Review[] {
  const why = `vkstrap gives a ${type} to the program, and no released function requires a whole one from it.`;
  return members.map((member) => ({ now: `${type}: ${member};`, why }));
}

/** `line` gives a line of the report for a way to write the type of the struct's chain. */
function namedChain(struct: string, line: (chain: string) => string): Review {
  return {
    was: line(`NonNullable<vk.${struct}['next']>`),
    now: line(`vk.${struct}Next`),
    why: 'It is the same type, which now has a name.',
  };
}

/**
 * The released lines of api/ that have changed, and the required members that released interfaces have gained.
 * Copy each line from the failure of api.test.ts, without its sign, and say why no released program can break.
 */
export const compatible: Review[] = [
  {
    was: 'Frame: readonly addWait: (semaphore: vk.Semaphore, stage?: vk.PipelineStageFlags, value?: number | bigint) => void;',
    now: 'Frame: readonly addWait: (semaphore: vk.Semaphore, stage?: vk.PipelineStageFlags | vk.PipelineStageFlags2, value?: number | bigint) => void;',
    why: 'A parameter takes more.',
  },
  {
    was: 'Surface: static fromGlfwRaub(instance: InstanceLike | vk.Instance, window: GlfwRaubWindow): Result<Surface>;',
    now: 'Surface: static fromGlfwRaub(instance: InstanceLike | vk.Instance, window: number | GlfwRaubWindow, glfw?: GlfwRaub): Result<Surface>;',
    why: 'A parameter takes more, and the new one is optional.',
  },
  {
    was: 'WSIWindow: setFullscreen(fullscreen: boolean): void;',
    now: 'WSIWindow: setFullscreen(fullscreen: boolean, display?: DisplayInfo | number): void;',
    why: 'The new parameter is optional.',
  },
  {
    was: 'function loadVulkan({ library, allocator, layers }?: LoadOptions): Result<GlobalTable>;',
    now: 'function loadVulkan(options?: LoadOptions | VulkanSource): Result<GlobalTable>;',
    why: 'The parameter takes more.',
  },
  {
    was: 'const log: Log;',
    now: 'const log: Log & { level: LogLevel; };',
    why: 'It is still a Log, and Log is as it was.',
  },
  namedChain('InstanceCreateInfo', (chain) => `InstanceBuilder: addNext(next: ${chain}): this;`),
  namedChain('DeviceCreateInfo', (chain) => `DeviceBuilder: addNext(next: ${chain}): this;`),
  namedChain('SwapchainCreateInfoKHR', (chain) => `SwapchainBuilder: addNext(next: ${chain}): this;`),
  namedChain(
    'PhysicalDeviceFeatures2',
    (chain) => `type FeatureStructs = ${chain} & { PhysicalDeviceFeatures?: vk.PhysicalDeviceFeatures; }`,
  ),
  ...onlyGiven('DisplayInfo', ['id: number', 'workArea: WindowRectangle', 'scale: number', 'primary: boolean']),
  ...onlyGiven('Frame', ['readonly measure: <T>(name: string, record: () => T) => T']),
  ...onlyGiven('WindowCapabilities', [
    'readonly icon: boolean',
    'readonly alwaysOnTop: boolean',
    'readonly mousePosition: boolean',
    'readonly composition: boolean',
    'readonly textInputArea: boolean',
    'readonly visibility: boolean',
    'readonly workArea: boolean',
    'readonly titleBar: boolean',
    'readonly liveResize: boolean',
  ]),
  ...onlyGiven('WindowKeyEvent', ['readonly key: string']),
  ...onlyGiven('WindowMouseEvent', ['readonly clicks: number']),
];
