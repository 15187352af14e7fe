import { spawn } from "node:child_process";
import { once } from "node:events";
import { root } from "../shell.js";
import { setUpNodeModules } from "./node-modules.js";
import { WASM_TARGET, setUpWasmTarget } from "./rust.js";
import { missingWasmTools, setUpWasmTools } from "./wasm-tools.js";

/** Installs whatever a build needs and the machine lacks. */
export async function setUpBuild() {
  setUpWasmTarget();
  // Compiling the page ends with a long stretch on one core, so it starts now and the tools get the others. wasm-pack
  // then finds it done, or shows what went wrong.
  const args = ["build", "--lib", "--release", "--target", WASM_TARGET, "--locked", "--features", "page"];
  const headStart = missingWasmTools().length > 0 ? spawn("cargo", args, { cwd: root, stdio: "ignore" }) : undefined;
  const ended = headStart && once(headStart, "close");
  try {
    setUpNodeModules();
    setUpWasmTools();
    await ended;
  } finally {
    headStart?.kill();
  }
}
