import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";

export const USAGE = `Usage: outlier-frechet compare PATH... [options]

Compares curves by their k-outlier Fréchet distance. A path is a file, a folder of
files, or - for stdin. The first curve is X, and each other curve is a Y with a row.

  -k N               how many vertices may be dropped (default: 1)
  --variant V        undirected (default), directed, shortcut, discrete-undirected
                     or discrete-directed
  --reference NAME   X: a curve's name, a file, or FILE#N for its Nth curve
  --epsilon E        also give the fewest drops that bring each pair within E
  --common-part      measure without the stretches by which one curve starts
                     earlier or goes on further
  --matrix           the distance of every curve to every other
  --format F         table, csv or json (default: table on a terminal, else csv)
  --cleaned FOLDER   write each Y there, without what is dropped
  --jobs N           how many cores to use (default: all)

For tables, where the header does not say. Columns go by name, or by number from 0:
  --columns A,B      the coordinates: one for a series, two or three for a path
  --group-by A       the columns that tell curves apart; "" for a single curve
  --geographic yes   whether they are longitude and latitude: yes or no
  --rows-are-series  each row is a series; --columns 1- skips a label before it

Examples:
  outlier-frechet compare tracks/ -k 10 > distances.csv
  outlier-frechet compare course.gpx runners/ --variant directed --epsilon 25
  outlier-frechet compare trips.csv --reference 1105 --common-part --format json
  outlier-frechet compare tracks/ --matrix --format csv

In a row:
  classical          the distance with nothing dropped; for GPS tracks in metres
  distance           the same with up to k vertices dropped. A table rounds it up
  commonPart         that, without a start or an end that only one curve has
  droppedX, droppedY the dropped vertices, from 0. Any small gain uses up k
  causes             why the distance is more than noise. detour:y:20-50 is Y's
                     vertices 20 to 50, and ends:x:0-9 a start that only X has

The exit status is 0, or 1 if a row has an error, or 2 for a wrong call.`;

/** The call is wrong, so nothing is compared. */
export class WrongCall extends Error {}

const TEXT = /** @type {const} */ ({ type: "string" });
const FLAG = /** @type {const} */ ({ type: "boolean" });
const OPTIONS = /** @type {const} */ ({
  k: { type: "string", short: "k" },
  help: { type: "boolean", short: "h" },
  epsilon: TEXT,
  variant: TEXT,
  format: TEXT,
  reference: TEXT,
  columns: TEXT,
  "group-by": TEXT,
  geographic: TEXT,
  cleaned: TEXT,
  jobs: TEXT,
  matrix: FLAG,
  "common-part": FLAG,
  "rows-are-series": FLAG,
});
/** Each has a copy of the solver, and its memory. */
const MOST_JOBS = 256;

/** @param {string[]} args */
function parsed(args) {
  // A negative number is a value too, and gets the message about its range.
  const joined = args.flatMap((word, index) => {
    const isValueOf = (/** @type {number} */ place) => /^(-k|--k|--epsilon|--jobs)$/.test(args[place]) && /^-[\d.]/.test(args[place + 1] ?? "");
    return isValueOf(index) ? `${word === "-k" ? "--k" : word}=${args[index + 1]}` : isValueOf(index - 1) ? [] : word;
  });
  try {
    return parseArgs({ args: joined, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new WrongCall(/** @type {Error} */ (error).message.split(/\. |\n/)[0]);
  }
}

/**
 * The solver checks the values that are its own.
 * @param {string[]} args
 */
export function readArguments(args) {
  const { values, positionals: paths } = parsed(args);
  const { jobs = String(Math.min(availableParallelism(), MOST_JOBS)), format = process.stdout.isTTY ? "table" : "csv" } = values;
  if (!values.help && paths.length === 0) throw new WrongCall("Name the files, or the folders, that hold the curves");
  if (!/^\d+$/.test(jobs) || Number(jobs) < 1 || Number(jobs) > MOST_JOBS) throw new WrongCall(`--jobs is "${jobs}": it must be a whole number from 1 to ${MOST_JOBS}`);
  const unfit = /** @type {const} */ (["reference", "epsilon", "cleaned"]).find((option) => values.matrix && values[option] !== undefined);
  if (unfit) throw new WrongCall(`--${unfit} cannot be used with --matrix, which has only distances and no single X`);
  return { paths, jobs: Number(jobs), values: { ...values, format } };
}

/** @typedef {ReturnType<typeof readArguments>} Call */
