// Where the module and the worker come from in the one-file build, which defines these two constants.
import { XzReadableStream } from "xz-decompress";

/** @param {string} base64 */
function decode(base64) {
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

export function compileModule() {
  const bytes = new XzReadableStream(new Blob([decode(PACKED_WASM_BASE64)]).stream());
  return WebAssembly.compileStreaming(new Response(bytes, { headers: { "Content-Type": "application/wasm" } }));
}

/** @type {string | undefined} */
let workerUrl;

export function createWorker() {
  // A classic worker: from file://, a module worker does not start.
  workerUrl ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
  return new Worker(workerUrl);
}

// Before the explorer changes anything in it.
const source = `<!doctype html>\n${document.documentElement.outerHTML}\n`;

export async function pageSource() {
  return source;
}
