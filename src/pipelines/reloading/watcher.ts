import { messageOf } from '../../errors/index.js';
import { log } from '../../validation/log.js';
import type { Lifetime } from '../../vk/lifetime.js';
import { bytesOf } from '../../vk/marshal/host-memory.js';
import type { Shader } from '../shader.js';
import { FollowedShader } from './followed-shader.js';

const LOOK_EVERY_MS = 100;

/** Makes the pipeline from new shaders. If it throws, the old one must still be in place. */
export type Adopt = (shaders: Shader[]) => void;

function isSameCode(a: Shader, b: Shader): boolean {
  return Buffer.compare(bytesOf(a.code), bytesOf(b.code)) === 0;
}

/** Follows the files of a pipeline's shaders until `lifetime` ends. It keeps no process alive, and never throws. */
export class SourceWatcher {
  readonly #followed: FollowedShader[];
  readonly #lifetime: Lifetime;
  readonly #adopt: Adopt;
  #inUse: readonly Shader[];
  #timer: NodeJS.Timeout | undefined;
  /** The error that was printed last, until the sources are good again. */
  #complaint: string | undefined;

  constructor(shaders: readonly Shader[], lifetime: Lifetime, adopt: Adopt) {
    this.#followed = shaders.map((shader) => new FollowedShader(shader));
    this.#inUse = shaders;
    this.#lifetime = lifetime;
    this.#adopt = adopt;
  }

  start(): void {
    this.#lifetime.defer(() => clearTimeout(this.#timer));
    const hasFiles = this.#inUse.some(({ origin }) => origin.files.length > 0);
    if (hasFiles) this.#schedule();
  }

  /** The next look is planned when this one is over, so reloads never overlap. */
  #schedule(): void {
    if (this.#lifetime.ended) return;
    this.#timer = setTimeout(() => {
      this.#look()
        .catch((error: unknown) => this.#complain(messageOf(error)))
        .finally(() => this.#schedule());
    }, LOOK_EVERY_MS).unref();
  }

  async #look(): Promise<void> {
    const changes = await Promise.all(this.#followed.map((each) => each.look()));
    // An editor may be half way through a save, so the files must rest for one look.
    if (changes.includes(true) || this.#lifetime.ended) return;
    const compiled = await Promise.all(this.#followed.map((each) => each.refresh()));
    if (!compiled.includes(true) || this.#lifetime.ended) return;

    const shaders = this.#followed.map(({ latest }) => latest.unwrap());
    const edited = shaders.filter((shader, index) => !isSameCode(shader, this.#inUse[index]!));
    if (edited.length > 0) {
      this.#adopt(shaders);
      this.#inUse = shaders;
      log.info(`Reloaded ${edited.map(({ origin }) => origin.name).join(' and ')}.`);
    } else if (this.#complaint !== undefined) {
      log.info('The shaders are those of the running pipeline again.');
    }
    this.#complaint = undefined;
  }

  #complain(message: string): void {
    if (message === this.#complaint || this.#lifetime.ended) return;
    this.#complaint = message;
    log.error(`The old pipeline stays: ${message}`);
  }
}
