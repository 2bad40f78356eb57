// Writes dist/vk.js and dist/schema.js, with the generated data as JSON. As JavaScript it would make the import slower than nvk's.
import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';

async function bundle(entry) {
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, format: 'esm', write: false });
  return outputFiles[0].text;
}

async function exportsOf(entry) {
  const source = await bundle(entry);
  return Object.entries(await import(`data:text/javascript,${encodeURIComponent(source)}`));
}

/** The source of an expression that gives the value. JSON has no bigints, so they become strings. */
function parsing(value) {
  const json = JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? String(each) : each));
  return `JSON.parse('${json.replace(/['\\]/g, '\\$&')}')`;
}

function hasMemberOfType(members, type) {
  return Object.values(members).some((member) => typeof member === type);
}

/** An enum maps its values back to their names too. Those entries are made again at the import. */
function withoutNames(members) {
  return Object.fromEntries(Object.entries(members).filter(([, member]) => typeof member !== 'string'));
}

/** `vk` stays a real module namespace, whose members V8 folds into the caller's code. */
async function namespaceSource() {
  const data = {};
  const constants = [];
  const enums = [];
  const wideFlags = [];
  const functions = [];
  const firstNames = new Map();
  for (const [name, value] of await exportsOf('src/vk/namespace.ts')) {
    if (typeof value === 'function') {
      functions.push(name);
    } else if (typeof value === 'bigint') {
      constants.push(`export const ${name} = ${value}n;`);
    } else if (typeof value !== 'object') {
      data[name] = value;
    } else if (firstNames.has(value)) {
      constants.push(`export const ${name} = ${firstNames.get(value)};`);
    } else {
      firstNames.set(value, name);
      data[name] = withoutNames(value);
      if (hasMemberOfType(value, 'string')) enums.push(name);
      if (hasMemberOfType(value, 'bigint')) wideFlags.push(name);
    }
  }
  const versionFunctions = await bundle('src/vk/version.ts');
  return [
    versionFunctions.replace(/export \{[^}]*\};/, `export { ${functions} };`),
    `export const { ${Object.keys(data)} } = ${parsing(data)};`,
    ...constants,
    `for (const members of [${enums}]) for (const name of Object.keys(members)) members[members[name]] = name;`,
    `for (const members of [${wideFlags}]) for (const name of Object.keys(members)) members[name] = BigInt(members[name]);`,
  ].join('\n');
}

/** The large tables are functions, so that they are parsed at the first call. */
async function schemaSource() {
  const tables = await exportsOf('src/vk/generated/schema.ts');
  const lines = tables.map(([name, table]) => {
    if (typeof table === 'function') return `export const ${name} = () => ${parsing(table())};`;
    return `export const ${name} = ${parsing(table)};`;
  });
  return lines.join('\n');
}

export async function buildData() {
  writeFileSync('dist/vk.js', await namespaceSource());
  writeFileSync('dist/schema.js', await schemaSource());
}
