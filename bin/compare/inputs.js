// From the paths that are given to files, and from those to curves.
import { createReadStream, fstatSync, readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { getSystemErrorMap } from "node:util";
import { Command } from "../../dist/command/solver.js";
import { WrongCall } from "./arguments.js";
import { inOrder } from "./pool.js";

/**
 * @typedef {import("./pool.js").Pool} Pool
 * @typedef {{ name: string, vertices: number, packed: Uint8Array }} Curve
 * @typedef {{ path: string, place: number, curves: Curve[], notices: string[], error?: string }} File
 */

const STDIN = "-";

/**
 * Such as "no such file or directory".
 * @param {unknown} error
 */
export function reason(error) {
  const { errno = 0, message } = /** @type {NodeJS.ErrnoException} */ (error);
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

/** @param {string} path */
export function statusOf(path) {
  try {
    return statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/**
 * A folder stands for the files in it, by name. What cannot be opened stays in the list, to get its row.
 * @param {string[]} paths
 * @param {(notice: string) => void} tell
 */
export function listFiles(paths, tell) {
  return paths.flatMap((path) => {
    let names;
    try {
      names = readdirSync(path);
    } catch {
      return path;
    }
    const members = names.filter((name) => !name.startsWith(".")).sort().map((name) => join(path, name));
    const files = members.filter((member) => statusOf(member)?.isFile() ?? true);
    if (files.length === 0) tell(`${path} has no files.`);
    if (files.length < members.length) tell(`${path}: only the files directly in it are read, and ${members.length - files.length} more entries are not.`);
    return files;
  });
}

export class Inputs {
  /** A pipe can be read only once. @type {Map<string, Promise<Buffer>>} */
  #piped = new Map();

  /**
   * @param {string[]} paths
   * @param {Pool} pool
   */
  constructor(paths, pool) {
    this.paths = paths;
    this.pool = pool;
  }

  /** @param {string} path */
  async #bytes(path) {
    const [status, limit, fd] = [path === STDIN ? fstatSync(0) : statSync(path), Command.maxFileBytes(), path === STDIN ? 0 : undefined];
    const reading = this.#piped.get(path) ?? (status.size > limit ? undefined : buffer(createReadStream(path, { fd, end: limit })));
    if (reading && (path === STDIN || !status.isFile())) this.#piped.set(path, reading);
    const bytes = await reading;
    if (!bytes || bytes.length > limit) throw new Error(`the file is over the limit of ${limit / 1e6} MB`);
    return bytes;
  }

  /**
   * @param {string} path
   * @param {number} place in the list
   * @returns {Promise<File>}
   */
  async read(path, place) {
    const name = path === STDIN ? "stdin" : basename(path);
    try {
      const bytes = await this.#bytes(path).catch((error) => Promise.reject(new Error(`${name}: ${reason(error)}`)));
      return { path, place, ...(await this.pool.call("read", name, bytes)) };
    } catch (error) {
      return { path, place, curves: [], notices: [], error: reason(error) };
    }
  }

  /** A few are read ahead, and none is kept. */
  files() {
    return inOrder(this.paths.entries(), this.pool.size, ([place, path]) => this.read(path, place));
  }

  /**
   * X, with the place of its file and its own place in that. Without a name it is the first curve, if there is any.
   * @param {string | undefined} name
   * @returns {Promise<{ file: File, index: number } | undefined>}
   */
  async reference(name) {
    const inFile = name === undefined ? undefined : await this.#referenceByFile(name);
    if (inFile) return inFile;
    let byStem;
    for await (const file of this.files()) {
      const index = file.curves.findIndex((curve) => name === undefined || curve.name === name);
      if (index >= 0) return { file, index };
      if (file.curves.length > 0 && basename(file.path).replace(/(\.[^.]+)?(\.gz)?$/, "") === name) byStem ??= { file, index: 0 };
    }
    if (byStem || name === undefined) return byStem;
    throw new WrongCall(`--reference is "${name}", but no curve or file is called that`);
  }

  /**
   * The file need not be among the paths.
   * @param {string} name
   */
  async #referenceByFile(name) {
    const [, stem, number] = name.match(/^(.*)#([1-9]\d*)$/s) ?? [];
    for (const [path, index] of /** @type {[string, number][]} */ ([[name, 0], ...(stem ? [[stem, Number(number) - 1]] : [])])) {
      const wanted = identity(path);
      let place = wanted === undefined ? -1 : this.paths.findIndex((own) => identity(own) === wanted);
      if (place < 0) place = this.paths.findIndex((own) => basename(own) === path);
      if (place < 0 && !(/[./\\]/.test(path) && statusOf(path)?.isDirectory() === false)) continue;
      const file = await this.read(this.paths[place] ?? path, place);
      if (index < file.curves.length) return { file, index };
      throw new WrongCall(`--reference is "${name}", but ${file.error ?? `that file has no curve number ${number}`}`);
    }
  }
}

/**
 * The same for all paths that lead to one file.
 * @param {string} path
 */
export function identity(path) {
  const status = statusOf(path);
  return status && `${status.dev}:${status.ino}`;
}
