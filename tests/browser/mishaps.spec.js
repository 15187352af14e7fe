// Nothing is lost, whatever the browser does.
import { chromium } from "@playwright/test";
import { readFileSync } from "node:fs";
import { oneFileUrl } from "../../scripts/build/site.js";
import { COLOURS, Explorer, SPIKE, expect, test } from "./explorer.js";

/** Opens the bare address in a new tab, until it shows the saved work. */
function savedWork(context) {
  return expect.poll(async () => {
    const other = new Explorer(await context.newPage());
    await other.open();
    const verdict = await other.verdict.textContent();
    await other.page.close();
    return verdict;
  });
}

test("work comes back after a reload and in a new tab, and looking at a link does not replace it", async ({ explorer, page, context }) => {
  await explorer.open(`${SPIKE}&k=1&eps=2`);
  await page.locator("#epsilon").fill("2.5");
  await explorer.link("eps").toBe("2.5");
  await page.reload();
  await expect(explorer.verdict).toContainText("2.5 is enough");
  const visitor = new Explorer(await context.newPage());
  await visitor.open("example=ends");
  await visitor.press("Top");
  await visitor.link("camera").toBe("0,90,1");
  await savedWork(context).toContain("2.5 is enough");
  await visitor.press("Undo");
  await expect(visitor.verdict).toContainText("2.5 is enough");
});

test("storage of version 1 opens", async ({ explorer, page, context }) => {
  await explorer.open();
  await page.evaluate(async ({ database, version, store, record }) => {
    const done = (target, event) => new Promise((resolve) => target.addEventListener(event, resolve));
    const request = indexedDB.open(database, version);
    await done(request, "success");
    await done(request.result.transaction(store, "readwrite").objectStore(store).put(record).transaction, "complete");
  }, JSON.parse(readFileSync(new URL("../fixtures/storage-v1.json", import.meta.url))));
  await savedWork(context).toBe("Yes: a leash of 20 m is enough once p₁ is dropped.");
});

test("saving goes on after the browser has closed the connection to the storage", async ({ explorer, page, context }) => {
  await page.addInitScript(() => {
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (...args) {
      window.connection = this;
      return transaction.apply(this, args);
    };
  });
  await explorer.open(`${SPIKE}&k=1&eps=2`);
  for (const epsilon of ["2.5", "3.5"]) {
    await page.evaluate(() => window.connection.close());
    await page.locator("#epsilon").fill(epsilon);
    await savedWork(context).toContain(`${epsilon} is enough`);
  }
  await expect(page.locator("#unsaved")).toBeHidden();
});

const brokenStorage = {
  blocked: () => Object.defineProperty(window, "indexedDB", { get: () => { throw new DOMException("denied", "SecurityError"); } }),
  // A full disk aborts the transaction, after the write has been accepted.
  full: () => {
    IDBTransaction.prototype.commit = IDBTransaction.prototype.abort;
  },
};

for (const [state, breakStorage] of Object.entries(brokenStorage)) {
  test(`with storage ${state}, the page works and says that it cannot save`, async ({ explorer, page }) => {
    await page.addInitScript(breakStorage);
    await explorer.open();
    await page.locator("#k").fill("1");
    await explorer.within(false);
    await expect(page.getByText("This browser cannot save your work")).toBeVisible();
  });
}

test("without WebGL2 the panel says why, and everything else works", async ({ launchOptions }) => {
  const browser = await chromium.launch({ ...launchOptions, args: [...launchOptions.args, "--disable-3d-apis"] });
  const explorer = new Explorer(await browser.newPage());
  await explorer.open(`${SPIKE}&k=0&eps=2&panel=flat`);
  await expect(explorer.page.getByText("The 3-D diagram needs WebGL2")).toBeVisible();
  await explorer.drag(await explorer.at([4, 6]), await explorer.at([4, 1]));
  await explorer.within(true);
  await explorer.count("#flat", COLOURS.blue).toBeGreaterThan(100);
  await explorer.press("Export");
  expect(String(await explorer.download("SVG"))).toContain("along X");
  await browser.close();
});

test("a lost WebGL context comes back, up to date", async ({ explorer, page }) => {
  await explorer.open("k=1");
  const expected = await explorer.pixels("#diagram");
  await page.locator("#k").fill("2");
  const extension = await page.locator("#diagram").evaluateHandle((canvas) => canvas.getContext("webgl2").getExtension("WEBGL_lose_context"));
  await extension.evaluate((lose) => lose.loseContext());
  await expect(page.getByText("has taken the graphics context away")).toBeVisible();
  await page.locator("#k").fill("1");
  await extension.evaluate((lose) => lose.restoreContext());
  await expect(page.locator("#context-lost")).toBeHidden();
  await expect.poll(async () => (await explorer.pixels("#diagram")).hash).toBe(expected.hash);
});

test("the flat canvases are painted again after a reset of the GPU", async ({ explorer, page }) => {
  await explorer.open("panel=chart");
  for (const id of ["#curves", "#diagram-labels", "#chart"]) {
    const { hash } = await explorer.pixels(id);
    await explorer.changes([id], () => page.locator(id).evaluate((canvas) => canvas.getContext("2d").reset()));
    await page.locator(id).dispatchEvent("contextrestored", { bubbles: false });
    await expect.poll(async () => (await explorer.pixels(id)).hash, id).toBe(hash);
  }
});

const deaths = {
  // The solver reads the clock as it starts on a task.
  "with an error": () => void (Date.now = () => { throw new Error("a fault"); }),
  "in silence": () => void setTimeout(() => self.close()),
};

for (const [how, die] of Object.entries(deaths)) {
  test(`a worker that dies ${how} is restarted`, async ({ page }) => {
    const explorer = new Explorer(page);
    await explorer.open("example=gps");
    await page.workers()[0].evaluate(die);
    const restarted = page.waitForEvent("worker");
    await page.locator("#k").fill("2");
    await restarted;
    await explorer.within(false);
    await page.locator("#k").fill("3");
    await explorer.within(true);
  });
}

test("without workers the page solves by itself", async ({ explorer, page }) => {
  await page.addInitScript(() => delete window.Worker);
  await explorer.open("example=gps");
  await explorer.within(true);
});

test("while it loads, and where it cannot run, the page says so", async ({ page, browser }) => {
  const withoutScripts = await browser.newPage({ javaScriptEnabled: false });
  await withoutScripts.goto(oneFileUrl);
  await expect(withoutScripts.locator("#loading")).toBeVisible();
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(oneFileUrl);
  await expect(page.getByText("This browser cannot run the explorer")).toBeVisible();
});
