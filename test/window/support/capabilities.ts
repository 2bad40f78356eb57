// What each window library should claim on each window system. A flag is false only where it cannot be done.

export const everything = {
  position: true,
  focus: true,
  restore: true,
  touch: true,
  gamepads: true,
  softKeyboard: false,
  icon: true,
  alwaysOnTop: true,
  mousePosition: true,
  composition: true,
  textInputArea: true,
  visibility: true,
  workArea: true,
  titleBar: true,
  liveResize: true,
};

const libraryLacks = {
  sdl2: {},
  glfw: { touch: false, composition: false, textInputArea: false },
};

const waylandLacks = {
  position: false,
  focus: false,
  restore: false,
  icon: false,
  alwaysOnTop: false,
  mousePosition: false,
  visibility: false,
  workArea: false,
  // weston draws none, and the tests give libdecor no plugin.
  titleBar: false,
};

/** Where one pair differs from the above, by the target's name. */
const exceptions = {};

export function capabilitiesOf({ name, backend }, system: 'X11' | 'Wayland') {
  const systemLacks = system === 'Wayland' ? waylandLacks : {};
  return { ...everything, ...libraryLacks[backend], ...systemLacks, ...exceptions[`${name} on ${system}`] };
}
