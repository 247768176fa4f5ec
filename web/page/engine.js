// The static site's way to the engine: WebAssembly in a worker. What is downloaded stays with the
// page, so a worker that is busy with an outdated request can be ended and replaced cheaply.

/**
 * @typedef {{file: string, size: number}} Stored
 * @typedef {{bindings: Stored, engine: Stored, assets: Record<string, Stored | undefined>}} Manifest
 * @typedef {(loaded: number, total: number) => void} Progress in bytes
 * @typedef {import("./worker.js").Report} Report
 */

/** How long an outdated request may go on, in milliseconds. A new worker must read the lexicon again. */
const PATIENCE = 700;
/** A file of fewer bytes is fetched with any other of its folder, as one often includes the next. */
const SMALL = 100_000;

/** @type {(name: string) => string} */
const folder = (name) => name.slice(0, name.lastIndexOf("/"));

/** @type {{manifest: Manifest, module: WebAssembly.Module} | undefined} */
let site;
/** @type {Map<string, Uint8Array>} */
const assets = new Map();
/** @type {{worker: Worker, has: Set<string>} | undefined} */
let running;
/** Requests are answered one at a time. @type {Promise<unknown>} */
let queue = Promise.resolve();
/** Downloads report to the newest request, whichever began them. @type {Progress} */
let report = () => {};

/** @type {(file: string, options?: RequestInit) => Promise<Response>} */
async function get(file, options) {
  const response = await fetch(new URL(file, import.meta.url), options).catch(() => undefined);
  if (!response?.ok) throw new Error("noDownload");
  return response;
}

/** @type {(files: Stored[]) => Promise<ArrayBuffer[]>} */
function download(files) {
  const total = files.reduce((sum, { size }) => sum + size, 0);
  let loaded = 0;
  report(0, total);
  return Promise.all(files.map(async ({ file }) => {
    const counter = new TransformStream({
      transform(chunk, stream) {
        report((loaded += chunk.length), total);
        stream.enqueue(chunk);
      },
    });
    const unpacked = (await get(file)).body?.pipeThrough(counter).pipeThrough(new DecompressionStream("gzip"));
    return new Response(unpacked).arrayBuffer().catch(() => Promise.reject(new Error("noDownload")));
  }));
}

async function open() {
  /** @type {Manifest} */
  const manifest = await (await get("lambek-site.json", { cache: "no-cache" })).json();
  const [bytes] = await download([manifest.engine]);
  return { manifest, module: await WebAssembly.compile(bytes) };
}

/** @type {(request: string, signal: AbortSignal, site: {manifest: Manifest, module: WebAssembly.Module}) => Promise<Report>} */
function inWorker(request, signal, { manifest, module }) {
  running ??= { worker: new Worker(new URL("worker.js", import.meta.url), { type: "module" }), has: new Set() };
  const { worker, has } = running;
  const fresh = [...assets].filter(([name]) => !has.has(name));
  fresh.forEach(([name]) => has.add(name));
  const started = performance.now();
  return new Promise((resolve) => {
    let timer = 0;
    const giveUp = () => {
      timer = window.setTimeout(() => end({ crash: "outdated" }), started + PATIENCE - performance.now());
    };
    /** @param {Report} outcome */
    const end = (outcome) => {
      clearTimeout(timer);
      signal.removeEventListener("abort", giveUp);
      if ("crash" in outcome) {
        worker.terminate();
        running = undefined;
      }
      resolve(outcome);
    };
    signal.addEventListener("abort", giveUp);
    worker.onmessage = ({ data }) => end(data);
    worker.onerror = () => end({ crash: "noDownload" });
    worker.postMessage({ bindings: new URL(manifest.bindings.file, import.meta.url).href, module, assets: fresh, request });
  });
}

/** @type {(request: string, signal: AbortSignal) => Promise<unknown>} */
async function answer(request, signal) {
  site ??= await open();
  const offered = site.manifest.assets;
  for (;;) {
    signal.throwIfAborted();
    const outcome = await inWorker(request, signal, site);
    if ("crash" in outcome) throw new Error(outcome.crash);
    // Data that the site does not have is an error in the lexicon, which the reply reports.
    const unfetched = Object.keys(offered).filter((name) => !assets.has(name));
    const missing = unfetched.filter((name) => outcome.missing.includes(name));
    if (missing.length === 0) return JSON.parse(outcome.reply);
    signal.throwIfAborted();
    const isBeside = (/** @type {string} */ name) => missing.some((other) => folder(other) === folder(name));
    const wanted = unfetched.filter((name) => missing.includes(name) || (isBeside(name) && (offered[name]?.size ?? 0) < SMALL));
    const fetched = await download(wanted.flatMap((name) => offered[name] ?? []));
    wanted.forEach((name, index) => assets.set(name, new Uint8Array(fetched[index])));
  }
}

/**
 * The reply to a request. The message of an error is the key of a label.
 * @type {(request: object, signal: AbortSignal, progress: Progress) => Promise<unknown>}
 */
export function ask(request, signal, progress) {
  report = progress;
  const reply = queue.then(() => answer(JSON.stringify(request), signal));
  queue = reply.catch(() => {});
  return reply;
}
