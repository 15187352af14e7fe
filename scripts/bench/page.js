// The page's tables: dragging, long curves, the wait for a verdict and for a shading, and starting up.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { oneFileUrl } from "../build/site.js";
import { boxOf, onCanvas, openCurves, settled } from "../drive.js";
import { launchChromium } from "../setup/chromium.js";
import { accountTimes } from "./findings.js";
import { following } from "./following.js";
import { open, viewport } from "./open-page.js";
import { rounded, table, time } from "./table.js";
import { frameCosts, longestTask, percentile, traced } from "./trace.js";
import { workload } from "./workloads.js";

/**
 * @typedef {import("@playwright/test").Browser} Browser
 * @typedef {import("@playwright/test").Page} Page
 */

/**
 * A fix of a long track can be dragged once it is selected.
 * @param {Page} page
 * @param {[number, number]} at
 */
async function grab(page, at) {
  await page.mouse.click(...at);
  // Longer than a double-click.
  await page.waitForTimeout(600);
  if ((await page.locator("#curves").evaluate((canvas) => canvas.style.cursor)) !== "grab") throw new Error("the drag would miss its vertex");
  await page.mouse.down();
}

/**
 * Drags a vertex in the middle of X in circles, a move every frame.
 * @param {Page} page
 * @param {import("./workloads.js").Pair} pair
 * @param {number} moves
 */
async function drag(page, { x, y }, moves) {
  const [left, top] = onCanvas(await boxOf(page, "#curves"), [...x, ...y], x[x.length >> 1]);
  await grab(page, [left, top]);
  for (let move = 1; move <= moves; move++) await page.mouse.move(left + 40 * Math.sin(move / 12), top + 40 - 40 * Math.cos(move / 12));
  await page.mouse.up();
  await settled(page);
}

/** @param {Browser} browser */
async function dragging(browser) {
  const row = table("Dragging a vertex: main-thread time a frame", ["Workload", "k ", "Open panel", "Frames", "Median  ", "95th pct.", "95th, with rasterising"]);
  for (const [name, k] of /** @type {[string, number][]} */ ([["walk-30", 3], ["walk-200", 10]])) {
    for (const panel of ["", "findings", "chart", "levels", "flat", "critical", "algorithm"]) {
      const [page, pair] = [await open(browser, `k=${k}${panel && `&panel=${panel}`}`), workload(name, 1)];
      await openCurves(page, pair);
      // Opening long curves opens the Findings.
      if (!panel) await page.click("[data-action='panel:findings']");
      await page.getByLabel("follow the distance").uncheck();
      const events = await traced(browser, page, () => drag(page, pair, 200));
      const own = frameCosts(events, "own");
      row(name, k, panel || "none", own.length, time(percentile(own, 0.5)), time(percentile(own, 0.95)), time(percentile(frameCosts(events, "all"), 0.95)));
      await page.close();
    }
  }
}

/** @param {Browser} browser */
async function longCurves(browser) {
  const row = table("walk-10000, k = 10: the longest task on the main thread", ["While               ", "By the clock", "Processor time"]);
  const [page, pair] = [await open(browser, "k=10"), workload("walk-10000", 1)];
  /** @param {string} action */
  const press = async (action) => {
    if (action === "panel:flat") await page.click("#diagram-pane summary");
    await page.locator(`[data-action='${action}']:visible`).click();
    await page.waitForTimeout(action.startsWith("panel") ? 3000 : 200);
  };
  const actions = {
    opening: () => openCurves(page, pair),
    dragging: () => drag(page, pair, 60),
    "zooming in to cells": async () => {
      for (let step = 0; step < 10; step++) await press("space:zoom-in");
    },
    "opening each panel": async () => {
      for (const panel of ["chart", "levels", "flat", "critical", "algorithm", "table", "findings"]) await press(`panel:${panel}`);
    },
  };
  for (const [name, action] of Object.entries(actions)) row(name, ...longestTask(await traced(browser, page, action)).map(time));
  await page.close();
}

/**
 * Moves a vertex of X some way, lets go, and times the new verdict by the page's own clock.
 * @param {Page} page
 * @param {[number, number]} from
 */
async function timeVerdict(page, [left, top]) {
  await grab(page, [left, top]);
  await page.evaluate(() => {
    performance.clearMarks();
    const verdict = document.querySelector("#verdict");
    const awaitVerdict = () => (verdict?.ariaBusy === "false" ? performance.mark("verdict") : requestAnimationFrame(awaitVerdict));
    const letGo = (/** @type {Event} */ event) => {
      performance.mark("let go", { startTime: event.timeStamp });
      // Two frames, so that the page has shown that it lags behind the last move.
      requestAnimationFrame(() => requestAnimationFrame(awaitVerdict));
    };
    addEventListener("pointerup", letGo, { once: true, capture: true });
  });
  await page.mouse.move(left + 20, top + 30, { steps: 10 });
  await page.mouse.up();
  await page.waitForFunction(() => performance.getEntriesByName("verdict").length > 0, undefined, { polling: 200 });
  return page.evaluate(() => performance.measure("wait", "let go", "verdict").duration);
}

/** @param {Browser} browser */
async function lettingGo(browser) {
  const row = table("hour, k = 10: from letting go of a vertex to the verdict", ["Drags", "Median  ", "Slowest "]);
  const times = [];
  for (const seed of [1, 2, 3, 4, 5]) {
    const [page, { x, y }] = [await open(browser, "k=10"), workload("hour", seed)];
    await openCurves(page, { x, y });
    const canvas = await boxOf(page, "#curves");
    for (const share of [0.3, 0.5, 0.7]) {
      times.push(await timeVerdict(page, onCanvas(canvas, [...x, ...y], x[Math.floor(share * x.length)])));
      await settled(page);
    }
    await page.close();
  }
  row(times.length, time(percentile(times, 0.5)), time(percentile(times, 1)));
}

/** @param {Browser} browser */
async function shading(browser) {
  const row = table("From pressing “Where may it go?” to the shading", ["Scene                 ", "Median of 5", "Slowest "]);
  for (const scene of ["k=2", "k=6", "example=ends", "example=triangle"]) {
    const times = [];
    for (let run = 0; run < 5; run++) {
      const page = await open(browser, scene);
      await page.locator("#curves").focus();
      for (let step = 0; step <= run; step++) await page.keyboard.press(".");
      await settled(page);
      await page.evaluate(() => {
        // The words in the zones are written with the finished shading.
        const { fillText } = CanvasRenderingContext2D.prototype;
        CanvasRenderingContext2D.prototype.fillText = function (...args) {
          if (/here|in view/.test(args[0])) performance.mark("shaded");
          fillText.apply(this, args);
        };
        addEventListener("click", () => performance.mark("pressed"), { capture: true });
      });
      await page.click("[data-action='what-if:region']");
      await page.waitForFunction(() => performance.getEntriesByName("shaded").length > 0, undefined, { polling: 200 });
      times.push(await page.evaluate(() => performance.getEntriesByName("shaded")[0].startTime - performance.getEntriesByName("pressed")[0].startTime));
      await page.close();
    }
    row(scene, time(percentile(times, 0.5)), time(percentile(times, 1)));
  }
}

/** @param {string} address */
async function timeStart(address) {
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport });
  await page.addInitScript(() => {
    // Reading a pixel back waits until the diagram has really been drawn.
    new MutationObserver(() => {
      const gl = document.querySelector(":root:not([data-loading]) #diagram")?.closest("canvas")?.getContext("webgl2");
      gl?.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
      if (gl) performance.mark("diagram");
    }).observe(document, { subtree: true, attributeFilter: ["data-loading"] });
  });
  await page.goto(address);
  await settled(page);
  const milliseconds = await page.evaluate(() => performance.getEntriesByName("diagram")[0].startTime);
  await browser.close();
  return milliseconds;
}

/** @param {string} [release] */
async function starting(release) {
  const row = table("dist/index.html from file://, in a new browser each time", ["Page   ", "Gzipped", "First diagram, median of 11", "Slowest"]);
  const pages = [{ name: "this", address: oneFileUrl }, ...(release ? [{ name: "release", address: pathToFileURL(resolve(release, "dist", "index.html")).href }] : [])];
  /** @type {number[][]} */
  const times = pages.map(() => []);
  // In turns, so that both meet the same machine.
  for (let run = 0; run < 11; run++) for (const [index, { address }] of pages.entries()) times[index].push(await timeStart(address));
  for (const [index, { name, address }] of pages.entries()) {
    row(name, `${rounded(gzipSync(readFileSync(new URL(address))).length / 1000)} kB`, time(percentile(times[index], 0.5)), time(percentile(times[index], 1)));
  }
}

/** @param {string} [release] the folder of an earlier one, whose start is timed too */
export async function pageTables(release) {
  const browser = await launchChromium();
  console.log(`\nChromium ${browser.version()}, ${viewport.width} × ${viewport.height}`);
  for (const measure of [dragging, longCurves, lettingGo, following, shading, accountTimes]) await measure(browser);
  await browser.close();
  await starting(release);
}
