import { COLOURS, SPIKE, expect, test } from "./explorer.js";

const RAMP = `${SPIKE}&k=1&eps=2`;

test("the camera orbits, pans and zooms by mouse, keys and buttons, and the data does not move it", async ({ explorer, page }) => {
  await explorer.open(RAMP);
  const middle = await explorer.on("#diagram", 0.5);
  await explorer.changes(["#diagram"], () => explorer.drag(middle, [middle[0] + 50, middle[1] + 25]));
  await explorer.link("camera").toBe("-9,31,1");
  await explorer.keys("ArrowRight");
  await explorer.link("camera").toBe("-3,31,1");
  await page.locator("#k").fill("3");
  await explorer.link("k").toBe("3");
  await explorer.link("camera").toBe("-3,31,1");
  await explorer.changes(["#diagram"], () => explorer.drag(middle, [middle[0] + 40, middle[1]], { button: "right" }));
  await explorer.changes(["#diagram"], () => page.mouse.wheel(0, -200));
  await explorer.press("Top");
  await explorer.link("camera").toMatch(/^0,90,1\.6/);
  for (const [item, camera] of [["From the side of X", /^0,0,/], ["From the side of Y", /^90,0,/]]) {
    await explorer.menu("View", item);
    await explorer.link("camera").toMatch(camera);
  }
  await explorer.press("3-D");
  await explorer.link("camera").toBeNull();
});

test("from above, the floor's white is the share of pairs within ε", async ({ explorer }) => {
  // Two perpendicular edges of length 10 that cross in their middles: a disc of radius 3 in a square of side 10.
  await explorer.open("x=-5,0;5,0&y=0,-5;0,5&k=0&eps=3&camera=top");
  const [free, blocked] = [await explorer.pixels("#diagram", COLOURS.free), await explorer.pixels("#diagram", COLOURS.floor)];
  expect(free.count / (free.count + blocked.count)).toBeCloseTo((Math.PI * 9) / 100, 2);
});

test("the diagram is drawn only when it changes", async ({ explorer, page }) => {
  await page.addInitScript(() => {
    const { drawElements } = WebGL2RenderingContext.prototype;
    window.draws = 0;
    WebGL2RenderingContext.prototype.drawElements = function (...args) {
      window.draws++;
      drawElements.apply(this, args);
    };
  });
  await explorer.open();
  const draws = await page.evaluate(() => window.draws);
  await explorer.changes(["#diagram-labels"], async () => page.mouse.move(...(await explorer.on("#diagram", 0.5))));
  await explorer.changes(["#curves"], () => explorer.press("Zoom in on the curves"));
  expect(await page.evaluate(() => window.draws)).toBe(draws);
  await explorer.changes(["#diagram"], () => explorer.view("#detail", "every"));
  await explorer.changes(["#diagram"], () => explorer.view("#height", "1"));
  expect(await page.evaluate(() => window.draws)).toBeGreaterThan(draws);
});

test("the two views light each other up, and an interval is traced back", async ({ explorer, page }) => {
  await explorer.open(`${RAMP}&detail=route`);
  const note = page.locator("#note");
  const [left, top] = (await explorer.pixels("#diagram", COLOURS.blue)).first;
  await explorer.changes(["#curves"], () => page.mouse.move(left - 90, top + 75));
  await expect(note).toContainText(/^Ramp, rising 1 level: X is on the edge p₁p₂ and Y is on the shortcut q₀q₂ \(dropping q₁\). Here they are .* C\[\(1,0\),\(2,2\),0\]/);
  await explorer.changes(["#curves", "#diagram-labels"], async () => page.mouse.click(...(await explorer.pixels("#diagram", COLOURS.red)).middle));
  await expect(note).toContainText(/^Red, so a route from the start gets here: X stands at p₁.*reaches it from a start.* I\[\(1,0\),\(1,2\),0\]/);
  await explorer.keys(".");
  await page.mouse.move(0, 0);
  await expect(note).toContainText("C[(1,0),(2,2),0]");
  await explorer.keys("Escape");
  await explorer.changes(["#diagram"], async () => page.mouse.move(...(await explorer.at([6, 0]))));
  await expect(note).toContainText("Edge p₁p₂, 4 long. The lit column");
});

test("the walk plays, pauses and scrubs in both views", async ({ explorer, page }) => {
  await explorer.open(RAMP);
  const walk = page.getByRole("button", { name: "Walk" });
  await explorer.changes(["#curves", "#diagram-labels"], async () => page.mouse.click(...(await explorer.on("#walk", 0.05))));
  const position = async () => Number(await page.locator("#walk").inputValue());
  await walk.click();
  await expect.poll(position).toBeGreaterThan(100);
  await walk.click();
  await expect(walk).toHaveAttribute("aria-pressed", "false");
  await walk.click();
  await expect.poll(position).toBe(1000);
  await expect(walk).toHaveAttribute("aria-pressed", "false");
});

test("the chart sets k and ε", async ({ explorer, page }) => {
  await explorer.open();
  await explorer.press("Distance by k");
  await expect(page.locator("#chart-values")).toContainText("3.83 at k = 0, 3.56 at k = 1, 1.16 at k = 2");
  await page.mouse.click(...(await explorer.on("#chart", 0.2, 0.6)));
  await expect(page.locator("#k")).toHaveValue("1");
  await explorer.within(false);
  await explorer.changes(["#chart"], async () => explorer.drag(await explorer.on("#chart", 0.2, 0.6), await explorer.on("#chart", 0.45, 0.3)));
  await expect(page.locator("#k")).toHaveValue("4");
  await explorer.within(true);
  await explorer.keys("ArrowLeft");
  await expect(page.locator("#k")).toHaveValue("3");
});

test("the flat diagrams show a route after dropping, and a heat map", async ({ explorer, page }) => {
  await explorer.open();
  await explorer.menu("View", "Before and after, flat");
  await explorer.count("#flat", COLOURS.blue).toBeGreaterThan(150);
  expect((await explorer.pixels("#flat", COLOURS.blue)).first[0]).toBeGreaterThan((await explorer.on("#flat", 0.75))[0]);
  await page.mouse.move(...(await explorer.on("#flat", 0.7)));
  await expect(page.locator("#note")).toContainText("shortcut p₁p₃");
  await page.getByLabel("Heat map").check();
  await explorer.count("#flat", [0x33, 0x38, 0x44]).toBeGreaterThan(1000);
});

test("critical values are marked by type, stepped through and drawn", async ({ explorer, page }) => {
  await explorer.open("x=0,0;20,0&y=0,1;13,4;7,4;20,2&k=0&eps=0.5");
  await explorer.press("Critical values");
  const text = page.locator("#critical-text");
  await expect(text).toHaveText("The distance is 5: there a passage opens, as the circles around q₁ and q₂ meet on the edge p₀p₁.");
  await expect(page.locator("#critical-marks .passage")).toHaveCount(1);
  await explorer.changes(["#curves"], () => explorer.press("Larger →"));
  await expect(text).toHaveText("At ε = 1, the leash just joins the vertices p₀ and q₀.");
  for (let step = 0; step < 2; step++) await explorer.press("Larger →");
  await expect(text).toHaveText("At ε = 4, an interval opens, as the circle around q₁ touches the edge p₀p₁.");
  await explorer.press("Larger →");
  await explorer.within(true);
  await explorer.press("← Smaller");
  await expect(page.locator("#epsilon")).toHaveValue("4");
});

test("the algorithm steps, plays and scrubs while the diagram grows", async ({ explorer, page }) => {
  await explorer.open(RAMP);
  await explorer.press("Algorithm");
  const line = page.locator("#code [aria-current]").first();
  await expect(line).toContainText("Reach each free corner");
  await explorer.count("#diagram", COLOURS.red).toBe(0);
  for (let step = 0; step < 2; step++) await explorer.press("Step");
  await expect(line).toContainText("for each cell");
  await explorer.count("#step-cell", COLOURS.red).toBeGreaterThan(50);
  await explorer.count("#diagram", COLOURS.red).toBeGreaterThan(50);
  await explorer.press("Back");
  await expect(page.locator("#step-text")).toContainText("A route stands on the corner of p₀ and q₀");
  await explorer.press("Play the steps");
  await expect(page.locator("#step-count")).toContainText(/^([4-9]|\d\d) /);
  await page.mouse.click(...(await explorer.on("#step", 0.995)));
  await expect(line).toContainText("Say yes");
  await expect(page.locator("#step-text")).toContainText("the answer is yes");
  await explorer.count("#diagram", COLOURS.blue).toBeGreaterThan(300);
});

test("the lift lays the diagram flat and raises it", async ({ explorer, page }) => {
  await explorer.open();
  const top = async () => (await explorer.pixels("#diagram", COLOURS.blue)).first[1];
  const raised = await top();
  await page.locator("#lift").focus();
  await explorer.keys("Home");
  await explorer.link("lift").toBe("0");
  expect(await top()).toBeGreaterThan(raised + 100);
  await explorer.keys("End");
  await explorer.link("lift").toBeNull();
  expect(await top()).toBe(raised);
});

test("the levels stand side by side, and a raised cell lights its twin without hiding any red", async ({ explorer, page }) => {
  await explorer.open("panel=levels");
  const diagram = await page.locator("#diagram").boundingBox();
  expect([diagram.width > 700, diagram.height > 350]).toEqual([true, true]);
  await explorer.count("#levels", COLOURS.red).toBeGreaterThan(50);
  await explorer.changes(["#diagram-labels", "#curves"], async () => page.mouse.move(...(await explorer.on("#levels", 0.51))));
  await expect(page.locator("#note")).toContainText("A copy of the floor cell below it, after 1 dropped vertex");
  const [left, top] = (await explorer.pixels("#diagram", COLOURS.red)).middle;
  await page.mouse.move(left, top);
  await expect(page.locator("#note")).toContainText("Red");
  const covered = await page.evaluate(([x, y]) => {
    const [canvas, box] = [document.querySelector("#diagram-labels"), document.querySelector("#diagram").getBoundingClientRect()];
    const { data } = canvas.getContext("2d").getImageData(x - box.x - 1, y - box.y - 1, 3, 3);
    return data.some((green, index) => index % 4 === 1 && green > 200 && data[index + 1] < 120);
  }, [left, top]);
  expect(covered).toBe(false);
});

test("either picture fills the window, and Escape brings the page back", async ({ explorer, page }) => {
  await explorer.open();
  for (const [name, id] of [["the curves", "#curves"], ["the diagram", "#diagram"]]) {
    await explorer.press(`Fill the window with ${name}`);
    await expect.poll(() => page.locator(id).evaluate((canvas) => canvas.width)).toBe(1366);
    await expect(explorer.verdict).toBeHidden();
    await explorer.keys("Escape");
    await expect(explorer.verdict).toBeVisible();
  }
});
