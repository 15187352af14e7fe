// Where the module and the worker come from in a checkout. The one-file build uses assets-inline.js in its place.

export async function compileModule() {
  // Not compileStreaming, which fails on hosts that do not know the media type.
  const response = await fetch(new URL("pkg/outlier_frechet_bg.wasm", import.meta.url));
  return WebAssembly.compile(await response.arrayBuffer());
}

export function createWorker() {
  return new Worker(new URL("worker.js", import.meta.url), { type: "module" });
}

/** The one-file build. */
export async function pageSource() {
  const response = await fetch(new URL("../dist/index.html", import.meta.url));
  return response.text();
}
