import {
  boolean,
  expectFlags,
  expectInstance,
  expectInteger,
  expectShape,
  expectValue,
  finite,
  integer,
  oneOf,
  optional,
  text,
  type Rule,
} from '../../errors/arguments.js';
import { invalidArgument } from '../../errors/index.js';
import * as vk from '../../vk/namespace.js';
import type { CombinedTypes, ShaderTypes } from '../shader-types.js';
import { Shader } from '../shader.js';
import { blendStateOf, type Blending } from './blending.js';
import { PipelineBuilder } from './builder.js';
import {
  graphicsKind,
  type DepthBias,
  type DepthTest,
  type GraphicsOptions,
  type SubpassOptions,
} from './graphics-info.js';
import type { Kind } from './recipe.js';
import type { VertexBufferLayout } from './vertex-buffers.js';

const { Format, CompareOp, PrimitiveTopology, FrontFace, PolygonMode, DynamicState } = vk;
const enums = { Format, CompareOp, PrimitiveTopology, FrontFace, PolygonMode, DynamicState };

function memberOf(name: keyof typeof enums): Rule {
  return { expected: `a vk.${name}`, accepts: (value) => typeof value === 'number' && value in enums[name] };
}

const list: Rule = { expected: 'an array', accepts: Array.isArray };
const whole = integer(0, 0xffffffff);
const inputName: Rule = {
  expected: "an input's name or location",
  accepts: (value) => text.accepts(value) || whole.accepts(value),
};
const renderPassHandle: Rule = {
  expected: 'a VkRenderPass',
  accepts: (value) => typeof value === 'bigint' && value !== 0n,
};

function expectVertexBuffer(buffer: VertexBufferLayout, index: number): VertexBufferLayout {
  const what = `setVertexBuffers: buffers[${index}]`;
  const attributeShape = { name: inputName, format: optional(memberOf('Format')), offset: optional(whole) };
  expectShape(
    buffer,
    { attributes: list, stride: optional(whole), rate: optional(oneOf(['vertex', 'instance'])) },
    what,
  );
  const attributes = buffer.attributes.map((entry, place) => {
    const attribute = typeof entry === 'object' ? entry : { name: entry };
    return { ...expectShape(attribute, attributeShape, `${what}.attributes[${place}]`) };
  });
  return { ...buffer, attributes };
}

/**
 * Builds a graphics {@link Pipeline}, with the layout that its shaders declare. By default it draws filled triangles
 * with no culling and no blending, the viewport and scissor are dynamic, and the vertex inputs are packed in one buffer.
 * @example
 * ```ts
 * const builder = new GraphicsPipelineBuilder(device).setShaders(vertex, fragment).setColorFormats([loop.format]);
 * using pipeline = builder.build().unwrap();
 * ```
 */
export class GraphicsPipelineBuilder<Types extends ShaderTypes = ShaderTypes> extends PipelineBuilder<
  vk.GraphicsPipelineCreateInfo,
  Types
> {
  #shaders: readonly Shader[] = [];
  /** Replaced and never changed, as each pipeline keeps the one that it was built with. */
  #options: GraphicsOptions = {};

  #choose(changes: GraphicsOptions): this {
    this.#options = { ...this.#options, ...changes };
    return this;
  }

  /** One shader for each stage, in any order. It returns this builder, with the shaders' types. */
  setShaders<Shaders extends Shader[]>(...shaders: Shaders): GraphicsPipelineBuilder<CombinedTypes<Shaders>> {
    this.#shaders = shaders.map((shader) => expectInstance(shader, Shader, 'setShaders: expected a Shader'));
    return this as unknown as GraphicsPipelineBuilder<CombinedTypes<Shaders>>;
  }

  /** The formats of the colour attachments, for dynamic rendering. That needs the feature `dynamicRendering`. */
  setColorFormats(formats: readonly vk.Format[]): this {
    expectValue(formats, list, 'setColorFormats');
    const colorFormats = Array.from(formats, (format) => expectValue(format, memberOf('Format'), 'setColorFormats'));
    return this.#choose({ colorFormats });
  }

  /** The format of the depth attachment, for dynamic rendering. Depth is then tested with LESS, and written. */
  setDepthFormat(format: vk.Format): this {
    return this.#choose({ depthFormat: expectValue(format, memberOf('Format'), 'setDepthFormat') });
  }

  /** Changes the depth test. With `false`, depth is neither tested nor written. */
  setDepthTest(test: DepthTest | false): this {
    const shape = { compare: optional(memberOf('CompareOp')), write: optional(boolean) };
    return this.#choose({ depthTest: test === false ? false : { ...expectShape(test, shape, 'setDepthTest') } });
  }

  /** Moves the depth of what is drawn, so that a surface does not shadow itself. */
  setDepthBias(bias: DepthBias): this {
    expectShape(bias, { constant: optional(finite), slope: optional(finite) }, 'setDepthBias');
    return this.#choose({ depthBias: { ...bias } });
  }

  /** Builds for a render pass, in place of dynamic rendering and its formats. */
  setRenderPass(renderPass: vk.RenderPass, options: SubpassOptions = {}): this {
    expectValue(renderPass, renderPassHandle, 'setRenderPass');
    const shape = { subpass: optional(whole), colorCount: optional(integer(0, 255)), depth: optional(boolean) };
    return this.#choose({
      renderPass: { ...expectShape(options, shape, 'setRenderPass: options'), handle: renderPass },
    });
  }

  /** The blending of one colour attachment, or of all that have none of their own. */
  setBlending(blending: Blending, attachment?: number): this {
    const state = blendStateOf(blending);
    if (attachment === undefined) return this.#choose({ blending: state });
    const blendingAt = new Map(this.#options.blendingAt);
    blendingAt.set(expectInteger(attachment, 'setBlending: the attachment'), state);
    return this.#choose({ blendingAt });
  }

  /** The sample count of the attachments, for MSAA. */
  setSamples(samples: vk.SampleCountFlags): this {
    return this.#choose({ samples: expectFlags(samples, 'setSamples') });
  }

  /** The default is TRIANGLE_LIST, or PATCH_LIST with tessellation shaders. For points, write `gl_PointSize`. */
  setTopology(topology: vk.PrimitiveTopology): this {
    return this.#choose({ topology: expectValue(topology, memberOf('PrimitiveTopology'), 'setTopology') });
  }

  /** The vertices of each patch that is tessellated. The default is 3. */
  setPatchSize(vertices: number): this {
    return this.#choose({ patchSize: expectInteger(vertices, 'setPatchSize', 1) });
  }

  /** Which faces are left out, and which way round the front ones go. */
  setCulling(mode: vk.CullModeFlags, frontFace: vk.FrontFace = vk.FrontFace.COUNTER_CLOCKWISE): this {
    expectInteger(mode, 'setCulling: the mode', vk.CullModeFlags.NONE, vk.CullModeFlags.FRONT_AND_BACK);
    expectValue(frontFace, memberOf('FrontFace'), 'setCulling: the front face');
    return this.#choose({ cullMode: mode, frontFace });
  }

  /** LINE and POINT need the feature `fillModeNonSolid`. */
  setPolygonMode(mode: vk.PolygonMode): this {
    return this.#choose({ polygonMode: expectValue(mode, memberOf('PolygonMode'), 'setPolygonMode') });
  }

  /** More states that you will set while recording, beside the viewport and the scissor. */
  addDynamicStates(...states: vk.DynamicState[]): this {
    for (const state of states) expectValue(state, memberOf('DynamicState'), 'addDynamicStates');
    return this.#choose({ dynamicStates: [...(this.#options.dynamicStates ?? []), ...states] });
  }

  /**
   * Says which buffer holds each input of the vertex shader, and how.
   * @example
   * ```ts
   * new GraphicsPipelineBuilder(device).setVertexBuffers([
   *   { attributes: ['position', 'normal'] },
   *   { attributes: ['offset'], rate: 'instance' },
   * ]);
   * ```
   */
  setVertexBuffers(buffers: readonly VertexBufferLayout[]): this {
    expectValue(buffers, list, 'setVertexBuffers');
    return this.#choose({ vertexBuffers: Array.from(buffers, expectVertexBuffer) });
  }

  /** @internal */
  gather(): { kind: Kind<vk.GraphicsPipelineCreateInfo>; shaders: readonly Shader[] } {
    if (this.#shaders.length === 0) throw invalidArgument('build: there are no shaders', 'Call setShaders first.');
    return { kind: graphicsKind(this.#options), shaders: this.#shaders };
  }
}
