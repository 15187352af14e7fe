//! Times the solver with one pruning rule switched off, for `npm run bench -- rules`. The task comes as JSON on standard input.

#![allow(dead_code, unused_imports, reason = "it uses a small part of the solver")]

#[path = "../src/error.rs"]
mod error;
#[path = "../src/geometry/mod.rs"]
mod geometry;
#[path = "../src/limits.rs"]
mod limits;
#[path = "../src/solver/mod.rs"]
mod solver;

use cpu_time::ProcessTime;
use error::Error;
use solver::pruning::Rule;
use solver::{Variant, distance};

const HAS_RULE_SWITCHES: bool = true;

#[derive(serde::Deserialize)]
struct Task {
    x: Vec<[f64; 2]>,
    y: Vec<[f64; 2]>,
    k: usize,
    variant: Variant,
    rule: String,
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let Task { x, y, k, variant, rule } = serde_json::from_reader(std::io::stdin().lock())?;
    let rule = Rule::ALL.into_iter().find(|known| format!("{known:?}") == rule).ok_or("there is no such rule")?;
    let timed = || {
        let start = ProcessTime::now();
        distance(&x, &y, k, variant).map(|found| (found.distance, start.elapsed().as_secs_f64() * 1e3))
    };
    let (with, firings) = (timed()?, rule.firings());
    let without = rule.without(timed)?;
    if with.0 != without.0 {
        return Err(format!("the distance is {} with the rule and {} without", with.0, without.0).into());
    }
    // The first call also warms the caches, so it is timed again.
    println!("{}", serde_json::json!({ "with": timed()?.1, "without": without.1, "firings": firings }));
    Ok(())
}
