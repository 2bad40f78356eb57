// Walks the stack from a function that the loop calls, as an exception or a crash reporter would.
#include <stdint.h>
#include <windows.h>

typedef void Loop(const void *base, uint32_t first, uint32_t end);

static CONTEXT walked;
static const char *failure = "the loop made no call";

static void walk(void) {
  RtlCaptureContext(&walked);
  // Out of this function, and then out of the loop.
  for (int frame = 0; frame < 2; frame++) {
    DWORD64 image, establisher;
    void *data;
    RUNTIME_FUNCTION *entry = RtlLookupFunctionEntry(walked.Rip, &image, NULL);
    if (!entry) {
      failure = "a frame has no entry in a function table";
      return;
    }
    RtlVirtualUnwind(UNW_FLAG_NHANDLER, image, walked.Rip, entry, &walked, &data, &establisher, NULL);
  }
  failure = NULL;
}

// Compiled without optimisation, this function leaves rbx and rsi as it has set them.
__declspec(dllexport) const char *walk_through(Loop *loop) {
  struct {
    void (*function)(void);
    uint32_t size, count;
    uint64_t slots[2];
  } record = {walk, sizeof record, 1};
  CONTEXT before;
  DWORD64 image;
  __asm__ volatile("mov $0x1111, %%ebx; mov $0x2222, %%esi" ::: "rbx", "rsi");
  RtlCaptureContext(&before);
  loop(&record, 0, sizeof record);
  if (failure) return failure;
  if (RtlLookupFunctionEntry(walked.Rip, &image, NULL) != RtlLookupFunctionEntry(before.Rip, &image, NULL)) {
    return "the walk ended in another function";
  }
  if (walked.Rbx != 0x1111 || walked.Rsi != 0x2222) return "the saved registers were not found";
  return "reached the caller";
}
