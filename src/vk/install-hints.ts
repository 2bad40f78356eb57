import { fileSystem } from './require.js';

type Part = 'loader' | 'driver' | 'validation';
type System = 'debian' | 'fedora' | 'arch' | 'nixos' | 'linux' | 'darwin' | 'win32';

const windowsDriver = "Install the current graphics driver from your GPU's maker (AMD, Intel or NVIDIA).";
const sdk = 'Install the Vulkan SDK from https://vulkan.lunarg.com';

// macOS drops DYLD_ variables on the way through /bin/sh and /usr/bin/env, and so through npm and npx.
const homebrewLibraries =
  'With Homebrew, dyld must be told where the library is: start node itself, not npm or npx, with DYLD_LIBRARY_PATH="$(brew --prefix)/lib".';

/** NixOS has no common folder of libraries. */
export function nixLibraryHint(name: string): string {
  return `In your Nix shell, set LD_LIBRARY_PATH = lib.makeLibraryPath [ pkgs.${name} ], beside any others that you need.`;
}

const hints: Record<Part, Record<System | 'android', string>> = {
  loader: {
    debian: 'Run: sudo apt install libvulkan1 mesa-vulkan-drivers',
    fedora: 'Run: sudo dnf install vulkan-loader mesa-vulkan-drivers',
    arch: 'Run: sudo pacman -S vulkan-icd-loader',
    nixos: nixLibraryHint('vulkan-loader'),
    android: 'Vulkan is a part of Android from version 7, as libvulkan.so. It cannot be installed.',
    linux: "Install your distribution's Vulkan loader (libvulkan.so.1).",
    darwin: 'Run: brew install vulkan-loader molten-vk',
    win32: `${windowsDriver} It brings vulkan-1.dll.`,
  },
  driver: {
    debian: "Run: sudo apt install mesa-vulkan-drivers (AMD, Intel and software), or install NVIDIA's driver.",
    fedora: "Run: sudo dnf install mesa-vulkan-drivers (AMD, Intel and software), or install NVIDIA's driver.",
    arch: 'Run: sudo pacman -S with one of vulkan-radeon, vulkan-intel, nvidia-utils or vulkan-swrast (software).',
    nixos:
      'Set hardware.graphics.enable = true (hardware.opengl.enable before 24.11), and run: sudo nixos-rebuild switch',
    android: "The driver comes from the device's maker, with the system's updates.",
    linux: "Install Mesa's Vulkan drivers (AMD, Intel and software) or NVIDIA's driver.",
    darwin: 'Run: brew install molten-vk',
    win32: windowsDriver,
  },
  validation: {
    debian: 'Run: sudo apt install vulkan-validationlayers',
    fedora: 'Run: sudo dnf install vulkan-validation-layers',
    arch: 'Run: sudo pacman -S vulkan-validation-layers',
    nixos: 'In your Nix shell, set VK_LAYER_PATH = "${pkgs.vulkan-validation-layers}/share/vulkan/explicit_layer.d".',
    android: "Put libVkLayer_khronos_validation.so among the app's native libraries.",
    linux: `${sdk}, or your distribution's validation layers.`,
    darwin: `${sdk}, or run brew install vulkan-validationlayers and set VK_LAYER_PATH="$(brew --prefix)/share/vulkan/explicit_layer.d". ${homebrewLibraries}`,
    win32: `${sdk}, or run: winget install KhronosGroup.VulkanSDK`,
  },
};

/** The family of this operating system, as far as installing goes. */
export function currentSystem(): System {
  if (process.platform === 'darwin' || process.platform === 'win32') return process.platform;
  try {
    const release = fileSystem().readFileSync('/etc/os-release', 'utf8');
    const idLines = release.match(/^ID(_LIKE)?=.*$/gm) ?? [];
    const families = ['debian', 'fedora', 'arch', 'nixos'] as const;
    return families.find((family) => idLines.some((line) => line.includes(family))) ?? 'linux';
  } catch {
    return 'linux';
  }
}

/** How to get a part of Vulkan on a system. */
export function installHint(part: Part, system: System = currentSystem()): string {
  const hint = hints[part][process.platform === 'android' ? 'android' : system];
  if (part !== 'driver') return hint;
  const override = [
    'VK_DRIVER_FILES',
    'VK_ICD_FILENAMES',
    'VK_LOADER_DRIVERS_SELECT',
    'VK_LOADER_DRIVERS_DISABLE',
  ].find((name) => process.env[name]);
  return override ? `${override} is set and hides the other drivers: check it. ${hint}` : hint;
}

/** What to do when the library that a manifest names, or one that it needs, is not found. */
export function missingLibraryHint(system: System = currentSystem()): string {
  const hint = 'Install the package of the missing library, or delete the manifest that was left behind.';
  if (system === 'darwin') return `${homebrewLibraries} Otherwise: ${hint}`;
  if (system === 'nixos') return `Add the library's folder to LD_LIBRARY_PATH. Otherwise: ${hint}`;
  return hint;
}
