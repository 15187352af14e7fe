// What is tried in the browsers that the test suite cannot drive.
import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { oneFileUrl } from "../build/site.js";
import { onCanvas } from "../drive.js";
import { root, say } from "../shell.js";

/**
 * @typedef {object} Driver
 * @property {(address: string) => Promise<unknown>} open
 * @property {(expression: string) => Promise<any>} evaluate
 * @property {(way: number[][]) => Promise<unknown>} stroke with the mouse down, through some points
 * @property {() => Promise<Uint8Array>} screenshot
 */

const X = [[0, 0], [4, 0], [8, 0]];
const Y = [[0, 1], [4, 6], [8, 1]];
const TIME_LIMIT_MS = 60_000;

/**
 * @param {Driver} driver
 * @param {string} condition an expression
 */
async function until(driver, condition) {
  for (const start = Date.now(); !(await driver.evaluate(`Boolean(${condition})`)); await setTimeout(100)) {
    assert(Date.now() - start < TIME_LIMIT_MS, `it never came true that ${condition}`);
  }
}

/**
 * Waits for an element to be on screen, and gives its box.
 * @param {Driver} driver
 * @param {string} selector
 * @returns {Promise<{ x: number, y: number, width: number, height: number }>}
 */
async function shown(driver, selector) {
  const element = `document.querySelector(${JSON.stringify(selector)})`;
  await until(driver, `${element}?.getClientRects().length`);
  return JSON.parse(await driver.evaluate(`JSON.stringify(${element}.getBoundingClientRect())`));
}

/**
 * @param {Driver} driver
 * @param {string} selector
 */
async function click(driver, selector) {
  const { x, y, width, height } = await shown(driver, selector);
  await driver.stroke([[x + width / 2, y + height / 2]]);
}

/**
 * @param {Driver} driver
 * @param {string} fragment
 */
function follow(driver, fragment) {
  return driver.evaluate(`location.hash = "${fragment}"`);
}

/**
 * @param {string} id of a canvas
 * @param {number[]} colours as ABGR
 */
function hasColours(id, colours) {
  return `(() => {
    const copy = Object.assign(document.createElement("canvas"), { width: 400, height: 300 }).getContext("2d");
    copy.drawImage(document.getElementById("${id}"), 0, 0, 400, 300);
    const pixels = new Uint32Array(copy.getImageData(0, 0, 400, 300).data.buffer);
    return [${colours.join()}].every((colour) => pixels.includes(colour));
  })()`;
}

/** @param {Driver} driver */
async function checkMainJob(driver) {
  await driver.open(`${oneFileUrl}#x=${X.join(";")}&y=${Y.join(";")}&k=0&eps=2&theme=light`);
  await shown(driver, "#verdict[data-within=false][data-distance='6']");
  const canvas = await shown(driver, "#curves");
  await driver.stroke([Y[1], [4, 4], [4, 1.5]].map((point) => onCanvas(canvas, [...X, ...Y], point)));
  await shown(driver, "#verdict[data-within=true]");
  say("It loads, and dragging a vertex changes the verdict");

  // Long enough for the worker.
  await follow(driver, "example=gps&panel=findings&theme=light");
  await until(driver, 'document.querySelector("#verdict[aria-busy=false]")?.textContent.includes("18 m is enough")');
  await click(driver, "#findings li:nth-child(2) button");
  await shown(driver, "#vertex-tools");
  assert(await driver.evaluate('document.getElementById("unsaved").hidden'), "storage does not work");
  say("The worker, the Findings and the storage work");
}

/** @param {Driver} driver */
async function checkLesson(driver) {
  await follow(driver, "lesson=ramp&theme=light");
  await shown(driver, "[data-step=ramp] [data-task='0']");
  await driver.stroke([onCanvas(await shown(driver, "#curves"), [[0, -4], [9, 2.5]], [4.6, -3])]);
  await click(driver, "[data-step=ramp] [data-action='lesson:lift']");
  await shown(driver, "[data-step=ramp] .done");
  await until(driver, 'document.getElementById("lift").value === "1"');
  const underline = await driver.evaluate('getComputedStyle(document.querySelector("dfn.route")).textDecorationColor');
  assert.equal(underline, "rgb(21, 87, 214)");
  say("A step of the lesson can be done");
}

/**
 * @param {Driver} driver
 * @param {string} name for the screenshots in test-results
 */
export async function checkBrowser(driver, name) {
  mkdirSync(join(root, "test-results"), { recursive: true });
  /** @param {string} what */
  const keep = async (what) => writeFileSync(join(root, "test-results", `${name}-${what}.png`), await driver.screenshot());
  await checkMainJob(driver);
  await keep("findings");
  await checkLesson(driver);
  await keep("lesson");
  await follow(driver, "v=1&theme=light");
  assert(await driver.evaluate('document.getElementById("no-webgl").hidden'), "this browser has no WebGL2. On Linux it needs a display, such as xvfb-run's");
  await until(driver, hasColours("diagram", [0xff1e26d7, 0xffd65715]));
  say("The 3-D view has its red intervals and blue route");
  await keep("start");
  await click(driver, "[data-action='dialog:export']");
  await until(driver, hasColours("preview", [0xffd65715]));
  say("Export shows its preview");
  await keep("export");
}
