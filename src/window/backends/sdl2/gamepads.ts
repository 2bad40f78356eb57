import type { WindowGamepadEvent } from '../../events.js';
import { gamepadAxes, gamepadButtons } from '../../gamepads.js';
import { constants, offsets } from './abi.js';
import type { Sdl } from './native.js';

interface Pad {
  readonly controller: bigint;
  /** The connect event, then the last event of each button and axis, for windows that open later. */
  readonly latest: Map<string, WindowGamepadEvent>;
}

/** SDL's game controllers, which report only while they are open. Our buttons and axes are in SDL's order. */
export class SdlGamepads {
  readonly available: boolean;
  readonly #sdl: Sdl;
  readonly #broadcast: (event: WindowGamepadEvent) => void;
  readonly #open = new Map<number, Pad>();

  constructor(sdl: Sdl, broadcast: (event: WindowGamepadEvent) => void) {
    this.#sdl = sdl;
    this.#broadcast = broadcast;
    this.available = sdl.SDL_InitSubSystem(constants.SDL_INIT_GAMECONTROLLER) === 0;
    if (this.available) this.#openNew();
  }

  get anyConnected(): boolean {
    return this.#open.size > 0;
  }

  connectEvents(): WindowGamepadEvent[] {
    return [...this.#open.values()].flatMap(({ latest }) => [...latest.values()]);
  }

  read(type: number, event: Buffer): void {
    switch (type) {
      case constants.SDL_CONTROLLERDEVICEADDED:
        return this.#openNew();
      case constants.SDL_CONTROLLERDEVICEREMOVED:
        return this.#close(event.readInt32LE(offsets.SDL_ControllerDeviceEvent.which));
      case constants.SDL_CONTROLLERBUTTONDOWN:
        return this.#button('down', event);
      case constants.SDL_CONTROLLERBUTTONUP:
        return this.#button('up', event);
      case constants.SDL_CONTROLLERAXISMOTION:
        return this.#axis(event);
    }
  }

  #close(id: number): void {
    const pad = this.#open.get(id);
    if (!pad) return;
    this.#open.delete(id);
    this.#sdl.SDL_GameControllerClose(pad.controller);
    this.#broadcast({ type: 'gamepad', action: 'disconnect', id });
  }

  #button(action: 'down' | 'up', event: Buffer): void {
    const at = offsets.SDL_ControllerButtonEvent;
    const button = gamepadButtons[event.readUInt8(at.button)];
    if (!button) return;
    this.#report(button, { type: 'gamepad', action, id: event.readInt32LE(at.which), button });
  }

  #axis(event: Buffer): void {
    const at = offsets.SDL_ControllerAxisEvent;
    const axis = gamepadAxes[event.readUInt8(at.axis)];
    if (!axis) return;
    // The range has one more step below zero than above.
    const value = Math.max(-1, event.readInt16LE(at.value) / constants.SDL_JOYSTICK_AXIS_MAX);
    this.#report(axis, { type: 'gamepad', action: 'axis', id: event.readInt32LE(at.which), axis, value });
  }

  #report(subject: string, event: WindowGamepadEvent): void {
    this.#open.get(event.id)?.latest.set(subject, event);
    this.#broadcast(event);
  }

  /** Looks at all devices, because the index in an event goes stale when another device is unplugged. */
  #openNew(): void {
    const sdl = this.#sdl;
    for (let index = 0; index < sdl.SDL_NumJoysticks(); index++) {
      const id = sdl.SDL_JoystickGetDeviceInstanceID(index);
      if (this.#open.has(id) || !sdl.SDL_IsGameController(index)) continue;
      const controller = sdl.SDL_GameControllerOpen(index);
      if (!controller) continue;
      const name = sdl.SDL_GameControllerName(controller) ?? 'Gamepad';
      this.#open.set(id, { controller, latest: new Map() });
      this.#report('connect', { type: 'gamepad', action: 'connect', id, name });
    }
  }
}
