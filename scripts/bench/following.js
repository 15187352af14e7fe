// How closely the diagram of a recording follows the ε slider and the pointer.
import { boxOf, openCurves, settled } from "../drive.js";
import { open } from "./open-page.js";
import { table, time } from "./table.js";
import { frameCosts, percentile, traced } from "./trace.js";
import { workload } from "./workloads.js";

/**
 * @typedef {import("@playwright/test").Browser} Browser
 * @typedef {import("@playwright/test").Page} Page
 */

/**
 * Notes when the ε slider moves, and when an answer for its value is on the page. The red comes with the answer.
 * @param {Page} page
 */
function timeAnswers(page) {
  return page.evaluate(() => {
    const verdict = document.querySelector("#verdict");
    const isBusy = () => verdict?.ariaBusy === "true";
    /** @type {number[]} */
    const waiting = [];
    addEventListener("input", (event) => waiting.push(event.timeStamp), { capture: true });
    const frame = () => {
      // The page paints in the same frame, so the time is taken after that.
      const answered = isBusy() ? [] : waiting.splice(0);
      setTimeout(() => answered.forEach((start) => performance.measure("red", { start })));
    };
    new MutationObserver(() => requestAnimationFrame(frame)).observe(verdict ?? document, { attributes: true, childList: true, characterData: true, subtree: true });
  });
}

/** @param {Browser} browser */
export async function following(browser) {
  /** @type {Record<string, number[]>} */
  const times = { "script a frame, dragging ε": [], "script a frame, turning": [], "script a frame, panning close up": [], "ε to red, for a yes": [], "ε to red, for a no": [] };
  const [sliding, turning, panning, yes, no] = Object.values(times);
  for (const seed of [1, 2, 3, 4, 5]) {
    const page = await open(browser, "k=10");
    await openCurves(page, workload("hour", seed));
    const [slider, diagram, mark] = [await boxOf(page, "#epsilon-slider"), await boxOf(page, "#diagram"), await boxOf(page, "#distance-mark")];
    const [atDistance, level] = [mark.x + mark.width / 2, slider.y + slider.height / 2];
    /**
     * @param {[number, number]} from
     * @param {(move: number) => [number, number]} to
     * @param {"left" | "right"} [button]
     */
    const costs = async (from, to, button = "left") => {
      const events = await traced(browser, page, async () => {
        await page.mouse.move(...from);
        await page.mouse.down({ button });
        for (let move = 1; move <= 60; move++) await page.mouse.move(...to(move));
        await page.mouse.up({ button });
        await settled(page);
      });
      return frameCosts(events, "own");
    };
    const [across, down] = [diagram.x + diagram.width / 2, diagram.y + diagram.height / 2];
    /** @type {(move: number) => [number, number]} */
    const circling = (move) => [across + 60 * Math.sin(move / 10), down + 30 - 30 * Math.cos(move / 10)];
    turning.push(...(await costs([across, down], circling)));
    await page.click("#findings li:nth-child(3) button");
    panning.push(...(await costs([across, down], circling, "right")));
    await page.click("#way-back");
    sliding.push(...(await costs([atDistance, level], (move) => [atDistance - 10 + move, level])));

    await timeAnswers(page);
    await page.mouse.down();
    for (const offset of [40, 30, 20, 15, 10, 6, 3, -2, -4, -6, -8]) {
      await page.evaluate(() => performance.clearMeasures());
      await page.mouse.move(atDistance + offset, level);
      await page.waitForFunction(() => performance.getEntriesByName("red").length > 0, undefined, { polling: 300 });
      const [duration, within] = await page.evaluate(() => [performance.getEntriesByName("red")[0].duration, Number(document.querySelector("#verdict[data-within=true]") !== null)]);
      (within ? yes : no).push(duration);
    }
    await page.close();
  }
  const row = table("hour, k = 10: the diagram follows ε and the pointer", ["What                            ", "Count", "Median  ", "95th pct."]);
  for (const [name, values] of Object.entries({ ...times, "ε to red, both": [...yes, ...no] })) row(name, values.length, time(percentile(values, 0.5)), time(percentile(values, 0.95)));
}
