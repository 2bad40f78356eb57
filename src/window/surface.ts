import { expectFunction, expectObject } from '../errors/arguments.js';
import { attempt, describeValue, invalidArgument, VulkanError, type Result } from '../errors/index.js';
import { isInvented } from '../offscreen/handles.js';
import { openVulkanFor } from '../stream/host/client/open.js';
import { log } from '../validation/log.js';
import { createInstanceTable, ownInstances } from '../vk/dispatch/tables.js';
import { Lifetime } from '../vk/lifetime.js';
import type * as vk from '../vk/namespace.js';
import {
  canPresent,
  liveHandle,
  type FramePacer,
  type InstanceLike,
  type PhysicalDeviceLike,
  type SurfaceLike,
} from '../vk/roles.js';
import {
  handlesOfBuffer,
  handlesOfGlfwRaub,
  wrapGlfwRaub,
  type AdaptedHandles,
  type GlfwRaub,
  type GlfwRaubWindow,
} from './adapters.js';
import { followScale } from './backends/system/cocoa.js';
import { takeTitleBarWarning } from './backends/system/wayland-decorations.js';
import { WaylandPacer } from './backends/system/wayland.js';
import type { NativeHandles } from './native-handles.js';
import { checkHandles, createSurfaceHandle, surfaceExtensions } from './surface-kinds.js';

/** Options of {@link Surface.fromNativeHandles}. */
export interface SurfaceOptions {
  /** The window's size in pixels. On Wayland the surface has no size of its own, so a swapchain needs this or an extent. */
  getPixelSize?: (() => { width: number; height: number }) | undefined;
}

/** Our own table if we made the instance, so that calls pass through its layers. */
function tableOf(instance: vk.Instance): InstanceLike['vk'] {
  const own = ownInstances.get(instance);
  if (own) return own;
  const loader = openVulkanFor(instance).unwrap();
  return createInstanceTable(loader, instance);
}

function asInstance(instance: InstanceLike | vk.Instance): InstanceLike {
  if (typeof instance === 'bigint') return { handle: instance, vk: tableOf(instance) };
  if (instance?.vk) return instance;
  throw invalidArgument(`expected an Instance or a VkInstance, got ${describeValue(instance)}`);
}

/** A `VkSurfaceKHR`: from `WSIWindow.getSurface`, or from the handles of any other window. */
export class Surface implements SurfaceLike {
  /** The raw handle. */
  readonly handle: vk.SurfaceKHR;
  /** Its instance. */
  readonly instance: InstanceLike;
  /** @internal */
  readonly lifetime: Lifetime;
  readonly #options: SurfaceOptions;
  readonly #handles: AdaptedHandles;

  private constructor(instance: InstanceLike, handles: NativeHandles, options: SurfaceOptions, lifetime: Lifetime) {
    this.instance = instance;
    this.lifetime = lifetime.within(instance.lifetime);
    this.#options = options;
    this.#handles = { ...handles };
    try {
      this.handle = createSurfaceHandle(instance.vk, handles);
    } catch (cause) {
      if (!(cause instanceof VulkanError) || cause.code !== 'command_unavailable') throw cause;
      throw new VulkanError(
        'windowing_extensions_not_present',
        'the instance was made without the extensions of this window',
        {
          reasons: [`it needs ${surfaceExtensions(handles).join(' and ')}`],
          hint: 'Build the instance with forWindow(window).',
        },
      );
    }
    lifetime.defer(() => instance.vk.destroySurfaceKHR(this.handle));
  }

  /** @internal */
  static create(
    instance: InstanceLike | vk.Instance,
    handles: NativeHandles,
    options: SurfaceOptions,
    window?: Lifetime,
  ): Result<Surface> {
    const warning = takeTitleBarWarning();
    if (warning) log.warn(warning);
    const lifetime = new Lifetime('Surface').within(window);
    return attempt('failed_create_surface', () =>
      lifetime.build(() => new Surface(asInstance(instance), handles, options, lifetime)),
    );
  }

  /**
   * A surface for a window that was made elsewhere, and that must outlive it.
   * @returns The surface, or the error `windowing_extensions_not_present` or `failed_create_surface`.
   * @throws `invalid_argument` if the handles are not those of their `kind`.
   * @example
   * ```ts
   * using surface = Surface.fromNativeHandles(instance, window.nativeHandles).unwrap();
   * ```
   */
  static fromNativeHandles(
    instance: InstanceLike | vk.Instance,
    handles: NativeHandles,
    options: SurfaceOptions = {},
  ): Result<Surface> {
    const { getPixelSize } = expectObject(options, 'fromNativeHandles', ['getPixelSize']);
    checkHandles(handles);
    if (getPixelSize) expectFunction(getPixelSize, 'getPixelSize');
    return Surface.create(instance, handles, { getPixelSize });
  }

  /**
   * A surface for a glfw-raub window that was made without an OpenGL context.
   * @param window What `glfw.createWindow` returned, or an object with its handles.
   * @param glfw The module, which a window that is a number needs.
   * @returns The surface, or the same errors as {@link fromNativeHandles}.
   */
  static fromGlfwRaub(
    instance: InstanceLike | vk.Instance,
    window: number | GlfwRaubWindow,
    glfw?: GlfwRaub,
  ): Result<Surface> {
    const wrapped = typeof window === 'number' ? wrapGlfwRaub(window, glfw) : window;
    const handles = handlesOfGlfwRaub(wrapped);
    const getPixelSize = wrapped.framebufferSize ? () => wrapped.framebufferSize! : undefined;
    return Surface.fromNativeHandles(instance, handles, { getPixelSize });
  }

  /**
   * A surface for the Buffer that Electron gives in `getNativeWindowHandle()`, or that a window of @kmamal/sdl has in
   * `native.handle`. Create the latter with `webgpu: true`.
   * @returns The surface, or the same errors as {@link fromNativeHandles}.
   */
  static fromHandleBuffer(
    instance: InstanceLike | vk.Instance,
    handle: Uint8Array,
    options: SurfaceOptions = {},
  ): Result<Surface> {
    const handles = attempt('failed_create_surface', () => handlesOfBuffer(handle));
    return handles.andThen((found) => Surface.fromNativeHandles(instance, found, options));
  }

  /** Whether it has been destroyed. */
  get destroyed(): boolean {
    return this.lifetime.ended;
  }

  /** The size of its window in pixels, if that is known. */
  getPixelSize(): { width: number; height: number } | undefined {
    this.lifetime.assertAlive();
    const handles = this.#handles;
    // Whoever sizes a swapchain asks this first, and a frame loop asks on every frame.
    if (handles.kind === 'metal' && handles.view) followScale(handles.view, handles.layer);
    return this.#options.getPixelSize?.();
  }

  /** @internal */
  makePacer(): FramePacer | undefined {
    // The compositor gets no frame from a surface that is off screen, and so would never ask for the next.
    if (isInvented(this.handle)) return undefined;
    const handles = this.#handles;
    return handles.kind === 'wayland' ? new WaylandPacer(handles.display, handles.surface) : undefined;
  }

  /** Whether a queue family can present to it. */
  canPresent(gpu: PhysicalDeviceLike | vk.PhysicalDevice, familyIndex: number): boolean {
    const device = typeof gpu === 'bigint' ? { handle: gpu, instance: this.instance } : gpu;
    return canPresent(device, familyIndex, liveHandle(this));
  }

  /** Destroys its swapchains and frame loops, then itself. A second call does nothing. */
  destroy(): void {
    this.lifetime.end();
  }

  /** The same as {@link destroy}. */
  [Symbol.dispose](): void {
    this.destroy();
  }
}
