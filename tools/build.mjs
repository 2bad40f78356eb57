// Builds dist/. The library is bundled because Node takes longer over a hundred small modules than over their code.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { buildData } from './build-data.mjs';
import { inlineWorkers } from './build-workers.mjs';

const output = { format: 'esm', platform: 'node', target: 'node20', outdir: 'dist', logLevel: 'warning' };
const bundled = { ...output, bundle: true, external: ['koffi', 'fast-png'] };

/** A plugin that leaves the imports that match out of the bundle, and points them at another file of dist/. */
function redirect(filter, path) {
  return {
    name: path,
    setup: (bundler) => bundler.onResolve({ filter }, () => ({ path, external: true })),
  };
}

/**
 * Leaves doc comments to the declarations. esbuild would keep those of a class's members, and every import would read
 * them. Their lines stay, empty, so that the source maps are right.
 */
const dropDocComments = {
  name: 'drop-doc-comments',
  setup(bundler) {
    const docComment = /^ *\/\*\*(?:(?!\*\/)[^])*\*\/$/gm;
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const contents = readFileSync(path, 'utf8').replace(docComment, (comment) => comment.replace(/.+/g, ''));
      return { contents, loader: 'ts' };
    });
  },
};

async function buildCode(entryPoints, ...plugins) {
  await build({
    ...bundled,
    entryPoints,
    sourcemap: true,
    sourcesContent: false,
    footer: { js: `/*! Holds picocolors.\n${readFileSync('node_modules/picocolors/LICENSE', 'utf8')}*/` },
    plugins: [
      ...plugins,
      inlineWorkers,
      dropDocComments,
      redirect(/\/(namespace|generated\/(enums|constants))\.js$/, './vk.js'),
      redirect(/\/generated\/schema\.js$/, './schema.js'),
    ],
  });
}

/** The command uses the library as any app does, and has its own copy of the few internal helpers that it needs. */
async function buildCommand() {
  await buildCode({ cli: 'src/cli/main.ts' }, redirect(/^\.\.\/index\.js$/, './index.js'));
  chmodSync('dist/cli.js', 0o755);
}

/** The two processes of a host. Each is a bundle of its own, so that it starts quickly and the library's import stays short. */
async function buildHost() {
  await buildCode({ supervisor: 'src/stream/host/link/supervisor-main.ts', host: 'src/stream/host/driver-main.ts' });
}

/** As plain JavaScript, so that any runtime can run them from the installed package. */
async function buildExamples() {
  await build({ ...output, entryPoints: ['examples/*.ts', 'examples/*.js'], outdir: 'dist/examples' });
  const folders = readdirSync('examples', { withFileTypes: true }).filter((entry) => entry.isDirectory());
  for (const { name } of folders) cpSync(`examples/${name}`, `dist/examples/${name}`, { recursive: true });
}

/** A class whose constructor was stripped as internal would seem to have a public one. */
function withPrivateConstructors(declarations) {
  const classUpToItsBrace = /^(export declare class [^]*?)^\}/gm;
  return declarations.replace(classUpToItsBrace, (whole, body) => {
    const inheritsOne = /^export declare class \w+(<.*>)? extends /.test(body);
    return inheritsOne || body.includes('constructor(') ? whole : `${body}    private constructor();\n}`;
  });
}

function buildTypes() {
  const tsc = createRequire(import.meta.url).resolve('typescript/lib/tsc.js');
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' });
  const names = readdirSync('dist/types', { recursive: true }).filter((name) => name.endsWith('.d.ts'));
  for (const name of names) {
    const path = `dist/types/${name}`;
    writeFileSync(path, withPrivateConstructors(readFileSync(path, 'utf8')));
  }
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const withTypes = !process.argv.includes('--no-types');
if (withTypes) rmSync('dist', { recursive: true, force: true });
await buildCode({ index: 'src/index.ts' });
await buildData();
await buildCommand();
await buildHost();
await buildExamples();
if (withTypes) buildTypes();
