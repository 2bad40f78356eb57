/**
 * Makes one text of a shader, its defines and its includes, so that every compiler is given the same.
 *
 * Conditions are left to the compiler. So an include that cannot be followed becomes an `#error`, which counts only
 * if its branch is taken. Lines are traced by a table, since a `#line` in a branch that is not taken has no effect.
 */
import { dirname, resolve } from 'node:path';
import { VulkanError } from '../../errors/index.js';
import { fileSystem } from '../../vk/require.js';
import { readSource, withoutComments } from './source-text.js';

/** Headers that all include each other multiply. This stops them while there is memory left. */
const MOST_LINES = 1_000_000;

const versionDirective = /^\s*#\s*version\b.*\S/;
const includeDirective = /^\s*#\s*include\s*(?:"([^"]+)"|<([^>]+)>)/;
const onceDirective = /^\s*#\s*pragma\s+once\b/;
/** These would renumber the lines, or ask the compiler for what is done here. */
const droppedDirective =
  /^\s*#\s*(?:line\b.*\S|extension\s+GL_(?:GOOGLE_include_directive|ARB_shading_language_include)\b.*\S)/;

export interface SourceFile {
  /** The path, or words for text that has none. */
  readonly name: string;
  /** Where its includes are sought first. */
  readonly folder: string;
  readonly text: string;
}

/** A line as its author sees it. */
export interface Place {
  readonly file: string;
  /** From 1. A define of the options has none. */
  readonly line?: number;
  readonly text: string;
  readonly includedFrom?: Place | undefined;
  /** What to say in place of the compiler's words, if it complains of this line. */
  readonly problem?: string | undefined;
}

export interface Line {
  readonly code: string;
  readonly place: Place;
}

function isFile(path: string): boolean {
  try {
    return fileSystem().statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The files that lead to a line, outermost first. */
function chainOf(place: Place | undefined): string[] {
  return place ? [...chainOf(place.includedFrom), place.file] : [];
}

export class Expansion {
  readonly lines: Line[] = [];
  /** Each path that was read or sought. */
  readonly files = new Set<string>();
  readonly #includeDirs: readonly string[];
  readonly #defines: readonly string[];
  readonly #headers = new Map<string, SourceFile>();

  /** `defines` are whole directives. */
  constructor(includeDirs: readonly string[], defines: readonly string[]) {
    this.#includeDirs = includeDirs;
    this.#defines = defines;
  }

  read(path: string): SourceFile {
    this.files.add(path);
    return { name: path, folder: dirname(path), text: readSource(path) };
  }

  addShader(file: SourceFile): void {
    if (!/^\s*#\s*version\b/.test(withoutComments(file.text))) {
      const hint = 'Make `#version 450` its first line.';
      throw new VulkanError('shader_compile_failed', `${file.name} does not begin with #version`, { hint });
    }
    this.#addFile(file);
  }

  #add(code: string, place: Place): void {
    this.lines.push({ code, place });
    if (this.lines.length <= MOST_LINES) return;
    throw new VulkanError('shader_compile_failed', `the shader has over ${MOST_LINES} lines with its includes`, {
      reasons: [`the last came from ${chainOf(place).join(' -> ')}`],
      hint: 'Look for headers that include each other.',
    });
  }

  #addFile(file: SourceFile, includedFrom?: Place, problem?: string): void {
    const bareLines = withoutComments(file.text).split('\n');
    for (const [index, text] of file.text.split('\n').entries()) {
      const place = { file: file.name, line: index + 1, text, includedFrom, problem };
      this.#addLine(bareLines[index]!, place, file.folder);
    }
  }

  #addLine(bare: string, place: Place, folder: string): void {
    const version = place.includedFrom ? null : versionDirective.exec(bare);
    const include = includeDirective.exec(bare);
    const directive = version ?? include ?? onceDirective.exec(bare) ?? droppedDirective.exec(bare);
    if (!directive) return this.#add(place.text, place);

    // What stands around the directive is kept: a comment of several lines may end before it or begin after it.
    const end = directive[0].length;
    this.#add(place.text.slice(0, version ? end : bare.indexOf('#')), place);
    if (version) {
      for (const text of this.#defines) this.#add(text, { file: 'defines', text });
    }
    if (include) this.#include(include, place, folder);
    this.#add(place.text.slice(end), place);
  }

  #include([, quoted, bracketed]: RegExpExecArray, place: Place, folder: string): void {
    if (place.problem) return this.#add('#error', place);
    const name = (quoted ?? bracketed)!;
    const folders = quoted ? [folder, ...this.#includeDirs] : this.#includeDirs;
    const header = this.#find(name, folders);
    if (!header) {
      const where = folders.length > 0 ? `in ${folders.join(', ')}` : 'as includeDirs is empty';
      return this.#add('#error', { ...place, problem: `cannot find the include "${name}" ${where}` });
    }

    // A file that is already open is added once more, as its guard may make that harmless. Any error in it is the cycle.
    const chain = chainOf(place);
    const isOpen = chain.includes(header.name);
    const cycle = isOpen ? `an include cycle: ${[...chain, header.name].join(' -> ')}` : undefined;
    const bareLines = withoutComments(header.text).split('\n');
    if (!bareLines.some((line) => onceDirective.test(line))) return this.#addFile(header, place, cycle);

    const guard = `VKSTRAP_ONCE_${[...this.#headers.values()].indexOf(header)}`;
    this.#add(`#ifndef ${guard}`, place);
    this.#add(`#define ${guard}`, place);
    this.#addFile(header, place, cycle);
    this.#add('#endif', place);
  }

  #find(name: string, folders: readonly string[]): SourceFile | undefined {
    for (const folder of folders) {
      // A shader that was written on Windows may have backslashes.
      const path = resolve(folder, name.replaceAll('\\', '/'));
      this.files.add(path);
      if (!isFile(path)) continue;
      const identity = fileSystem().realpathSync.native(path);
      if (!this.#headers.has(identity)) this.#headers.set(identity, this.read(path));
      return this.#headers.get(identity);
    }
    return undefined;
  }
}
