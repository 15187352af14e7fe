// `outlier-frechet compare`. The reading, the comparing and the formats are the solver's, in src/command.
import { readFileSync } from "node:fs";
import { Command, initSync } from "../../dist/command/solver.js";
import { USAGE, WrongCall, readArguments } from "./arguments.js";
import { Inputs, listFiles, reason } from "./inputs.js";
import { writeMatrix } from "./matrix.js";
import { Output } from "./output.js";
import { Pool } from "./pool.js";
import { writeRows } from "./rows.js";

/** @typedef {{ values: import("./arguments.js").Call["values"], command: Command, inputs: Inputs, output: Output }} Run */

/** @param {string} options */
function checked(options) {
  try {
    return new Command(options);
  } catch (error) {
    throw new WrongCall(reason(error));
  }
}

/** @param {string[]} args */
export async function compareCommand(args) {
  // Compiled once, so that the threads share its machine code.
  const module = new WebAssembly.Module(readFileSync(new URL("../../dist/command/solver.wasm", import.meta.url)));
  initSync({ module });
  const output = new Output();
  let pool;
  try {
    const { paths, jobs, values } = readArguments(args);
    if (values.help) return await output.write(`${USAGE}\n`);
    const options = JSON.stringify(values);
    const [command, files] = [checked(options), listFiles(paths, (notice) => output.tell(notice))];
    if (files.length === 0) throw new WrongCall("There are no files to compare");
    pool = new Pool(jobs, { module, options });
    const isComplete = await (values.matrix ? writeMatrix : writeRows)({ values, command, inputs: new Inputs(files, pool), output });
    output.tellRepeats();
    process.exitCode = isComplete ? 0 : 1;
  } catch (error) {
    output.tell(error instanceof WrongCall ? `${error.message}. See outlier-frechet compare --help.` : `The command failed: ${reason(error)}.`);
    process.exitCode = error instanceof WrongCall ? 2 : 1;
  } finally {
    output.clearProgress();
    await pool?.close();
  }
}
