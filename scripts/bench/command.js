// `outlier-frechet compare` on a folder of recordings: the time by the clock, and the most memory.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { Advice, root } from "../shell.js";
import { generator, record, streets } from "./recordings.js";
import { memory, table, time } from "./table.js";

const COUNTS = [50, 200, 800];
const REPORT_MEMORY = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

/** @param {number[][]} track in metres */
function asGpx(track) {
  const point = (/** @type {number[]} */ [east, north], /** @type {number} */ second) =>
    `<trkpt lat="${(48 + north / 111_200).toFixed(7)}" lon="${(11 + east / 74_600).toFixed(7)}"><ele>520.0</ele><time>${new Date(Date.UTC(2024, 0, 1, 9, 0, second)).toISOString()}</time></trkpt>\n`;
  return `<gpx version="1.1"><trk><trkseg>\n${track.map(point).join("")}</trkseg></trk></gpx>\n`;
}

/**
 * Writes recordings of one walk of an hour, each with four bad fixes, and gives their paths.
 * @param {string} folder
 * @param {number} count
 */
function writeWalks(folder, count) {
  const random = generator(1);
  const path = streets(random, 4300);
  return Array.from({ length: count }, (_, index) => {
    const file = join(folder, `walk-${index}.gpx`);
    writeFileSync(file, asGpx(record(random, path, 1.3 + 0.4 * random.uniform())));
    return file;
  });
}

export function commandTable() {
  const folder = mkdtempSync(join(tmpdir(), "outlier-frechet-"));
  const files = writeWalks(folder, Math.max(...COUNTS) + 1);
  const row = table(`Hour-long GPX files against one, at k = 10, on ${availableParallelism()} cores`, ["Files", "By the clock", "Memory  "]);
  for (const count of COUNTS) {
    const start = performance.now();
    const args = ["--import", REPORT_MEMORY, join(root, "bin", "outlier-frechet.js"), "compare", "-k", "10", ...files.slice(0, count + 1)];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
    if (status !== 0 || stdout.trim().split("\n").length !== count + 1) throw new Advice(`The command failed: ${stderr}`);
    row(count, time(performance.now() - start), memory(1024 * Number(stderr.trim().split("\n").at(-1))));
  }
  rmSync(folder, { recursive: true });
}
