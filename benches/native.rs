//! Takes the processor time of one native call for `npm run bench`, which sends the task as JSON on standard input.

use cpu_time::ProcessTime;
use outlier_frechet::{Constraints, Side, Variant, simplify};
use peak_alloc::PeakAlloc;
use std::io::IsTerminal;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

#[derive(serde::Deserialize)]
struct Task {
    x: Vec<[f64; 2]>,
    y: Vec<[f64; 2]>,
    call: Call,
    seconds: f64,
}

#[derive(Default, serde::Deserialize)]
#[serde(default)]
struct Call {
    function: Function,
    k: usize,
    epsilon: f64,
    variant: Variant,
    keep: Vertices,
    drop: Vertices,
}

#[derive(Clone, Copy, Default, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
enum Function {
    #[default]
    Distance,
    Profile,
    Simplify,
}

#[derive(Default, serde::Deserialize)]
#[serde(default)]
struct Vertices {
    x: Vec<usize>,
    y: Vec<usize>,
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    if std::io::stdin().is_terminal() {
        return Err("run this through `npm run bench`".into());
    }
    let Task { x, y, call, seconds } = serde_json::from_reader(std::io::stdin().lock())?;
    let Call { function, k, epsilon, variant, keep, drop } = call;
    let constraints = Constraints::new().keep(Side::X, keep.x).keep(Side::Y, keep.y);
    let constraints = constraints.drop(Side::X, drop.x).drop(Side::Y, drop.y);
    let solve = || match function {
        Function::Distance => constraints.distance(&x, &y, k, variant).map(|result| result.distance),
        Function::Profile => constraints.profile(&x, &y, k, variant).map(|values| values[k]),
        Function::Simplify => simplify(&x, epsilon).map(|result| result.distance),
    };
    let (before, start) = (HEAP.current_usage(), ProcessTime::now());
    HEAP.reset_peak_usage();
    let distance = solve()?;
    let bytes = HEAP.peak_usage() - before;
    let mut times = vec![start.elapsed()];
    while start.elapsed().as_secs_f64() < seconds {
        let lap = ProcessTime::now();
        std::hint::black_box(solve()?);
        times.push(lap.elapsed());
    }
    times.sort();
    let milliseconds = times[(times.len() - 1) / 2].as_secs_f64() * 1e3;
    println!("{}", serde_json::json!({ "distance": distance, "milliseconds": milliseconds, "bytes": bytes }));
    Ok(())
}
