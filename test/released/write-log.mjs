// Appends messages to the file that is named on the command line. Release 0.1.0 wrote messages.jsonl with it.
import { InstanceBuilder, vk } from 'vkstrap';

const Severity = vk.DebugUtilsMessageSeverityFlagsEXT;
const Type = vk.DebugUtilsMessageTypeFlagsEXT;
const vuid = 'VUID-vkCmdFillBuffer-dstOffset-00025';
const instance = new InstanceBuilder()
  .setHeadless()
  .setDebugMessengerOptions({
    file: process.argv[2],
    print: false,
    severity: Severity.ERROR | Severity.WARNING | Severity.INFO | Severity.VERBOSE,
    types: Type.GENERAL | Type.VALIDATION | Type.PERFORMANCE,
    onlyIds: [vuid, 'slow', 'note', 'detail'],
  })
  .build()
  .unwrap();

instance.vk.submitDebugUtilsMessageEXT(Severity.ERROR, Type.VALIDATION, {
  messageIdName: vuid,
  messageIdNumber: -25,
  message: `vkCmdFillBuffer(): the offset is 2.\nThe Vulkan spec states: the rule (https://example.invalid/spec#${vuid})`,
  objects: [
    { objectType: vk.ObjectType.BUFFER, objectHandle: 0xfedc_ba98_7654_3211n, objectName: 'vertices' },
    { objectType: vk.ObjectType.SWAPCHAIN_KHR, objectHandle: 1n },
    { objectType: vk.ObjectType.UNKNOWN, objectHandle: 2n },
  ],
  queueLabels: [{ labelName: 'frame' }],
  cmdBufLabels: [{ labelName: 'shadows' }, { labelName: 'scene' }],
});
instance.vk.submitDebugUtilsMessageEXT(Severity.WARNING, Type.GENERAL | Type.PERFORMANCE, {
  messageIdName: 'slow',
  message: 'two\nlines, "quotes", %s, \x1b[31m and 三角形 🔺',
});
instance.vk.submitDebugUtilsMessageEXT(Severity.INFO, Type.GENERAL, { messageIdName: 'note', message: 'a note' });
instance.vk.submitDebugUtilsMessageEXT(Severity.VERBOSE, Type.GENERAL, { messageIdName: 'detail', message: '' });
instance.destroy();
