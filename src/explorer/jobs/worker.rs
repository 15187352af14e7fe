//! The worker's end: it is sent a list of tasks, and reports on each.

use super::{Failure, Task};
use crate::solver::Progress;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use std::cell::Cell;

/// How often the worker reports, and the page looks at it.
pub const TICK_MS: f64 = 100.0;

#[derive(Serialize, Deserialize)]
pub enum Report {
    Progress(f64),
    Done(Result<ByteBuf, Failure>),
}

/// `clock` gives milliseconds.
pub fn serve(message: &[u8], clock: &dyn Fn() -> f64, post: &dyn Fn(&[u8])) {
    let send = |report: Report| post(&postcard::to_allocvec(&report).unwrap_or_default());
    send(Report::Progress(0.0));
    for task in postcard::from_bytes::<Vec<Task>>(message).expect("the page sends tasks") {
        let last_report = Cell::new(clock());
        let listener = |share: f64| {
            if clock() - last_report.get() > TICK_MS {
                last_report.set(clock());
                send(Report::Progress(share));
            }
        };
        send(Report::Done(task.job.runnable().run_to_bytes(Progress(Some(&listener))).map(ByteBuf::from)));
    }
}
