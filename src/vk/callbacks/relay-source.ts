/**
 * The code that turns the callbacks that need no answer into plain data: two kinds of debug message, and a free.
 *
 * It is text, and refers to nothing outside itself, so that it can run in a worker even after the app was bundled.
 * The offsets are those of VkDebugUtilsMessengerCallbackDataEXT, VkDebugUtilsLabelEXT and VkDebugUtilsObjectNameInfoEXT.
 */
export const registerSource = `(koffi, post) => {
  const { decode } = koffi;
  const pointer = (at) => BigInt(decode.uint64(at));
  const string = (address) => (address ? decode.string(address) : undefined);
  const list = (at, read) => Array.from({ length: decode.uint32(at) }, (_, i) => read(pointer(at + 8n) + BigInt(i * 40)));
  const label = (at) => string(pointer(at + 16n)) ?? '';
  const object = (at) => ({ type: decode.int32(at + 16n), handle: pointer(at + 24n), name: string(pointer(at + 32n)) });
  const register = (parameters, read) =>
    koffi.register((...args) => (post(read(...args)), 0), koffi.pointer(koffi.proto('uint32_t', parameters)));
  return [
    register(['uint32_t', 'uint32_t', 'void *', 'void *'], (severity, types, data, token) => ({
      token, severity, types,
      id: string(pointer(data + 24n)), idNumber: decode.int32(data + 32n), text: string(pointer(data + 40n)),
      queueLabels: list(data + 48n, label), commandBufferLabels: list(data + 64n, label), objects: list(data + 80n, object),
    })),
    register(
      ['uint32_t', 'int32_t', 'void *', 'uint64_t', 'int32_t', 'void *', 'void *', 'void *'],
      (reportFlags, type, handle, _location, idNumber, prefix, text, token) => ({
        token, reportFlags, idNumber, prefix: string(prefix), text: string(text), objects: handle ? [{ type, handle }] : [],
      }),
    ),
    register(['void *', 'void *'], (token, address) => ({ token, address })),
  ];
}`;

/** `shared` has the three addresses and then the state: 1 for ready, 2 for failed. */
export const workerSource = `import('node:worker_threads').then(async ({ workerData, receiveMessageOnPort }) => {
  const { koffiPath, port, signal, shared } = workerData;
  const state = new Int32Array(shared, 24, 1);
  try {
    const koffi = (await import('node:module')).createRequire(koffiPath)(koffiPath);
    const { writeSync } = await import('node:fs');
    const printers = new Map();
    const note = ({ token, early }) => (early ? printers.set(token, early) : printers.delete(token));
    port.on('message', note);
    const post = (message) => {
      for (let told; (told = receiveMessageOnPort(port)); ) note(told.message);
      try {
        const early = printers.get(message.token);
        const text = early && (early.print ??= new Function('return ' + early.source)())(message, early.data);
        message.printed = Boolean(text) && writeSync(2, text) === Buffer.byteLength(text);
      } catch {
        // The receiver prints it as usual.
      }
      port.postMessage(message);
      Atomics.store(signal, 0, 1);
    };
    new BigUint64Array(shared, 0, 3).set((${registerSource})(koffi, post));
    setInterval(() => {}, 2 ** 30);
    Atomics.store(state, 0, 1);
  } catch {
    Atomics.store(state, 0, 2);
  }
  Atomics.notify(state, 0);
});`;
