// Writes dist/vk.js and dist/schema.js: the generated data, in the form that is quickest to import.
// As JavaScript source it takes V8 several times as long as it does inside one string of JSON.
import { writeFileSync } from 'node:fs';
import { brotliCompressSync, constants } from 'node:zlib';
import { build } from 'esbuild';

async function bundle(entry) {
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, format: 'esm', write: false });
  return outputFiles[0].text;
}

async function evaluate(entry) {
  return { ...(await import(`data:text/javascript,${encodeURIComponent(await bundle(entry))}`)) };
}

function quoted(value) {
  const json = JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? String(each) : each));
  return `'${json.replace(/['\\]/g, '\\$&')}'`;
}

const unpacking = `import { createRequire } from 'node:module';
const unpack = (text) => JSON.parse(createRequire(process.execPath)('node:zlib').brotliDecompressSync(Buffer.from(text, 'base64')));`;

/** The source of a function that gives the value. Until that is called, only its size costs time. */
function packed(value) {
  const bytes = brotliCompressSync(JSON.stringify(value), { params: { [constants.BROTLI_PARAM_QUALITY]: 6 } });
  return `() => unpack('${bytes.toString('base64')}')`;
}

/** Goes into the output as source. An object that is parsed when it is first touched. */
const lazily = (make) => {
  const trap = (name) => [
    name,
    (target, ...args) => {
      Object.assign(target, make?.());
      make = undefined;
      return Reflect[name](target, ...args);
    },
  ];
  return new Proxy({}, Object.fromEntries(['get', 'has', 'ownKeys', 'getOwnPropertyDescriptor'].map(trap)));
};

/** Most of the data, and in few programs: `sType` is filled in. JSON has no bigints, so 64-bit flags are never among it. */
function isRare(name, members) {
  return /^StructureType$|Video|(NV|AMD|ARM|QCOM|INTEL)$/.test(name) && typeof Object.values(members)[0] !== 'bigint';
}

/** `vk` stays a real module namespace, whose members V8 folds into the caller's code. */
async function namespace() {
  const [data, aliases, enums, wide, functions] = [{}, [], [], [], []];
  const rare = {};
  const firstNames = new Map();
  for (const [name, value] of Object.entries(await evaluate('src/vk/namespace.ts'))) {
    if (typeof value === 'function') {
      functions.push(name);
    } else if (typeof value === 'bigint') {
      aliases.push(`${name} = ${value}n`);
    } else if (typeof value !== 'object') {
      data[name] = value;
    } else if (firstNames.has(value)) {
      aliases.push(`${name} = ${firstNames.get(value)}`);
    } else if (isRare(name, value)) {
      firstNames.set(value, name);
      aliases.push(`${name} = lazily(() => rare().${name})`);
      rare[name] = value;
    } else {
      firstNames.set(value, name);
      data[name] = Object.fromEntries(Object.entries(value).filter(([, member]) => typeof member !== 'string'));
      if (Object.values(value).some((member) => typeof member === 'string')) enums.push(name);
      if (Object.values(value).some((member) => typeof member === 'bigint')) wide.push(name);
    }
  }
  return [
    unpacking,
    (await bundle('src/vk/version.ts')).replace(/export \{[^}]*\};/, `export { ${functions} };`),
    `export const { ${Object.keys(data)} } = JSON.parse(${quoted(data)});`,
    `const lazily = ${lazily}, unpackRare = ${packed(rare)};`,
    'let unpacked; const rare = () => (unpacked ??= unpackRare());',
    `export const ${aliases};`,
    `for (const members of [${enums}]) for (const name of Object.keys(members)) members[members[name]] = name;`,
    `for (const members of [${wide}]) for (const name of Object.keys(members)) members[name] = BigInt(members[name]);`,
  ].join('\n');
}

async function schema() {
  const tables = Object.entries(await evaluate('src/vk/generated/schema.ts')).map(
    ([name, table]) =>
      `export const ${name} = ${typeof table === 'function' ? packed(table()) : `JSON.parse(${quoted(table)})`};`,
  );
  return [unpacking, ...tables].join('\n');
}

export async function buildData() {
  writeFileSync('dist/vk.js', await namespace());
  writeFileSync('dist/schema.js', await schema());
}
