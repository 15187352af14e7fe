// dist/index.html: the page with its styles, scripts, wasm and worker inside.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { root, say } from "../shell.js";

/**
 * @param {string} entry below the project's root
 * @param {import("esbuild").BuildOptions} [options]
 */
export async function bundle(entry, options = {}) {
  const { build } = await import("esbuild");
  // wasm-bindgen's loader can find the wasm by import.meta.url, but here it is always handed the module.
  const define = { "import.meta.url": '""', ...options.define };
  const settings = { bundle: true, minify: true, format: /** @type {const} */ ("iife"), ...options, define };
  const { outputFiles } = await build({ entryPoints: [join(root, entry)], ...settings, write: false });
  return outputFiles[0].text;
}

/**
 * @param {string} page
 * @param {string} tag that has to be in it
 * @param {string} replacement
 */
function replace(page, tag, replacement) {
  if (!page.includes(tag)) throw new Error(`index.html has no ${tag}`);
  return page.replace(tag, () => replacement);
}

/** @param {string} text */
function hash(text) {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}

/**
 * It is a quarter smaller than gzip, which on most connections saves more time than unpacking it takes.
 * @param {Uint8Array} bytes
 */
async function xz(bytes) {
  const sevenZip = await createRequire(import.meta.url)("7z-wasm")({ print: () => {} });
  sevenZip.FS.writeFile("plain", bytes);
  // wasm is not aligned, so a byte's position says nothing about it.
  sevenZip.callMain(["a", "-txz", "-mx=9", "-m0=LZMA2:pb=0", "packed.xz", "plain"]);
  return Buffer.from(sevenZip.FS.readFile("packed.xz"));
}

export async function buildOneFile() {
  // Packed before it is encoded: base64 hides the patterns that a server's compression would find.
  const wasm = await xz(readFileSync(join(root, "www", "pkg", "outlier_frechet_bg.wasm")));
  /** @type {import("esbuild").Plugin} */
  const inlineAssets = {
    name: "inline-assets",
    setup: (build) => build.onResolve({ filter: /\/assets\.js$/ }, () => ({ path: join(root, "www", "assets-inline.js") })),
  };
  const define = { PACKED_WASM_BASE64: JSON.stringify(wasm.toString("base64")), WORKER_SOURCE: JSON.stringify(await bundle("www/worker.js")) };
  const main = await bundle("www/main.js", { define, plugins: [inlineAssets] });
  const guard = await bundle("www/guard.js", { bundle: false, target: "es5" });
  const style = await bundle("www/style/index.css");
  const policy = [
    "default-src 'none'",
    `script-src ${hash(guard)} ${hash(main)} 'wasm-unsafe-eval'`,
    `style-src ${hash(style)}`,
    "worker-src blob:",
    // Map tiles, from whichever server the user names.
    "img-src data: https: http:",
    "base-uri 'none'",
    "form-action 'none'",
  ];

  let page = readFileSync(join(root, "index.html"), "utf8");
  page = replace(page, '<meta charset="utf-8">', `<meta charset="utf-8">\n<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">`);
  page = replace(page, '<link rel="stylesheet" href="www/style/index.css">', `<style>${style}</style>`);
  page = replace(page, '<script src="www/guard.js"></script>', `<script>${guard}</script>`);
  page = replace(page, '<script type="module" src="www/main.js"></script>', `<script>${main}</script>`);
  mkdirSync(join(root, "dist"), { recursive: true });
  writeFileSync(join(root, "dist", "index.html"), page);

  const gzipped = gzipSync(page).length;
  say(`Wrote dist/index.html: ${Math.round(Buffer.byteLength(page) / 1000)} kB, ${Math.round(gzipped / 1000)} kB gzipped`);
}
