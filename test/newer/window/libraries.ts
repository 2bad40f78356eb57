// The window libraries that this system lacks, from Debian's packages.
import { join } from 'node:path';
import { unpackDebianPackages } from '../../../tools/debian-packages.js';
import type { Library } from '../../window/support/targets.js';

const libraryFolder = (request) => join(unpackDebianPackages(request), 'usr/lib/x86_64-linux-gnu');

function launchWithGlfw(suite, name) {
  const folder = libraryFolder({ suite, packages: [name] });
  return { env: { VKSTRAP_GLFW_LIBRARY: join(folder, 'libglfw.so.3') } };
}

/** One library for both X11 and Wayland. */
export const glfw34: Library = {
  name: 'GLFW 3.4',
  backend: 'glfw',
  file: /libglfw\.so\.3\.4/,
  launch: () => launchWithGlfw('trixie', 'libglfw3'),
};

/** Debian cannot install it beside the build for X11. */
export const glfw33ForWayland: Library = {
  name: 'GLFW 3.3',
  backend: 'glfw',
  file: /libglfw\.so\.3\.3/,
  launch: () => launchWithGlfw('bookworm', 'libglfw3-wayland'),
};

/** SDL2's interface over SDL3. It needs trixie's C library, so Node starts through trixie's dynamic linker. */
export const sdl2Compat: Library = {
  name: 'sdl2-compat',
  backend: 'sdl2',
  file: /libSDL3/,
  launch() {
    const packages = ['libsdl2-compat-shim', 'libstdc++6'];
    const folder = libraryFolder({ suite: 'trixie', packages, withDependencies: true });
    // SDL3 links to PulseAudio, which keeps a library in a folder of its own.
    const path = `${folder}:${join(folder, 'pulseaudio')}`;
    return {
      command: [join(folder, 'ld-linux-x86-64.so.2'), '--library-path', path, process.execPath],
      env: { GCONV_PATH: join(folder, 'gconv') },
    };
  },
};
