// The engine, off the page's thread. It is started, is handed bundled data, and answers requests.

/**
 * @typedef {object} Bindings
 * @property {(options: {module_or_path: WebAssembly.Module}) => Promise<unknown>} default
 * @property {(request: string) => string} answer
 * @property {() => string[]} missing
 * @property {(name: string, bytes: Uint8Array) => void} supply
 *
 * @typedef {object} Order
 * @property {string} bindings the address of the engine's JavaScript
 * @property {WebAssembly.Module} module
 * @property {[string, Uint8Array][]} assets those that this worker has not had yet
 * @property {string} request
 *
 * @typedef {{reply: string, missing: string[]} | {crash: string}} Report
 */

/** @type {Bindings | undefined} */
let engine;

/** @type {(order: Order) => Promise<Report>} */
async function work({ bindings, module, assets, request }) {
  try {
    if (!engine) {
      const loaded = /** @type {Bindings} */ (await import(bindings));
      await loaded.default({ module_or_path: module });
      engine = loaded;
    }
    for (const [name, bytes] of assets) engine.supply(name, bytes);
    return { reply: engine.answer(request), missing: engine.missing() };
  } catch (error) {
    return { crash: error instanceof RangeError ? "tooDeep" : "crashed" };
  }
}

self.onmessage = async (/** @type {MessageEvent<Order>} */ { data }) => self.postMessage(await work(data));

export {};
