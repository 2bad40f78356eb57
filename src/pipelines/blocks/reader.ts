/** Compiles the function that reads a block into plain objects and arrays. */
import { Program, type Compound } from './program.js';
import type { Shape, StructShape } from './shapes.js';

/** A runtime array gets as many elements as lie before `end`. */
export type Reader = (view: DataView, at: number, end: number) => unknown;

export function compileReader(block: StructShape): Reader {
  const program = new Program('view, at, end', bodyOf);

  function valueAt(shape: Shape, at: string): string {
    return shape.kind === 'scalar' ? shape.scalar.load(at) : `${program.functionFor(shape)}(view, ${at}, end)`;
  }

  function bodyOf(shape: Compound): string {
    if (shape.kind === 'numbers') {
      const numbers = shape.offsets.map((offset) => shape.scalar.load(`at + ${offset}`));
      return `return [${numbers.join(', ')}];`;
    }
    if (shape.kind === 'struct') {
      const members = shape.fields.map(
        (field) => `[${program.key(field.key)}]: ${valueAt(field.shape, `at + ${field.offset}`)}`,
      );
      return `return { ${members.join(', ')} };`;
    }
    const { element, length, stride } = shape;
    return `const count = ${length === 'runtime' ? `Math.floor((end - at) / ${stride})` : length};
      const list = [];
      for (let i = 0; i < count; i++) list.push(${valueAt(element, `at + i * ${stride}`)});
      return list;`;
  }

  return program.compile(block);
}
