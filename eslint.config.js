import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

/** The folders of src/. Each may import those before it (docs/architecture.md). */
const folders = [
  'errors',
  'vk',
  'spirv',
  'validation',
  'offscreen',
  'stream',
  'window',
  'builders',
  'resources',
  'pipelines',
  'frame',
  'cli',
];

/** `depth` is how many steps up lead out of the folder, at the least. */
function layering(folder, depth = 1) {
  const forbidden = folders.slice(folders.indexOf(folder) + 1);
  if (folder === 'builders') forbidden.push('window');
  return forbidden.map((other) => ({
    regex: `^(\\.\\./){${depth},}${other}/`,
    message: `${folder}/ must not depend on ${other}/ (docs/architecture.md).`,
  }));
}

const noKoffi = { regex: '^koffi$|/koffi\\.js$', message: 'Only vk/ and window/backends/ call native code.' };
const noVulkanCalls = { regex: '/vk/(dispatch/|index\\.js$)', message: 'spirv/ calls no Vulkan.' };
const noVulkan = {
  regex: '/(vk/(?!koffi|require|library|install-hints|workers/)|offscreen/|validation/)',
  message: 'A window backend never touches Vulkan: it gives native handles.',
};

function imports(files, patterns) {
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const loop = ':matches(ForStatement, ForOfStatement, ForInStatement, WhileStatement)';
const standsAlone = 'ExpressionStatement > *, ForStatement > .init, ForStatement > .update';

/** Forms that pack several steps into one statement. */
const compressed = [
  {
    selector: 'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]',
    message: 'Declare each name in a statement of its own.',
  },
  {
    selector: 'AssignmentExpression[left.type="ArrayPattern"][right.type="ArrayExpression"]',
    message: 'Assign each name in a statement of its own.',
  },
  {
    selector: `:matches(AssignmentExpression, UpdateExpression):not(${standsAlone})`,
    message: 'Change the variable in a statement of its own.',
  },
  {
    selector: 'UnaryExpression[operator="void"]:not(ExpressionStatement > *[argument.type="CallExpression"])',
    message: 'Use a block. `void` is only for a call whose Promise is not awaited.',
  },
  { selector: 'SequenceExpression', message: 'Write one statement for each step.' },
  {
    selector:
      'AwaitExpression > CallExpression[callee.object.name="Promise"][callee.property.name="resolve"][arguments.length>0]',
    message: 'Wait in one statement, and set the value in another.',
  },
  {
    selector: `:matches(${loop}, IfStatement) > :matches(${loop}, IfStatement):matches(.body, .consequent)`,
    message: 'Put braces around a nested loop or condition.',
  },
  {
    selector: ':matches([accessibility="private"], [accessibility="protected"]):not([kind="constructor"])',
    message: 'A private member is written #name.',
  },
];

const bareFlags = {
  selector: 'Property[key.name=/^(samples|rasterizationSamples|usage|flags)$|(Mask|Flags)$/] > Literal.value[value>0]',
  message: 'An example gives flags by their names.',
};

export default defineConfig(
  { ignores: ['dist', 'site', '.cache', 'src/vk/generated', 'test/released'] },
  js.configs.recommended,
  ts.configs.strict,
  {
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
    rules: {
      curly: ['error', 'multi-line', 'consistent'],
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-nested-ternary': 'error',
      'no-restricted-syntax': ['error', ...compressed],
      'one-var': ['error', 'never'],
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['examples/**'], rules: { 'no-restricted-syntax': ['error', ...compressed, bareFlags] } },
  { files: ['src/**/*.ts'], rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' } },
  folders.map((folder) => imports(`src/${folder}/**`, [...layering(folder), noKoffi])),
  // The checks have a pipelines/ of their own.
  imports('src/validation/checks/**', [...layering('validation', 2), noKoffi]),
  imports('src/vk/**', layering('vk')),
  imports('src/spirv/**', [...layering('spirv'), noKoffi, noVulkanCalls]),
  imports('src/window/backends/**', [...layering('window'), noVulkan]),
);
