import { readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { setUpBuild } from "../setup/index.js";
import { root } from "../shell.js";
import { licences } from "./licences.js";
import { buildOneFile } from "./one-file.js";
import { compileWasm } from "./wasm.js";

export const oneFileUrl = pathToFileURL(join(root, "dist", "index.html")).href;

/** Writes www/pkg and dist/index.html. */
export async function buildSite() {
  await setUpBuild();
  compileWasm("page", "www/pkg");
  writeFileSync(join(root, "www", "pkg", "licences.js"), `export default ${JSON.stringify(licences("page"))};\n`);
  await buildOneFile();
}

/** The checkout's files that make up the site, by their path in the address. */
export function siteFiles() {
  const below = readdirSync(join(root, "www"), { recursive: true, encoding: "utf8" }).map((path) => `www/${path.replaceAll("\\", "/")}`);
  const paths = ["index.html", "dist/index.html", ...below].filter((path) => statSync(join(root, path)).isFile());
  return new Map(paths.map((path) => [`/${path}`, join(root, path)]));
}
