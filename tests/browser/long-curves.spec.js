import { walk, workload } from "../../scripts/bench/workloads.js";
import { openCurves, settled } from "../../scripts/drive.js";
import { COLOURS, expect, test } from "./explorer.js";

test("long curves have red at every zoom and a scene file, and survive a reload", async ({ explorer, page }) => {
  await explorer.open("k=8");
  await openCurves(page, walk(10_000, 1));
  const distance = await explorer.distance();
  await explorer.count("#diagram", COLOURS.red).toBeGreaterThan(100);
  for (let step = 0; step < 9; step++) await explorer.press("Zoom in on the diagram");
  await explorer.count("#diagram", COLOURS.reached).toBeGreaterThan(2000);

  await explorer.press("Share");
  await expect(page.getByRole("dialog")).toContainText("too long for a link");
  const scene = await explorer.download("Save scene");
  await expect.poll(() => new URL(page.url()).hash).toBe("");
  await page.reload();
  await expect.poll(() => explorer.distance()).toBe(distance);
  await explorer.open("example=ends");
  await explorer.upload({ "scene.json": scene });
  await expect.poll(() => explorer.distance()).toBe(distance);
});

test("a recording has white, ramps and red without zooming, and the room for them", async ({ explorer, page }) => {
  await explorer.open("k=8");
  const before = await page.locator("#curves-pane").boundingBox();
  await openCurves(page, workload("hour", 7));
  for (const [colour, least] of [["free", 1500], ["ramp", 300], ["red", 500], ["reached", 200]]) await explorer.count("#diagram", COLOURS[colour]).toBeGreaterThan(least);
  expect((await page.locator("#curves-pane").boundingBox()).y).toBe(before.y);
  await expect(page.locator("#findings button").nth(5)).toBeInViewport({ ratio: 1 });

  await explorer.press("Even axes");
  await explorer.count("#diagram", COLOURS.free).toBeLessThan(1000);
  await explorer.press("Even axes");
  await explorer.count("#diagram", COLOURS.free).toBeGreaterThan(1500);

  await page.locator("#findings button").nth(2).click();
  await explorer.count("#diagram", COLOURS.reached).toBeGreaterThan(5000);
});

test("long work is shown as lagging, can be cancelled, and gives way to newer input", async ({ explorer, page }) => {
  await explorer.open("k=0");
  await openCurves(page, walk(10_000, 2));
  const classical = await explorer.distance();
  // This one takes far longer than the test.
  await page.locator("#k").fill("1000");
  await expect(explorer.verdict).toHaveAttribute("aria-busy", "true");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await expect(explorer.verdict).toContainText("Still searching. The distance is between");
  await explorer.press("Cancel");
  await expect(explorer.verdict).toContainText("Not final, as the work was cancelled. The distance is between");
  await expect(page.locator(".distances [data-live=classical]")).toHaveText(/^\d/);
  await expect(page.getByRole("progressbar")).toBeHidden();
  await explorer.press("Try again");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await page.locator("#k").fill("0");
  expect(await explorer.distance()).toBe(classical);
});

test("past a limit the page refuses and lives on", async ({ explorer, page }) => {
  await explorer.open("k=1");
  await openCurves(page, walk(50_001, 1));
  await page.locator("#variant").selectOption("shortcut");
  await expect(explorer.verdict).toHaveText("No answer: X has 50001 vertices, too many for the shortcut distance: the limit is 50000.");
  await expect(page.getByRole("button", { name: "Try again" })).toHaveCount(0);
  await page.locator("#variant").selectOption("directed");
  await settled(page);
  await explorer.within(true);
});
