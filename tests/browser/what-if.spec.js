import { once } from "node:events";
import { createServer } from "node:http";
import { planted } from "../../scripts/bench/planted.js";
import { workload } from "../../scripts/bench/workloads.js";
import { openCurves } from "../../scripts/drive.js";
import { COLOURS, Explorer, SPIKE, expect, test } from "./explorer.js";

test("a vertex is kept or dropped by mouse and by keyboard", async ({ explorer, page }) => {
  await explorer.open(`${SPIKE}&k=1&eps=2`);
  await expect(page.locator("#vertex-tools")).toBeHidden();
  await page.mouse.click(...(await explorer.at([4, 6])));
  await explorer.changes(["#curves", "#diagram"], () => explorer.press("Keep"));
  await expect(explorer.verdict).toContainText("Your mark raises the distance from 1 to 6.");
  await explorer.link("keepy").toBe("1");
  await page.locator("#curves").focus();
  await explorer.keys("d");
  await explorer.link("dropy").toBe("1");
  await page.locator("#k").fill("0");
  await expect(explorer.verdict).toContainText("Raise k, or clear a mark");
  await explorer.press("Let the solver choose");
  await explorer.within(false);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("a vertex is kept by touch", async ({ explorer, page }) => {
    await explorer.open(`${SPIKE}&k=1&eps=2`);
    await page.touchscreen.tap(...(await explorer.at([4, 6])));
    await page.getByRole("button", { name: "Keep", exact: true }).tap();
    await explorer.within(false);
  });

  test("a change of the distance is shown whole", async ({ explorer, page }) => {
    await explorer.open("example=gps&k=0");
    await page.locator("#k").fill("10");
    const line = page.locator(".distances p").first();
    await expect(line).toContainText("was 115.4 m at k = 0", { useInnerText: true });
    expect(await line.evaluate((text) => text.scrollWidth - text.clientWidth)).toBe(0);
  });
});

test("the plane is shaded by where a vertex may go", async ({ explorer, page }) => {
  await explorer.open(`${SPIKE}&k=0&eps=2`);
  await page.mouse.click(...(await explorer.at([4, 6])));
  await explorer.count("#curves", COLOURS.floor).toBeLessThan(2000);
  await explorer.press("Where may it go?");
  await explorer.count("#curves", COLOURS.floor).toBeGreaterThan(50_000);
  await explorer.drag(await explorer.at([4, 6]), await explorer.at([4, 1.5]));
  await explorer.within(true);
});

test("the Findings name the cause, mend it, go to a bad fix and come back", async ({ explorer, page }) => {
  await explorer.open("k=0");
  await openCurves(page, workload("hour", 1));
  await expect(page.locator("#causes [data-cause=outliers]")).toContainText("There are 8 bad");
  await explorer.press("Set k to 8");
  await expect(page.locator("#findings button")).toHaveCount(9);
  await explorer.count("#diagram", COLOURS.ramp).toBeGreaterThan(200);
  await explorer.changes(["#curves"], () => page.locator("#findings button").nth(2).click());
  await explorer.count("#diagram", COLOURS.red).toBeGreaterThan(200);
  await explorer.press("Keep");
  await expect(explorer.verdict).toContainText("Your mark raises the distance");
  await explorer.press("← Whole view");
  await expect(page.locator("#way-back")).toBeHidden();
  await expect(page.locator("#omission")).toContainText("The axes are stretched");
  await explorer.changes(["#curves", "#diagram", "#gap"], async () => explorer.drag(await explorer.on("#gap", 0.4), await explorer.on("#gap", 0.5)));
});

test("the causes of a planted pair are mended one by one, beside a pinned state", async ({ explorer, page }) => {
  const { x, y, causes } = Array.from({ length: 40 }, (_, seed) => planted(seed)).find((pair) => pair.causes.length === 3 && pair.causes[0].cause === "detour");
  await explorer.open("k=0");
  await openCurves(page, { x, y });
  const listed = page.locator("#causes[aria-busy=false] > li");
  await expect(listed).toHaveCount(3);
  const detour = page.locator("#causes [data-cause=detour]");
  await expect(detour).toHaveAttribute("data-curve", causes[0].curve);
  expect(Math.abs(Number(await detour.getAttribute("data-from")) - causes[0].from)).toBeLessThanOrEqual(30);
  await explorer.changes(["#curves"], () => explorer.press("Pin"));
  for (const left of [2, 1, 0]) {
    const promised = parseFloat((await listed.first().locator("b").innerText()).slice(1));
    await listed.first().locator("[data-remedy]").click();
    await expect.poll(() => explorer.distance()).toBeCloseTo(promised, 0);
    await expect(listed).toHaveCount(left);
  }
  await expect(page.locator("#pinned")).toContainText("at k = 0");
});

test("the map asks the user's tile server only once it is on, and a missing tile costs nothing", async ({ page }) => {
  const asked = [];
  const tiles = createServer((request, response) => {
    asked.push(request.url);
    response.writeHead(asked.length % 2 ? 200 : 404, { "content-type": "image/svg+xml" });
    response.end('<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"><rect width="256" height="256" fill="#00f"/></svg>');
  });
  await once(tiles.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${tiles.address().port}`;
  await page.route((url) => url.protocol.startsWith("http") && url.origin !== origin, (route) => (asked.push("elsewhere"), route.abort()));
  // Not the fixture, for which a tile that is not found would be an error.
  const explorer = new Explorer(page);
  await explorer.open("example=gps");
  await page.locator("summary", { hasText: "More" }).click();
  await page.locator("#map-template").fill(`${origin}/{z}/{x}/{y}.svg`);
  await explorer.keys("Enter", "Escape");
  const before = await page.locator("#curves").screenshot();
  expect(asked).toEqual([]);
  await page.locator("#map").click();
  await expect(page.locator("#map-note")).toContainText("learns which area you look at");
  await expect.poll(() => asked.length).toBeGreaterThan(3);
  expect(asked.filter((path) => !/^\/1\d\/\d+\/\d+\.svg$/.test(path))).toEqual([]);
  expect((await page.locator("#curves").screenshot()).equals(before)).toBe(false);
  await explorer.within(true);
  await expect(page.locator("#message")).toBeHidden();
  tiles.close();
});
