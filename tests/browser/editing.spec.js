import { COLOURS, SPIKE, expect, test } from "./explorer.js";

const SNAPPED = `${SPIKE}&k=1&eps=2&snap=1`;

test("vertices are added and deleted", async ({ explorer, page }) => {
  await explorer.open(SNAPPED);
  await page.mouse.dblclick(...(await explorer.at([2, 0])));
  await explorer.link("x").toBe("0,0;2,0;4,0;8,0");
  await page.mouse.dblclick(...(await explorer.at([4, 6])));
  await explorer.link("y").toBe("0,1;8,1");
  await explorer.menu("Edit", "Add vertices");
  await page.mouse.click(...(await explorer.at([9, 3])));
  await page.mouse.click(...(await explorer.at([-1, -2])));
  await explorer.link("x").toBe("-1,-2;0,0;2,0;4,0;8,0");
  await explorer.menu("Edit", "Delete vertices");
  for (const vertex of [[0, 1], [8, 1], [9, 3]]) await page.mouse.click(...(await explorer.at(vertex)));
  await expect(explorer.message).toContainText("A curve needs at least one vertex");
  await explorer.link("y").toBe("9,3");
});

test("a whole curve is moved, drawn, reversed and swapped, each as one step", async ({ explorer, page }) => {
  await explorer.open(SNAPPED);
  await explorer.drag(await explorer.at([2, 0]), await explorer.at([3, -1]));
  await explorer.link("steps").toBe("shift:x:1,-1");
  await explorer.menu("Edit", "Draw a new Y");
  for (const vertex of [[1, 2], [3, 4], [7, 3]]) await page.mouse.click(...(await explorer.at(vertex)));
  await explorer.press("Finish");
  await explorer.menu("Edit", "Reverse Y");
  await explorer.menu("Edit", "Swap X and Y");
  await explorer.link("x").toBe("1,2;3,4;7,3");
  await expect(page.locator("#steps li")).toHaveText([/Y shifted/, /X reversed/]);
  for (let step = 0; step < 4; step++) await explorer.press("Undo");
  await explorer.link("x").toBe("0,0;4,0;8,0");
  await explorer.link("y").toBe("0,1;4,6;8,1");
  await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();
});

test("the plane pans, zooms about the pointer, and fits", async ({ explorer, page }) => {
  await explorer.open(SNAPPED);
  const [left, top] = await explorer.at([4, 6]);
  await page.mouse.move(left, top);
  await explorer.changes(["#curves"], () => page.mouse.wheel(0, -200));
  await explorer.drag([left - 200, top + 10], [left - 170, top + 50]);
  await page.mouse.move(left + 30, top + 40);
  await expect(page.locator("#note")).toContainText("Vertex q₁ at (4, 6), dropped");
  await explorer.press("Fit");
  await explorer.link("view").toBeNull();
});

test("the keyboard alone chooses, nudges, adds and deletes vertices", async ({ explorer, page }) => {
  await explorer.open(SNAPPED);
  while (!(await page.locator("#curves:focus").count())) await explorer.keys("Tab");
  await explorer.keys(",", ",");
  await expect(page.locator("#note")).toContainText("Vertex q₁");
  await explorer.keys("ArrowDown", "ArrowDown", "a", ".", "Delete");
  await explorer.link("y").toBe("0,1;4,4;6,3");
  await explorer.keys("?");
  await expect(page.getByRole("dialog", { name: "Shortcuts" })).toBeVisible();
  await explorer.keys("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(page.locator("#curves")).toBeFocused();
});

test("the table takes exact values", async ({ explorer, page }) => {
  await explorer.open(`${SPIKE}&k=0`);
  await explorer.press("Coordinates");
  await page.getByLabel("Curve in the table").selectOption("Y");
  await page.getByLabel("y of q₁").fill("2.123456789");
  await explorer.keys("Tab");
  expect(await explorer.distance()).toBeCloseTo(2.123456789, 12);
  await expect(page.getByLabel("x of q₂")).toBeFocused();
  await page.getByLabel("x of q₂").fill("eight");
  await explorer.keys("Enter");
  await expect(explorer.message).toContainText('A coordinate of q₂ is "eight"');
});

test("a pen drags a vertex", async ({ explorer, page }) => {
  await explorer.open(SNAPPED);
  const session = await page.context().newCDPSession(page);
  for (const [type, vertex] of [["mousePressed", [4, 6]], ["mouseMoved", [5, 3]], ["mouseReleased", [5, 3]]]) {
    const [x, y] = await explorer.at(vertex);
    await session.send("Input.dispatchMouseEvent", { type, x, y, pointerType: "pen", button: "left", buttons: type === "mouseReleased" ? 0 : 1, clickCount: 1 });
  }
  await explorer.link("y").toBe("0,1;5,3;8,1");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true });

  /** Each finger goes from its first place to its second. */
  async function touch(page, ...fingers) {
    const session = await page.context().newCDPSession(page);
    const points = (t) => fingers.map(([from, to], id) => ({ id, x: from[0] + t * (to[0] - from[0]), y: from[1] + t * (to[1] - from[1]) }));
    await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: points(0) });
    for (const t of [0.3, 0.6, 1]) await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: points(t) });
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }

  test("fingers drag, tap, orbit and pinch", async ({ explorer, page }) => {
    await explorer.open(SNAPPED);
    await touch(page, [await explorer.at([4, 6]), await explorer.at([6, 4])]);
    await explorer.link("y").toBe("0,1;6,4;8,1");
    await page.touchscreen.tap(...(await explorer.pixels("#diagram", COLOURS.blue)).middle);
    await expect(page.locator("#note")).toContainText("shortcut q₀q₂");
    const on = (across) => explorer.on("#diagram", across);
    await touch(page, [await on(0.3), await on(0.5)]);
    await explorer.link("camera").toMatch(/^-[12]\d/);
    await touch(page, [await on(0.4), await on(0.2)], [await on(0.6), await on(0.8)]);
    await explorer.link("camera").toMatch(/^[^,]+,21,(2\.9|3)/);
  });

  test("a swipe over an empty part of a picture scrolls the page", async ({ explorer, page }) => {
    await explorer.open(SNAPPED);
    const [left, top] = await explorer.on("#diagram", 0.5, 0.3);
    await touch(page, [[left, top], [left, top - 200]]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
    await explorer.link("camera").toBeNull();
  });

  test("the curves, the diagram, the verdict, k and ε are on the first screen", async ({ explorer, page }) => {
    await explorer.open();
    for (const id of ["#curves", "#diagram", "#verdict", "#k-slider", "#epsilon-slider", "#lift"]) await expect(page.locator(id)).toBeInViewport({ ratio: 1 });
  });

  test("nothing is wider than the screen, and the canvases are sharp after a turn", async ({ explorer, page }) => {
    for (const fragment of ["lesson=variants", "panel=algorithm", "example=triangle&panel=table"]) {
      await explorer.open(fragment);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    }
    await page.setViewportSize({ width: 700, height: 390 });
    for (const id of ["#curves", "#diagram"]) await expect.poll(() => page.locator(id).evaluate((canvas) => canvas.width / canvas.clientWidth)).toBeCloseTo(2, 1);
  });
});
