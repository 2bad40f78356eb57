/*
 * A Vulkan library that only writes down its `cmd…` calls, a line for each:
 *
 *   caller thread vkCmdName stack=00 parameter=bytes parameter=[{member=bytes ...} ...] ...
 *
 * vkGetPipelineCacheData hands the lines over and forgets them. source.ts writes commands.h. No C library is needed.
 */
typedef unsigned char u8;
typedef unsigned short u16;
typedef unsigned int u32;
typedef unsigned long long u64;
typedef const char *Bytes;
typedef void (*Function)(void);
typedef struct {
  const char *name;
  Function function;
} Entry;

static char lines[32 << 20];
static u64 used;
static volatile u32 calls;

static void put(char letter) {
  if (used == sizeof lines) __builtin_trap();
  lines[used++] = letter;
}

static void text(const char *letters) {
  while (*letters) put(*letters++);
}

static void hex(Bytes bytes, u64 size) {
  for (u64 i = 0; i < size; i++) {
    put("0123456789abcdef"[(u8)bytes[i] >> 4]);
    put("0123456789abcdef"[bytes[i] & 15]);
  }
}

static void string(Bytes letters) {
  while (*letters) hex(letters++, 1);
}

/* Gives the pointer that is stored at `at`. Its value is not written down, since it differs from run to run. */
static Bytes follow(Bytes at, u64 alignment) {
  Bytes pointer = *(Bytes *)at;
  if (!pointer) text("null");
  if ((u64)pointer % alignment) text("misaligned");
  return pointer;
}

static u64 thread(void) {
#ifdef _WIN32
  u64 block;
  __asm__("movq %%gs:0x30, %0" : "=r"(block));
  return block;
#else
  return (u64)__builtin_thread_pointer();
#endif
}

static void begin(const char *command, void *caller, void *frame) {
  u64 self = thread();
  calls++;
  char alignment = (u64)frame % 16;
  hex((Bytes)&caller, sizeof caller);
  put(' ');
  hex((Bytes)&self, sizeof self);
  put(' ');
  text(command);
  text(" stack=");
  hex(&alignment, 1);
}

#define BEGIN(command) begin(command, __builtin_return_address(0), __builtin_frame_address(0))

#include "commands.h"

static int create_instance(void *info, void *allocator, u64 *instance) {
  *instance = 1;
  return 0;
}

static int create_device(void *gpu, void *info, void *allocator, u64 *device) {
  *device = 2;
  return 0;
}

static int get_version(u32 *version) {
  *version = 1 << 22 | 4 << 12;
  return 0;
}

/* The first two members: apiVersion, and driverVersion, which counts the lines that have not been handed over. */
static void get_properties(void *gpu, u32 *properties) {
  get_version(properties);
  properties[1] = calls;
}

static void destroy(void *handle, void *allocator) {}

static int take_lines(void *device, u64 cache, u64 *size, char *data) {
  *size = used;
  if (!data) return 0;
  for (u64 i = 0; i < used; i++) data[i] = lines[i];
  used = 0;
  calls = 0;
  return 0;
}

static Function find(const Entry *entry, const char *name) {
  for (; entry->name; entry++) {
    int i = 0;
    while (name[i] && name[i] == entry->name[i]) i++;
    if (name[i] == entry->name[i]) return entry->function;
  }
  return 0;
}

static Function get_address(void *handle, const char *name) {
  static const Entry others[] = {
      {"vkCreateInstance", (Function)create_instance},
      {"vkCreateDevice", (Function)create_device},
      {"vkDestroyInstance", (Function)destroy},
      {"vkDestroyDevice", (Function)destroy},
      {"vkEnumerateInstanceVersion", (Function)get_version},
      {"vkGetPhysicalDeviceProperties", (Function)get_properties},
      {"vkGetDeviceProcAddr", (Function)get_address},
      {"vkGetPipelineCacheData", (Function)take_lines},
      {0},
  };
  Function command = find(commands, name);
  return command ? command : find(others, name);
}

Function vkGetInstanceProcAddr(void *instance, const char *name) {
  return get_address(instance, name);
}
