// rustfmt and clippy. Each release of Rust brings new lints, so they fail the tests only on the one named here.
import { attempt, outputOf, run, say } from "./shell.js";

/** `.github/workflows/test.yml` installs the same. */
export const LINTED_RUST = "1.95";

/** @param {string[][]} builds the arguments that pick each build for clippy */
export function lintRust(builds) {
  const version = outputOf("rustc", ["--version"])?.match(/\d+\.\d+/)?.[0];
  const isFatal = version === LINTED_RUST;
  say(isFatal ? "Linting the Rust" : `Linting the Rust. This is Rust ${version}, and lints fail the tests only on ${LINTED_RUST}`);
  const check = isFatal ? run : attempt;
  check("cargo", ["fmt", "--check"]);
  for (const build of builds) check("cargo", ["clippy", "--locked", ...build, "--", ...(isFatal ? ["-D", "warnings"] : ["--cap-lints", "warn"])]);
}
