// weston has explicit synchronisation only on a real GPU. This module of it lists the protocol, and no more.
import { join } from 'node:path';
import { compileC, scratch } from '../../support/scratch.js';

const source = `
  struct interface { const char *name; int version, request_count; void *requests; int event_count; void *events; };
  /* How weston 10's compositor begins. */
  struct compositor { void *destroy_signal[2]; void *display; };
  void *wl_global_create(void *display, const struct interface *interface, int version, void *data, void *bind);

  static const struct interface manager = { "wp_linux_drm_syncobj_manager_v1", 1 };

  int wet_module_init(struct compositor *compositor) {
    return wl_global_create(compositor->display, &manager, 1, 0, 0) ? 0 : -1;
  }`;

export function explicitSyncModule() {
  return compileC(source, join(scratch(), 'explicit-sync.so'), '-shared', '-fPIC');
}
