// Series, paths in space, scaled axes and steps.
import { openCurves } from "../../scripts/drive.js";
import { workload } from "../../scripts/bench/workloads.js";
import { COLOURS, expect, test } from "./explorer.js";

test("two tables of a time and a value are series, whose diagram has white, a ramp and red", async ({ explorer, page }) => {
  await explorer.open("k=1");
  await explorer.upload({ "a.csv": "time,level\n0,1\n10,4\n20,1\n30,2\n", "b.csv": "time,level\n0,1.25\n90,4\n95,9\n96,3\n97,1\n99,2\n" });
  await expect(explorer.verdict).toContainText("a leash of 0.25 is enough once q₂ is dropped");
  await expect(page.locator("#curves-pane .legend li:visible")).toContainText(["values within ε"]);
  for (const colour of [COLOURS.free, COLOURS.ramp, COLOURS.red]) await explorer.count("#diagram", colour).toBeGreaterThan(100);
});

test("the floor of paths in space counts z, and a drag on the background turns them", async ({ explorer, page }) => {
  // From above these are one line.
  await explorer.open("x=0,0,0;8,0,0&y=0,0,3;8,0,3&k=0&eps=2&camera=top");
  await explorer.count("#diagram", COLOURS.free).toBeLessThan(50);
  await page.fill("#epsilon", "4");
  await explorer.count("#diagram", COLOURS.reached).toBeGreaterThan(10_000);
  await explorer.changes(["#curves"], async () => explorer.drag(await explorer.on("#curves", 0.05, 0.5), await explorer.on("#curves", 0.2, 0.6)));
  await expect(page).toHaveURL(/orbit=/);
  await expect(page.locator("#steps li")).toHaveCount(0);
});

test("an axis that hardly counts is scaled with one press", async ({ explorer, page }) => {
  await explorer.open("k=0");
  await explorer.upload({ "a.csv": "strain,stress\n0,0\n0.1,400\n0.2,500\n", "b.csv": "strain,stress\n0,0\n0.15,400\n0.2,500\n" });
  await expect(page.locator("#imbalance")).toContainText("“strain” hardly counts");
  await explorer.press("Scale to equal spread");
  await expect(page.locator("#steps li")).toHaveText([/strain counted × 2500/]);
  await expect.poll(() => explorer.distance()).toBeGreaterThan(50);
});

test("steps are typed, switched off, removed, and come back after a reload", async ({ explorer, page }) => {
  const { x, y } = workload("hour", 1);
  await explorer.open("k=8");
  await openCurves(page, { x, y: [...Array.from({ length: 50 }, (_, step) => [30, 4 * step - 200]), ...y.map(([east, north]) => [east + 30, north])] });
  await page.click("#adjust-tab");
  await page.getByLabel("Shift, in x").fill("-30");
  await page.getByLabel("Use it from").fill("50");
  await page.keyboard.press("Enter");
  await expect(page.locator("#steps li")).toHaveText([/Y shifted by −30 in x/, /Y without its first 50 fixes/]);
  await expect.poll(() => explorer.distance()).toBeLessThan(20);
  await page.locator("#steps input").first().uncheck();
  await expect.poll(() => explorer.distance()).toBeGreaterThan(30);
  await expect(async () => {
    await page.waitForTimeout(800);
    await page.reload();
    await expect(page.locator("#steps input:not(:checked)")).toHaveCount(1, { timeout: 3000 });
  }).toPass();
  await page.getByRole("button", { name: /Remove the step: Y without/ }).click();
  await expect.poll(() => explorer.distance()).toBeGreaterThan(150);
});

test("a stretch is selected along a curve and left out", async ({ explorer, page }) => {
  await explorer.open("x=0,0;3,0;6,0;9,0&y=0,1;2,1;3,5;6,5;7,1;9,1&k=0");
  await explorer.menu("Edit", "Select a stretch");
  const framed = [[0, 0], [9, 5]];
  await explorer.drag(await explorer.at([3, 5], framed), await explorer.at([6, 5], framed));
  await expect(page.locator("#stretch-words")).toContainText("2 vertices of Y (q₂ to q₃)");
  await explorer.press("Leave out");
  await expect(explorer.verdict).toHaveAttribute("data-distance", "1");
});
