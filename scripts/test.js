import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { lintRust } from "./lint.js";
import { checkTarball } from "./packages/npm.js";
import { setUpChromium } from "./setup/chromium.js";
import { setUpBuild } from "./setup/index.js";
import { WASM_TARGET, setUpRustLinters } from "./setup/rust.js";
import { Advice, main, root, run, runDependency, say } from "./shell.js";

await main(async () => {
  await setUpBuild();
  setUpRustLinters();
  await setUpChromium();

  // Each wasm ends with a long stretch on one core, so both are built while the Rust is linted and tested.
  const builder = spawn(process.execPath, [join(root, "scripts", "prepare.js")], { stdio: "inherit" });
  const built = once(builder, "close");
  process.once("exit", () => builder.kill());

  const wasm = ["--target", WASM_TARGET, "--lib", "--example", "baseline_wasm", "--features"];
  lintRust([["--all-targets"], [...wasm, "page"], [...wasm, "js"]]);
  say("Running the Rust tests (about 3 minutes the first time)");
  run("cargo", ["test", "--locked"]);

  const [status] = await built;
  if (status !== 0) throw new Advice("The page or the package could not be built.");
  say("Linting and type-checking the JavaScript");
  runDependency("oxlint/bin/oxlint", ["--deny-warnings"]);
  runDependency("typescript/bin/tsc", []);

  say("Running the wasm tests");
  run(process.execPath, ["--test", ...readdirSync(join(root, "tests", "api")).map((file) => join("tests", "api", file))]);

  say("Running the browser tests (about 4 minutes)");
  runDependency("@playwright/test/cli.js", ["test", "--config", "tests/browser"]);

  await checkTarball();
  say("All tests passed");
});
