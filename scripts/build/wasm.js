import { createHash } from "node:crypto";
import { existsSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run, say } from "../shell.js";

/** Changes whenever something that goes into the wasm does. */
function fingerprint() {
  const sources = readdirSync(join(root, "src"), { recursive: true, encoding: "utf8" }).map((path) => join("src", path));
  const hash = createHash("sha256");
  for (const path of ["Cargo.toml", "Cargo.lock", join("scripts", "build", "wasm.js"), ...sources.sort()]) {
    if (statSync(join(root, path)).isFile()) hash.update(path).update(readFileSync(join(root, path)));
  }
  return hash.digest("hex");
}

/**
 * Compiles the crate with wasm-pack, unless that has been done.
 * @param {"js" | "page"} feature the API alone, or the API and the page
 * @param {string} folder for the output, below the project's root
 */
export function compileWasm(feature, folder) {
  // Cargo would notice too, but wasm-pack then optimises all over again.
  const [stamp, sources] = [join(root, folder, ".built-from"), fingerprint()];
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === sources) return;
  rmSync(join(root, folder), { recursive: true, force: true });

  say(`Compiling ${folder} (1 to 3 minutes)`);
  const args = ["--log-level", "error", "build", "--target", "web", "--mode", "no-install", "--no-pack", "--out-dir", folder];
  run("wasm-pack", [...args, "--", "--locked", "--features", feature], { stdio: ["ignore", 2, 2] });

  // The module's raw exports are no part of the API, and would be its only untyped part.
  const types = join(root, folder, "outlier_frechet.d.ts");
  const onlyMemory = "export interface InitOutput {\n    readonly memory: WebAssembly.Memory;\n}";
  writeFileSync(types, readFileSync(types, "utf8").replace(/export interface InitOutput \{[^]*?\n\}/, onlyMemory));
  for (const file of ["outlier_frechet_bg.wasm.d.ts", ".gitignore"]) rmSync(join(root, folder, file), { force: true });
  writeFileSync(stamp, sources);
}
