// Seeded pairs of recordings with known reasons to differ, often several at once.
import { generator, record, streets } from "./recordings.js";

/**
 * @typedef {import("./workloads.js").Pair} Pair
 * @typedef {{ cause: string, curve?: "x" | "y", from?: number, to?: number }} Cause
 */

/** A fix of a detour counts from this far off the path on, in metres. */
const OFF_PATH = 15;

/**
 * @param {number} seed
 * @returns {Pair & { clean: Pair, causes: Cause[] }} `clean` is the same two walks with nothing planted.
 */
export function planted(seed) {
  const random = generator(seed);
  /** @type {(low: number, high: number) => number} */
  const between = (low, high) => low + (high - low) * random.uniform();
  /** @type {(share: number) => "x" | "y"} */
  const someCurve = (share) => (random.uniform() < share ? "y" : "x");
  const path = streets(random, 3000);
  const clean = { x: record(random, path, 1.4, 0), y: record(random, path, 1.6, 0) };
  const curves = { x: [...clean.x], y: [...clean.y] };
  /** @type {(fix: number[]) => number} */
  const offPath = ([east, north]) => Math.min(...clean.x.map((fix) => Math.hypot(fix[0] - east, fix[1] - north)));
  /** @type {(fix: number[], length: number, angle?: number) => number[]} */
  const moved = ([east, north], length, angle = between(0, 2 * Math.PI)) => [east + length * Math.cos(angle), north + length * Math.sin(angle)];
  /** @type {(fix: number[], length: number) => number[] | undefined} */
  const aside = (fix, length) => Array.from({ length: 40 }, () => moved(fix, length)).find((tip) => offPath(tip) > 0.8 * length);

  /** @type {{ cause: string, curve: "x" | "y", fixes: number[][] }[]} */
  const stretches = [];
  if (random.uniform() < 0.4) {
    const curve = someCurve(0.7);
    const at = Math.floor(between(400, curves[curve].length - 400));
    const tip = aside(curves[curve][at], between(120, 300));
    const fixes = tip ? record(random, [curves[curve][at], tip, curves[curve][at + 1]], 1.5, 0) : [];
    curves[curve].splice(at + 1, 0, ...fixes);
    if (tip) stretches.push({ cause: "detour", curve, fixes: fixes.filter((fix) => offPath(fix) > OFF_PATH) });
  }
  if (random.uniform() < 0.4) {
    const [curve, isStart] = [someCurve(0.5), random.uniform() < 0.5];
    const end = curves[curve][isStart ? 0 : curves[curve].length - 1];
    const tip = aside(end, between(120, 400));
    const fixes = tip ? record(random, isStart ? [tip, end] : [end, tip], 1.5, 0) : [];
    curves[curve].splice(isStart ? 0 : curves[curve].length, 0, ...fixes);
    if (tip) stretches.push({ cause: "ends", curve, fixes });
  }
  /** @type {Set<string>} */
  const others = new Set();
  for (let left = random.uniform() < 0.6 ? Math.floor(between(1, 9)) : 0; left > 0; left--) {
    const curve = someCurve(0.5);
    const fix = clean[curve][Math.floor(between(20, clean[curve].length - 20))];
    const [at, tip] = [curves[curve].indexOf(fix), aside(fix, between(70, 200))];
    if (at < 0 || !tip) continue;
    curves[curve][at] = tip;
    others.add("outliers");
  }
  if (random.uniform() < 0.15) {
    curves.y.reverse();
    others.add("reversed");
  }
  const causes = stretches.map(({ cause, curve, fixes }) => {
    const ends = [fixes[0], fixes[fixes.length - 1]].map((fix) => curves[curve].indexOf(fix));
    return { cause, curve, from: Math.min(...ends), to: Math.max(...ends) };
  });
  if (random.uniform() < 0.3) {
    const [length, angle] = [between(30, 60), between(0, 2 * Math.PI)];
    curves.y = curves.y.map((fix) => moved(fix, length, angle));
    others.add("offset");
  }
  return { ...curves, clean, causes: [...causes, ...[...others].map((cause) => ({ cause }))] };
}
