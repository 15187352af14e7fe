import { existsSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { byKTable } from "./bench/by-k.js";
import { commandTable } from "./bench/command.js";
import { findingsTable } from "./bench/findings.js";
import { buildRunners } from "./bench/measure.js";
import { pageTables } from "./bench/page.js";
import { readingTable } from "./bench/reading.js";
import { rulesTable } from "./bench/rules.js";
import { SOLVER_PARTS, fromFile, solverTable } from "./bench/solver.js";
import { buildApi } from "./build/api.js";
import { buildSite } from "./build/site.js";
import { setUpBuild } from "./setup/index.js";
import { Advice, main, outputOf, say } from "./shell.js";

const PARTS = [...Object.keys(SOLVER_PARTS), "by-k", "rules", "command", "reading", "page", "findings"];
const USAGE = `npm run bench -- [${PARTS.join(" ")}] [--release FOLDER] [--classical PROGRAM] [--tracks FILE]...`;

function readArguments() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: { release: { type: "string" }, classical: { type: "string" }, tracks: { type: "string", multiple: true } },
    });
  } catch (error) {
    throw new Advice(`${error instanceof Error ? error.message : String(error)}\nUsage: ${USAGE}`);
  }
}

await main(async () => {
  const { values, positionals } = readArguments();
  const chosen = positionals.length > 0 ? positionals : PARTS;
  const unknown = chosen.find((name) => !PARTS.includes(name));
  if (unknown) throw new Advice(`The benchmark has no part "${unknown}".\nUsage: ${USAGE}`);
  if (values.release && !existsSync(join(values.release, "target", "api"))) {
    throw new Advice(`${values.release} has no target/api. It has to be a checkout in which \`npm pack\` has been run.`);
  }
  const missing = [values.classical, ...(values.tracks ?? [])].find((path) => path !== undefined && !existsSync(path));
  if (missing) throw new Advice(`There is no file ${missing}.`);

  await setUpBuild();
  say("All parts together take about 40 minutes. To run some: npm run bench -- recordings page");
  console.log(`${cpus()[0].model}, ${cpus().length} cores; ${outputOf("rustc", ["--version"])}; Node ${process.version}`);
  solverTable(chosen.filter((name) => name in SOLVER_PARTS), values);
  if (chosen.includes("by-k")) {
    const { wasm, release } = buildRunners(values);
    byKTable({ this: wasm, release }, (values.tracks ?? []).flatMap((path) => fromFile(path).pairs));
  }
  if (chosen.includes("rules")) rulesTable();
  if (chosen.includes("command")) await buildApi().then(commandTable);
  if (["reading", "page", "findings"].some((name) => chosen.includes(name))) await buildSite();
  if (chosen.includes("reading")) readingTable();
  if (chosen.includes("page")) await pageTables(values.release);
  if (chosen.includes("findings")) await findingsTable();
});
