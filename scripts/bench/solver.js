// The solver's table.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { Advice } from "../shell.js";
import { PATIENCE_MS, buildRunners } from "./measure.js";
import { RECORDINGS } from "./recordings.js";
import { geometricMean, memory, rounded, table, time } from "./table.js";
import { workload } from "./workloads.js";

/**
 * @typedef {import("./measure.js").Call} Call
 * @typedef {import("./measure.js").Measurement} Measurement
 * @typedef {{ name: string, pairs: import("./workloads.js").Pair[] }} Workload
 * @typedef {"release" | "classical" | "Algorithm 1"} Rival
 * @typedef {{ workloads: Workload[], call: Call, rival?: Rival }} Group of rows. With several, their mean follows.
 * @typedef {{ native: Measurement, wasm: Measurement, rival?: Measurement }} Sample
 */

const SEEDS = [1, 2, 3, 4, 5];

/** @param {string} name */
function seeded(name, seeds = SEEDS) {
  return { name, pairs: seeds.map((seed) => workload(name, seed)) };
}

/** @param {string} path of a JSON file that holds [x, y] */
export function fromFile(path) {
  const [x, y] = JSON.parse(readFileSync(path, "utf8"));
  return { name: basename(path, ".json"), pairs: [{ x, y }] };
}

/**
 * @param {Workload} only
 * @param {Call} call
 * @param {Rival} [rival]
 * @returns {Group}
 */
function single(only, call, rival) {
  return { workloads: [only], call, rival };
}

/** @type {Record<string, (tracks: Workload[]) => Group[]>} */
export const SOLVER_PARTS = {
  recordings(tracks) {
    const [hour, day] = [seeded("hour"), seeded("day")];
    const hours = [...RECORDINGS.filter((kind) => kind !== "day").map((kind) => seeded(kind)), ...tracks];
    const everyTenth = Array.from({ length: 250 }, (_, index) => 10 * index + 5);
    return [
      { workloads: hours, call: { k: 10 }, rival: "release" },
      ...[1, 3].map((k) => ({ workloads: hours, call: { k } })),
      { workloads: [...hours, day], call: { k: 0 }, rival: "classical" },
      // The value alone, which is all that a classical solver gives.
      { workloads: [...hours, day], call: { function: "profile", k: 0 }, rival: "classical" },
      { workloads: hours, call: { function: "profile", k: 10 } },
      single(day, { k: 10 }, "release"),
      single(hour, { k: 12, keep: { x: everyTenth }, drop: { y: [1000, 2000] } }),
      single(seeded("detour"), { k: 3, variant: "shortcut" }),
      single(hour, { function: "simplify", epsilon: 10 }),
    ];
  },
  growth: () => [
    ...[0, 3, 10, 30].flatMap((k) => ["cloud-100", "walk-200", "walk-1000", "walk-10000"].map((name) => single(seeded(name), { k }, "release"))),
    single(seeded("walk-100000", [1]), { k: 100 }),
  ],
  variants: () =>
    /** @type {const} */ (["directed", "shortcut", "discrete-undirected", "discrete-directed"]).flatMap((variant) =>
      // A release may refuse a recording in `shortcut`, which has its row among the recordings.
      ["walk-200", "walk-1000", ...(variant === "shortcut" ? [] : ["hour"])].map((name) => single(seeded(name), { k: 10, variant }, "release")),
    ),
  baseline: () => ["cloud-100", "walk-200"].map((name) => single(seeded(name, [1]), { k: 10 }, "Algorithm 1")),
};

/** @param {Call} call */
function describe({ function: name, k, epsilon, variant, keep }) {
  return [name, variant, epsilon === undefined ? `k = ${k}` : `ε = ${epsilon}`, keep && "keep and drop"].filter(Boolean).join(", ");
}

/**
 * The cells of one row. Each workload counts alike, however many seeds it has.
 * @param {Sample[][]} samples by workload and seed
 * @param {Rival} [rival]
 */
function cells(samples, rival) {
  /** @param {(sample: Sample) => number} of */
  const mean = (of) => geometricMean(samples.map((seeds) => geometricMean(seeds.map(of))));
  const all = samples.flat();
  const own = [
    time(mean(({ native }) => native.milliseconds)),
    time(mean(({ wasm }) => wasm.milliseconds)),
    time(Math.max(...all.map(({ wasm }) => wasm.milliseconds))),
    memory(Math.max(...all.map(({ wasm }) => wasm.bytes))),
  ];
  if (!rival || !all[0].rival) return [...own, "", "", ""];
  /** @param {Sample} sample */
  const theirs = (sample) => sample.rival?.milliseconds ?? NaN;
  /** @param {Sample} sample */
  const lead = (sample) => theirs(sample) / (rival === "classical" ? sample.native : sample.wasm).milliseconds;
  const atLeast = all.some((sample) => theirs(sample) === PATIENCE_MS) ? "> " : "";
  return [...own, `${rival} ${atLeast}${time(mean(theirs))}`, `${atLeast}${rounded(mean(lead))} ×`, `${rounded(Math.min(...all.map(lead)))} ×`];
}

/**
 * @param {string[]} parts
 * @param {{ release?: string, classical?: string, tracks?: string[] }} settings
 */
export function solverTable(parts, settings) {
  if (parts.length === 0) return;
  const [runners, tracks] = [buildRunners(settings), (settings.tracks ?? []).map(fromFile)];
  const row = table("The solver", ["Workload", "Call", "Native", "Wasm", "Worst seed", "Memory", "Against", "Faster", "Least"]);
  for (const { workloads, call, rival } of parts.flatMap((part) => SOLVER_PARTS[part](tracks))) {
    const samples = workloads.map(({ name, pairs }) => {
      const seeds = pairs.map((pair) => {
        const task = { ...pair, call, seconds: 0.1 };
        const sample = { native: runners.native(task), wasm: runners.wasm(task), rival: rival && runners[rival]?.(task) };
        // Another solver may stop at a tolerance, and one that has run out of time has no distance.
        const differs = [sample.wasm, sample.rival].some((other) => Math.abs((other?.distance ?? NaN) / Number(sample.native.distance) - 1) > 1e-7);
        if (differs) throw new Advice(`The solvers disagree on ${name}, ${describe(call)}: ${JSON.stringify(sample)}`);
        return sample;
      });
      row(name, describe(call), ...cells([seeds], rival));
      return seeds;
    });
    if (workloads.length > 1) row(`**these ${workloads.length}**`, describe(call), ...cells(samples, rival));
  }
}
