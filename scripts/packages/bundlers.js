// Builds a user's program with Vite and with webpack, and runs it in a page and in a worker.
import assert from "node:assert/strict";
import { mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { serve } from "../../bin/serve.js";
import { launchChromium } from "../setup/chromium.js";
import { run, say } from "../shell.js";

const FILES = {
  "src/answer.js": `
    import { distance } from "outlier-frechet";
    export const answer = distance([[0, 0], [8, 0]], [[0, 1], [4, 6], [8, 1]], { k: 1 }).keptY.join();`,
  "src/worker.js": `
    import { answer } from "./answer.js";
    postMessage(answer);`,
  "src/index.js": `
    import { answer } from "./answer.js";
    const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => (document.title = answer + " and " + data);`,
  "index.html": '<script type="module" src="/src/index.js"></script>',
};

/**
 * @param {import("@playwright/test").Page} page
 * @param {string} folder with an index.html
 */
async function checkSite(page, folder) {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) => statSync(join(folder, path)).isFile());
  const server = await serve(new Map(files.map((path) => [`/${path.replaceAll("\\", "/")}`, join(folder, path)])), 0);
  try {
    await page.goto(server.address);
    await page.waitForFunction(() => document.title !== "");
    assert.equal(await page.title(), "0,2 and 0,2");
  } finally {
    server.close();
  }
}

/** @param {string} folder in which the package is installed */
export async function checkBundlers(folder) {
  say("Trying it through Vite and webpack, with no settings (about a minute)");
  mkdirSync(join(folder, "src"));
  for (const [path, text] of Object.entries(FILES)) writeFileSync(join(folder, path), text);
  run("npm", ["install", "--loglevel=error", "vite", "webpack", "webpack-cli"], { cwd: folder });
  run("npm", ["exec", "--no", "--", "vite", "build", "--outDir", "by-vite", "--logLevel", "error"], { cwd: folder });
  run("npm", ["exec", "--no", "--", "webpack", "--mode", "production", "--output-path", "by-webpack", "--stats", "errors-only"], { cwd: folder });
  writeFileSync(join(folder, "by-webpack", "index.html"), '<script type="module" src="main.js"></script>');
  const browser = await launchChromium();
  try {
    for (const site of ["by-vite", "by-webpack"]) await checkSite(await browser.newPage(), join(folder, site));
  } finally {
    await browser.close();
  }
}
