// Reads the file on standard input once. Each gets a process of its own, because wasm memory never shrinks.
import { readFileSync } from "node:fs";
import { initSync, readCurves } from "../../www/pkg/outlier_frechet.js";

const { memory } = initSync({ module: readFileSync(new URL("../../www/pkg/outlier_frechet_bg.wasm", import.meta.url)) });
const bytes = readFileSync(0);
const before = process.cpuUsage();
const { curves } = readCurves(bytes);
const { user, system } = process.cpuUsage(before);
const timed = curves.reduce((sum, { times = [] }) => sum + times.length, 0);
console.log(JSON.stringify({ timed, milliseconds: (user + system) / 1000, bytes: memory.buffer.byteLength }));
