/**
 * Writes the part of driver.c that comes from the schema: each command with its true prototype, so that the C compiler
 * decides where its arguments lie, and a function for each struct that it can reach.
 */
import { elementSize, findStruct, structOf } from '../../../src/vk/schema.js';
import { kindSize, POINTER_BYTES } from '../../../src/vk/schema-types.js';

function cType({ shape, kind }) {
  if (shape !== 'value') return 'Bytes';
  return { f32: 'float', f64: 'double' }[kind] ?? `u${kindSize(kind) * 8}`;
}

/** Below, `at` is a C expression for where a value lies, and `place(name)` gives that of a sibling. */
function element(field, at) {
  return field.kind === 'struct' ? `log_${structOf(field).name}(${at});` : `hex(${at}, ${elementSize(field)});`;
}

function list(length, index, statement) {
  return `put('['); for (u64 ${index} = 0; ${index} < ${length}; ${index}++) { ${statement} put(','); } put(']');`;
}

function elements(field, at, length) {
  if (elementSize(field) === 1) return `hex(${at}, ${length});`;
  return list(length, 'i', element(field, `${at} + i * ${elementSize(field)}`));
}

/** Runs the statement with the pointer in `name`, unless it is null. */
function following(name, at, alignment, statement) {
  return `{ Bytes ${name} = follow(${at}, ${alignment}); if (${name}) { ${statement} } }`;
}

function lengthOf(owner, field, place) {
  const valueOf = (name) => `*(${cType(owner.byName.get(name))} *)(${place(name)})`;
  const [rule, operand] = field.least ?? [];
  if (field.count) return valueOf(field.count);
  if (rule === 'fixed') return operand;
  if (rule === 'samples') return `(${valueOf(operand)} + 31) / 32`;
  // A few arrays of the video headers have no length in the registry, and random calls leave them empty.
  return '0';
}

/** The number of geometries of build `k`. */
function geometryCount(owner, field, place) {
  const builds = owner.byName.get(field.least[1]);
  const { size, byName } = structOf(builds);
  return `*(u32 *)(*(Bytes *)(${place(builds.name)}) + k * ${size} + ${byName.get('geometryCount').offset})`;
}

function selected(owner, field, place) {
  const union = structOf(field);
  const cases = union.fields.flatMap((choice) =>
    (choice.selection ?? []).map((value) => `case ${value}: ${member(union, choice, () => place(field.name))} break;`),
  );
  return `switch (*(int *)(${place(field.selector)})) { ${cases.join('\n')} }`;
}

function member(owner, field, place) {
  const at = place(field.name);
  const alignment = field.kind === 'struct' ? structOf(field).align : elementSize(field);
  const length = () => lengthOf(owner, field, place);
  const eachPointer = (statement) => {
    const item = following('item', `table + k * ${POINTER_BYTES}`, alignment, statement);
    return following('table', at, POINTER_BYTES, list(length(), 'k', item));
  };
  if (field.selector) return selected(owner, field, place);
  switch (field.shape) {
    case 'value':
    case 'sType':
    case 'bits':
      return element(field, at);
    case 'fixed':
      return elements(field, at, field.dims.join(' * '));
    case 'next':
      return following('link', at, POINTER_BYTES, 'log_chain(link);');
    case 'string':
      return following('first', at, 1, 'string(first);');
    case 'pointer':
      return following('first', at, alignment, element(field, 'first'));
    case 'array':
    case 'bytes':
      return following('first', at, alignment, elements(field, 'first', length()));
    case 'pointers':
      return eachPointer(element(field, 'item'));
    case 'arrays':
      return eachPointer(elements(field, 'item', geometryCount(owner, field, place)));
    default:
      throw new Error(`The recording driver cannot read ${owner.name}.${field.name}, whose shape is ${field.shape}.`);
  }
}

/** Member by member, as padding holds whatever was there before. */
function members(owner, place) {
  const inputs = owner.fields.filter(({ role }) => role !== 'out');
  return inputs.map((field) => `text(" ${field.name}="); ${member(owner, field, place)}`).join('\n');
}

function structFunction(struct) {
  const place = (name) => `p + ${struct.byName.get(name).offset}`;
  const body = struct.union ? `hex(p, ${struct.size});` : members(struct, place);
  return `static void log_${struct.name}(Bytes p) { put('{'); ${body} text(" }"); }`;
}

function commandFunction(command) {
  const parameters = command.fields.map((field) => `${cType(field)} a_${field.name}`);
  return `static ${command.returns ? 'int' : 'void'} ${command.cName}(${parameters.join(', ')}) {
    BEGIN("${command.cName}");
    ${members(command, (name) => `(Bytes)&a_${name}`)}
    put('\\n');
    ${command.returns ? 'return 0;' : ''}
  }`;
}

function reachableStructs(commands) {
  const found = new Set(commands);
  // A set's iterator also visits what is added on the way.
  for (const { fields, chain = [] } of found) {
    for (const field of fields.filter(({ kind }) => kind === 'struct')) found.add(structOf(field));
    for (const name of chain) found.add(findStruct(name));
  }
  return [...found].slice(commands.length);
}

export function commandsHeader(commands) {
  const structs = reachableStructs(commands);
  const links = structs.filter(({ sType }) => sType !== undefined);
  return [
    ...structs.map(({ name }) => `static void log_${name}(Bytes p);`),
    'static void log_chain(Bytes p) { switch (*(int *)p) {',
    ...links.map(({ name, sType }) => `case ${sType}: log_${name}(p); break;`),
    'default: text("unknown"); } }',
    ...structs.map(structFunction),
    ...commands.map(commandFunction),
    'static const Entry commands[] = {',
    ...commands.map(({ cName }) => `{"${cName}", (Function)${cName}},`),
    '{0}};',
  ].join('\n');
}
