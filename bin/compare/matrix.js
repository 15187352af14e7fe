// Every curve against every other.
import { basename } from "node:path";
import { Command } from "../../dist/command/solver.js";
import { reason } from "./inputs.js";
import { inOrder } from "./pool.js";

/** How many pairs may be under way for each thread, so that the others go on while one is on a slow pair. */
const WINDOW = 16;

/**
 * Tells whether every file was read, and every distance found.
 * @param {import("./main.js").Run} run
 */
export async function writeMatrix({ command, inputs, output }) {
  /** @type {({ path: string } & import("./inputs.js").Curve)[]} */
  const curves = [];
  let isComplete = true;
  for await (const file of inputs.files()) {
    output.tellAbout(file);
    output.progress(`Reading file ${file.place + 1} of ${inputs.paths.length}`);
    if (file.error !== undefined) output.tell(`Left out: ${file.error}.`);
    isComplete &&= file.error === undefined;
    for (const curve of file.curves) curves.push({ path: file.path, ...curve });
  }
  const names = Command.labels(curves.map(({ path }) => basename(path)), curves.map(({ name }) => name));
  const [count, isSymmetric, frame] = [curves.length, command.isSymmetric(), command.matrixFrame(names)];

  function* pairs() {
    for (let x = 0; x < count; x++) for (let y = isSymmetric ? x : 0; y < count; y++) yield { x, y };
  }
  const found = inOrder(pairs(), WINDOW * inputs.pool.size, async ({ x, y }) => {
    try {
      return { x, y, distance: x === y ? 0 : await inputs.pool.call("distance", curves[x].packed, curves[y].packed) };
    } catch (error) {
      return { x, y, distance: NaN, error: reason(error) };
    }
  });

  const distances = curves.map(() => new Float64Array(count));
  await output.write(frame.head);
  for await (const { x, y, distance, error } of found) {
    distances[x][y] = distance;
    if (isSymmetric) distances[y][x] = distance;
    if (error !== undefined) output.tell(`No distance from ${names[x]} to ${names[y]}: ${error}.`);
    isComplete &&= error === undefined;
    if (y === count - 1) await output.line(frame, command.matrixLine(names, x, distances[x]));
    if (y === count - 1 || y % 16 === 0) output.progress(`Row ${x + 1} of ${count}, column ${y + 1}`);
  }
  await output.write(frame.foot);
  return isComplete;
}
