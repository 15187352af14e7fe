// Each curve against X.
import { basename, parse } from "node:path";
import { WrongCall } from "./arguments.js";
import { CleanedFolder } from "./cleaned.js";
import { reason } from "./inputs.js";
import { inOrder } from "./pool.js";

/**
 * @typedef {import("./inputs.js").File} File
 * @typedef {import("./inputs.js").Curve} Curve
 * @typedef {{ text: string, failed: boolean, notice?: string, cleaned?: { extension: string, text: string } }} Outcome
 */

/** How many rows may be under way for each thread, so that the others go on while one is on a slow pair. */
const WINDOW = 8;
/** The greatest width of a table's first column. A longer name pushes its row to the right. */
const WIDEST_NAMES = 44;

/**
 * The rows come as they are computed, so the width is guessed from the files' names and the curves in X's file.
 * @param {string[]} paths
 * @param {File | undefined} first
 */
function nameWidth(paths, first) {
  const longest = (/** @type {string[]} */ names) => names.reduce((most, name) => Math.max(most, name.length), 0);
  const own = first?.curves.map(({ name }) => name).filter((name) => name !== parse(first.path).name) ?? [];
  return Math.min(Math.max(longest(paths.map((path) => basename(path))) + longest(own.map((name) => `: ${name}`)), 5), WIDEST_NAMES);
}

/**
 * Tells whether every row has its result.
 * @param {import("./main.js").Run} run
 */
export async function writeRows({ values, command, inputs, output }) {
  const reference = await inputs.reference(values.reference);
  const x = reference?.file.curves[reference.index];
  if (reference?.file.place === 0 && reference.file.curves.length === 1 && inputs.paths.length === 1) {
    throw new WrongCall(`${reference.file.path} has only one curve, so there is nothing to compare it with`);
  }
  const folder = values.cleaned === undefined ? undefined : new CleanedFolder(values.cleaned, [...inputs.paths, reference?.file.path ?? ""]);
  const width = nameWidth(inputs.paths, reference?.file);
  const frame = command.frame(width);
  if (reference) output.tell(`X is "${x?.name}" in ${reference.file.path}.`);
  if (reference?.file.place === -1) output.tellAbout(reference.file);

  /** @returns {AsyncGenerator<{ file: File, curve?: Curve }>} */
  async function* rows() {
    for await (const file of inputs.files()) {
      output.tellAbout(file);
      if (file.error !== undefined) yield { file };
      for (const [index, curve] of file.curves.entries()) {
        if (file.place !== reference?.file.place || index !== reference.index) yield { file, curve };
      }
    }
  }
  /** @type {(row: { file: File, curve?: Curve }, error: unknown) => Outcome} */
  const failure = ({ file, curve }, error) => ({ text: command.failure(file.path, curve?.name, curve?.vertices, reason(error)), failed: true });
  const outcomes = inOrder(rows(), WINDOW * inputs.pool.size, async (row) => {
    const compared = row.curve && x ? inputs.pool.call("compare", row.file.path, x.packed, row.curve.packed, width) : Promise.reject(new Error(row.file.error));
    return { row, outcome: /** @type {Outcome} */ (await compared.catch((error) => failure(row, error))) };
  });

  let [count, cleaned, namesakes] = [0, 0, 0];
  /** @type {Set<string>} */
  const failedFiles = new Set();
  await output.write(frame.head);
  for await (const { row, outcome } of outcomes) {
    let { text, failed } = outcome;
    try {
      const stem = parse(row.file.path.replace(/\.gz$/, "")).name;
      if (outcome.cleaned) folder?.write(row.file.curves.length > 1 ? `${stem.slice(0, 25)}-${row.curve?.name}` : stem, outcome.cleaned);
      cleaned += Number(Boolean(outcome.cleaned));
    } catch (error) {
      ({ text, failed } = failure(row, error));
    }
    if (outcome.notice) output.tell(`${row.file.path}: ${outcome.notice}`);
    await output.line(frame, text);
    count++;
    namesakes += Number(row.curve !== undefined && row.curve.name === values.reference);
    if (failed) failedFiles.add(row.file.path);
    output.progress(`${count} compared, at file ${row.file.place + 1} of ${inputs.paths.length}`);
  }
  await output.write(frame.foot);
  if (namesakes > 0) output.tell(`Other curves are called "${values.reference}" too. To make one of those X, give its file as --reference.`);
  if (cleaned > 0) output.tell(`Cleaned files in ${values.cleaned}: ${cleaned}. They lack all that k drops, even fixes that are only slightly off. X is not among them.`);
  const [first] = failedFiles;
  if (first !== undefined) output.tell(`See the error for ${first}${failedFiles.size > 1 ? `, and for ${failedFiles.size - 1} more` : ""}.`);
  return first === undefined;
}
