/** Where we break the contract on a newer library or on Wayland. Each test must fail so, until its fault is mended. */
export const knownFailures = [
  {
    targets: ['GLFW 3.3 on Wayland'],
    test: 'a gamepad connects, plays and disconnects',
    reason: 'a gamepad that is plugged in later goes unnoticed',
    symptom: /waiting for {"type":"gamepad","action":"connect"}/,
  },
];
