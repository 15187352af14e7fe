// A teacher makes a lesson or a scene, hands it out, and a site shows it.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { settled } from "../../scripts/drive.js";
import { root } from "../../scripts/shell.js";
import { Explorer, SPIKE, expect, test } from "./explorer.js";

const HOSTILE = "</script><img src=x onerror=alert(1)><!--";
const fixture = (name) => readFileSync(join(root, "tests", "fixtures", name), "utf8");

/** In a browser that has never seen the explorer. */
async function openedFromDisk(browser, bytes, fragment = "") {
  const path = test.info().outputPath("handout.html");
  writeFileSync(path, bytes);
  const page = await browser.newPage();
  await page.goto(pathToFileURL(path).href + fragment);
  await settled(page);
  return new Explorer(page);
}

/** A made-up course site, whose notes have the page in a frame. No request leaves the browser. */
async function framed(page, { sandbox, policy, fragment = "" }) {
  const frame = `<iframe src="page.html#${fragment}" width="1200" height="640" ${sandbox ? `sandbox="${sandbox}"` : ""}></iframe>`;
  const headers = policy ? { "Content-Security-Policy": policy } : {};
  await page.route("**/notes.html", (route) => route.fulfill({ contentType: "text/html", body: `<body style="height: 400vh">${frame}` }));
  await page.route("**/page.html", (route) => route.fulfill({ contentType: "text/html", path: join(root, "dist", "index.html"), headers }));
  await page.goto("https://course.test/notes.html");
  return page.frameLocator("iframe");
}

test("a lesson is made, outlasts a reload, and plays from one HTML file in another browser", async ({ explorer, page, browser }) => {
  await explorer.open(`${SPIKE}&k=0&eps=2`);
  await explorer.menu("More", "Make a lesson of your own");
  await page.getByLabel("Title of the lesson").fill(HOSTILE);
  await explorer.press("Add the present scene as a step");
  await page.keyboard.type("Count");
  await page.getByLabel("Text of step 1").pressSequentially("How many?\n\nThink first.");
  await page.getByLabel("Exercise").selectOption("Choose the drops by hand");
  await expect(page.locator("#draft .problem")).toContainText("This goal cannot be met");
  await page.getByLabel("Exercise").selectOption("Find the least k");
  await expect(page.locator("#draft .solution")).toHaveText("The solution is k = 1.");
  await explorer.press("Close");
  await page.fill("#epsilon", "7");
  await explorer.press("My lesson");
  await explorer.press("Add the present scene as a step");
  await page.getByLabel("Text of step 2").fill(HOSTILE);
  await explorer.press("Move step 2 up");
  await expect(page.getByLabel("Text of step 1")).toHaveValue(HOSTILE);

  await page.reload();
  await explorer.press("My lesson");
  await expect(page.getByLabel("Title of step 2")).toHaveValue("Count");
  const handout = await explorer.download("Save HTML file");
  const student = await openedFromDisk(browser, handout, "#present=1");
  await expect(student.page).toHaveTitle(HOSTILE);
  await expect(student.page.locator("#own-text")).toHaveText(HOSTILE);
  await student.within(true);
  await student.keys("PageDown");
  await expect(student.page.locator("#own-text p")).toHaveText(["How many?", "Think first."]);
  await expect(student.page.locator("#goal")).toHaveAttribute("data-met", "false");
  await student.page.fill("#k", "1");
  await expect(student.page.locator("#goal")).toHaveAttribute("data-met", "true");
  await student.link("step").toBe("2");
  await student.page.close();

  await explorer.press("Close");
  await explorer.upload({ "handout.html": handout });
  await expect(page.locator("#own-title")).toHaveText(HOSTILE);
});

test("a draft in the released format of the storage is opened", async ({ explorer, page }) => {
  await explorer.open();
  const record = { tab: "lesson", lesson: fixture("lesson-v1.json") };
  await page.evaluate((record) => new Promise((resolve) => {
    indexedDB.open("outlier-frechet", 1).addEventListener("success", ({ target }) => {
      target.result.transaction("scenes", "readwrite").objectStore("scenes").put(record).transaction.addEventListener("complete", () => resolve());
    });
  }), record);
  await page.reload();
  await explorer.press("My lesson");
  expect(String(await explorer.download("Save lesson file"))).toBe(record.lesson.replaceAll("\r\n", "\n"));
});

test("from disk, Share says that its link is of no use to others, and gives a file that is", async ({ explorer, page, browser }) => {
  await explorer.open(`${SPIKE}&k=0&eps=2`);
  await explorer.press("Share");
  await expect(page.locator("#share-local")).toBeVisible();
  const other = await openedFromDisk(browser, await explorer.download("Save HTML file"));
  expect(await other.distance()).toBe(6);
  await other.page.close();
});

for (const sandbox of ["allow-scripts", "allow-scripts allow-same-origin"]) {
  test(`a sandbox of ${sandbox} is named as the cause of what it blocks`, async ({ page }) => {
    let frame = await framed(page, { sandbox, fragment: "embed=1" });
    await expect(frame.locator("#verdict")).toContainText("Yes");
    await frame.getByText("Open the full page").click();
    await expect(frame.locator("#message")).toContainText(/allow-popups.*https:\/\/course\.test\/page\.html#v=1/s);
    frame = await framed(page, { sandbox });
    await frame.getByRole("button", { name: "Export", exact: true }).click();
    await frame.getByRole("button", { name: "SVG" }).click();
    await expect(frame.locator("#export .message")).toContainText("allow-downloads");
  });
}

for (const [policy, notice, cause] of [
  ["default-src 'self'", "#loading", "Content-Security-Policy"],
  ["script-src 'unsafe-inline'", "#forbidden", "wasm-unsafe-eval"],
  ["style-src 'self'", "#forbidden", "style-src"],
  ["worker-src 'none'", "#forbidden", "worker-src blob:"],
]) {
  test(`under ${policy} the page names the cause`, async ({ page }) => {
    const frame = await framed(page, { policy, fragment: "example=gps" });
    await expect(frame.locator(notice).getByText(cause).last()).toBeVisible();
    await expect(frame.locator("#unsupported")).toBeHidden();
  });
}

test("under the policy that the teaching guide gives, all works, and a clicked diagram gives the wheel back", async ({ page }) => {
  const policy = readFileSync(join(root, "docs", "teaching.md"), "utf8").match(/^Content-Security-Policy: (.*)$/m)[1];
  const frame = await framed(page, { policy, fragment: "example=gps&embed=1" });
  await expect(frame.locator("#verdict")).toContainText("Yes");
  await expect(frame.locator(".notice:visible")).toHaveCount(0);
  await frame.locator("#diagram").click({ position: { x: 30, y: 30 } });
  await page.mouse.wheel(0, -200);
  await expect(frame.locator("#full-page")).toHaveAttribute("href", /camera=/);
  await page.mouse.move(1300, 700);
  await frame.locator("#diagram").hover();
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
});
