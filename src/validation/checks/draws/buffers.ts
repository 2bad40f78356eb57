/** Index and vertex buffers: that they are bound, and that a draw stays within them. */
import { Fault } from '../../../vk/marshal/check.js';
import * as vk from '../../../vk/namespace.js';
import { bufferFacts } from '../memory/facts.js';
import { describeTracked } from '../objects.js';
import type { VertexBinding } from '../pipelines/facts.js';
import { gpuOf } from '../pipelines/gpu.js';
import type { Topic } from '../topic.js';
import { current, type BoundBuffer, type DrawState } from './state.js';
import { StateFault } from './sure.js';

type Size = number | bigint;
type Buffers = readonly (vk.Buffer | null)[];

const indexSizes: Partial<Record<number, number>> = {
  [vk.IndexType.UINT8]: 1,
  [vk.IndexType.UINT16]: 2,
  [vk.IndexType.UINT32]: 4,
};

/** `end` is the number of indices that the draw needs, or 0 where that is not known. */
export function checkIndices({ indices }: DrawState, end: number): void {
  if (!indices) throw new StateFault('no index buffer is bound', 'Call cmdBindIndexBuffer before an indexed draw.');
  const { buffer, room, stride = 0 } = indices;
  if (end * stride <= room) return;
  throw new StateFault(
    `the draw needs ${end} indices of ${stride} bytes, and ${describeTracked(buffer!)} has ${room} bytes from its bound offset`,
    'Count indices, not bytes, and bind the buffer with the indexType of its data.',
    'indexCount',
  );
}

function checkWithin(description: VertexBinding, bound: BoundBuffer, count: number, stride: number): void {
  const needed = (count - 1) * stride + description.extent;
  if (count === 0 || needed <= bound.room) return;
  const isPerVertex = description.inputRate === vk.VertexInputRate.VERTEX;
  throw new StateFault(
    `${count} ${isPerVertex ? 'vertices' : 'instances'} with a stride of ${stride} need ${needed} bytes at binding ` +
      `${description.binding}, and ${describeTracked(bound.buffer!)} has ${bound.room} from its bound offset`,
    "Count whole elements, not numbers or bytes, and compare the pipeline's stride with the data.",
    isPerVertex ? 'vertexCount' : 'instanceCount',
  );
}

/** The counts include the first vertex and the first instance. Each is 0 where it is not known. */
export function checkVertices(state: DrawState, vertices: number, instances: number): void {
  const pipeline = state.graphics.facts?.graphics;
  if (!pipeline) return;
  for (const description of pipeline.vertexBindings) {
    if (description.extent === 0) continue;
    const bound = state.vertices[description.binding];
    if (!bound) {
      throw new StateFault(
        `no vertex buffer is bound at binding ${description.binding}, which the vertex shader reads`,
        'Call cmdBindVertexBuffers before the draw.',
      );
    }
    const isDynamic = pipeline.dynamicStates.has(vk.DynamicState.VERTEX_INPUT_BINDING_STRIDE);
    const stride = isDynamic ? (bound.stride ?? 0) : description.stride;
    checkWithin(description, bound, description.inputRate === vk.VertexInputRate.VERTEX ? vertices : instances, stride);
  }
}

export const buffers: Topic = (context) => {
  const { find } = context;
  const allowsNull = !gpuOf(context).lacks('nullDescriptor');

  function boundBuffer(handle: vk.Buffer | null, offset: Size, size: Size | undefined, stride?: number): BoundBuffer {
    const buffer = find('Buffer', handle);
    const rest = (bufferFacts.get(buffer)?.size ?? Infinity) - Number(offset);
    return { buffer, room: buffer ? Math.min(rest, Number(size ?? Infinity)) : Infinity, stride };
  }

  function checkVertexBuffers(_commands: unknown, _first: number, handles: Buffers): void {
    const missing = allowsNull ? -1 : handles.findIndex((handle) => !handle);
    if (missing >= 0) throw new Fault('expected a VkBuffer handle', `buffers[${missing}]`);
  }

  function bindVertices(
    first: number,
    handles: Buffers,
    offsets: ArrayLike<Size>,
    sizes?: ArrayLike<Size> | null,
    strides?: ArrayLike<Size> | null,
  ): void {
    const vertices = current(context)?.vertices;
    if (!vertices) return;
    for (const [index, handle] of handles.entries()) {
      const stride = strides?.length ? Number(strides[index]) : vertices[first + index]?.stride;
      vertices[first + index] = boundBuffer(handle, offsets[index]!, sizes?.[index], stride);
    }
  }

  function bindIndices(handle: vk.Buffer | null, offset: Size, size: Size | undefined, type: vk.IndexType): void {
    const state = current(context);
    if (!state) return;
    // Only maintenance6 with nullDescriptor lets a draw read from no buffer.
    state.indices = handle || allowsNull ? boundBuffer(handle, offset, size, indexSizes[type]) : undefined;
  }

  return {
    cmdBindVertexBuffers: {
      before: checkVertexBuffers,
      after: (_, _commands, first, handles, offsets) => bindVertices(first, handles, offsets),
    },
    cmdBindVertexBuffers2: { before: checkVertexBuffers, after: (_, _commands, ...rest) => bindVertices(...rest) },
    cmdBindIndexBuffer: {
      after: (_, _commands, buffer, offset, type) => bindIndices(buffer, offset, undefined, type),
    },
    cmdBindIndexBuffer2: {
      after: (_, _commands, ...rest) => bindIndices(...rest),
    },
  };
};
