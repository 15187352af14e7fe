// The folder of --cleaned.
import { randomUUID } from "node:crypto";
import { accessSync, constants, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { WrongCall } from "./arguments.js";
import { identity, reason } from "./inputs.js";

/** In characters, of up to four bytes each. File systems allow 255 bytes. */
const LONGEST_STEM = 55;

export class CleanedFolder {
  #folder;
  #inputs;
  /** In lower case, as some file systems have it. @type {Set<string>} */
  #taken = new Set();

  /**
   * @param {string} folder
   * @param {string[]} inputs
   */
  constructor(folder, inputs) {
    this.#folder = folder;
    this.#inputs = new Set(inputs.map(identity).filter(Boolean));
    try {
      mkdirSync(folder, { recursive: true });
      accessSync(folder, constants.W_OK);
    } catch (error) {
      throw new WrongCall(`--cleaned is "${folder}", which cannot be used as a folder: ${reason(error)}`);
    }
  }

  /**
   * A path in the folder that is no input's, and no other curve's.
   * @param {string} name any text
   * @param {string} extension
   */
  #pathFor(name, extension) {
    const safe = name.normalize().replace(/[^\p{L}\p{M}\p{N}_-]+/gu, "_").replace(/^[_-]+|_+$/g, "");
    const stem = [...safe].slice(0, LONGEST_STEM).join("") || "curve";
    for (let number = 1; ; number++) {
      const file = `${stem}${number > 1 ? `-${number}` : ""}-cleaned.${extension}`;
      if (this.#taken.has(file.toLowerCase()) || this.#inputs.has(identity(join(this.#folder, file)))) continue;
      this.#taken.add(file.toLowerCase());
      return join(this.#folder, file);
    }
  }

  /**
   * @param {string} name
   * @param {{ extension: string, text: string }} file
   */
  write(name, { extension, text }) {
    // Renaming replaces a link, where writing would follow it out of the folder.
    const [path, draft] = [this.#pathFor(name, extension), join(this.#folder, `.${randomUUID()}`)];
    try {
      writeFileSync(draft, text, { flag: "wx" });
      renameSync(draft, path);
    } catch (error) {
      rmSync(draft, { force: true });
      throw new Error(`${path} could not be written: ${reason(error)}`, { cause: error });
    }
  }
}
