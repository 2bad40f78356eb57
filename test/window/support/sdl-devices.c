/* Devices that Xvfb lacks, fed to SDL's own queue. In C, so that the layouts come from the headers and not from us. */
#include <SDL2/SDL.h>
#include <dlfcn.h>

static Uint32 window_id(const char *title) {
  for (Uint32 id = 1; id < 100000; id++) {
    SDL_Window *window = SDL_GetWindowFromID(id);
    if (window && SDL_strcmp(SDL_GetWindowTitle(window), title) == 0) return id;
  }
  return 0;
}

void touch(const char *title, int action, int finger, int x, int y) {
  const Uint32 types[] = {SDL_FINGERDOWN, SDL_FINGERMOTION, SDL_FINGERUP};
  Uint32 id = window_id(title);
  int width, height;
  SDL_GetWindowSize(SDL_GetWindowFromID(id), &width, &height);
  /* Ids that differ only in bits that a double would lose. */
  SDL_Event event = {.tfinger = {.type = types[action], .windowID = id, .touchId = 3, .fingerId = (1LL << 60) + finger,
                                 .x = (float)x / width, .y = (float)y / height, .pressure = action != 2}};
  SDL_PushEvent(&event);
}

void drop(const char *title, const char *path) {
  SDL_Event event = {.drop = {.type = *path ? SDL_DROPFILE : SDL_DROPCOMPLETE, .windowID = window_id(title),
                              .file = *path ? SDL_strdup(path) : NULL}};
  SDL_PushEvent(&event);
}

/* An input method's unfinished text. SDL counts the caret in characters. */
void compose(const char *title, const char *text, int caret) {
  void *sdl3 = dlopen("libSDL3.so.0", RTLD_LAZY | RTLD_NOLOAD);
  if (!sdl3) {
    SDL_Event event = {.edit = {.type = SDL_TEXTEDITING, .windowID = window_id(title), .start = caret}};
    SDL_strlcpy(event.edit.text, text, sizeof event.edit.text);
    SDL_PushEvent(&event);
    return;
  }
  /* sdl2-compat passes no text down, so this is SDL3's own SDL_TextEditingEvent. The queue keeps the pointer. */
  static char kept[256];
  SDL_strlcpy(kept, text, sizeof kept);
  struct {
    Uint32 type, reserved;
    Uint64 timestamp;
    Uint32 window;
    const char *text;
    Sint32 start, length;
    char rest_of_union[88];
  } event = {.type = SDL_TEXTEDITING, .window = window_id(title), .text = kept, .start = caret};
  _Bool (*push)(void *) = dlsym(sdl3, "SDL_PushEvent");
  push(&event);
}

/* Motions whose positions count up, a thousand to a row, from row 1. */
void count(const char *title, int from, int to) {
  SDL_Event event = {.motion = {.type = SDL_MOUSEMOTION, .windowID = window_id(title)}};
  for (int index = from; index < to; index++) {
    event.motion.x = index % 1000;
    event.motion.y = 1 + index / 1000;
    SDL_PushEvent(&event);
  }
}

void quit(void) { SDL_PushEvent(&(SDL_Event){.type = SDL_QUIT}); }

int cursor_shown(void) { return SDL_ShowCursor(SDL_QUERY); }

static int device;
static SDL_Joystick *joystick;

void plug(void) {
  device = SDL_JoystickAttachVirtual(SDL_JOYSTICK_TYPE_GAMECONTROLLER, SDL_CONTROLLER_AXIS_MAX, 15, 0);
  joystick = SDL_JoystickOpen(device);
}

void unplug(void) {
  SDL_JoystickClose(joystick);
  SDL_JoystickDetachVirtual(device);
}

void button(const char *name, int down) {
  SDL_JoystickSetVirtualButton(joystick, SDL_GameControllerGetButtonFromString(name), down);
}

void axis(const char *name, int value) {
  SDL_JoystickSetVirtualAxis(joystick, SDL_GameControllerGetAxisFromString(name), value);
}
