/** Where we break the contract on a newer library or on Wayland. Each test must fail so, until its fault is mended. */
export const knownFailures = [
  {
    targets: ['SDL2 on Wayland'],
    test: 'can start maximised',
    reason: 'the window is not seen at the size that it reports',
    symptom: /waiting for the window at its size/,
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
