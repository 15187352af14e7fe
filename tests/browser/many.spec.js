import { expect, test } from "./explorer.js";

const trip = (name, length, bulge) => Array.from({ length }, (_, step) => `${name},${10 * step},${step > 8 && step < 14 ? bulge : 0}\n`).join("");
const TRIPS = `trip,x,y\n${trip("short", 8, 0)}${trip("usual", 30, 0)}${trip("near", 30, 2)}${trip("odd", 30, 80)}${trip("=<img>", 30, -1)}`;

test.beforeEach(async ({ explorer, page }) => {
  await explorer.open("k=0");
  await explorer.upload({ "trips.csv": TRIPS });
  await expect(page.locator("#many-summary")).toContainText("which is usual. Nearest: =<img> (1). Furthest as a whole: short (220). Furthest on the common part: odd (80, ");
});

test("the table is sorted, stepped through, asked another question and exported", async ({ explorer, page }) => {
  await explorer.press("Common part");
  await expect(page.locator("#many tbody th")).toHaveText(["odd", "near", "=<img>", "short"]);
  await page.getByRole("rowheader", { name: "odd" }).click();
  await expect.poll(() => explorer.distance()).toBe(80);
  await explorer.keys("ArrowDown");
  await expect.poll(() => explorer.distance()).toBe(2);
  await expect(page.locator("#many [aria-current=true] th")).toHaveText("near");
  await page.fill("#k", "5");
  const rows = String(await explorer.download("Export CSV")).trim().split("\r\n");
  expect(rows.slice(3)).toEqual(['"trips.csv","odd",30,80,0,0,,9 10 11 12 13,,', `"trips.csv","'=<img>",30,1,0,0,,9 10 11 12 13,,`]);
  await expect(page.locator("#many-command")).toHaveValue("npx outlier-frechet compare trips.csv --reference usual -k 5");
});

test("pointing at a row draws its curve, and pointing at that lights up the row", async ({ explorer, page }) => {
  const before = await explorer.pixels("#curves");
  await page.getByRole("rowheader", { name: "odd" }).hover();
  await expect.poll(async () => (await explorer.pixels("#curves")).count).toBeGreaterThan(before.count + 50);
  await page.mouse.move(...(await explorer.at([250, 30], [[0, -1], [290, 0]])));
  await expect(page.locator("#many [data-pointed=true]")).toHaveCount(0);
  await page.mouse.move(...(await explorer.at([85, 40], [[0, -1], [290, 0]])));
  await expect(page.locator("#many [data-pointed=true] th")).toHaveText("odd");
});
