// Times one WebAssembly measurement. Each gets a process of its own, because wasm memory never shrinks.
// Its argument is a checkout whose package has been built, or the baseline's module.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { processorTime } from "./processor-time.js";

/** @type {import("./measure.js").Task} */
const { x, y, call, seconds } = JSON.parse(readFileSync(0, "utf8"));
const source = process.argv[2];

async function loadSolver() {
  const file = join(source, "target", "api", "outlier_frechet");
  /** @type {typeof import("../../www/pkg/outlier_frechet.js")} */
  const api = await import(pathToFileURL(`${file}.js`).href);
  const { memory } = api.initSync({ module: readFileSync(`${file}_bg.wasm`) });
  const { function: name = "distance", k = 0, epsilon = 0, ...options } = call;
  const calls = {
    distance: () => api.distance(x, y, { k, ...options }).distance,
    decide: () => Number(api.decide(x, y, { k, epsilon, ...options }).within),
    profile: () => api.profile(x, y, { k, ...options })[k],
    simplify: () => api.simplify(x, { epsilon }).distance,
  };
  return { memory, solve: calls[name] };
}

function loadBaseline() {
  const module = new WebAssembly.Module(readFileSync(source));
  const exports = /** @type {{ memory: WebAssembly.Memory, push(...args: number[]): void, distance(k?: number): number }} */ (
    new WebAssembly.Instance(module).exports
  );
  [x, y].forEach((curve, side) => curve.forEach((vertex) => exports.push(side, ...vertex)));
  return { memory: exports.memory, solve: () => exports.distance(call.k) };
}

/**
 * Nothing, where the solver gives up at its limit of memory.
 * @param {() => number} call
 */
function unlessRefused(call) {
  try {
    return call();
  } catch (error) {
    if (!String(error).includes("of memory")) throw error;
  }
}

const { memory, solve } = source.endsWith(".wasm") ? loadBaseline() : await loadSolver();
const times = [];
const start = processorTime();
let result;
do {
  const lap = processorTime();
  result = unlessRefused(solve);
  times.push(processorTime() - lap);
} while (processorTime() - start < seconds * 1000);
times.sort((a, b) => a - b);
console.log(JSON.stringify({ distance: result, milliseconds: times[(times.length - 1) >> 1], bytes: memory.buffer.byteLength }));
