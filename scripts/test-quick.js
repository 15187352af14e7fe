// The checks for everyday work: all that needs neither WebAssembly nor a browser.
import { lintRust } from "./lint.js";
import { setUpNodeModules } from "./setup/node-modules.js";
import { setUpRustLinters } from "./setup/rust.js";
import { main, run, runDependency, say } from "./shell.js";

await main(() => {
  setUpNodeModules();
  setUpRustLinters();
  lintRust([["--all-targets"]]);
  runDependency("oxlint/bin/oxlint", ["--deny-warnings"]);
  run("cargo", ["test", "--locked", "--tests"]);
  say("The quick tests passed. `npm test` also tries the wasm, the page and the package");
});
