import axe from "axe-core";
import { serve } from "../../bin/serve.js";
import { siteFiles } from "../../scripts/build/site.js";
import { COLOURS, expect, test } from "./explorer.js";

async function violations(page) {
  await page.evaluate(axe.source);
  const results = await page.evaluate(() => window.axe.run());
  return results.violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target).join(", ")}`);
}

for (const [colorScheme, width] of [["light", 1366], ["dark", 1366], ["light", 390]]) {
  test(`axe finds no violation, ${colorScheme} at ${width} px`, async ({ explorer, page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 768 });
    const panels = ["findings", "chart", "levels", "flat", "critical", "algorithm", "table"].map((panel) => `panel=${panel}`);
    for (const fragment of ["", ...panels, "lesson=leash", "lesson=cell", "lesson=routes", "lesson=count", "lesson=triangle", "example=simplify", "present=1", "embed=1", "v=1", "k=oops"]) {
      await explorer.open(fragment);
      expect(await violations(page), fragment).toEqual([]);
    }
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    const picker = () => explorer.upload({ "a.txt": "1 2 3\n4 5 6", "b.json": "[[[0,0],[1,1]],[[2,2],[3,3]]]" });
    for (const open of [() => explorer.press("Examples"), () => explorer.press("Share"), () => explorer.press("Export"), () => explorer.keys("?"), picker]) {
      await open();
      await expect(page.getByRole("dialog")).toBeVisible();
      expect(await violations(page)).toEqual([]);
      await explorer.keys("Escape");
    }
  });
}

test("presentation mode has larger type and thicker lines", async ({ explorer, page }) => {
  const measure = async () => [await page.locator("#k").evaluate((input) => parseFloat(getComputedStyle(input).fontSize)), (await explorer.pixels("#diagram", COLOURS.blue)).count];
  await explorer.open();
  const [type, line] = await measure();
  await explorer.menu("More", "Presentation mode");
  await explorer.link("present").toBe("1");
  const [largeType, thickLine] = await measure();
  expect(largeType).toBeGreaterThan(1.3 * type);
  expect(thickLine).toBeGreaterThan(1.3 * line);
});

test("an embedded page works in an iframe, without its menus", async ({ page }) => {
  const server = await serve(siteFiles(), 0);
  await page.route(`${server.address}notes`, (route) => route.fulfill({ contentType: "text/html", body: '<iframe width="800" height="520" src="dist/index.html#example=ends&embed=1"></iframe>' }));
  await page.goto(`${server.address}notes`);
  const frame = page.frameLocator("iframe");
  await frame.locator("#k").fill("1");
  await expect(frame.locator("#verdict")).toHaveAttribute("data-within", "false");
  await expect(frame.getByRole("button", { name: "Export" })).toBeHidden();
  await expect(frame.getByRole("link", { name: "Open the full page" })).toHaveAttribute("href", /k=1&eps=1.3&variant=undirected&camera=16,12,1$/);
  server.close();
});

/** What is cut off, sticks out of the window, or lies on another control. */
function misfits() {
  const shown = (selector) => [...document.querySelectorAll(selector)].filter((element) => element.checkVisibility({ visibilityProperty: true }));
  const name = (element) => element.id || element.textContent.trim().slice(0, 30);
  const box = (element) => element.getBoundingClientRect();
  const parts = shown("button, input, select, summary, a, .controls label:not(.check), .distances p, #verdict, .legend, #curves-hint, #diagram-hint, #omission:not(:empty)");
  const isCut = (element) => element.matches("p") && (element.scrollWidth > element.clientWidth + 1 || element.scrollHeight > (element.id === "verdict" ? element.parentElement : element).clientHeight + 3);
  const isOutside = (element) => box(element).left < 0 || box(element).right > innerWidth || box(element).bottom > innerHeight;
  const overlap = (a, b) => Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top) > 2;
  const pairs = parts.flatMap((a, index) => parts.slice(index + 1).filter((b) => overlap(box(a), box(b))).map((b) => `${name(a)} on ${name(b)}`));
  const hidden = shown("#diagram-hint").filter((hint) => box(hint).bottom > box(hint.parentElement).bottom + 1);
  const squashed = shown("#curves, #diagram").filter((canvas) => box(canvas).height < 85);
  return [...pairs, ...[...parts.filter((part) => isCut(part) || isOutside(part)), ...hidden, ...squashed].map(name)];
}

test("an embed fits the iframe that Share gives it, at every width", async ({ explorer, page }) => {
  for (const example of ["spikes", "gps", "triangle"]) {
    await explorer.open(`example=${example}&embed=1`);
    for (const width of [320, 400, 500, 599, 600, 700, 760, 780, 900, 1001, 1100, 1200]) {
      await page.setViewportSize({ width, height: 600 });
      expect(await page.evaluate(misfits), `${example} at ${width}`).toEqual([]);
    }
  }
});

test("no two examples have the same picture", async ({ explorer, page }) => {
  await explorer.open();
  await explorer.press("Examples");
  const pictures = await page.locator("#gallery svg").evaluateAll((all) => all.map((svg) => svg.innerHTML));
  expect([pictures.length, new Set(pictures).size]).toEqual([13, 13]);
});

test("with reduced motion the camera jumps", async ({ explorer, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await explorer.open("camera=top");
  const fromAbove = await explorer.pixels("#diagram");
  await explorer.open("v=1");
  await explorer.press("Top");
  expect((await explorer.pixels("#diagram")).hash).toBe(fromAbove.hash);
});
