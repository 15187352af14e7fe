// Worker threads, each with the solver in it.
import { Worker } from "node:worker_threads";

/** @typedef {{ message: [string, unknown[]], resolve: (value: any) => void, reject: (error: Error) => void }} Task */

export class Pool {
  /** @type {Task[]} */
  #waiting = [];
  /** With the task that each is on. @type {Map<Worker, Task | undefined>} */
  #workers = new Map();
  #workerData;

  /**
   * @param {number} size
   * @param {{ module: WebAssembly.Module, options: string }} workerData
   */
  constructor(size, workerData) {
    this.size = size;
    this.#workerData = workerData;
  }

  /**
   * Calls a method of the solver's `Command` on the next free thread.
   * @param {string} method
   * @param {unknown[]} args
   * @returns {Promise<any>}
   */
  call(method, ...args) {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ message: [method, args], resolve, reject });
      this.#dispatch();
    });
  }

  #dispatch() {
    while (this.#waiting.length > 0) {
      const idle = [...this.#workers].find(([, task]) => !task)?.[0];
      if (!idle && this.#workers.size >= this.size) return;
      const [worker, task] = [idle ?? this.#start(), this.#waiting.shift()];
      this.#workers.set(worker, task);
      worker.postMessage(task?.message);
    }
  }

  #start() {
    const worker = new Worker(new URL("worker.js", import.meta.url), { workerData: this.#workerData });
    worker.on("message", ({ value, error }) => {
      const task = this.#workers.get(worker);
      this.#workers.set(worker, undefined);
      this.#dispatch();
      if (error === undefined) task?.resolve(value);
      else task?.reject(new Error(error));
    });
    // Its task fails, and another thread takes its place.
    worker.on("error", () => {
      this.#workers.get(worker)?.reject(new Error("the solver ran out of memory or met a bug"));
      this.#workers.delete(worker);
      this.#dispatch();
    });
    return worker;
  }

  async close() {
    this.#waiting = [];
    await Promise.all([...this.#workers.keys()].map((worker) => worker.terminate()));
  }
}

/**
 * The results of some work on each item, in the items' order, each as soon as it is there. Work on at most `window`
 * items is under way or waiting to be taken, which bounds the memory.
 * @template T, R
 * @param {Iterable<T> | AsyncIterable<T>} items
 * @param {number} window
 * @param {(item: T) => Promise<R>} work it must not fail
 * @returns {AsyncGenerator<R>}
 */
export async function* inOrder(items, window, work) {
  /** @type {Promise<R>[]} */
  const started = [];
  const source = (async function* () {
    yield* items;
  })();
  let next = source.next();
  for (;;) {
    const isFull = started.length >= window;
    const item = isFull ? undefined : await Promise.race([...started.slice(0, 1).map((first) => first.then(() => undefined)), next]);
    if (item?.done) break;
    if (item) {
      started.push(work(item.value));
      next = source.next();
    } else {
      yield await /** @type {Promise<R>} */ (started.shift());
    }
  }
  for (const result of started) yield await result;
}
