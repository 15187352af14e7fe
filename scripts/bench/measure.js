import { join, resolve } from "node:path";
import { compileWasm } from "../build/wasm.js";
import { WASM_TARGET } from "../setup/rust.js";
import { Advice, outputOf, root, say } from "../shell.js";

/**
 * @typedef {import("../../www/pkg/outlier_frechet.js").Variant} Variant
 * @typedef {import("../../www/pkg/outlier_frechet.js").Constraints} Constraints
 * @typedef {{ function?: "decide" | "profile" | "simplify", k?: number, epsilon?: number, variant?: Variant } & Constraints} Call
 * @typedef {import("./workloads.js").Pair & { call: Call, seconds: number }} Task
 * @typedef {{ distance?: number, milliseconds: number, bytes: number }} Measurement
 * @typedef {(task: Task) => Measurement} Runner
 */

/** An earlier release is stopped after this long, and counted with that time. */
export const PATIENCE_MS = 30_000;

/**
 * Builds one Cargo target and returns its file.
 * @param {string[]} args
 */
export function buildTarget(args) {
  const messages = outputOf("cargo", ["build", "--locked", "--message-format=json-render-diagnostics", ...args], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  if (!messages) throw new Advice("The benchmark did not compile.");
  const artifacts = messages.split("\n").map((line) => JSON.parse(line));
  const artifact = artifacts.findLast((message) => message.target?.name === args[1] && message.filenames);
  return String(artifact.executable ?? artifact.filenames[0]);
}

/**
 * @param {string} command
 * @param {string[]} args
 * @returns {Runner}
 */
function runner(command, args) {
  return (task) => {
    const output = outputOf(command, args, { input: JSON.stringify(task), stdio: ["pipe", "pipe", "inherit"] });
    if (output) return JSON.parse(output);
    throw new Advice("A measurement failed.");
  };
}

/**
 * @param {string} script
 * @param {string[]} args
 */
function wasmRunner(script, ...args) {
  // V8 compiles all of it, optimised, before the clock starts. Otherwise the baseline's single long call would stay in
  // the unoptimised tier, and a first call would include compiling.
  const flags = ["--no-liftoff", "--no-wasm-lazy-compilation"];
  return runner(process.execPath, [...flags, join(root, "scripts", "bench", script), ...args]);
}

/** @param {{ release?: string, classical?: string }} settings */
export function buildRunners({ release, classical }) {
  say("Compiling the benchmark (about a minute)");
  compileWasm("js", "target/api");
  return {
    native: runner(buildTarget(["--bench", "native", "--profile", "bench"]), []),
    wasm: wasmRunner("wasm-task.js", root),
    "Algorithm 1": wasmRunner("wasm-task.js", buildTarget(["--example", "baseline_wasm", "--release", "--target", WASM_TARGET])),
    release: release ? wasmRunner("patient-task.js", resolve(release), String(PATIENCE_MS)) : undefined,
    classical: classical ? runner(resolve(classical), []) : undefined,
  };
}
