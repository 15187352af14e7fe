// Exports every figure as TikZ and as Ipe, compiles them, and leaves pictures of the results in test-results/figures.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { workload } from "./bench/workloads.js";
import { buildSite, oneFileUrl } from "./build/site.js";
import { openCurves, settled } from "./drive.js";
import { installWithApt, launchChromium } from "./setup/chromium.js";
import { Advice, findOnPath, main, root, run, say } from "./shell.js";

const FOLDER = join(root, "test-results", "figures");
const PROGRAMS = ["pdflatex", "ipetoipe", "pdftoppm"];
const PACKAGES = ["texlive-pictures", "texlive-latex-base", "ipe", "poppler-utils"];
const AWKWARD_NAMES = ["a_b & 50% #1 $x^2$ ~ {\\relax} <|> \"q\" --", "Zürich, Łódź, 東京 🚲"];

/**
 * @param {import("@playwright/test").Page} page
 * @param {string} scene
 * @param {string[]} figures
 */
async function exportAndCompile(page, scene, figures) {
  await page.getByRole("button", { name: "Export" }).click();
  for (const figure of figures) {
    await page.selectOption("#export-figure", figure);
    const name = `${scene}-${figure}`;
    for (const [button, extension] of [["TikZ", "tex"], ["Ipe", "ipe"]]) {
      const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: button, exact: true }).click()]);
      await download.saveAs(join(FOLDER, `${name}.${extension}`));
    }
    const shipped = `\\hoffset=-1in \\voffset=-1in \\setbox0=\\hbox{\\input{${name}}}\\pdfpagewidth=\\wd0 \\pdfpageheight=\\ht0 \\shipout\\box0`;
    writeFileSync(join(FOLDER, `${name}-tikz.tex`), `\\documentclass{article}\\usepackage{tikz}\\begin{document}${shipped}\\end{document}\n`);
    /** @type {Parameters<typeof run>[2]} */
    const options = { cwd: FOLDER, stdio: "ignore", advice: `Run it in ${FOLDER} to see why.` };
    run("pdflatex", ["-halt-on-error", "-interaction=batchmode", "-no-shell-escape", `${name}-tikz.tex`], options);
    run("ipetoipe", ["-pdf", "-export", `${name}.ipe`, `${name}-ipe.pdf`], options);
    for (const writer of ["tikz", "ipe"]) run("pdftoppm", ["-png", "-singlefile", "-r", "130", `${name}-${writer}.pdf`, `${name}-${writer}`], options);
    say(`${name} compiles in both`);
  }
  await page.keyboard.press("Escape");
}

await main(async () => {
  await buildSite();
  if (!PROGRAMS.every(findOnPath)) installWithApt(PACKAGES);
  if (!PROGRAMS.every(findOnPath)) throw new Advice(`Put ${PROGRAMS.join(", ")} on PATH. Debian has them in ${PACKAGES.join(", ")}.`);
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    const [xname, yname] = AWKWARD_NAMES.map(encodeURIComponent);
    await page.goto(`${oneFileUrl}#xname=${xname}&yname=${yname}&x=0,0;2,1;3,4;5,1;8,0&y=0,-1;2,0;5,0;6,-3;8,-1&k=2&eps=1.3`);
    await settled(page);
    await exportAndCompile(page, "small", ["diagram", "curves", "levels", "flat", "chart", "gap"]);
    await page.fill("#k", "10");
    await openCurves(page, workload("hour", 1));
    await exportAndCompile(page, "hour", ["diagram", "curves", "levels", "flat", "gap"]);
    await page.click("#findings li:nth-child(3) button");
    await exportAndCompile(page, "zoomed", ["diagram", "curves"]);
    // The floors that take the most points: many bands, and noise.
    for (const name of ["laps", "cloud-24", "cloud-200"]) {
      await page.goto(`${oneFileUrl}#k=11&xname=${name}`);
      await openCurves(page, workload(name, 1));
      await exportAndCompile(page, name, ["diagram", "curves", "levels", "flat"]);
    }
  } finally {
    await browser.close();
  }
  say(`Look at the pictures in ${FOLDER}`);
});
