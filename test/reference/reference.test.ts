import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { errorCodes } from '../../src/errors/codes.js';
import { topicOf } from '../../tools/reference/topics.mjs';
import { declarationsOf, readApi } from '../promise/api-lines.js';
import { root } from '../support/drivers.js';

/** What an example may use without declaring it, besides the exports of vkstrap. */
const givenNames = `
import type * as lib from 'vkstrap';

declare global {
  const window: lib.WSIWindow;
  const instance: lib.Instance;
  const surface: lib.Surface;
  const gpu: lib.PhysicalDevice;
  const device: lib.Device;
  const queue: lib.Queue;
  const swapchain: lib.Swapchain;
  const loop: lib.FrameLoop;
  const frame: lib.Frame;
  const draw: (frame: lib.Frame) => void;

  const allocator: lib.Allocator;
  const vertices: lib.AllocatedBuffer, uniforms: lib.AllocatedBuffer;
  const image: lib.AllocatedImage;
  const shader: lib.Shader, vertex: lib.Shader, fragment: lib.Shader;
  const pipeline: lib.Pipeline;
  const set: lib.DescriptorSet;

  const commandBuffer: lib.vk.CommandBuffer;
  const buffer: lib.vk.Buffer;
  const memory: lib.vk.DeviceMemory;
  const sampler: lib.vk.Sampler;
  const imageInfo: lib.vk.ImageCreateInfo;

  const width: number, height: number;
  const positions: Float32Array, view: Float32Array, projection: Float32Array;
  const pixels: Uint8Array;
}
`;

/** Each doc comment of a file, without its stars. */
function commentsOf(file) {
  const source = readFileSync(join(root, 'src', file), 'utf8');
  return [...source.matchAll(/\/\*\*([^]*?)\*\//g)].map((match) => ({
    place: `${file}-line-${source.slice(0, match.index).split('\n').length}`,
    text: match[1].replace(/^ *\* ?/gm, ''),
  }));
}

function examplesOf({ place, text }) {
  const examples = text.split(/^ ?(?=@\w)/m).filter((part) => part.startsWith('@example'));
  return examples.map((part, index) => ({ place: `${place}-${index}`, code: part.replace(/^(@example|```.*)/gm, '') }));
}

const sourceFiles = readdirSync(join(root, 'src'), { recursive: true }).filter((file) => file.endsWith('.ts'));
const comments = sourceFiles.filter((file) => !file.includes('generated')).flatMap(commentsOf);
const examples = comments.flatMap(examplesOf);

/** The examples as modules, by the paths that they would have. One more is wrong, to show that a mistake is found. */
function exampleFiles() {
  const [topLevel] = readApi('api').split('// In `vk`');
  const values = declarationsOf(topLevel).filter(
    (node) => ts.isClassDeclaration(node) || ts.isFunctionDeclaration(node),
  );
  const names = values.map(({ name }) => name.text).filter((name) => name !== 'PipelineBuilder');
  const imports = `import { vk, log, ${names} } from 'vkstrap';`;
  const modules = [...examples, { place: 'mistake', code: 'device.getQueue("first");' }];
  const files = modules.map(({ place, code }) => [`${place}.ts`, imports + code]);
  return new Map(
    [['names.ts', givenNames], ...files].map(([name, code]) => [join(root, 'examples-in-comments', name), code]),
  );
}

const files = exampleFiles();
let program;
let checker;
let exported;
beforeAll(() => {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  program = ts.createProgram([...files.keys()], options, host);
  checker = program.getTypeChecker();
  const index = checker.getSymbolAtLocation(program.getSourceFile(join(root, 'src/index.ts')));
  exported = checker.getExportsOfModule(index).map((symbol) => ({
    name: symbol.name,
    declaration: checker.getAliasedSymbol(symbol).declarations[0],
  }));
}, 300_000);

describe('the doc comments', () => {
  test('have examples that compile', { timeout: 300_000 }, () => {
    const complaints = [...files.keys()].flatMap((path) => {
      const file = program.getSourceFile(path);
      const found = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
      return found.map(({ messageText }) => `${path}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
    });
    expect(examples.length).toBeGreaterThan(50);
    expect(complaints).toEqual([expect.stringContaining('mistake.ts: Argument of type')]);
  });

  test('have an example for every free function', () => {
    const functions = exported.filter(({ declaration }) => ts.isFunctionDeclaration(declaration));
    const without = functions.filter(({ declaration }) => !declaration.getFullText().includes('@example'));
    expect(functions.length).toBeGreaterThan(10);
    expect(without.map(({ name }) => name)).toEqual([]);
  });

  test('name only error codes that exist after @throws and @returns', () => {
    const tags = comments.flatMap(({ text }) => text.match(/@(throws|returns)[^]*/g) ?? []);
    const named = tags.flatMap((text) => text.match(/(?<=`)[a-z]+(_[a-z]+)+(?=`)/g) ?? []);
    expect(named).toContain('no_suitable_device');
    expect(named.filter((code) => !errorCodes.includes(code))).toEqual([]);
  });
});

test('every export has a topic in tools/reference/topics.mjs', () => {
  const without = exported.filter(({ declaration }) => !topicOf(declaration.getSourceFile().fileName));
  expect(without.map(({ name }) => name)).toEqual([]);
  expect(topicOf(join(root, 'src/cli/main.ts'))).toBeUndefined();
});

test('the bundle carries no doc comments', () => {
  expect(readFileSync(join(root, 'dist/index.js'), 'utf8')).not.toMatch(/^ *\/\*\*/m);
});
