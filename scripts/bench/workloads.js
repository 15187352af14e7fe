// Seeded curves for the benchmark and the browser tests.
import { RECORDINGS, recording } from "./recordings.js";

/** @typedef {{ x: number[][], y: number[][] }} Pair */

/**
 * Uniform numbers in [0, 1), from a 64-bit linear congruential generator with Knuth's constants.
 * @param {number} seed
 */
function generator(seed) {
  let state = BigInt(seed) * 0x9e3779b97f4a7c15n;
  return () => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return Number(state >> 11n) / 2 ** 53;
  };
}

/**
 * Two noisy samplings of one wandering path with steps of length 10, with 3 to 8 vertices thrown 40 to 200 away.
 * @param {number} steps
 * @param {number} seed
 * @returns {Pair}
 */
export function walk(steps, seed) {
  const uniform = generator(seed);
  const gaussian = () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform());
  // Drawn first, so that one seed gives walks of every length the same outliers.
  const outliers = Array.from({ length: 3 + Math.floor(uniform() * 6) }, () => [uniform(), uniform(), uniform(), uniform()]);
  /** @type {number[][][]} */
  const curves = [[], []];
  let [east, north, heading] = [0, 0, 0];
  for (let step = 0; step < steps; step++) {
    heading += 0.25 * gaussian();
    const [dx, dy] = [10 * Math.cos(heading), 10 * Math.sin(heading)];
    for (const curve of curves) {
      const along = uniform();
      curve.push([east + along * dx + 2 * gaussian(), north + along * dy + 2 * gaussian()]);
    }
    [east, north] = [east + dx, north + dy];
  }
  for (const [which, where, far, turn] of outliers) {
    const vertex = curves[Math.floor(2 * which)][Math.floor(where * steps)];
    vertex[0] += (40 + 160 * far) * Math.cos(2 * Math.PI * turn);
    vertex[1] += (40 + 160 * far) * Math.sin(2 * Math.PI * turn);
  }
  return { x: curves[0], y: curves[1] };
}

/**
 * Two curves of uniform points in the unit square, where nearly everything is reachable.
 * @param {number} count
 * @param {number} seed
 * @returns {Pair}
 */
export function cloud(count, seed) {
  const uniform = generator(seed);
  const curve = () => Array.from({ length: count }, () => [uniform(), uniform()]);
  return { x: curve(), y: curve() };
}

/**
 * @param {string} name such as walk-200, cloud-100 or hour
 * @param {number} seed
 */
export function workload(name, seed) {
  if (RECORDINGS.includes(name)) return recording(name, seed);
  const [kind, size] = name.split("-");
  return (kind === "walk" ? walk : cloud)(Number(size), seed);
}
