// Makes the README's pictures.
import { join } from "node:path";
import { workload } from "./bench/workloads.js";
import { buildSite, oneFileUrl } from "./build/site.js";
import { openCurves } from "./drive.js";
import { launchChromium } from "./setup/chromium.js";
import { main, root } from "./shell.js";

await main(async () => {
  await buildSite();
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, deviceScaleFactor: 1.5 });
  await page.goto(oneFileUrl);
  await page.waitForSelector("#verdict[aria-busy=false]");
  await page.screenshot({ path: join(root, "docs", "screenshot.png") });
  await page.fill("#k", "8");
  await openCurves(page, workload("hour", 7));
  await page.getByRole("button", { name: "Dismiss" }).click();
  await page.waitForSelector("#cause:not(:empty):not(:has-text('Looking'))");
  await page.mouse.move(0, 0);
  await page.screenshot({ path: join(root, "docs", "recording.png") });
  await browser.close();
});
