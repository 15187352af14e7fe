// Tries every way to install the project, each from an empty folder. The git ones see only what is committed.
import { checkBundlers } from "./packages/bundlers.js";
import { checkCrate } from "./packages/crate.js";
import { checkGitUrl, checkTarball } from "./packages/npm.js";
import { setUpNodeModules } from "./setup/node-modules.js";
import { main, say } from "./shell.js";

await main(async () => {
  await checkCrate();
  setUpNodeModules();
  await checkTarball(checkBundlers);
  await checkGitUrl();
  say("All packages work");
});
