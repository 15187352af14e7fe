// Seeded pairs of curves, in metres, that behave as GPS recordings do: a fix every second, an error that drifts slowly,
// stops, and bad fixes.

/**
 * @typedef {import("./workloads.js").Pair} Pair
 * @typedef {{ uniform: () => number, normal: () => number }} Random
 */

/**
 * The Mulberry32 generator, and normal numbers from it.
 * @param {number} seed
 * @returns {Random}
 */
export function generator(seed) {
  let state = seed >>> 0;
  const uniform = () => {
    state = (state + 0x6d2b79f5) >>> 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
  return { uniform, normal: () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform()) };
}

/**
 * Straight stretches of 40 to 200 m.
 * @param {Random} random
 * @param {number} length
 */
export function streets({ uniform, normal }, length) {
  const corners = [[0, 0]];
  for (let heading = 0, done = 0; done < length; heading += 0.7 * normal()) {
    const [step, [east, north]] = [40 + 160 * uniform(), corners[corners.length - 1]];
    corners.push([east + step * Math.cos(heading), north + step * Math.sin(heading)]);
    done += step;
  }
  return corners;
}

/**
 * An oval of 160 by 90 m, so many times.
 * @param {number} count
 */
function laps(count) {
  return Array.from({ length: 32 * count + 1 }, (_, corner) => [80 * Math.cos((corner * Math.PI) / 16), 45 * Math.sin((corner * Math.PI) / 16)]);
}

/**
 * About once in ten minutes the walker stands for half a minute to three. Bad fixes are 40 to 200 m off.
 * @param {Random} random
 * @param {number[][]} path
 * @param {number} speed in metres a second
 */
export function record({ uniform, normal }, path, speed, badFixes = 4) {
  /** @type {number[][]} */
  const fixes = [];
  let [drift, standing, edge, along] = [[0, 0], 0, 0, 0];
  while (edge < path.length - 1) {
    const [from, to] = [path[edge], path[edge + 1]];
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    if (along > length) {
      along -= length;
      edge++;
      continue;
    }
    drift = drift.map((error) => 0.97 * error + 0.7 * normal());
    fixes.push(from.map((start, axis) => start + ((to[axis] - start) * along) / length + drift[axis]));
    if (standing > 0) standing--;
    else if (uniform() < 1 / 600) standing = 30 + 150 * uniform();
    else along += speed * (0.8 + 0.4 * uniform());
  }
  for (let count = 0; count < badFixes; count++) {
    const [at, far, angle] = [Math.floor(uniform() * fixes.length), 40 + 160 * uniform(), 2 * Math.PI * uniform()];
    fixes[at] = [fixes[at][0] + far * Math.cos(angle), fixes[at][1] + far * Math.sin(angle)];
  }
  return fixes;
}

/**
 * @param {Random} random
 * @param {number[][]} path
 * @returns {Pair}
 */
function twice(random, path, speed = 1.4) {
  return { x: record(random, path, speed), y: record(random, path, 1.15 * speed) };
}

/** An hour's walk, in metres. */
const HOUR = 4300;

/** @type {Record<string, (random: Random) => Pair>} */
const KINDS = {
  hour: (random) => twice(random, streets(random, HOUR)),
  planned(random) {
    const route = streets(random, HOUR);
    return { x: route, y: record(random, route, 1.4, 6) };
  },
  laps: (random) => twice(random, laps(25), 3.3),
  detour(random) {
    const path = streets(random, HOUR);
    const half = path.length >> 1;
    const longer = [...path.slice(0, half), [path[half][0] + 200, path[half][1] + 220], ...path.slice(half)];
    return { x: record(random, path, 1.4), y: record(random, longer, 1.6) };
  },
  // A receiver with no fix may report latitude 0, longitude 0.
  "null-island"(random) {
    const pair = twice(random, streets(random, HOUR));
    for (let count = 0; count < 12; count++) {
      const curve = count % 2 === 0 ? pair.x : pair.y;
      curve[Math.floor(random.uniform() * curve.length)] = [-7e5, -5.6e6];
    }
    return pair;
  },
  unrelated: (random) => ({ x: record(random, streets(random, HOUR), 1.4), y: record(random, streets(random, HOUR), 1.6) }),
  day: (random) => twice(random, streets(random, 10 * HOUR)),
};

export const RECORDINGS = Object.keys(KINDS);

/**
 * @param {string} kind one of RECORDINGS
 * @param {number} seed
 */
export function recording(kind, seed) {
  return KINDS[kind](generator(seed));
}
