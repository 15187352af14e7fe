// The spread of times over many seeds, in wasm, for small k and for large.
import { RECORDINGS } from "./recordings.js";
import { geometricMean, memory, table, time } from "./table.js";
import { percentile } from "./trace.js";
import { workload } from "./workloads.js";

/** @typedef {import("./workloads.js").Pair} Pair */

/**
 * @param {string} name
 * @param {number} count
 */
function seeded(name, count) {
  return Array.from({ length: count }, (_, index) => workload(name, 101 + index));
}

/**
 * @param {Record<string, import("./measure.js").Runner | undefined>} runners by the name of the solver
 * @param {Pair[]} tracks
 */
export function byKTable(runners, tracks) {
  const row = table("By k, in wasm", ["Solver ", "Pairs       ", "Call                     ", "Calls", "Mean    ", "Median  ", "95th pct.", "Slowest ", "Memory  ", "Refused"]);
  /** @type {(name: string, pairs: Pair[], calls: import("./measure.js").Call[], solvers?: string[]) => void} */
  const measure = (name, pairs, calls, solvers = ["this"]) => {
    const tasks = pairs.flatMap((pair) => calls.map((call) => ({ ...pair, call, seconds: 0.1 })));
    // In turns, so that the solvers meet the same machine.
    const samples = tasks.map((task) => solvers.map((solver) => runners[solver]?.(task)));
    const asked = `${calls[0].function ?? "distance"}, k = ${calls.map(({ k }) => k).join(", ")}`;
    for (const [index, solver] of solvers.entries()) {
      const own = samples.flatMap((sample) => sample[index] ?? []);
      const times = own.map(({ milliseconds }) => milliseconds);
      const spread = [0.5, 0.95, 1].map((share) => time(percentile(times, share)));
      if (own.length > 0) row(solver, name, asked, own.length, time(geometricMean(times)), ...spread, memory(Math.max(...own.map(({ bytes }) => bytes))), own.filter(({ distance }) => distance === undefined).length);
    }
  };
  const hours = RECORDINGS.filter((kind) => kind !== "day").flatMap((kind) => seeded(kind, 6));
  measure("recordings", hours, [1, 3, 10].map((k) => ({ k })), ["this", "release"]);
  for (const [name, pairs] of Object.entries({ detour: seeded("detour", 12), hour: seeded("hour", 6), "given tracks": tracks })) {
    for (const k of pairs.length > 0 ? [100, 200, 300] : []) measure(name, pairs, [{ k }]);
  }
  measure("detour", seeded("detour", 12), [{ function: "decide", k: 1000, epsilon: 25 }]);
}
