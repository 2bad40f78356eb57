/* Stands in for a driver's commands, to see where and in what order they are called. */
#define _GNU_SOURCE
#include <stdint.h>
#include <string.h>
#include <unistd.h>

/* Not atomic: a driver's command buffer is not either. */
static uint32_t calls, out_of_turn, elsewhere, last_thread;
static int home;

void reset(void) {
  calls = out_of_turn = elsewhere = 0;
  home = gettid();
}

void count(uint32_t number) {
  if (number != calls) out_of_turn++;
  calls++;
  if (gettid() == home) return;
  elsewhere++;
  last_thread = gettid();
}

void count_slowly(uint32_t number) {
  count(number);
  usleep(200);
}

void count_deeply(uint32_t number) {
  volatile char room[6 << 20];
  for (size_t at = sizeof room; at > 0; at -= 4096) room[at - 1] = 1;
  count(number);
}

void report(uint32_t *figures) {
  uint32_t all[] = {calls, out_of_turn, elsewhere, last_thread};
  memcpy(figures, all, sizeof all);
}
