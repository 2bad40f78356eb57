// Writes api/, or with --check compares it: what users' programs are written against, without the comments.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const outDir = '.cache/api';

/** Declarations, because only there are the internal members gone. */
function declarations(): ts.Program {
  rmSync(outDir, { recursive: true, force: true });
  mkdirSync(outDir, { recursive: true });
  const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(
    'tsconfig.build.json',
    { outDir },
    { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} },
  )!;
  ts.createProgram(fileNames, options).emit();
  return ts.createProgram([`${outDir}/index.d.ts`], { ...options, rootDir: undefined });
}

const program = declarations();
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const print = (node: ts.Node): string => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
const isGenerated = (node: ts.Node): boolean => node.getSourceFile().fileName.includes('/generated/');

function exportsOf(module: ts.Node): ts.Declaration[] {
  const symbols = checker
    .getExportsOfModule(checker.getSymbolAtLocation(module)!)
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  return symbols.flatMap(
    (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).declarations ?? [],
  );
}

function describe(node: ts.Declaration): string {
  if (ts.isVariableDeclaration(node)) return `const ${print(node)};`;
  // A union that is derived from a list is spelt out, so that a change to the list shows.
  if (ts.isTypeAliasDeclaration(node) && print(node).includes('typeof')) {
    const members = checker.typeToString(
      checker.getTypeAtLocation(node),
      undefined,
      ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias,
    );
    return `type ${node.name.text} =\n${members
      .split(' | ')
      .sort()
      .map((member) => `    | ${member}`)
      .join('\n')};`;
  }
  return print(node)
    .replace(/^export (declare )?/, '')
    .replace(/^ +#private;\n/m, '');
}

const exported = exportsOf(program.getSourceFile(`${outDir}/index.d.ts`)!);
const handWritten = (nodes: ts.Declaration[]): string[] =>
  nodes.filter((node) => !ts.isSourceFile(node) && !isGenerated(node)).map(describe);
const inNamespace = handWritten(exported.filter(ts.isSourceFile).flatMap(exportsOf));
const commands = exported
  .filter(isGenerated)
  .filter(ts.isInterfaceDeclaration)
  .flatMap(({ members }) => members.map((member) => print(member).replace(/\s*\n\s*/g, ' ')));
const reports = {
  'api/vkstrap.txt': [...handWritten(exported), '// In `vk`, besides what is generated:', ...inNamespace].join('\n\n'),
  'api/commands.txt': commands.sort().join('\n'),
};

for (const [path, text] of Object.entries(reports)) {
  if (!process.argv.includes('--check')) writeFileSync(path, `${text}\n`);
  const kept = readFileSync(path, 'utf8');
  const fresh = `${text}\n`;
  if (kept === fresh) continue;
  const only = (mark: string, one: string, other: string): string[] =>
    one
      .split('\n')
      .filter((line) => !other.includes(`${line}\n`))
      .map((line) => `${mark} ${line}`);
  console.error(
    [
      `${path} is out of date. Run \`npm run api\`; the tests then compare it with the release.`,
      ...only('-', kept, fresh),
      ...only('+', fresh, kept),
    ].join('\n'),
  );
  process.exitCode = 1;
}
