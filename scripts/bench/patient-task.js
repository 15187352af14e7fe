// Runs `wasm-task.js`, but gives up after so many milliseconds of processor time, and reports those.
import { Worker } from "node:worker_threads";
import { processorTime } from "./processor-time.js";

const [source, milliseconds] = [process.argv[2], Number(process.argv[3])];
const TIME_TO_START = 500;

new Worker(new URL("wasm-task.js", import.meta.url), { argv: [source], execArgv: [] }).on("exit", (code) => (process.exitCode = code));
setInterval(() => {
  if (processorTime() < milliseconds + TIME_TO_START) return;
  console.log(JSON.stringify({ milliseconds, bytes: 0 }));
  process.exit();
}, 250).unref();
