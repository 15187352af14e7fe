// What `readCurves` hands to JavaScript. The readers themselves are tested natively.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { TRACK_FILES } from "../../scripts/bench/track-files.js";
import { readCurves } from "../../dist/api/index.js";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url));

const checks = {
  geographic: (file, value) => assert.equal(file.geographic, value),
  sizes: ({ curves }, value) => assert.deepEqual(curves.map(({ points }) => points.length), value),
  first: ({ curves: [{ points }] }, first) => assert.ok(Math.hypot(...points[0].map((own, axis) => own - first[axis])) < 1e-7),
  firstName: ({ curves }, value) => assert.equal(curves[0].name, value),
  firstTime: ({ curves }, value) => assert.equal(curves[0].times[0], Date.parse(value)),
  sourceIndex: ({ curves }, value) => assert.deepEqual(curves[0].sourceIndex, value),
  notice: ({ notices }, value) => assert.match(notices.join("\n"), new RegExp(value, "i")),
};

for (const [name, { options, refused, refusedOr, ...expected }] of Object.entries(JSON.parse(read("tests/fixtures/tracks/expected.json")).files)) {
  test(`${name} gives its expected result`, () => {
    let file;
    try {
      file = readCurves(read(`tests/fixtures/tracks/${name}`), options);
    } catch (error) {
      if (!refused) throw error;
      return assert.match(error.message, new RegExp(refused, "i"));
    }
    assert.ok(!refused || refusedOr, "it has to be refused");
    for (const [key, value] of Object.entries(refusedOr ?? expected)) checks[key](file, value);
  });
}

test("a gap in a list is null, and a list of nothing but gaps is left out", () => {
  const text = "trip,time,x,y,z\na,2021-03-04 10:00,0,0,\na,,,,\na,,1,0,7\nb,,0,9,\nb,,1,9,\n";
  assert.deepEqual(readCurves(Buffer.from(text)).curves, [
    { name: "a", points: [[0, 0], [1, 0]], sourceIndex: [0, 2], times: [Date.UTC(2021, 2, 4, 10), null], heights: [null, 7] },
    { name: "b", points: [[0, 9], [1, 9]], sourceIndex: [0, 1] },
  ]);
});

test("groupBy overrides the columns that tell curves apart", () => {
  const bytes = Buffer.from("trip,leg,x,y\na,1,0,0\na,2,1,0\nb,2,2,0\nb,2,3,0\n");
  const sizes = (groupBy) => readCurves(bytes, { groupBy }).curves.map(({ points }) => points.length);
  assert.deepEqual([undefined, [], [1], [0, 1]].map(sizes), [[2, 2], [4], [1, 3], [1, 1, 2]]);
});

test("one recording is the same in every format", () => {
  const [reference] = readCurves(TRACK_FILES.CSV(50)).curves;
  for (const format of ["GPX", "GPX in gzip", "GeoJSON", "FIT"]) {
    const { curves: [{ points, times, heights }], notices } = readCurves(TRACK_FILES[format](50));
    assert.deepEqual([times, notices], [reference.times, []], format);
    assert.ok(points.every(([x, y], index) => Math.hypot(x - reference.points[index][0], y - reference.points[index][1]) < 1e-7), format);
    assert.ok(heights.every((height, index) => Math.abs(height - reference.heights[index]) < 0.11), format);
  }
});

test("rows can be series", () => {
  const { curves } = readCurves(new TextEncoder().encode("7,1,2\n8,3,4\n"), { rowsAreSeries: true, columns: [1, 2] });
  assert.deepEqual(curves.map(({ points }) => points), [[[1], [2]], [[3], [4]]]);
});
