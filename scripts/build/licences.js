// The notices that a copy of the wasm has to carry: ours, and those of the crates in it, by the lock file.
import { readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { WASM_TARGET } from "../setup/rust.js";
import { outputOf, root } from "../shell.js";

/** @typedef {{ name: string, version: string, license: string | null, manifest_path: string }} Crate */

/** @param {string[]} args */
function cargo(args) {
  const output = outputOf("cargo", [...args, "--locked", "--quiet"], { stdio: ["ignore", "pipe", "inherit"] });
  if (output === undefined) throw new Error(`cargo ${args[0]} failed`);
  return output;
}

/**
 * Macros and build scripts leave none of their own code in the wasm.
 * @param {"js" | "page"} feature
 */
function bundledCrates(feature) {
  const tree = cargo(["tree", "--target", WASM_TARGET, "--features", feature, "--edges", "normal,no-proc-macro", "--prefix", "none"]);
  const bundled = new Set(tree.split("\n").slice(1).map((line) => line.split(" ", 2).join(" ")));
  /** @type {Crate[]} */
  const all = JSON.parse(cargo(["metadata", "--format-version", "1", "--filter-platform", WASM_TARGET, "--features", feature])).packages;
  return all.filter(({ name, version }) => bundled.has(`${name} v${version}`));
}

/**
 * @param {Crate} crate
 * @param {RegExp} pattern for the files' names
 */
function textsOf(crate, pattern) {
  const folder = dirname(crate.manifest_path);
  const files = readdirSync(folder, { withFileTypes: true }).filter((file) => file.isFile() && pattern.test(file.name));
  return files.map(({ name }) => name).toSorted().map((name) => readFileSync(join(folder, name), "utf8").replaceAll("\r", "").trim());
}

/** @param {Crate} crate */
function title({ name, version, license }) {
  return `${name} ${version} (${license})`;
}

/**
 * Where a crate offers the Apache licence we take that, since one copy of its text serves them all.
 * @param {Crate} crate
 */
function offersApache({ license }) {
  return Boolean(license?.includes("Apache-2.0")) && !license?.includes("AND");
}

/** @param {Crate} crate */
function apacheEntry(crate) {
  const copyrights = textsOf(crate, /^licen[cs]e/i).flatMap((text) => text.match(/^ *Copyright (\(c\)|©|\d).*$/gm) ?? []);
  const lines = [...new Set(copyrights.map((line) => line.trim())), ...textsOf(crate, /^notice/i)];
  return [title(crate), ...lines.map((line) => line.replace(/^/gm, "  "))].join("\n");
}

/** @param {Crate} crate */
function ownEntry(crate) {
  // A crate under "(MIT OR Apache-2.0) AND …" needs all but the Apache text.
  const texts = textsOf(crate, /^(licen[cs]e(?!.apache)|notice)/i);
  if (texts.length === 0) throw new Error(`${title(crate)} has no licence file, so its notice cannot be shipped`);
  return [title(crate), ...texts].join("\n\n");
}

/** The one-file page unpacks its wasm with this. Its notices are at the head of its script, under the terms of ours. */
function unpackerEntry() {
  const folder = join(root, "node_modules", "xz-decompress");
  const { version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const notices = readFileSync(join(folder, "dist", "package", "xz-decompress.js"), "utf8").split("*/")[0].replace(/^(\/\*!| \* ?)/gm, "");
  return `xz-decompress ${version} (${license}), by ${author}. The terms of the MIT licence are above.\n${notices.trim()}`;
}

/** @param {"js" | "page"} feature */
export function licences(feature) {
  const crates = bundledCrates(feature);
  const apache = crates.filter(offersApache);
  const [terms] = apache.flatMap((crate) => textsOf(crate, /^license-apache$/i)).filter((text) => text.includes("END OF TERMS AND CONDITIONS"));
  const sections = [
    `Outlier Fréchet\n\n${readFileSync(join(root, "LICENSE"), "utf8").trim()}`,
    ["These are used under the Apache License 2.0, which follows.\n", "The Rust standard library (MIT OR Apache-2.0)", ...apache.map(apacheEntry), "", terms.replace(/^ +/gm, "")].join("\n"),
    ...crates.filter((crate) => !offersApache(crate)).map(ownEntry),
    ...(feature === "page" ? [unpackerEntry()] : []),
  ];
  return `${sections.join(`\n\n${"=".repeat(40)}\n\n`)}\n`;
}
