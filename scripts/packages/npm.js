// Installs the npm package and uses it in every way that the README promises.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { launchChromium } from "../setup/chromium.js";
import { outputOf, run, runDependency, say } from "../shell.js";
import { gitUrl, inEmptyFolder } from "./folder.js";

const PROGRAM = `
import { distance, readCurves } from "outlier-frechet";
const [track] = readCurves(new TextEncoder().encode("0,1\\n4,6\\n8,1")).curves;
const result = distance([[0, 0], [8, 0]], track.points, { k: 1 });
console.log(result.distance, result.keptY.join());
`;
const EXPECTED = "1 0,2";

const TYPED_PROGRAM = `${PROGRAM}
const kept: number[] = result.keptX;
// @ts-expect-error: the types have to be real ones
distance([[0]], [[0]], { k: kept.length, variant: "sideways" });
`;

/** @param {(folder: string) => unknown} [checkFurther] */
export async function checkTarball(checkFurther) {
  say("Trying the package from its tarball (about 2 minutes the first time)");
  await inEmptyFolder(async (folder) => {
    run("npm", ["pack", "--loglevel=error", "--pack-destination", folder]);
    await checkInstalled(folder, `./${readdirSync(folder)[0]}`);
    await checkFurther?.(folder);
  });
}

export async function checkGitUrl() {
  say("Trying the package from a git URL, which builds it (about 6 minutes)");
  await inEmptyFolder((folder) => checkInstalled(folder, `git+${gitUrl}`));
}

/**
 * @param {string} folder
 * @param {string} source as `npm install` takes it
 */
async function checkInstalled(folder, source) {
  writeFileSync(join(folder, "package.json"), '{ "type": "module", "private": true }');
  // npm 12 wants the flag for a git URL, and earlier ones take no harm from it.
  run("npm", ["install", "--allow-git=root", source], { cwd: folder });

  for (const file of ["dist/api/LICENSES.txt", "dist/api/index.js"]) {
    const text = readFileSync(join(folder, "node_modules", "outlier-frechet", file), "utf8");
    for (const notice of [/^Outlier Fréchet\s+MIT License/m, /^geographiclib-rs \d/m, /^Apache License/m]) assert.match(text, notice);
  }

  writeFileSync(join(folder, "program.js"), PROGRAM);
  assert.equal(outputOf(process.execPath, ["program.js"], { cwd: folder, env: { ...process.env, FORCE_COLOR: "0" } }), EXPECTED);

  writeFileSync(join(folder, "typed.ts"), TYPED_PROGRAM);
  writeFileSync(join(folder, "tsconfig.json"), '{ "compilerOptions": { "strict": true, "module": "nodenext", "noEmit": true }, "files": ["typed.ts"] }');
  runDependency("typescript/bin/tsc", ["--project", folder]);

  const command = join(folder, "node_modules", "outlier-frechet", "bin", "outlier-frechet.js");
  run(process.execPath, ["--test", join("tests", "command", "compare.test.js")], { env: { ...process.env, OUTLIER_FRECHET_COMMAND: command } });

  const { build } = await import("esbuild");
  const { outputFiles } = await build({ entryPoints: [join(folder, "program.js")], bundle: true, write: false });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const [message] = await Promise.all([page.waitForEvent("console"), page.addScriptTag({ content: outputFiles[0].text })]);
    assert.equal(message.text(), EXPECTED);
    await checkServer(folder, command, page);
  } finally {
    await browser.close();
  }
}

/**
 * @param {string} folder
 * @param {string} command
 * @param {import("@playwright/test").Page} page
 */
async function checkServer(folder, command, page) {
  assert.match(outputOf("npm", ["exec", "--no", "--", "outlier-frechet", "--help"], { cwd: folder }) ?? "", /--port/);
  // Started without npx in between, so that it can be stopped on every system.
  const server = spawn(process.execPath, [command, "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
  try {
    const [line] = await once(server.stdout, "data", { signal: AbortSignal.timeout(30_000) });
    await page.goto(String(line).match(/http:\/\/127\.0\.0\.1:\d+\//)?.[0] ?? assert.fail(`no address in: ${line}`));
    await page.waitForSelector("#verdict[data-within=true]");
  } finally {
    server.kill();
  }
}
