/* Another X client, for what xdotool cannot do: `x-sender WINDOW` and then `drop URI-LIST`, `flood COUNT` or
   `announce WxH`. */
#include <X11/Xatom.h>
#include <X11/Xlib.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static Display *display;
static Window target, source;

static Atom atom(const char *name) { return XInternAtom(display, name, False); }

static void tell(const char *type, long second, long third, long fifth) {
  XEvent event = {.xclient = {.type = ClientMessage, .window = target, .message_type = atom(type), .format = 32,
                              .data.l = {source, second, third, 0, fifth}}};
  XSendEvent(display, target, False, 0, &event);
}

/* A file manager's side of the XDND protocol, version 5. */
static void drop(const char *uris) {
  source = XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, 1, 1, 0, 0, 0);
  XSetSelectionOwner(display, atom("XdndSelection"), source, CurrentTime);
  tell("XdndEnter", 5L << 24, atom("text/uri-list"), 0);
  tell("XdndPosition", 0, 0, atom("XdndActionCopy"));
  tell("XdndDrop", 0, CurrentTime, 0);
  for (XEvent event;;) {
    XNextEvent(display, &event);
    if (event.type == ClientMessage && event.xclient.message_type == atom("XdndFinished")) return;
    if (event.type != SelectionRequest) continue;
    XSelectionRequestEvent asked = event.xselectionrequest;
    XChangeProperty(display, asked.requestor, asked.property, asked.target, 8, PropModeReplace,
                    (const unsigned char *)uris, strlen(uris));
    XEvent answer = {.xselection = {.type = SelectionNotify, .requestor = asked.requestor, .selection = asked.selection,
                                    .target = asked.target, .property = asked.property, .time = asked.time}};
    XSendEvent(display, asked.requestor, False, 0, &answer);
  }
}

/* Motions whose positions count up, a thousand to a row, from row 1. */
static void flood(int count) {
  for (int index = 0; index < count; index++) {
    XEvent event = {.xmotion = {.type = MotionNotify, .window = target, .x = index % 1000, .y = 1 + index / 1000}};
    XSendEvent(display, target, False, 0, &event);
  }
}

/* What a window manager sends just before it shrinks a window. */
static void announce(const char *size) {
  XEvent event = {.xconfigure = {.type = ConfigureNotify, .event = target, .window = target}};
  sscanf(size, "%dx%d", &event.xconfigure.width, &event.xconfigure.height);
  XSendEvent(display, target, False, StructureNotifyMask, &event);
}

int main(int argc, char **argv) {
  if (argc != 4 || !(display = XOpenDisplay(NULL))) return 1;
  target = strtoul(argv[1], NULL, 0);
  if (strcmp(argv[2], "drop") == 0) drop(argv[3]);
  else if (strcmp(argv[2], "announce") == 0) announce(argv[3]);
  else flood(atoi(argv[3]));
  return XCloseDisplay(display);
}
