// dist/api: what `import "outlier-frechet"` gives. The wasm is inside the module and starts at once, so it needs no
// call to set up and no setting in any bundler. It is built without the page, which would more than double it.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../shell.js";
import { licences } from "./licences.js";
import { bundle } from "./one-file.js";
import { compileWasm } from "./wasm.js";

const FOLDER = "target/api";

export async function buildApi() {
  compileWasm("js", FOLDER);
  const types = join(root, "src", "web", "api", "types.d.ts");
  const names = [...readFileSync(types, "utf8").matchAll(/^export function (\w+)/gm)].map((match) => match[1]);
  const wasm = readFileSync(join(root, FOLDER, "outlier_frechet_bg.wasm")).toString("base64");
  const entry = [
    'import { initSync } from "./outlier_frechet.js";',
    `export { ${names.join(", ")} } from "./outlier_frechet.js";`,
    `initSync({ module: Uint8Array.from(atob("${wasm}"), (character) => character.charCodeAt(0)) });`,
  ];
  writeFileSync(join(root, FOLDER, "index.js"), entry.join("\n"));
  mkdirSync(join(root, "dist", "api"), { recursive: true });
  const notices = licences("js");
  writeFileSync(join(root, "dist", "api", "LICENSES.txt"), notices);
  // Bundlers keep a comment that starts so, and the notices then go wherever the code does.
  const banner = { js: `/*!\n${notices.replaceAll("*/", "* /")}*/` };
  writeFileSync(join(root, "dist", "api", "index.js"), await bundle(`${FOLDER}/index.js`, { format: "esm", minify: false, banner }));
  copyFileSync(types, join(root, "dist", "api", "index.d.ts"));
  await buildCommand(banner);
}

/**
 * dist/command: the same wasm for `outlier-frechet compare`, as a file of its own that worker threads can share.
 * @param {{ js: string }} banner
 */
async function buildCommand(banner) {
  const folder = join(root, "dist", "command");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(root, FOLDER, "command.js"), 'export { Command, initSync } from "./outlier_frechet.js";');
  writeFileSync(join(folder, "solver.js"), await bundle(`${FOLDER}/command.js`, { format: "esm", minify: false, banner }));
  copyFileSync(join(root, FOLDER, "outlier_frechet.d.ts"), join(folder, "solver.d.ts"));
  copyFileSync(join(root, FOLDER, "outlier_frechet_bg.wasm"), join(folder, "solver.wasm"));
}
