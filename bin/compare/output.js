// Results go to stdout, and progress and notices to stderr.
import { once } from "node:events";
import { Command } from "../../dist/command/solver.js";

/** @typedef {{ head: string, beforeFirst: string, beforeNext: string, afterEach: string, foot: string }} Frame */

const CLEAR_LINE = "\r\x1b[K";

export class Output {
  #isShowingProgress = false;
  #lines = 0;
  /** How many more files have had each notice. @type {Map<string, number>} */
  #repeats = new Map();

  constructor() {
    process.stdout.on("error", (/** @type {NodeJS.ErrnoException} */ error) => {
      // A reader such as `head` has seen all that it wants.
      if (error.code !== "EPIPE") this.tell(`The results could not be written (${error.code}).`);
      this.clearProgress();
      process.exit(error.code === "EPIPE" ? 0 : 1);
    });
    process.stderr.on("error", () => {});
    process.once("SIGINT", () => {
      this.clearProgress();
      // Dying of the signal lets a shell's loop stop too.
      process.kill(process.pid, "SIGINT");
    });
  }

  /** @param {string} text */
  async write(text) {
    this.clearProgress();
    if (!process.stdout.write(text)) await once(process.stdout, "drain");
  }

  /**
   * @param {Frame} frame
   * @param {string} text
   */
  line(frame, text) {
    return this.write((this.#lines++ === 0 ? frame.beforeFirst : frame.beforeNext) + text + frame.afterEach);
  }

  /** @param {string} notice */
  tell(notice) {
    this.clearProgress();
    process.stderr.write(`${Command.printable(notice)}\n`);
  }

  /**
   * A notice that is word for word that of an earlier file is only counted.
   * @param {import("./inputs.js").File} file
   */
  tellAbout({ path, notices }) {
    for (const notice of notices) {
      if (!this.#repeats.has(notice)) this.tell(`${path}: ${notice}`);
      this.#repeats.set(notice, (this.#repeats.get(notice) ?? -1) + 1);
    }
  }

  tellRepeats() {
    for (const [notice, count] of this.#repeats) if (count > 0) this.tell(`${count} more ${count === 1 ? "file" : "files"}: ${notice}`);
  }

  /**
   * Only on a terminal, since a log would keep every step of it.
   * @param {string} text
   */
  progress(text) {
    if (!process.stderr.isTTY) return;
    process.stderr.write(CLEAR_LINE + text);
    this.#isShowingProgress = true;
  }

  clearProgress() {
    if (this.#isShowingProgress) process.stderr.write(CLEAR_LINE);
    this.#isShowingProgress = false;
  }
}
