import { fileSystem } from './require.js';

type Part = 'loader' | 'driver' | 'validation';
type System = 'debian' | 'fedora' | 'arch' | 'linux' | 'darwin' | 'win32';

const windowsDriver = "Install the current graphics driver from your GPU's maker (AMD, Intel or NVIDIA).";
const sdk = 'Install the Vulkan SDK from https://vulkan.lunarg.com';

const hints: Record<Part, Record<System, string>> = {
  loader: {
    debian: 'Run: sudo apt install libvulkan1 mesa-vulkan-drivers',
    fedora: 'Run: sudo dnf install vulkan-loader mesa-vulkan-drivers',
    arch: 'Run: sudo pacman -S vulkan-icd-loader',
    linux: "Install your distribution's Vulkan loader (libvulkan.so.1).",
    darwin: 'Run: brew install vulkan-loader molten-vk',
    win32: `${windowsDriver} It brings vulkan-1.dll.`,
  },
  driver: {
    debian: "Run: sudo apt install mesa-vulkan-drivers (AMD, Intel and software), or install NVIDIA's driver.",
    fedora: "Run: sudo dnf install mesa-vulkan-drivers (AMD, Intel and software), or install NVIDIA's driver.",
    arch: 'Run: sudo pacman -S with one of vulkan-radeon, vulkan-intel, nvidia-utils or vulkan-swrast (software).',
    linux: "Install Mesa's Vulkan drivers (AMD, Intel and software) or NVIDIA's driver.",
    darwin: 'Run: brew install molten-vk',
    win32: windowsDriver,
  },
  validation: {
    debian: 'Run: sudo apt install vulkan-validationlayers',
    fedora: 'Run: sudo dnf install vulkan-validation-layers',
    arch: 'Run: sudo pacman -S vulkan-validation-layers',
    linux: `${sdk}, or your distribution's validation layers.`,
    darwin: `${sdk}, or run brew install vulkan-validationlayers and set VK_LAYER_PATH as it says.`,
    win32: `${sdk}, or run: winget install KhronosGroup.VulkanSDK`,
  },
};

/** The family of this operating system, as far as installing goes. */
export function currentSystem(): System {
  if (process.platform === 'darwin' || process.platform === 'win32') return process.platform;
  try {
    const release = fileSystem().readFileSync('/etc/os-release', 'utf8');
    const idLines = release.match(/^ID(_LIKE)?=.*$/gm) ?? [];
    const families = ['debian', 'fedora', 'arch'] as const;
    return families.find((family) => idLines.some((line) => line.includes(family))) ?? 'linux';
  } catch {
    return 'linux';
  }
}

/** How to get a part of Vulkan on a system. */
export function installHint(part: Part, system: System = currentSystem()): string {
  const hint = hints[part][system];
  if (part !== 'driver') return hint;
  const override = ['VK_DRIVER_FILES', 'VK_ICD_FILENAMES'].find((name) => process.env[name]);
  return override ? `${override} is set and hides the other drivers: check it. ${hint}` : hint;
}
