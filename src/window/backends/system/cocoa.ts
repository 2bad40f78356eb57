/** From AppKit's objects to the layer that Vulkan draws on. These must run on the main thread. */
import { openLibrary } from '../../../vk/koffi.js';

type Id = bigint | null;

/** Sends a message to an object. */
type Sender = (target: Id, selector: string, ...values: unknown[]) => never;

interface Runtime {
  classNamed(name: string): Id;
  get(target: Id, selector: string): Id;
  getNumber(target: Id, selector: string): number;
  ask(target: Id, selector: string, argument: Id): boolean;
  setObject(target: Id, selector: string, value: Id): void;
  setFlag(target: Id, selector: string, value: boolean): void;
  setNumber(target: Id, selector: string, value: number): void;
}

let runtime: Runtime | undefined;
/** Held so that koffi does not unload the framework that CAMetalLayer is in. */
const frameworks: unknown[] = [];

function load(): Runtime {
  frameworks.push(openLibrary('/System/Library/Frameworks/QuartzCore.framework/QuartzCore'));
  const objc = openLibrary('/usr/lib/libobjc.A.dylib');
  const registerSelector = objc.func('sel_registerName', 'void *', ['str']);
  // On Apple silicon objc_msgSend is not variadic: each signature needs a declaration of its own.
  const sender = (result: string, ...parameters: string[]): Sender => {
    const send = objc.func('objc_msgSend', result, ['void *', 'void *', ...parameters]);
    return (target, selector, ...values) => send(target, registerSelector(selector), ...values) as never;
  };
  return {
    classNamed: objc.func('objc_getClass', 'void *', ['str']),
    get: sender('void *'),
    getNumber: sender('double'),
    ask: sender('bool', 'void *'),
    setObject: sender('void', 'void *'),
    setFlag: sender('void', 'bool'),
    setNumber: sender('void', 'double'),
  };
}

export function contentViewOf(nsWindow: bigint): bigint {
  runtime ??= load();
  return runtime.get(nsWindow, 'contentView')!;
}

/** Gives a view's layer the scale of the display that the view is on now. AppKit does not, for a hosted layer. */
export function followScale(view: bigint, layer: bigint): void {
  runtime ??= load();
  // A view that is in no window gives 0.
  const scale = runtime.getNumber(runtime.get(view, 'window'), 'backingScaleFactor') || 1;
  if (scale !== runtime.getNumber(layer, 'contentsScale')) runtime.setNumber(layer, 'setContentsScale:', scale);
}

/** The CAMetalLayer of an NSView, which is given one if it has none. Each call sets its scale to that of the view's display. */
export function metalLayerOf(view: bigint): bigint {
  runtime ??= load();
  const layerClass = runtime.classNamed('CAMetalLayer');
  const existing = runtime.get(view, 'layer');
  const isMetal = existing !== null && runtime.ask(existing, 'isKindOfClass:', layerClass);
  const layer = isMetal ? existing : runtime.get(layerClass, 'new')!;

  followScale(view, layer);
  if (isMetal) return layer;

  // In this order the view hosts the layer, and AppKit does not draw into it.
  runtime.setObject(view, 'setLayer:', layer);
  runtime.setFlag(view, 'setWantsLayer:', true);
  // MoltenVK finds the layer's display, and so its refresh timing, through the delegate.
  runtime.setObject(layer, 'setDelegate:', view);
  runtime.get(layer, 'release');
  return layer;
}
