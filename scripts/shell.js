// Running other programs, alike on Linux, macOS and Windows.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** @typedef {import("node:child_process").SpawnSyncOptions} Options */

export const root = fileURLToPath(new URL("..", import.meta.url));

/** A failure whose message tells the user what to do, so no stack trace is shown. */
export class Advice extends Error {}

/** @param {string} message */
export function say(message) {
  // Standard output belongs to the command's result: `npm pack --json` runs these scripts too.
  console.error(`» ${message}`);
}

/** The script of the npm that started this command, or of the one that came with Node. */
function npmScript() {
  const candidates = [process.env.npm_execpath ?? "", join(dirname(process.execPath), "node_modules", "npm", "bin", "npm-cli.js")];
  return candidates.find((path) => basename(path) === "npm-cli.js" && existsSync(path));
}

/**
 * @param {string} command
 * @param {string[]} args
 * @param {Options} options
 */
function spawn(command, args, options) {
  // On Windows the command npm is a batch file, which only a shell could start.
  const script = command === "npm" && npmScript();
  return spawnSync(script ? process.execPath : command, script ? [script, ...args] : args, { cwd: root, ...options });
}

/**
 * Runs a program in view of the user, and tells whether it succeeded.
 * @param {string} command
 * @param {string[]} args
 * @param {Options} [options]
 */
export function attempt(command, args, options = {}) {
  return spawn(command, args, { stdio: "inherit", ...options }).status === 0;
}

/**
 * Runs a program that has to succeed.
 * @param {string} command
 * @param {string[]} args
 * @param {Options & { advice?: string }} [options]
 */
export function run(command, args, { advice = "", ...options } = {}) {
  if (!attempt(command, args, options)) throw new Advice(`\`${[command, ...args].join(" ")}\` failed. ${advice}`);
}

/**
 * What a program prints, or undefined if it is missing or fails.
 * @param {string} command
 * @param {string[]} args
 * @param {Options} [options]
 */
export function outputOf(command, args, options = {}) {
  const result = spawn(command, args, { maxBuffer: 1 << 26, ...options });
  return result.status === 0 ? String(result.stdout).trim() : undefined;
}

/**
 * Runs a script that an npm dependency ships.
 * @param {string} path below node_modules
 * @param {string[]} args
 */
export function runDependency(path, args) {
  run(process.execPath, [join(root, "node_modules", path), ...args]);
}

/** @param {string} name of a program */
export function executable(name) {
  return process.platform === "win32" ? `${name}.exe` : name;
}

/** @param {string} name */
export function findOnPath(name) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.map((folder) => join(folder, executable(name))).find((path) => existsSync(path));
}

/** @param {string} folder */
export function putFirstOnPath(folder) {
  process.env.PATH = folder + delimiter + process.env.PATH;
}

/**
 * The body of a command: advice ends it with a message and a failing exit code.
 * @param {() => unknown} body
 */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    if (!(error instanceof Advice)) throw error;
    console.error(`\n${error.message}`);
    process.exit(1);
  }
}
