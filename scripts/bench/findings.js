// How often Findings names the causes that were planted, and how soon.
import { openCurves, settled } from "../drive.js";
import { launchChromium } from "../setup/chromium.js";
import { open } from "./open-page.js";
import { planted } from "./planted.js";
import { table, time } from "./table.js";
import { percentile } from "./trace.js";
import { workload } from "./workloads.js";

/** @typedef {import("@playwright/test").Page} Page */

const SEEDS = Array.from({ length: 100 }, (_, index) => 1001 + index);
/** By how many fixes the ends of a stretch may be missed. */
const TOLERANCE = 30;

/**
 * Notes how long the list of causes lags behind the verdict.
 * @param {Page} page
 */
function timeAccounts(page) {
  return page.evaluate(() => {
    const isBusy = (/** @type {string} */ selector) => document.querySelector(selector)?.ariaBusy === "true";
    /** @type {number | undefined} */
    let start;
    new MutationObserver(() => {
      if (start !== undefined && !isBusy("#causes")) performance.measure("account", { start });
      start = isBusy("#causes") && !isBusy("#verdict") ? (start ?? performance.now()) : undefined;
    }).observe(document, { attributeFilter: ["aria-busy"], subtree: true });
  });
}

/**
 * @param {Page} page
 * @param {import("./workloads.js").Pair} pair
 */
async function causesOf(page, { x, y }) {
  await page.evaluate(() => document.querySelector("#message-text")?.replaceChildren());
  await openCurves(page, { x, y });
  await page.waitForSelector("#causes[aria-busy=false]", { state: "attached" });
  return page.locator("#causes > li").evaluateAll((items) => items.map((item) => ({ ...item.dataset })));
}

/** @param {Page} page */
async function distance(page) {
  await settled(page);
  return Number(await page.locator("#verdict").getAttribute("data-distance"));
}

/** @param {(seed: number) => ReturnType<typeof planted>} plant */
export async function findingsTable(plant = planted, seeds = SEEDS) {
  const browser = await launchChromium();
  const counts = { "exactly the planted causes": 0, "mended to 1.5 × clean + 5 m": 0, "false all-clear": 0 };
  for (const seed of seeds) {
    const [pair, page] = [plant(seed), await open(browser, "k=0")];
    const found = await causesOf(page, pair);
    /** @type {(cause: import("./planted.js").Cause) => boolean} */
    const isFound = ({ cause, curve, from, to = 0 }) =>
      found.some((own) => own.cause === cause && (from === undefined || (own.curve === curve && Math.max(Math.abs(Number(own.from) - from), Math.abs(Number(own.to) - to)) <= TOLERANCE)));
    const all = page.locator("[data-action='in:findings:all']:visible, [data-remedy]").first();
    if (await all.count()) await all.click();
    const remaining = await distance(page);
    counts["exactly the planted causes"] += Number(found.length === pair.causes.length && pair.causes.every(isFound));
    counts["mended to 1.5 × clean + 5 m"] += Number(remaining <= 1.5 * (await cleanDistance(page, pair.clean)) + 5);
    counts["false all-clear"] += Number(found.length === 0 && pair.causes.length > 0);
    await page.close();
  }
  await browser.close();
  const row = table(`Findings on ${seeds.length} planted pairs`, ["What                        ", "Pairs"]);
  for (const [name, count] of Object.entries(counts)) row(name, count);
}

/**
 * @param {Page} page
 * @param {import("./workloads.js").Pair} pair
 */
async function cleanDistance(page, pair) {
  await page.fill("#k", "0");
  await causesOf(page, pair);
  return distance(page);
}

/** @param {import("@playwright/test").Browser} browser */
export async function accountTimes(browser) {
  const row = table("From the verdict to the list of causes, at k = 1", ["Pair    ", "Median  ", "Slowest "]);
  for (const name of ["hour", "detour", "laps"]) {
    const times = [];
    for (const seed of [1, 2, 3, 4, 5]) {
      const page = await open(browser, "k=1");
      await timeAccounts(page);
      await causesOf(page, workload(name, seed));
      times.push(await page.evaluate(() => performance.getEntriesByName("account").at(-1)?.duration ?? NaN));
      await page.close();
    }
    row(name, time(percentile(times, 0.5)), time(Math.max(...times)));
  }
}
