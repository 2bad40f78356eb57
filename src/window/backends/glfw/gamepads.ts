import type { WindowGamepadEvent } from '../../events.js';
import { gamepadAxes, type GamepadButtonName } from '../../gamepads.js';
import { constants, offsets, sizes } from './abi.js';
import type { Glfw } from './native.js';

/** By `GLFW_GAMEPAD_BUTTON_*`. Our axes are in GLFW's order already. */
// prettier-ignore
export const buttonOrder: readonly GamepadButtonName[] = [
  'south', 'east', 'west', 'north', 'leftShoulder', 'rightShoulder', 'back', 'start', 'guide', 'leftStick',
  'rightStick', 'dpadUp', 'dpadRight', 'dpadDown', 'dpadLeft',
];

interface Pad {
  readonly id: number;
  readonly name: string;
  /** The `GLFWgamepadstate` that was last reported. */
  readonly state: Buffer;
}

/** A pad's whole state as events. The windows drop those that change nothing. */
function stateEvents({ id, state }: Pad): WindowGamepadEvent[] {
  const at = offsets.GLFWgamepadstate;
  const buttons = buttonOrder.map((button, index): WindowGamepadEvent => {
    const held = state[at.buttons + index] === constants.GLFW_PRESS;
    return { type: 'gamepad', action: held ? 'down' : 'up', id, button };
  });
  const axes = gamepadAxes.map((axis, index): WindowGamepadEvent => {
    const raw = state.readFloatLE(at.axes + index * Float32Array.BYTES_PER_ELEMENT);
    // GLFW's triggers rest at -1.
    const value = axis.endsWith('Trigger') ? (raw + 1) / 2 : raw;
    return { type: 'gamepad', action: 'axis', id, axis, value };
  });
  return [...buttons, ...axes];
}

function introduction(pad: Pad): WindowGamepadEvent[] {
  return [{ type: 'gamepad', action: 'connect', id: pad.id, name: pad.name }, ...stateEvents(pad)];
}

/** GLFW has no gamepad events, only a state to look at. */
export class GlfwGamepads {
  readonly #glfw: Glfw;
  readonly #broadcast: (event: WindowGamepadEvent) => void;
  /** By GLFW's slot, which the next pad reuses. Our ids are never reused. */
  readonly #pads = new Map<number, Pad>();
  readonly #state = Buffer.alloc(sizes.GLFWgamepadstate);
  #nextId = 0;

  constructor(glfw: Glfw, broadcast: (event: WindowGamepadEvent) => void) {
    this.#glfw = glfw;
    this.#broadcast = broadcast;
  }

  get anyConnected(): boolean {
    return this.#pads.size > 0;
  }

  connectEvents(): WindowGamepadEvent[] {
    return [...this.#pads.values()].flatMap(introduction);
  }

  poll(): void {
    for (let slot = 0; slot <= constants.GLFW_JOYSTICK_LAST; slot++) {
      const pad = this.#pads.get(slot);
      const connected = this.#glfw.glfwGetGamepadState(slot, this.#state) !== 0;
      if (connected && pad) this.#update(pad);
      else if (connected) this.#connect(slot);
      else if (pad) this.#disconnect(slot, pad);
    }
  }

  #connect(slot: number): void {
    const name = this.#glfw.glfwGetGamepadName(slot) ?? 'Gamepad';
    const pad = { id: this.#nextId, name, state: Buffer.from(this.#state) };
    this.#nextId++;
    this.#pads.set(slot, pad);
    for (const event of introduction(pad)) this.#broadcast(event);
  }

  #update(pad: Pad): void {
    if (pad.state.equals(this.#state)) return;
    pad.state.set(this.#state);
    for (const event of stateEvents(pad)) this.#broadcast(event);
  }

  #disconnect(slot: number, pad: Pad): void {
    this.#pads.delete(slot);
    this.#broadcast({ type: 'gamepad', action: 'disconnect', id: pad.id });
  }
}
