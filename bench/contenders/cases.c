/* The benchmark's cases in C, through the same function pointers and on the same objects. */
#include <vulkan/vulkan.h>

typedef struct {
  PFN_vkGetDeviceProcAddr lookUp;
  VkDevice device;
  VkQueue queue;
  VkCommandBuffer commands, recorded;
  VkImage image;
  VkImageView view;
  VkBuffer buffer;
  VkPipelineLayout layout;
  VkDescriptorSet sets[3];
} Scene;

/* In the order of `caseNames`. */
enum { DRAW, VIEWPORT, PUSH_CONSTANTS, BIND_SETS, IMAGE_BARRIER, BEGIN_RENDERING, DESCRIPTOR_UPDATE, SUBMIT, FRAME };

#define COMMANDS(X) X(CmdDraw) X(CmdSetViewport) X(CmdPushConstants) X(CmdBindDescriptorSets) X(CmdPipelineBarrier) \
  X(CmdBeginRendering) X(CmdEndRendering) X(UpdateDescriptorSets) X(QueueSubmit)
#define DECLARE(name) static PFN_vk##name name;
#define LOAD(name) name = (PFN_vk##name)s.lookUp(s.device, "vk" #name);
#define REPEAT(step) for (int i = 0; i < count; i++) step

COMMANDS(DECLARE)
static Scene s;
static float matrix[16];

void prepare(const Scene *scene) {
  s = *scene;
  COMMANDS(LOAD)
}

static void draw(int i) { CmdDraw(s.commands, 3, 1, 0, i & 255); }

static void push(int i) {
  matrix[12] = i;
  CmdPushConstants(s.commands, s.layout, VK_SHADER_STAGE_VERTEX_BIT, 0, sizeof matrix, matrix);
}

static void bind(int i) {
  uint32_t offset = (i & 63) * 256;
  CmdBindDescriptorSets(s.commands, VK_PIPELINE_BIND_POINT_GRAPHICS, s.layout, 0, 1, &s.sets[i & 1], 1, &offset);
}

static void barrier(int i) {
  VkImageMemoryBarrier barrier = {
    VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER, .srcAccessMask = VK_ACCESS_MEMORY_WRITE_BIT,
    .dstAccessMask = i & 1 ? VK_ACCESS_MEMORY_READ_BIT : VK_ACCESS_MEMORY_WRITE_BIT,
    .oldLayout = VK_IMAGE_LAYOUT_GENERAL, .newLayout = VK_IMAGE_LAYOUT_GENERAL,
    .image = s.image, .subresourceRange = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1}};
  CmdPipelineBarrier(s.commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, 0, 0, 0, 0, 0, 1, &barrier);
}

static void rendering(int i) {
  VkRenderingAttachmentInfo color = {
    VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO, .imageView = s.view, .imageLayout = VK_IMAGE_LAYOUT_GENERAL,
    .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR, .clearValue.color.float32 = {i & 1, 0.5f, 0, 1}};
  CmdBeginRendering(s.commands, &(VkRenderingInfo){
    VK_STRUCTURE_TYPE_RENDERING_INFO, .renderArea.extent = {8 + (i & 7), 16}, .layerCount = 1,
    .colorAttachmentCount = 1, .pColorAttachments = &color});
  CmdEndRendering(s.commands);
}

static void update(int i) {
  UpdateDescriptorSets(s.device, 1, &(VkWriteDescriptorSet){
    VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, .dstSet = s.sets[2], .descriptorCount = 1,
    .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC,
    .pBufferInfo = &(VkDescriptorBufferInfo){s.buffer, (i & 63) * 256, 64}}, 0, 0);
}

static void viewport(int i) {
  VkViewport viewport = {.x = i & 7, .width = 8.5f, .height = 8, .maxDepth = 1};
  CmdSetViewport(s.commands, 0, 1, &viewport);
}

static void submit(void) {
  VkSubmitInfo info = {VK_STRUCTURE_TYPE_SUBMIT_INFO, .commandBufferCount = 1, .pCommandBuffers = &s.recorded};
  QueueSubmit(s.queue, 1, &info, VK_NULL_HANDLE);
}

static void object(int i) {
  bind(i);
  push(i);
  draw(i);
}

void run(int which, int count) {
  switch (which) {
    case DRAW: REPEAT(draw(i)); break;
    case VIEWPORT: REPEAT(viewport(i)); break;
    case PUSH_CONSTANTS: REPEAT(push(i)); break;
    case BIND_SETS: REPEAT(bind(i)); break;
    case IMAGE_BARRIER: REPEAT(barrier(i)); break;
    case BEGIN_RENDERING: REPEAT(rendering(i)); break;
    case DESCRIPTOR_UPDATE: REPEAT(update(i)); break;
    case SUBMIT: REPEAT(submit()); break;
    case FRAME: REPEAT(object(i)); break;
  }
}
