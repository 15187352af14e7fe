import { parentPort, workerData } from "node:worker_threads";
import { Command, initSync } from "../../dist/command/solver.js";

initSync({ module: workerData.module });
const command = new Command(workerData.options);

parentPort?.on("message", (/** @type {[keyof Command, unknown[]]} */ [method, args]) => {
  try {
    parentPort?.postMessage({ value: Reflect.apply(command[method], command, args) });
  } catch (error) {
    // After a trap the module's memory cannot be trusted, so the thread ends.
    if (!(error instanceof Error) || error instanceof WebAssembly.RuntimeError || error instanceof RangeError) throw error;
    parentPort?.postMessage({ error: error.message });
  }
});
