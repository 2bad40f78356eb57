/* A driver, or with -DLAYER a layer, that has the one fault that FAULT names. */
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <vulkan/vk_icd.h>
#include <vulkan/vk_layer.h>

#define HAS(fault) (strcmp(FAULT, fault) == 0)
#define OFFER(command, function) if (strcmp(name, command) == 0) return (PFN_vkVoidFunction)function

static VkResult refuse(void) { return VK_ERROR_INITIALIZATION_FAILED; }

#ifdef LAYER

static PFN_vkGetInstanceProcAddr next_lookup;
static PFN_vkEnumeratePhysicalDevices next_list;

static VkResult start(const VkInstanceCreateInfo *info, const VkAllocationCallbacks *allocator, VkInstance *instance) {
  if (HAS("start")) return refuse();
  if (HAS("crash")) raise(SIGKILL);
  for (VkLayerInstanceCreateInfo *each = (void *)info->pNext; each; each = (void *)each->pNext) {
    if (each->sType != VK_STRUCTURE_TYPE_LOADER_INSTANCE_CREATE_INFO || each->function != VK_LAYER_LINK_INFO) continue;
    next_lookup = each->u.pLayerInfo->pfnNextGetInstanceProcAddr;
    each->u.pLayerInfo = each->u.pLayerInfo->pNext;
    break;
  }
  VkResult result = ((PFN_vkCreateInstance)next_lookup(NULL, "vkCreateInstance"))(info, allocator, instance);
  if (result == VK_SUCCESS) next_list = (PFN_vkEnumeratePhysicalDevices)next_lookup(*instance, "vkEnumeratePhysicalDevices");
  return result;
}

static VkResult list(VkInstance instance, uint32_t *count, VkPhysicalDevice *gpus) {
  if (HAS("list")) return refuse();
  VkResult result = next_list(instance, count, gpus);
  if (HAS("miscount") && !gpus) *count -= 1;
  if (HAS("incomplete") && gpus) return VK_INCOMPLETE;
  return result;
}

PFN_vkVoidFunction layer_lookup(VkInstance instance, const char *name) {
  OFFER("vkGetInstanceProcAddr", layer_lookup);
  OFFER("vkCreateInstance", start);
  OFFER("vkEnumeratePhysicalDevices", list);
  if (HAS("device")) OFFER("vkCreateDevice", refuse);
  return next_lookup ? next_lookup(instance, name) : NULL;
}

PFN_vkVoidFunction layer_device_lookup(VkDevice device, const char *name) { return NULL; }

#else

static void *dispatchable(void) {
  void *object = malloc(sizeof(VK_LOADER_DATA));
  set_loader_magic_value(object);
  return object;
}

static VkResult succeed(void) { return VK_SUCCESS; }

static VkResult start(const void *info, const void *allocator, VkInstance *instance) {
  if (HAS("start")) return refuse();
  if (HAS("memory")) return VK_ERROR_OUT_OF_HOST_MEMORY;
  if (HAS("crash")) raise(SIGKILL);
  *instance = dispatchable();
  return VK_SUCCESS;
}

static VkResult instance_extensions(const char *layer, uint32_t *count) {
  *count = 0;
  return HAS("extensions") ? refuse() : VK_SUCCESS;
}

static VkResult device_extensions(VkPhysicalDevice gpu, const char *layer, uint32_t *count) {
  *count = 0;
  return VK_SUCCESS;
}

static VkResult list(VkInstance instance, uint32_t *count, VkPhysicalDevice *gpus) {
  static VkPhysicalDevice gpu;
  if (HAS("list")) return refuse();
  if (!gpu) gpu = dispatchable();
  *count = HAS("empty") ? 0 : 1;
  if (gpus && *count) gpus[0] = gpu;
  return VK_SUCCESS;
}

static void describe(VkPhysicalDevice gpu, VkPhysicalDeviceProperties *properties) {
  memset(properties, 0, sizeof *properties);
  properties->apiVersion = VK_API_VERSION_1_0;
  properties->deviceType = VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU;
  strcpy(properties->deviceName, "Dead GPU");
}

static void families(VkPhysicalDevice gpu, uint32_t *count, VkQueueFamilyProperties *properties) {
  *count = 1;
  if (properties) properties[0] = (VkQueueFamilyProperties){.queueFlags = VK_QUEUE_GRAPHICS_BIT, .queueCount = 1};
}

VkResult vk_icdNegotiateLoaderICDInterfaceVersion(uint32_t *version) {
  *version = 2;
  return VK_SUCCESS;
}

PFN_vkVoidFunction vk_icdGetInstanceProcAddr(VkInstance instance, const char *name) {
  OFFER("vkCreateInstance", start);
  OFFER("vkEnumerateInstanceExtensionProperties", instance_extensions);
  OFFER("vkEnumerateDeviceExtensionProperties", device_extensions);
  OFFER("vkEnumeratePhysicalDevices", list);
  OFFER("vkGetPhysicalDeviceProperties", describe);
  OFFER("vkGetPhysicalDeviceQueueFamilyProperties", families);
  OFFER("vkCreateDevice", refuse);
  int is_after_1_0 = strchr(name, '2') || strstr(name, "Groups") || strstr(name, "Version");
  return is_after_1_0 ? NULL : (PFN_vkVoidFunction)succeed;
}

#endif
