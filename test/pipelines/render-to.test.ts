import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { AllocatorBuilder, log, renderTo, submitAndWait, vk } from 'vkstrap';
import { captureNext, loopOn } from '../support/loops.js';
import { runProgram } from '../support/manual.js';
import { pixel } from '../support/pictures.js';
import { submit, thrown, validatedDevice } from '../support/vulkan.js';

const { Format, ImageUsageFlags: Usage, ImageLayout: Layout, ImageAspectFlags: Aspect } = vk;
const RED = [1, 0, 0, 1];
const samples = vk.SampleCountFlags.TYPE_4;
const select = (selector) => selector.requireFeatures({ dynamicRendering: true });

function nothing() {}

function fail() {
  throw new Error('on purpose');
}

function kitOn(device) {
  const allocator = new AllocatorBuilder(device).build().unwrap();
  const image = (format, usage, options) =>
    allocator.createImage({ format, usage, width: 4, height: 4, ...options }).unwrap();
  return {
    device,
    color: (options) => image(Format.R8G8B8A8_UNORM, Usage.COLOR_ATTACHMENT | Usage.SAMPLED, options),
    depth: (options) => image(Format.D32_SFLOAT, Usage.DEPTH_STENCIL_ATTACHMENT, options),
    render: (attachments, record = nothing) =>
      submit(device, (commands) => renderTo(device, commands, attachments, () => record(commands))),
  };
}

function paintCorner(device, commandBuffer) {
  const green = { aspectMask: Aspect.COLOR, clearValue: { color: { float32: [0, 1, 0, 1] } } };
  device.vk.cmdClearAttachments(commandBuffer, [green], [{ rect: { extent: { width: 1, height: 1 } }, layerCount: 1 }]);
}

async function firstTexels(image, Type, count, part = undefined) {
  const bytes = await image.read(part);
  return [...new Type(bytes.buffer, bytes.byteOffset, count)];
}

describe.each(['lavapipe', 'swiftshader'])('on %s', (driver) => {
  test('colours are cleared in the numbers of their formats, and kept without a clear', async () => {
    const { device, color, render } = kitOn(validatedDevice(driver, select));
    const plain = color();
    const ids = color({ format: Format.R32_UINT });
    const signed = color({ format: Format.R32_SINT });
    render({
      colors: [
        { target: plain, clear: new Float32Array(RED) },
        { target: ids, clear: [0xffffffff, 0, 0, 0] },
        { target: signed, clear: [-7, 0, 0, 0] },
      ],
    });
    render({ colors: [{ target: plain }] }, (commands) => paintCorner(device, commands));
    expect(await firstTexels(plain, Uint8Array, 8)).toEqual([0, 255, 0, 255, 255, 0, 0, 255]);
    expect(await firstTexels(ids, Uint32Array, 1)).toEqual([0xffffffff]);
    expect(await firstTexels(signed, Int32Array, 1)).toEqual([-7]);
  });

  test('depth and stencil are drawn with no colour, and cleared apart', async () => {
    const { depth, render } = kitOn(validatedDevice(driver, select));
    const target = depth({ format: Format.D32_SFLOAT_S8_UINT, usage: Usage.DEPTH_STENCIL_ATTACHMENT | Usage.SAMPLED });
    render({ depth: { target, clear: 0.25 } });
    render({ depth: { target, clearStencil: 9 } });
    expect(await firstTexels(target, Float32Array, 1, { aspect: Aspect.DEPTH })).toEqual([0.25]);
    expect(await firstTexels(target, Uint8Array, 1, { aspect: Aspect.STENCIL })).toEqual([9]);
  });

  test('colour and depth are resolved into images', async () => {
    const { color, depth, render } = kitOn(validatedDevice(driver, select));
    const picture = color();
    const distances = depth();
    render({
      colors: [{ target: color({ samples }), clear: RED, resolve: picture, store: false }],
      depth: { target: depth({ samples }), clear: 0.5, resolve: distances },
    });
    expect(await firstTexels(picture, Uint8Array, 4)).toEqual([255, 0, 0, 255]);
    expect(await firstTexels(distances, Float32Array, 1)).toEqual([0.5]);
  });

  test('a level of all faces is drawn, or of one', async () => {
    const { color, render } = kitOn(validatedDevice(driver, select));
    const target = color({ cube: true, layers: 6, mipLevels: 2 });
    render({ colors: [{ target, level: 1, clear: RED }] });
    render({ colors: [{ target, level: 1, layer: 2, clear: [0, 0, 1, 1] }] });
    expect(await firstTexels(target, Uint8Array, 3, { level: 1, layer: 5 })).toEqual([255, 0, 0]);
    expect(await firstTexels(target, Uint8Array, 3, { level: 1, layer: 2 })).toEqual([0, 0, 255]);
  });
});

test.each(['COLOR_ATTACHMENT_OPTIMAL', 'GENERAL', 'TRANSFER_DST_OPTIMAL'])(
  'a frame that starts in %s takes a resolve and then a second rendering',
  async (layout) => {
    const { device, loop } = loopOn('lavapipe', { select, loop: { layout: Layout[layout] } });
    const target = kitOn(device).color({ format: loop.format, width: 64, height: 48, samples });
    const picture = await captureNext(loop, (frame) => {
      const { commandBuffer } = frame;
      renderTo(device, commandBuffer, { colors: [{ target, clear: RED, resolve: frame }] }, nothing);
      renderTo(device, commandBuffer, { colors: [{ target: frame }] }, () => paintCorner(device, commandBuffer));
    });
    expect(pixel(picture, 0, 0)).toEqual([0, 255, 0]);
    expect(pixel(picture, 0.5, 0.5)).toEqual([255, 0, 0]);
  },
);

test('a frame is taken from the layout that setLayout gave', async () => {
  const { device, loop } = loopOn('lavapipe', { select });
  const picture = await captureNext(loop, (frame) => {
    const { commandBuffer, image } = frame;
    const subresourceRange = { aspectMask: Aspect.COLOR, levelCount: 1, layerCount: 1 };
    const barrier = { image, subresourceRange, newLayout: Layout.GENERAL };
    const { ALL_COMMANDS } = vk.PipelineStageFlags;
    device.vk.cmdPipelineBarrier(commandBuffer, ALL_COMMANDS, ALL_COMMANDS, 0, null, null, [barrier]);
    frame.setLayout(Layout.GENERAL);
    renderTo(device, commandBuffer, { colors: [{ target: frame, clear: RED }] }, nothing);
  });
  expect(pixel(picture, 0.5, 0.5)).toEqual([255, 0, 0]);
});

test('the rendering ends when record throws, and its result comes back when it does not', async () => {
  const { device, color } = kitOn(validatedDevice('lavapipe', select));
  const colors = [{ target: color(), clear: RED }];
  await submitAndWait(device, device.queues[0], (commands) => {
    expect(() => renderTo(device, commands, { colors }, fail)).toThrow('on purpose');
    expect(renderTo(device, commands, { colors }, () => 7)).toBe(7);
  });
});

test('amend narrows the area', async () => {
  const { color, render } = kitOn(validatedDevice('lavapipe', select));
  const target = color();
  render({ colors: [{ target, clear: [0, 0, 0, 0] }] });
  function amend(info) {
    info.renderArea.extent = { width: 1, height: 1 };
  }
  render({ colors: [{ target, clear: RED }], amend });
  expect(await firstTexels(target, Uint8Array, 8)).toEqual([255, 0, 0, 255, 0, 0, 0, 0]);
});

test.each([
  ['throws', fail],
  ['destroys the loop', (loop) => loop.destroy()],
])('an image keeps its use and its texels when the frame %s', async (_, giveUp) => {
  const { device, loop } = loopOn('lavapipe', { select });
  const target = kitOn(device).color();
  await target.write(new Uint8Array(64).fill(5));
  const draw = ({ commandBuffer }) => {
    target.transition(commandBuffer, 'general');
    renderTo(device, commandBuffer, { colors: [{ target, clear: RED }] }, () => giveUp(loop));
  };
  await loop.run(draw).catch((error) => expect(error.message).toBe('on purpose'));
  expect(await firstTexels(target, Uint8Array, 2)).toEqual([5, 5]);
});

describe('reading what an image does not hold', () => {
  function watched() {
    const warn = vi.spyOn(log, 'warn').mockImplementation(nothing);
    onTestFinished(() => warn.mockRestore());
    const kit = kitOn(validatedDevice('lavapipe', select));
    const sample = (image) => submit(kit.device, (commands) => image.transition(commands, 'sampled'));
    return { ...kit, sample, warnings: () => warn.mock.calls.flat() };
  }

  test('a depth with no clear gets one warning if it is new or was not stored', () => {
    const { depth, render, warnings } = watched();
    render({ depth: { target: depth() } });
    render({ depth: { target: depth() } });
    const target = depth({ name: 'early' });
    render({ depth: { target, clear: 1, store: false } });
    render({ depth: { target } });
    expect(warnings()).toEqual([expect.stringContaining('depth has no clear'), expect.stringContaining('"early"')]);
  });

  test('sampling after store: false gets one warning', () => {
    const { color, render, sample, warnings } = watched();
    for (const target of [color(), color()]) {
      render({ colors: [{ target, clear: RED, store: false }] });
      sample(target);
    }
    expect(warnings()).toEqual([expect.stringContaining('Remove store: false')]);
  });

  test('what was stored, resolved, written since or left in another layer gets none', async () => {
    const { color, depth, render, sample, warnings } = watched();
    const kept = depth();
    render({ depth: { target: kept, clear: 1 } });
    render({ depth: { target: kept } });
    render({ depth: { target: depth({ format: Format.D32_SFLOAT_S8_UINT }), clearStencil: 0 } });

    const resolve = color();
    render({ colors: [{ target: color({ samples }), clear: RED, resolve, store: false }] });
    const layered = color({ layers: 2 });
    render({ colors: [{ target: layered, layer: 1, clear: RED, store: false }] });
    const written = color();
    render({ colors: [{ target: written, clear: RED, store: false }] });
    await written.write(new Uint8Array(64));
    for (const image of [resolve, layered, written]) sample(image);
    expect(warnings()).toEqual([]);
  });
});

test('a device without dynamicRendering is told how to get it', () => {
  const { device, color } = kitOn(validatedDevice());
  submit(device, (commands) => {
    const error = thrown(() => renderTo(device, commands, { colors: [{ target: color() }] }, nothing));
    expect(error.hint).toContain('requireFeatures({ dynamicRendering: true })');
  });
});

test('mistakes are refused by name, and leave the command buffer fit to submit', async () => {
  const { device, loop } = loopOn('lavapipe', { select });
  const { color, depth } = kitOn(device);
  const target = color();
  const colors = [{ target }];
  let ended;
  await loop.run(
    (frame) => {
      ended = frame;
      const { commandBuffer } = frame;
      const mistakes = [
        [{}, 'nothing to draw into'],
        [{ color: colors }, 'unknown member "color"'],
        [{ colors: [{ target: frame.view }] }, 'colors[0].target to be a Frame or an AllocatedImage'],
        [{ colors: [{ target, clear: [0, 0, 0] }] }, 'colors[0].clear: expected [red, green, blue, alpha]'],
        [{ colors: [{ target: color({ usage: Usage.SAMPLED }) }] }, 'needs the usage COLOR_ATTACHMENT'],
        [{ colors: [{ target: depth() }] }, 'D32_SFLOAT, which is not a colour format'],
        [{ depth: { target } }, 'R8G8B8A8_UNORM, which is not a depth format'],
        [{ colors: [target] }, 'colors[0] is an image, not an attachment'],
        [{ colors: [{ target, level: 1 }] }, 'the level of colors[0].target'],
        [{ colors: [{ target }, { target }] }, 'are the same image'],
        [{ colors: [{ target, resolve: color() }] }, 'nothing to resolve'],
        [{ colors: [{ target: color({ samples }), resolve: frame }] }, 'cannot change the format'],
        [{ colors: [{ target: frame }], depth: { target: depth() } }, 'depth.target is 4x4, smaller than colors[0]'],
        [{ colors, depth: { target: depth({ samples }) } }, 'the samples differ'],
        [{ depth: { target: depth(), clear: 2 } }, 'depth.clear: expected a number from 0 to 1'],
        [{ depth: { target: depth(), clearStencil: 1 } }, 'D32_SFLOAT has no stencil'],
        [{ colors }, 'must not be async', async () => {}],
        [
          { colors },
          'renderTo: the command buffer is inside',
          () => renderTo(device, commandBuffer, { colors }, nothing),
        ],
        [{ colors }, 'transition: the command buffer is inside', () => target.transition(commandBuffer, 'sampled')],
      ];
      for (const [attachments, words, record = nothing] of mistakes) {
        expect(thrown(() => renderTo(device, commandBuffer, attachments, record)).message).toContain(words);
      }
    },
    { frames: 1 },
  );
  const late = thrown(() => renderTo(device, ended.commandBuffer, { colors: [{ target: ended }] }, nothing));
  expect(late.message).toContain('a frame that has ended');
});

test("the manual's program prints its colour", async () => {
  const { stdout, stderr } = await runProgram('docs/rendering.md', 'Rendering to frames and images');
  expect({ stdout, stderr }).toEqual({ stdout: '255 0 0 255\n', stderr: '' });
});
