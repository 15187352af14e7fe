import { existsSync } from "node:fs";
import { Advice, attempt, findOnPath, outputOf, say } from "../shell.js";
import { buildDebianRust, hasDebianRust, useDebianRust } from "./debian-rust.js";

export const WASM_TARGET = "wasm32-unknown-unknown";
const RUSTUP_TIME_LIMIT_MS = 180_000;
/** For wasm-pack. The crate alone builds with the older one in Cargo.toml. */
const OLDEST_MINOR_VERSION = 91;

/** @param {string[]} args */
function rustup(args) {
  // Quiet, since what follows a failure is another way, or advice.
  return attempt("rustup", args, { timeout: RUSTUP_TIME_LIMIT_MS, stdio: "ignore" });
}

function requireRust() {
  const version = outputOf("rustc", ["--version"]);
  if (!version || !findOnPath("cargo")) throw new Advice("Rust is not installed. Get it from https://rustup.rs.");
  if (Number(version.split(".")[1]) < OLDEST_MINOR_VERSION) {
    throw new Advice(`Rust 1.${OLDEST_MINOR_VERSION} or later is needed to build the page, and this is ${version}. Run \`rustup update\`.`);
  }
}

function hasWasmTarget() {
  return existsSync(outputOf("rustc", ["--print", "target-libdir", "--target", WASM_TARGET]) ?? "");
}

/** Leaves a Rust on PATH that compiles to WebAssembly. */
export function setUpWasmTarget() {
  requireRust();
  if (hasWasmTarget()) return;
  if (!hasDebianRust()) {
    say(`Adding the ${WASM_TARGET} target with rustup (under a minute)`);
    // rustup can succeed for a toolchain other than the one on PATH.
    if (rustup(["target", "add", WASM_TARGET]) && hasWasmTarget()) return;
    if (!findOnPath("apt-get")) {
      throw new Advice(`Install Rust's ${WASM_TARGET} target: \`rustup target add ${WASM_TARGET}\`, or your system's package.`);
    }
    say("rustup could not add it, so it will be built from Debian's packages (150 MB, about 2 minutes)");
    buildDebianRust(WASM_TARGET);
  }
  useDebianRust();
}

/** Makes `cargo fmt` and `cargo clippy` work. */
export function setUpRustLinters() {
  for (const [command, component] of [["fmt", "rustfmt"], ["clippy", "clippy"]]) {
    if (outputOf("cargo", [command, "--version"])) continue;
    say(`Adding ${component} with rustup (under a minute)`);
    if (!rustup(["component", "add", component])) throw new Advice(`Install Rust's ${component} component: \`rustup component add ${component}\`, or your system's package.`);
  }
}
