// The JavaScript API as the package ships it, in Node. The solver's mathematics is tested natively; this is about the boundary.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import * as api from "../../dist/api/index.js";
import { LINTED_RUST } from "../../scripts/lint.js";
import * as checkout from "../../www/pkg/outlier_frechet.js";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url));
const { criticalValues, decide, diagram, distance, profile, readCurves, simplify, toMetres } = api;

const x = [[0, 0], [8, 0]];
const y = [[0, 1], [4, 6], [8, 1]];
const match = { cost: 1, keptX: [0, 1], keptY: [0, 2], matching: [[0, 0], [1, 1]] };

test("results are plain objects of the documented shape", () => {
  assert.deepEqual(distance(x, y, { k: 1 }), { ...match, distance: 1, event: { type: "vertices", x: 0, y: 0 } });
  assert.deepEqual(distance(x, y, { k: 0, variant: undefined }).event, { type: "opening", edgeOn: "x", edge: [0, 1], vertex: 1 });
  assert.deepEqual(decide(x, y, { k: 1, epsilon: 1 }), { within: true, ...match });
  assert.deepEqual(decide(x, y, { k: 0, epsilon: 1 }), { within: false });
  assert.deepEqual(profile(x, y, { k: 3, variant: "shortcut" }), [6, 1, 1, 1]);
  assert.deepEqual(simplify(y, { epsilon: 5 }), { kept: [0, 2], distance: 5 });
  const passage = { value: 5, event: { type: "passage", edgeOn: "y", edge: [0, 1], vertices: [1, 2] } };
  const values = criticalValues([[0, 0], [13, 4], [7, 4], [20, 0]], [[0, 0], [20, 0]], { k: 0 });
  assert.deepEqual(values.filter(({ event }) => event.type === "passage" && event.edgeOn === "y"), [passage]);
});

test("the diagram has exact heights, and only points for a discrete variant", () => {
  const { cells, intervals, points } = diagram(x, y, { k: 1, epsilon: 1 });
  assert.deepEqual(cells, [{ i: 0, j: 0, a: 1, b: 1, h: 0 }, { i: 0, j: 0, a: 1, b: 2, h: 0 }]);
  assert.deepEqual(intervals.at(-1), { i: 1, j: 0, a: 1, b: 2, h: 0, from: 1, to: 1 });
  assert.deepEqual(points, [{ i: 0, j: 0, h: 0, start: true, end: false }, { i: 1, j: 2, h: 1, start: false, end: true }]);
  assert.deepEqual(diagram(x, y, { k: 1, epsilon: 1, variant: "discrete-directed" }), { cells: [], intervals: [], points });
});

test("keep and drop limit the choice in every function", () => {
  const [keep, drop] = [{ y: [1] }, { x: [], y: [0, 0] }];
  assert.equal(distance(x, y, { k: 1, keep }).distance, 6);
  assert.deepEqual(distance(x, y, { k: 1, drop }).keptY, [1, 2]);
  assert.deepEqual(decide(x, y, { k: 1, epsilon: 1, keep }), { within: false });
  assert.deepEqual(profile(x, y, { k: 1, drop: { y: [1] }, keep: undefined }), [Infinity, 1]);
  assert.deepEqual(profile(x, y, { k: 0, drop }), [Infinity]);
  assert.deepEqual(criticalValues(x, y, { k: 1, variant: "directed", drop: { y: [1] } }).filter(({ value }) => value === 6), []);
  assert.deepEqual(diagram(x, y, { k: 1, epsilon: 1, keep }).points, [{ i: 0, j: 0, h: 0, start: true, end: false }]);
});

test("any dimension works, also from typed arrays", () => {
  assert.equal(distance([[0], [5]], [[1], [9], [5]], { k: 1 }).distance, 1);
  assert.equal(distance([Float64Array.of(0, 0, 0, 0)], [[1, 1, 1, 1]], { k: 0 }).distance, 2);
});

test("files are read and projected", () => {
  const bytes = new TextEncoder().encode("lat,lon,ele\n1,0,5\n1,0.01,5\n");
  const file = readCurves(bytes, { name: "walk.csv" });
  assert.deepEqual(file, { curves: [{ name: "walk", points: [[0, 1], [0.01, 1]], sourceIndex: [0, 1], heights: [5, 5] }], geographic: true, notices: [] });
  assert.deepEqual(readCurves(bytes, { columns: [2, 1], geographic: false }).curves[0].points, [[5, 0], [5, 0.01]]);
  const [[start, end]] = toMetres([file.curves[0].points]);
  assert.equal(Math.round(end[0] - start[0]), 1113);
});

const refusals = [
  [() => distance([], y, { k: 0 }), "x is empty"],
  [() => distance(x, [...y, [1, 2, 3]], { k: 0 }), "y[3] has 3 coordinates, x[0] has 2"],
  [() => distance(x, [[0, NaN]], { k: 0 }), "y[0][1] is NaN"],
  [() => distance(x, [[-Infinity, 0]], { k: 0 }), "y[0][0] is -Infinity"],
  [() => distance([[2e150, 0]], y, { k: 0 }), "x[0][0] is 2e150"],
  [() => distance(x, [[0, "1"]], { k: 0 }), 'y[0][1] is the string "1"'],
  [() => distance(x, [null], { k: 0 }), "y[0] is null"],
  [() => distance("curve", y, { k: 0 }), "x is the string"],
  [() => distance(Object.assign([], { length: 2 ** 31 }), y, { k: 0 }), "the limit is 1000000"],
  [() => distance(x, y), "options is missing"],
  [() => distance(x, y, {}), "k is missing"],
  [() => distance(x, y, { k: -1 }), "k is -1"],
  [() => profile(x, y, { k: 1.5 }), "k is 1.5"],
  [() => profile(x, y, { k: 1e9 }), "limit of 1000"],
  [() => distance(x, y, { k: 1n }), "k is of type bigint"],
  [() => distance(x, y, { k: 0, variant: "both" }), 'unknown variant "both"'],
  [() => distance(x, y, { k: 0, epsilon: 1 }), 'unknown option "epsilon"'],
  [() => distance(x, y, { k: 1, drop: { y: [0, 1] } }), "the forced drops cost 2 outliers, more than k = 1 pays for"],
  [() => decide(x, y, { k: 1, epsilon: 1, keep: { y: [1] }, drop: { y: [1] } }), "y[1] is in both keep and drop"],
  [() => diagram(x, y, { k: 1, epsilon: 1, keep: { x: [2] } }), "x[2] in keep is out of range"],
  [() => profile(x, y, { k: 1, drop: { y: [1, -1] } }), "drop.y[1] is -1"],
  [() => criticalValues(x, y, { k: 1, keep: { x: [0.5] } }), "keep.x[0] is 0.5"],
  [() => distance(x, y, { k: 1, keep: [1] }), "keep is an array"],
  [() => distance(x, y, { k: 1, keep: { y: 1 } }), "keep.y is 1"],
  [() => distance(x, y, { k: 1, drop: { z: [] } }), 'unknown option "drop.z"'],
  [() => simplify(x, { epsilon: 1, keep: {} }), 'unknown option "keep"'],
  [() => decide(x, y, { k: 0, epsilon: -1 }), "epsilon is -1"],
  [() => diagram(x, y, { k: 0 }), "epsilon is missing"],
  [() => simplify(x, { epsilon: NaN }), "epsilon is NaN"],
  [() => readCurves("1,2"), "it must be a Uint8Array"],
  [() => readCurves(new Uint8Array(), { name: "a.csv" }), "a.csv: the file is empty"],
  [() => readCurves(Buffer.from("1,2"), { columns: [0, -1] }), "columns[1] is -1"],
  [() => readCurves(Buffer.from("1,2"), { groupBy: 0 }), "groupBy is 0"],
  [() => readCurves(Buffer.from("1,2"), { groupBy: [0.5] }), "groupBy[0] is 0.5"],
  [() => readCurves(Buffer.from("1,2"), { groupBy: [2] }), "groupBy names column 2"],
  [() => readCurves(gzipSync(Buffer.alloc(100_000_001, " "), { level: 1 })), "unpacked, it is over the limit of 100 MB"],
  [() => readCurves(Buffer.from("GEOMETRYCOLLECTION(".repeat(1e5))), "limit of 100 levels"],
  [() => toMetres([[[0, 91]]]), "curves[0][0] has latitude 91"],
];

for (const [call, cause] of refusals) {
  test(`an Error says: ${cause}`, () => {
    assert.throws(call, (error) => error.constructor === Error && error.message.includes(cause));
    assert.equal(distance(x, y, { k: 1 }).distance, 1);
  });
}

test("the types are real, and name every public export, in the package and in a checkout", () => {
  for (const [path, exports] of [["dist/api/index.d.ts", api], ["www/pkg/outlier_frechet.d.ts", checkout]]) {
    const types = String(read(path));
    assert.doesNotMatch(types.replaceAll(/\/\*[^]*?\*\//g, ""), /\bany\b/);
    const declared = [...types.matchAll(/^export function (\w+)/gm)].map((found) => found[1]);
    assert.deepEqual(declared.sort(), Object.keys(exports).filter((name) => !/^_|default/.test(name)));
  }
});

test("the page's wasm has the same API", () => {
  checkout.initSync({ module: read("www/pkg/outlier_frechet_bg.wasm") });
  assert.deepEqual(checkout.distance(x, y, { k: 1 }), distance(x, y, { k: 1 }));
});

test("the workflow installs the Rust on which lints are fatal", () => {
  assert.ok(String(read(".github/workflows/test.yml")).includes(`rustup default ${LINTED_RUST}\n`));
});

test("the one-file page is at most 1,300 kB gzipped", () => {
  assert.ok(gzipSync(read("dist/index.html")).length <= 1_300_000);
});

test("plain numbers are a curve in one dimension", () => {
  for (const y of [[1, 9, 2], new Float64Array([1, 9, 2])]) assert.deepEqual(distance([1, 2.5], y, { k: 1 }), distance([[1], [2.5]], [[1], [9], [2]], { k: 1 }));
  assert.throws(() => distance([1, [2]], [1], { k: 0 }), /x\[1\] is an array: it must be a number/);
  assert.throws(() => distance([1, 2], [[1, 2]], { k: 0 }), /y\[0\] has 2 coordinates, x\[0\] has 1/);
});
