/**
 * Reads what people type in a shell: the `VKSTRAP_` variables and the values of the command's flags.
 * Letter case and the spaces around a value never matter, and a value that makes no sense is refused by name.
 */
import { describeValue, nearestNote } from './text.js';
import { invalidArgument, type VulkanError } from './vulkan-error.js';

const OFF = ['0', 'false', 'off', 'no'];
const ON = ['1', 'true', 'on', 'yes'];

/** One variable or flag. An empty value is the same as none. */
export class Setting {
  readonly #name: string;
  readonly #value: string;

  constructor(name: string, value: string | undefined) {
    this.#name = name;
    // In cmd, `set X=0 && app` leaves a space in the value.
    this.#value = value?.trim() ?? '';
  }

  /** A path or a pattern, in its own letter case. A word for "off" is the same as no value. */
  text(): string | undefined {
    const isOff = this.#value === '' || OFF.includes(this.#value.toLowerCase());
    return isOff ? undefined : this.#value;
  }

  /** Like {@link text}, but 0 is an index. */
  indexOrText(): string | undefined {
    return this.#value === '0' ? this.#value : this.text();
  }

  /** On or off, or undefined if there is no value. */
  boolean(): boolean | undefined {
    const word = this.#value.toLowerCase();
    if (word === '') return undefined;
    if (ON.includes(word)) return true;
    if (OFF.includes(word)) return false;
    throw this.#refusal(this.#value, `${ON.join(', ')} or ${OFF.join(', ')}`, [...ON, ...OFF]);
  }

  /** One of `names`, which are in lower case. A word for "off" means `off`. */
  choice<Name extends string>(names: readonly Name[], off: Name): Name | undefined {
    if (this.#value === '') return undefined;
    return this.text() === undefined ? off : this.#find(this.#value, names, `one of ${names.join(', ')}`);
  }

  /** Any of `names`, which are in lower case, with commas or spaces between. */
  choices<Name extends string>(names: readonly Name[]): Name[] {
    const words = this.text()?.match(/[^,\s]+/g) ?? [];
    return words.map((word) => this.#find(word, names, `any of ${names.join(', ')}, with commas between`));
  }

  #find<Name extends string>(word: string, names: readonly Name[], wanted: string): Name {
    const found = names.find((name) => name === word.toLowerCase());
    if (found === undefined) throw this.#refusal(word, wanted, names);
    return found;
  }

  #refusal(word: string, wanted: string, names: readonly string[]): VulkanError {
    const note = nearestNote(word.toLowerCase(), names);
    return invalidArgument(`${this.#name} names ${describeValue(word)}${note}`, `It takes ${wanted}.`);
  }
}

/** The only way in which a variable of ours is read. */
export function variable(name: `VKSTRAP_${string}`): Setting {
  return new Setting(name, process.env[name]);
}
