// Breaks each pruning rule on purpose, in a copy of the solver, and checks that the rule's own test notices.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { Advice, main, root, say } from "./shell.js";

/** For each rule: a file below src/solver, a piece of it, and what makes the rule unsound in its place. */
const FAULTS = {
  Ends: ["drops/ends.rs", "prices.min().unwrap_or(budget + 1)", "prices.min().unwrap_or(budget) + 1"],
  FarVertices: ["drops/far_vertices.rs", "least = opening(shortcut, near);", ""],
  SingleChoice: ["search/descent.rs", "single_choice(lower_bound, one_choice_below)", "single_choice(lower_bound, f64::MAX)"],
  Prices: ["drops/prices.rs", "price > greatest[1 - side]", "2 * price > greatest[1 - side]"],
  Obstacles: ["drops/continuous/obstacles.rs", "budget - needed[own])?", "0)?"],
  RemainingCost: ["drops/continuous/remaining_cost.rs", "bound = bound.max(cheapest);", "bound = bound.max(cheapest + 1);"],
  CoveredEdges: ["drops/continuous/covered.rs", "end = end.max(from + slack as usize);", "end = end.max(from + 1);"],
  Lookahead: ["drops/continuous/lookahead.rs", "is_in_order &= furthest <= free.hi;", ""],
  Horizon: ["drops/shortcuts/horizon.rs", "2.0 * leash.length", "0.5 * leash.length"],
  LastObstacle: ["drops/shortcuts/passing.rs", "vertices.contains(&first) && vertices.contains(&second) &&", ""],
  SpikeGuess: ["search/descent.rs", "let guess = decider.without_spikes(lower_bound, budget)?;", "let guess = decider.without_spikes(lower_bound, budget)?; lower_bound = guess.as_ref().map_or(lower_bound, |guess| guess.value);"],
  HeuristicSweep: ["drops/heuristic.rs", "if outcome.within {", "if outcome.within && false {"],
  Neighbourhood: ["search/descent.rs", "self.take(epsilon, kept, false)?", "self.take(epsilon, kept, true)?"],
  FurthestVertex: ["classical/lower_bound.rs", "least_opening(other, own[vertex], gap, discrete)", "least_opening(other, own[vertex], gap, discrete).next_up()"],
  Handover: ["classical/handover.rs", ".max(anchor.position);", ";"],
  Repairs: ["classical/decisions.rs", "Repair::Failed => {}", "Repair::Failed => return Ok(Decision::No(None)),"],
  Barriers: ["classical/barriers.rs", "extend(&mut entries, column, column, 0.0);", "extend(&mut entries, column, column, 0.0); break;"],
  LoneVertex: ["classical/tightening.rs", "comes_near(point, leash,", "comes_near(point, Leash::new(leash.length / 4.0),"],
  NearbyWalk: ["classical/tightening.rs", "mended = end;", "mended = strips.max(end);"],
};

const LIBRARY = `#![allow(warnings)]
mod error; mod geometry; mod limits; mod solver;
pub use {error::Error, solver::*};
const HAS_RULE_SWITCHES: bool = true;
`;

await main(() => {
  const copy = join(root, "target", "pruning");
  mkdirSync(join(copy, "src"), { recursive: true });
  for (const path of ["Cargo.lock", "src/error.rs", "src/limits.rs", "src/geometry", "src/solver"]) cpSync(join(root, path), join(copy, path), { recursive: true });
  writeFileSync(join(copy, "src", "lib.rs"), LIBRARY);
  writeFileSync(join(copy, "Cargo.toml"), `${readFileSync(join(root, "Cargo.toml"), "utf8").replace(/\[\[(bench|example)\]\][^[]*(\["cdylib"\])?/g, "")}\n[workspace]\n`);

  const rules = readFileSync(join(root, "src", "solver", "pruning.rs"), "utf8").match(/^rules! \{([^}]*)/m)?.[1].match(/\w+/g) ?? [];
  const unbroken = rules.find((rule) => !(rule in FAULTS));
  if (unbroken) throw new Advice(`scripts/test-pruning.js has no fault for ${unbroken}.`);
  const chosen = Object.entries(FAULTS).filter(([rule]) => process.argv.length === 2 || process.argv.includes(rule));
  const unnoticed = chosen.filter(([rule, [file, sound, unsound]]) => {
    const path = join(copy, "src", "solver", file);
    const source = readFileSync(path, "utf8");
    if (!source.includes(sound)) throw new Advice(`${file} no longer has "${sound}".`);
    writeFileSync(path, source.replace(sound, unsound));
    const test = `rule${rule.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)}`;
    const { stdout, stderr } = spawnSync("cargo", ["test", "--lib", test], { cwd: copy, encoding: "utf8", maxBuffer: 1e9 });
    writeFileSync(path, source);
    if (!stdout.includes("running 1 test")) throw new Advice(`${test} did not run:\n${stderr}`);
    const isNoticed = stdout.includes("test result: FAILED") && !stdout.includes("times by dimension");
    say(`${rule}: ${isNoticed ? "its test fails" : "NOT NOTICED"}`);
    return !isNoticed;
  });
  if (unnoticed.length > 0) throw new Advice(`These faults went unnoticed: ${unnoticed.map(([rule]) => rule).join(", ")}`);
  say("Each test noticed its rule's fault");
});
