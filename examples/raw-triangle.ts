// The triangle in raw Vulkan, from SPIR-V files: it needs no shader compiler. With no display it writes a picture.
import { DeviceBuilder, FrameLoop, InstanceBuilder, PhysicalDeviceSelector, WSIWindow, loadSpirv, vk } from 'vkstrap';
import type { Frame } from 'vkstrap';

const options = { title: 'Triangle', width: 800, height: 600 };
const onScreen = WSIWindow.create(options);
using window = onScreen.ok ? onScreen.value : WSIWindow.create({ ...options, backend: 'headless' }).unwrap();
using instance = new InstanceBuilder()
  .setAppName('triangle')
  .desireApiVersion(1, 3)
  .forWindow(window)
  .requestValidationLayers()
  .useDefaultDebugMessenger()
  .build()
  .unwrap();
using surface = window.getSurface(instance).unwrap();
const gpu = new PhysicalDeviceSelector(instance, surface).requireFeatures({ dynamicRendering: true }).select().unwrap();
using device = new DeviceBuilder(gpu).batchCommands().build().unwrap();
using loop = FrameLoop.create({ window, device }).unwrap();

function shader(name: string): vk.ShaderModule {
  const code = loadSpirv(new URL(`shaders/${name}.spv`, import.meta.url)).unwrap();
  return device.vk.createShaderModule({ code });
}

const stages = [
  { stage: vk.ShaderStageFlags.VERTEX, module: shader('triangle.vert'), name: 'main' },
  { stage: vk.ShaderStageFlags.FRAGMENT, module: shader('triangle.frag'), name: 'main' },
];
const { R, G, B, A } = vk.ColorComponentFlags;
const layout = device.vk.createPipelineLayout({});
const pipeline = device.vk.createGraphicsPipelines(null, [
  {
    stages,
    vertexInputState: {},
    inputAssemblyState: { topology: vk.PrimitiveTopology.TRIANGLE_LIST },
    viewportState: { viewportCount: 1, scissorCount: 1 },
    rasterizationState: { lineWidth: 1 },
    multisampleState: { rasterizationSamples: vk.SampleCountFlags.TYPE_1 },
    colorBlendState: { attachments: [{ colorWriteMask: R | G | B | A }] },
    dynamicState: { dynamicStates: [vk.DynamicState.VIEWPORT, vk.DynamicState.SCISSOR] },
    layout,
    next: { PipelineRenderingCreateInfo: { colorAttachmentFormats: [loop.format] } },
  },
]).value[0];
for (const { module } of stages) device.vk.destroyShaderModule(module);

function draw({ commandBuffer, view, extent }: Frame): void {
  device.vk.cmdBeginRendering(commandBuffer, {
    renderArea: { extent },
    layerCount: 1,
    colorAttachments: [
      {
        imageView: view,
        imageLayout: vk.ImageLayout.COLOR_ATTACHMENT_OPTIMAL,
        loadOp: vk.AttachmentLoadOp.CLEAR,
        clearValue: { color: { float32: [0.01, 0.01, 0.02, 1] } },
      },
    ],
  });
  device.vk.cmdBindPipeline(commandBuffer, vk.PipelineBindPoint.GRAPHICS, pipeline);
  device.vk.cmdSetViewport(commandBuffer, 0, [{ ...extent, maxDepth: 1 }]);
  device.vk.cmdSetScissor(commandBuffer, 0, [{ extent }]);
  device.vk.cmdDraw(commandBuffer, 3, 1, 0, 0);
  device.vk.cmdEndRendering(commandBuffer);
}

if (window.backend === 'headless') {
  console.log('No display: writing triangle.png.');
  const capture = loop.capture();
  await loop.run(draw, { frames: 1 });
  const picture = await capture;
  await picture.savePng('triangle.png');
} else {
  await loop.run(draw);
}

device.vk.destroyPipeline(pipeline);
device.vk.destroyPipelineLayout(layout);
