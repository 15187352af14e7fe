/**
 * Prints a Markdown table row by row, as the measurements come.
 * @param {string} title
 * @param {string[]} columns
 */
export function table(title, columns) {
  /** @param {(string | number)[]} cells */
  const row = (...cells) => console.log(`| ${cells.map((cell, index) => String(cell).padEnd(columns[index].length)).join(" | ")} |`);
  console.log(`\n### ${title}\n`);
  row(...columns);
  row(...columns.map((column) => "-".repeat(column.length)));
  return row;
}

/** @param {number} value */
export function rounded(value) {
  return value.toLocaleString("en", { maximumSignificantDigits: 3 });
}

/** @param {number} milliseconds */
export function time(milliseconds) {
  return milliseconds < 1000 ? `${rounded(milliseconds)} ms` : `${rounded(milliseconds / 1000)} s`;
}

/** @param {number} bytes */
export function memory(bytes) {
  return `${(bytes / 2 ** 20).toFixed(bytes < 2 ** 20 ? 2 : 1)} MB`;
}

/** @param {number[]} values */
export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
