// For LD_PRELOAD. Prints what happens to the loop's memory, which it knows by its length, LOOP_BYTES.
// With REFUSE set, that memory may not become executable, as under SELinux without execmem.
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

static void *ours;

static void tell(const char *call, int access) {
  dprintf(1, "%s %c%c%c\n", call, access & PROT_READ ? 'r' : '-', access & PROT_WRITE ? 'w' : '-',
          access & PROT_EXEC ? 'x' : '-');
}

void *mmap(void *wanted, size_t bytes, int access, int flags, int file, off_t offset) {
  void *address = (void *)syscall(SYS_mmap, wanted, bytes, access, flags, file, offset);
  if (bytes == LOOP_BYTES && file == -1) {
    ours = address;
    tell("mmap", access);
  }
  return address;
}

int mprotect(void *address, size_t bytes, int access) {
  if (address == ours) {
    tell("mprotect", access);
    if (getenv("REFUSE") && access & PROT_EXEC) {
      errno = EACCES;
      return -1;
    }
  }
  return syscall(SYS_mprotect, address, bytes, access);
}

int munmap(void *address, size_t bytes) {
  if (address == ours) {
    ours = NULL;
    dprintf(1, "munmap\n");
  }
  return syscall(SYS_munmap, address, bytes);
}
