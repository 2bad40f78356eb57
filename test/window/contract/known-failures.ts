/** Where we break the contract on SDL or GLFW. Each test must fail so, until its fault is mended. */
export const knownFailures = [
  {
    targets: ['SDL2 on X11', 'sdl2-compat on X11'],
    test: 'hears of a display that goes, and of one that comes',
    reason: 'a display that is switched off, but still connected, goes unnoticed',
    symptom: /waiting for {"type":"displays"/,
  },
  {
    targets: ['SDL2 on Wayland'],
    test: 'knows of a modifier that went down or up in another window',
    reason: 'SDL 2.26 never destroys a toplevel, so weston passes the focus to no other window',
    symptom: /waiting for {"type":"focus","focused":true}/,
  },
  ...['has the app id that it is given', 'is named after the main file'].map((test) => ({
    targets: ['GLFW 3.3 on Wayland'],
    test,
    reason: 'GLFW 3.3 cannot send an app id',
    symptom: /app id|expected undefined/,
  })),
  {
    targets: ['GLFW 3.3 on Wayland'],
    test: 'a gamepad connects, plays and disconnects',
    reason: 'a gamepad that is plugged in later goes unnoticed',
    symptom: /waiting for {"type":"gamepad","action":"connect"}/,
  },
];
