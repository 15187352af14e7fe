// The command, as a shell runs it. OUTLIER_FRECHET_COMMAND names that of an installed package.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/shell.js";

const COMMAND = process.env.OUTLIER_FRECHET_COMMAND ?? join(root, "bin", "outlier-frechet.js");
const line = (height) => `x,y\n0,${height}\n8,${height}\n`;
const TRACKS = { "tracks/a.csv": line(0), "tracks/b.csv": "x,y\n0,1\n4,6\n8,1\n", "tracks/c.csv": line(3) };
const MANY = { "many.csv": `trip,x,y\n${Array.from({ length: 3000 }, (_, trip) => [0, 1, 2, 3].map((x) => `${"t".repeat(99)}${trip},${x},${trip}\n`).join("")).join("")}` };

function inFolder(context, files) {
  const cwd = mkdtempSync(join(tmpdir(), "outlier-frechet-"));
  context.after(() => rmSync(cwd, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  const run = (...args) => spawnSync(process.execPath, [COMMAND, "compare", ...args], { cwd, encoding: "utf8" });
  const json = (...args) => JSON.parse(run(...args, "--format", "json").stdout);
  return { cwd, run, json, start: (...args) => spawn(process.execPath, [COMMAND, "compare", ...args], { cwd }) };
}

test("a folder gives CSV, a table or JSON, with a row for each curve but the first", (context) => {
  const { run, json } = inFolder(context, { ...TRACKS, "tracks/.hidden": "" });
  const [b, c] = ["b.csv", "c.csv"].map((name) => join("tracks", name));
  const { status, stdout, stderr } = run("tracks");
  assert.equal(status, 0);
  assert.deepEqual(stdout.split("\n").map((row) => row.split(",").slice(0, 8).join()), ["file,curve,vertices,classical,distance,commonPart,droppedX,droppedY", `"${b}","b",3,6,1,1,,1`, `"${c}","c",2,3,3,3,,`, ""]);
  assert.match(stderr, /^X is "a" in tracks/);
  assert.match(run("tracks", "--format", "table").stdout, /^b\.csv +3 +6\.00 +1\.00 +1\.00 +1 {2}is shifted$/m);
  assert.deepEqual(json("tracks", "-k", "0", "--epsilon", "1")[0], { file: b, curve: "b", vertices: 3, classical: 6, distance: 6, commonPart: 6, droppedX: [], droppedY: [], fewest: 1, causes: [{ cause: "outliers" }, { cause: "offset" }] });
});

test("X is found by a curve's name, a file, or a place in a file", (context) => {
  const { json } = inFolder(context, { ...TRACKS, "plan.csv": line(5), "two.json": '{"u":[[0,9],[8,9]],"v":[[0,7],[8,7]]}' });
  const found = (name) => Object.fromEntries(json("tracks", "two.json", "--reference", name).map((row) => [row.curve, row.distance]));
  for (const name of ["c", "c.csv", "./tracks/c.csv"]) assert.deepEqual(found(name), { a: 3, b: 2, u: 6, v: 4 });
  for (const name of ["v", "two.json#2"]) assert.deepEqual(found(name), { a: 7, b: 6, c: 4, u: 2 });
  assert.deepEqual(found("plan.csv"), { a: 5, b: 4, c: 2, u: 4, v: 2 });
});

test("a bad file is a row with its error, even if it comes first", (context) => {
  const { run } = inFolder(context, { ...TRACKS, "tracks/0.csv": "" });
  const { status, stdout } = run("tracks", "gone.csv", "--format", "json");
  assert.equal(status, 1);
  assert.deepEqual(JSON.parse(stdout).map((row) => row.error ?? row.distance), ["0.csv: the file is empty", 1, 3, "gone.csv: no such file or directory"]);
});

test("a dash reads a curve from stdin, and stderr names what failed and what was written", (context) => {
  const { cwd } = inFolder(context, TRACKS);
  const args = [COMMAND, "compare", "-", "tracks/c.csv", "gone.csv", "--format", "json", "--cleaned", "out"];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8", input: line(10) });
  assert.equal(JSON.parse(stdout)[0].distance, 7);
  assert.match(stderr, /^Cleaned files in out: 1\..*\nSee the error for gone\.csv\.$/m);
});

test("a wrong call says what is wrong, and writes no result", (context) => {
  const { run } = inFolder(context, TRACKS);
  for (const [args, cause] of [
    ["", /Name the files/],
    ["tracks -k -1", /-k is "-1"/],
    ["tracks --fast", /--fast/],
    ["tracks --jobs 0", /--jobs is "0"/],
    ["tracks --reference z", /no curve or file is called that/],
    ["tracks --matrix --epsilon 1", /cannot be used with --matrix/],
    ["tracks --cleaned tracks/a.csv", /cannot be used as a folder/],
    ["tracks/a.csv", /only one curve/],
  ]) {
    const { status, stdout, stderr } = run(...args.split(" ").filter(Boolean));
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, cause);
  }
  assert.match(run("--help").stdout, /^Examples:/m);
});

test("the matrix has X in its rows and Y in its columns", (context) => {
  const { run, json } = inFolder(context, TRACKS);
  assert.deepEqual(json("tracks", "--matrix", "--variant", "directed"), { names: ["a", "b", "c"], distances: [[0, 1, 3], [6, 0, 3], [3, 2, 0]] });
  assert.equal(run("tracks", "--matrix").stdout, 'curve,"a","b","c"\n"a",0,1,3\n"b",1,0,2\n"c",3,2,0\n');
});

test("cleaned curves stay in their folder, and replace no input and no other curve", (context) => {
  const names = ["../up", "/abs", "Same", "same", "..", "x".repeat(400)];
  const odd = JSON.stringify(Object.fromEntries(names.map((name) => [name, [[0, 1], [8, 1]]])));
  const { cwd, run } = inFolder(context, { ...TRACKS, "tracks/b-cleaned.csv": line(2), "odd.json": odd, "outside.txt": "mine" });
  symlinkSync(join(cwd, "outside.txt"), join(cwd, "tracks", "c-cleaned.csv"));
  const inputs = ["a.csv", "b.csv", "b-cleaned.csv", "c.csv"].map((name) => join("tracks", name));
  assert.equal(run(...inputs, "odd.json", "--cleaned", "tracks").status, 0);
  const read = (path) => readFileSync(join(cwd, path), "utf8");
  assert.deepEqual([read("tracks/b-cleaned.csv"), read("outside.txt")], [line(2), "mine"]);
  assert.deepEqual(readdirSync(cwd).sort(), ["odd.json", "outside.txt", "tracks"]);
  assert.equal(readdirSync(join(cwd, "tracks")).length, inputs.length + 3 + names.length);
  assert.match(read("tracks/b-2-cleaned.csv"), /\nY,"b",0,0,1\r\nY,"b",2,8,1\r\n$/);
});

test("the rows keep their order on any number of threads", (context) => {
  const { json } = inFolder(context, MANY);
  assert.deepEqual(json("many.csv", "--jobs", "3").map((row) => row.distance), Array.from({ length: 2999 }, (_, row) => row + 1));
});

for (const [name, end, expected] of [
  ["a closed pipe", (child) => child.stdout.destroy(), [0, null]],
  ["Ctrl+C", (child) => child.kill("SIGINT") && child.stdout.resume(), [null, "SIGINT"]],
]) {
  test(`${name} ends it quietly`, async (context) => {
    const child = inFolder(context, MANY).start("many.csv");
    let complaints = "";
    child.stderr.on("data", (text) => (complaints += text));
    await once(child.stdout, "readable");
    end(child);
    assert.deepEqual(await once(child, "close"), expected);
    assert.deepEqual(complaints.split("\n").filter((notice) => !/^(X is |many\.csv: |$)/.test(notice)), []);
  });
}
