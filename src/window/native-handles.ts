/** What the window system calls a window: all that it takes to make a Vulkan surface for it. */
export type NativeHandles =
  | {
      /** X11 through Xlib. */
      kind: 'xlib';
      /** The `Display *`. */
      display: bigint;
      /** The `Window`. */
      window: number | bigint;
    }
  | {
      /** X11 through XCB. */
      kind: 'xcb';
      /** The `xcb_connection_t *`. */
      connection: bigint;
      /** The `xcb_window_t`. */
      window: number;
    }
  | {
      /** Wayland. */
      kind: 'wayland';
      /** The `wl_display *`. */
      display: bigint;
      /** The `wl_surface *`. */
      surface: bigint;
    }
  | {
      /** Windows. */
      kind: 'win32';
      /** The `HWND`. */
      hwnd: bigint;
      /** The `HINSTANCE` of the module that made the window. */
      hinstance?: bigint;
    }
  | {
      /** macOS. */
      kind: 'metal';
      /** The `CAMetalLayer *`. */
      layer: bigint;
    }
  | {
      /** Android. */
      kind: 'android';
      /** The `ANativeWindow *`. */
      window: bigint;
    }
  | {
      /** No window system. */
      kind: 'headless';
    };
