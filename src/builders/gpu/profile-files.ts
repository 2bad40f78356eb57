/** From what `requireProfile` is given to the JSON of Vulkan Profiles files. */
import { readFileSync } from 'node:fs';
import { isAnyArrayBuffer } from 'node:util/types';
import { describeValue, messageOf } from '../../errors/index.js';
import type { Members } from './facts.js';
import { asObject, invalidProfile } from './profile-values.js';

export interface ProfileFile {
  profiles: Members;
  capabilities: unknown;
}

/** Windows tools save JSON with a byte-order mark, and sometimes as UTF-16. */
function encodingOf([first, second]: Uint8Array): string {
  // The mark is FF FE or FE FF. Without one, the first character is ASCII, and its zero byte shows the order.
  if (first === 0xff || second === 0) return 'utf-16le';
  if (first === 0xfe || first === 0) return 'utf-16be';
  return 'utf-8';
}

function readUrl(url: URL, label: string): Uint8Array {
  if (url.protocol !== 'file:') {
    throw invalidProfile(
      label,
      `only a file: URL is read, and this one is ${url.protocol} (fetch it, and pass its text)`,
    );
  }
  try {
    return readFileSync(url);
  } catch (error) {
    throw invalidProfile(label, `it cannot be read (${messageOf(error)})`);
  }
}

function bytesOf(source: unknown, label: string): Uint8Array | undefined {
  if (source instanceof URL) return readUrl(source, label);
  if (isAnyArrayBuffer(source)) return new Uint8Array(source);
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  return undefined;
}

function parseText(text: string, label: string): unknown {
  if (text.includes('\0')) throw invalidProfile(label, 'it is UTF-16 that was read as UTF-8: pass its bytes instead');
  const looksLikePath = /^[^{\n]*\.json$/i.test(text);
  if (looksLikePath) {
    throw invalidProfile(label, `expected its content or a URL object, got the path ${describeValue(text)}`);
  }
  try {
    return JSON.parse(text.trim());
  } catch (error) {
    throw invalidProfile(label, `it is not JSON (${messageOf(error)})`);
  }
}

function readFile(source: unknown, label: string): ProfileFile {
  const bytes = bytesOf(source, label);
  const content = bytes ? new TextDecoder(encodingOf(bytes)).decode(bytes) : source;
  const json = typeof content === 'string' ? parseText(content, label) : content;
  const { profiles, capabilities } = asObject(json, label);
  if (profiles === undefined) {
    throw invalidProfile(label, `expected text, bytes, a URL or JSON that has "profiles", got ${describeValue(json)}`);
  }
  return { profiles: asObject(profiles, 'profiles'), capabilities };
}

/** One file, or a list of them. Throws `invalid_profile`. */
export function readProfileFiles(source: unknown): ProfileFile[] {
  if (!Array.isArray(source)) return [readFile(source, 'the file')];
  if (source.length === 0) throw invalidProfile('the files', 'the list is empty');
  return Array.from(source, (each, index) => readFile(each, `the file at index ${index}`));
}
