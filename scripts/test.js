import { readdirSync } from "node:fs";
import { join } from "node:path";
import { buildSite } from "./build/site.js";
import { checkTarball } from "./packages/npm.js";
import { setUpChromium } from "./setup/chromium.js";
import { setUpBuild } from "./setup/index.js";
import { WASM_TARGET, setUpRustLinters } from "./setup/rust.js";
import { main, root, run, runDependency, say } from "./shell.js";

await main(async () => {
  await setUpBuild();
  setUpRustLinters();
  await setUpChromium();

  say("Linting the Rust (about 3 minutes the first time)");
  run("cargo", ["fmt", "--check"]);
  const wasm = ["--target", WASM_TARGET, "--lib", "--example", "baseline_wasm", "--features"];
  for (const what of [["--all-targets"], [...wasm, "page"], [...wasm, "js"]]) run("cargo", ["clippy", "--locked", ...what, "--", "-D", "warnings"]);

  say("Running the Rust tests (about 3 minutes the first time)");
  run("cargo", ["test", "--locked"]);

  await buildSite();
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
