// The main job in a stock Firefox, over WebDriver BiDi. Playwright can only drive its own patched build.
import { checkBrowser } from "./browsers/checks.js";
import { buildSite } from "./build/site.js";
import { installWithApt } from "./setup/chromium.js";
import { Advice, findOnPath, main, say } from "./shell.js";

function findFirefox() {
  return process.env.FIREFOX_PATH || findOnPath("firefox") || findOnPath("firefox-esr");
}

/**
 * @param {import("puppeteer-core").Page} page
 * @returns {import("./browsers/checks.js").Driver}
 */
function driverOf(page) {
  return {
    open: (address) => page.goto(address),
    evaluate: (expression) => page.evaluate(expression),
    async stroke([start, ...rest]) {
      await page.mouse.move(start[0], start[1]);
      await page.mouse.down();
      for (const [x, y] of rest) await page.mouse.move(x, y, { steps: 3 });
      await page.mouse.up();
    },
    screenshot: () => page.screenshot(),
  };
}

await main(async () => {
  await buildSite();
  if (!findFirefox()) installWithApt(["firefox-esr"]);
  const executablePath = findFirefox();
  if (!executablePath) throw new Advice("Install Firefox, and put it on PATH or name it in FIREFOX_PATH.");
  const { launch } = await import("puppeteer-core");
  // On Linux, Firefox has WebGL only with a display, such as xvfb-run's.
  const browser = await launch({ browser: "firefox", executablePath, headless: !process.env.DISPLAY, defaultViewport: { width: 1366, height: 768 } });
  try {
    say(await browser.version());
    await checkBrowser(driverOf(await browser.newPage()), "firefox");
  } finally {
    await browser.close();
  }
});
