import { join } from "node:path";
import { Advice, outputOf, root } from "../shell.js";
import { memory, table, time } from "./table.js";
import { TRACK_FILES } from "./track-files.js";

const COUNTS = [100_000, 1_000_000];

/**
 * @param {Buffer} file
 * @param {number} count of its points
 */
function measure(file, count) {
  // So that the module is compiled, optimised, before the clock starts.
  const flags = ["--no-liftoff", "--no-wasm-lazy-compilation"];
  const task = join(root, "scripts", "bench", "reading-task.js");
  const output = outputOf(process.execPath, [...flags, task], { input: file, stdio: ["pipe", "pipe", "inherit"] });
  const { timed, milliseconds, bytes } = JSON.parse(output || "{}");
  if (timed !== count) throw new Advice("A file was not read whole.");
  return [memory(file.length), time(milliseconds), memory(bytes)];
}

export function readingTable() {
  const columns = COUNTS.flatMap((count) => [`${count.toLocaleString("en")} points`, "Processor time", "Memory"]);
  const row = table("Reading files", ["Format", ...columns]);
  for (const [name, write] of Object.entries(TRACK_FILES)) row(name, ...COUNTS.flatMap((count) => measure(write(count), count)));
}
