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

test("with reduced motion the camera jumps", async ({ explorer, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await explorer.open("camera=top");
  const fromAbove = await explorer.pixels("#diagram");
  await explorer.open("v=1");
  await explorer.press("Top");
  expect((await explorer.pixels("#diagram")).hash).toBe(fromAbove.hash);
});
