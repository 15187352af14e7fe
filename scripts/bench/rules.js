// What each pruning rule gains, on the calls that it is for.
import { Advice, outputOf } from "../shell.js";
import { buildTarget } from "./measure.js";
import { geometricMean, rounded, table } from "./table.js";
import { workload } from "./workloads.js";

const RECORDINGS = ["hour", "planned", "laps", "detour", "null-island", "unrelated"];

const GROUPS = [
  { rules: ["FurthestVertex", "Repairs", "Barriers", "LoneVertex", "NearbyWalk"], names: RECORDINGS, ks: [0], seeds: 6 },
  { rules: ["Ends", "FarVertices", "SingleChoice", "Obstacles", "SpikeGuess", "Handover"], names: RECORDINGS, ks: [1, 3, 10], seeds: 3 },
  { rules: ["Prices", "RemainingCost", "CoveredEdges", "Lookahead", "HeuristicSweep", "Neighbourhood"], names: ["hour", "detour"], ks: [80], seeds: 5 },
  { rules: ["Horizon", "LastObstacle"], names: ["hour", "planned", "detour"], ks: [3], seeds: 2, variant: "shortcut" },
];

export function rulesTable() {
  const program = buildTarget(["--example", "rules", "--profile", "bench"]);
  const row = table("Native time with a rule switched off", ["Rule          ", "Calls                  ", "Firings a call", "Slower, mean", "Slower, at most"]);
  for (const { rules, names, ks, seeds, variant = "undirected" } of GROUPS) {
    const calls = names.flatMap((name) => Array.from({ length: seeds }, (_, seed) => workload(name, seed + 1))).flatMap((pair) => ks.map((k) => ({ ...pair, k, variant })));
    for (const rule of rules) {
      /** @type {{ with: number, without: number, firings: number }[]} */
      const samples = calls.map((call) => {
        const output = outputOf(program, [], { input: JSON.stringify({ ...call, rule }), stdio: ["pipe", "pipe", "inherit"] });
        if (!output) throw new Advice(`The measurement of ${rule} failed.`);
        return JSON.parse(output);
      });
      const [ratios, firings] = [samples.map((sample) => sample.without / sample.with), samples.reduce((sum, sample) => sum + sample.firings, 0)];
      row(rule, `${variant}, k = ${ks.join(", ")}`, rounded(firings / calls.length), `${rounded(geometricMean(ratios))} ×`, `${rounded(Math.max(...ratios))} ×`);
    }
  }
}
