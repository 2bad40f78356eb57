/** Where we break the contract on a newer library or on Wayland. Each test must fail so, until its fault is mended. */
export const knownFailures = [
  {
    targets: ['sdl2-compat on X11'],
    test: 'is minimised and restored by the program and by the user',
    reason: 'restore() does not bring the window back',
    symptom: /waiting for {"type":"minimize","minimized":false}/,
  },
  {
    targets: ['sdl2-compat on X11', 'sdl2-compat on Wayland'],
    test: 'names keys by their place',
    reason: 'the play key is Unidentified',
    symptom: /^MediaPlayPause as Unidentified:/,
  },
  {
    targets: ['sdl2-compat on Wayland'],
    test: 'does not count as minimised where it would never hear of its return',
    reason: 'minimize() is reported and never undone',
    symptom: /expected true to be false/,
  },
  {
    targets: ['GLFW 3.3 on Wayland'],
    test: 'a gamepad connects, plays and disconnects',
    reason: 'a gamepad that is plugged in later goes unnoticed',
    symptom: /waiting for {"type":"gamepad","action":"connect"}/,
  },
];
