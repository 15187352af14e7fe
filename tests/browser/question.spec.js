import { COLOURS, SPIKE, expect, test } from "./explorer.js";

test("the first screen makes the point, and fits", async ({ explorer, page }) => {
  await explorer.open();
  await expect(explorer.verdict).toHaveText("Yes: a leash of 1.3 is enough once p₂ and q₃ are dropped.");
  for (const [colour, least] of [["red", 500], ["blue", 500], ["floor", 20_000], ["free", 500], ["ramp", 2000]]) await explorer.count("#diagram", COLOURS[colour]).toBeGreaterThan(least);
  expect(await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight])).toEqual([1366, 768]);
  expect(await explorer.controls()).toBeLessThanOrEqual(30);
  await expect(page.locator(".panel:visible, #lesson:visible, .notice:visible")).toHaveCount(0);
});

test("a dragged vertex changes the verdict and the diagram before it is let go", async ({ explorer, page }) => {
  await explorer.open(`${SPIKE}&k=0&eps=2`);
  await explorer.within(false);
  const stopped = await explorer.pixels("#diagram", COLOURS.blue);
  await page.mouse.move(...(await explorer.at([4, 6])));
  await expect(page.locator("#curves")).toHaveCSS("cursor", "grab");
  await page.mouse.down();
  await page.mouse.move(...(await explorer.at([4, 1.5])), { steps: 6 });
  await explorer.within(true);
  expect(await explorer.distance()).toBeCloseTo(1.5, 1);
  await explorer.count("#diagram", COLOURS.blue).toBeGreaterThan(2 * stopped.count);
  await page.mouse.up();
  await explorer.press("Undo");
  expect(await explorer.distance()).toBe(6);
  await explorer.keys("Control+Shift+Z");
  await explorer.within(true);
});

test("the sliders, the numbers and the variant ask the question", async ({ explorer, page }) => {
  await explorer.open(`${SPIKE}&k=0&eps=2`);
  await explorer.changes(["#diagram", "#curves"], async () => explorer.drag(await explorer.on("#k-slider", 0.02), await explorer.on("#k-slider", 0.13)));
  await expect(page.locator("#k")).toHaveValue("1");
  await expect(explorer.verdict).toContainText("once q₁ is dropped");
  const free = await explorer.pixels("#diagram", COLOURS.free);
  await page.mouse.click(...(await explorer.on("#epsilon-slider", 0.99)));
  await expect(explorer.verdict).toContainText("nothing dropped");
  await explorer.count("#diagram", COLOURS.reached).toBeGreaterThan(20 * free.count);

  await page.locator("#epsilon").fill("");
  await page.locator("#epsilon").pressSequentially("0.50");
  await expect(page.locator("#epsilon")).toHaveValue("0.50");
  await explorer.within(false);
  await page.locator("#distance-mark").click();
  await expect(page.locator("#epsilon")).toHaveValue("1");
  await explorer.within(true);
  await page.locator("#variant").selectOption("discrete-directed");
  expect(await explorer.distance()).toBe(Math.sqrt(17));
  await page.getByLabel("follow the distance").check();
  await explorer.within(true);
  await explorer.link("variant").toBe("discrete-directed");
  await explorer.count("#diagram", COLOURS.red).toBeGreaterThan(50);
});

test("a bad number is named, and the scene stays", async ({ explorer, page }) => {
  await explorer.open(`${SPIKE}&k=1&eps=2`);
  await page.locator("#k").fill("1.5");
  await expect(explorer.message).toContainText('k is "1.5": it must be a whole number');
  await page.locator("#epsilon").fill("-3");
  await expect(explorer.message).toContainText('ε is "-3"');
  await expect(page.locator("#k")).toHaveValue("1");
  await expect(explorer.verdict).toContainText("a leash of 2 is enough");
  await page.locator("#epsilon").fill("3");
  await expect(explorer.message).toBeHidden();
});

test("editing the link updates the page, and a broken one says why", async ({ explorer, page }) => {
  await explorer.open("x=0,0;oops");
  await expect(explorer.message).toContainText('The link is broken: x[1] is "oops"');
  await explorer.within(true);
  await page.evaluate(() => (location.hash = "v=1&x=0,0;4,0;8,0&y=0,1;4,6;8,1&k=0&eps=1.5&variant=undirected"));
  await expect(explorer.verdict).toHaveAttribute("data-distance", "6");
  await expect(explorer.message).toBeHidden();
  await explorer.press("Undo");
  await expect(explorer.verdict).toContainText("p₂ and q₃");
});

test("one curve is simplified", async ({ explorer, page }) => {
  await explorer.open("x=0,0;2,1;4,0;4,5&y=0,0&eps=1");
  await explorer.menu("Edit", "One curve: simplify X");
  await expect(explorer.verdict).toHaveText("3 of 4 vertices are enough to stay within 1, with p₁ dropped.");
  await expect(page.locator("#k")).toBeHidden();
  await page.locator("#epsilon").fill("0.5");
  await expect(explorer.verdict).toContainText("No vertex can go");
});

test("an example opens from the gallery", async ({ explorer, page }) => {
  await explorer.open();
  await explorer.press("Examples");
  await page.getByRole("button", { name: /A shortcut of length three/ }).click();
  await expect(explorer.verdict).toContainText("q₂, q₃ and q₄ are dropped");
  await expect(page.locator("#curves-hint")).toContainText("so it costs three");
});

test("the distance is one number, which fits the ε box and is enough when typed in", async ({ explorer, page }) => {
  await explorer.open("x=0,0&y=1234.5,8392.1&k=0&eps=1");
  const box = page.locator("#epsilon");
  await expect(explorer.verdict).toContainText("It takes ε = 8482.42. ");
  await expect(page.locator(".distances [data-live=distance]")).toHaveText("8482.42");
  await explorer.press("Set ε to it: the distance");
  await expect(box).toHaveValue("8482.42");
  expect(await box.evaluate((input) => input.scrollWidth - input.clientWidth)).toBe(0);
  await box.fill("8482.41");
  await explorer.within(false);
  await box.fill("8482.42");
  await explorer.within(true);
});
