// A window with a triangle in it. Resize it, minimise it: the frame loop keeps up.
import { DeviceBuilder, FrameLoop, InstanceBuilder, PhysicalDeviceSelector, WSIWindow } from 'vkstrap';
import { GraphicsPipelineBuilder, compileGlsl, renderTo } from 'vkstrap';

const vertexSource = `#version 450
  layout(location = 0) out vec3 color;
  const vec2 corners[3] = vec2[](vec2(0.0, -0.7), vec2(0.7, 0.7), vec2(-0.7, 0.7));
  const vec3 colors[3] = vec3[](vec3(1, 0, 0), vec3(0, 1, 0), vec3(0, 0, 1));
  void main() {
    gl_Position = vec4(corners[gl_VertexIndex], 0.0, 1.0);
    color = colors[gl_VertexIndex];
  }`;
const fragmentSource = `#version 450
  layout(location = 0) in vec3 color;
  layout(location = 0) out vec4 pixel;
  void main() {
    pixel = vec4(color, 1.0);
  }`;
const vertex = (await compileGlsl({ source: vertexSource, stage: 'vert' })).unwrap();
const fragment = (await compileGlsl({ source: fragmentSource, stage: 'frag' })).unwrap();

using window = WSIWindow.create({ title: 'Triangle', width: 800, height: 600 }).unwrap();
const instanceBuilder = new InstanceBuilder().desireApiVersion(1, 3).forWindow(window);
using instance = instanceBuilder.requestValidationLayers().useDefaultDebugMessenger().build().unwrap();
using surface = window.getSurface(instance).unwrap();
const gpu = new PhysicalDeviceSelector(instance, surface).requireFeatures({ dynamicRendering: true }).select().unwrap();
using device = new DeviceBuilder(gpu).batchCommands().build().unwrap();
using loop = FrameLoop.create({ window, device }).unwrap();

const pipelineBuilder = new GraphicsPipelineBuilder(device).setShaders(vertex, fragment);
using pipeline = pipelineBuilder.setColorFormats([loop.format]).build().unwrap();

await loop.run((frame) => {
  renderTo(device, frame.commandBuffer, { colors: [{ target: frame, clear: [0.01, 0.01, 0.02, 1] }] }, () => {
    pipeline.bind(frame.commandBuffer);
    device.vk.cmdDraw(frame.commandBuffer, 3, 1, 0, 0);
  });
});
