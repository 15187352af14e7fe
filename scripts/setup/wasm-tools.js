import { copyFileSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Advice, executable, outputOf, putFirstOnPath, root, run, say } from "../shell.js";
import { cache } from "./cache.js";

const TOOLS = join(root, "scripts", "setup", "tools");

/**
 * @param {string} folder with a Cargo.lock
 * @param {string} crate
 */
function lockedVersion(folder, crate) {
  const version = readFileSync(join(folder, "Cargo.lock"), "utf8").match(new RegExp(`name = "${crate}"\\s+version = "(.+)"`))?.[1];
  if (!version) throw new Error(`${folder}/Cargo.lock does not list ${crate}`);
  return version;
}

/** Puts the folders of wasm-pack and wasm-bindgen on PATH, and returns those of the two that are not there yet. */
export function missingWasmTools() {
  const needed = lockedVersion(root, "wasm-bindgen");
  if (lockedVersion(TOOLS, "wasm-bindgen-cli") !== needed) {
    throw new Advice(`Cargo.lock has wasm-bindgen ${needed}. Give wasm-bindgen-cli that version in ${join(TOOLS, "Cargo.toml")}, and run \`cargo update\` there.`);
  }
  const tools = [["wasm-pack", "wasm-pack"], ["wasm-bindgen-cli", "wasm-bindgen"]].map(([crate, program]) => {
    const version = lockedVersion(TOOLS, crate);
    return { crate, program, version, folder: join(cache, `${crate}-${version}`, "bin") };
  });
  for (const { folder } of tools) putFirstOnPath(folder);
  return tools.filter(({ program, version }) => outputOf(program, ["--version"])?.split(" ")[1] !== version);
}

/** Leaves wasm-pack on PATH, with the wasm-bindgen that matches the library in Cargo.lock. */
export function setUpWasmTools() {
  const tools = missingWasmTools();
  if (tools.length === 0) return;
  const names = tools.map(({ crate, version }) => `${crate} ${version}`).join(" and ");
  say(`Building ${names} into ${cache} (once, 2 to 4 minutes)`);
  const target = join(cache, "tools-build");
  const packages = tools.flatMap(({ crate, program }) => ["--package", crate, "--bin", program]);
  const advice = `Cargo's message above has the cause. These tools need a C compiler too. Or put ${names} on PATH yourself.`;
  run("cargo", ["build", "--locked", "--quiet", "--target-dir", target, ...packages], { cwd: TOOLS, advice });
  for (const { program, folder } of tools) {
    mkdirSync(folder, { recursive: true });
    copyFileSync(join(target, "debug", executable(program)), join(folder, executable(program)));
  }
  rmSync(target, { recursive: true });
}
