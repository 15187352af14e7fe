//! The worker's end: it is sent a list of tasks, and reports on each.

use super::{Failure, Previews, Task};
use crate::solver::Progress;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use std::cell::Cell;

/// How often the worker reports, and the page looks at it.
pub const TICK_MS: f64 = 100.0;

/// From the start of a task to its first preview, and from each to the next. Work that is quicker needs none.
const PREVIEW_MS: f64 = 200.0;

#[derive(Serialize, Deserialize)]
pub enum Report {
    Progress(f64),
    Preview(ByteBuf),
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
        let last_preview = Cell::new(clock());
        let previews = Previews {
            is_due: &|| clock() - last_preview.get() > PREVIEW_MS,
            post: &|bytes| {
                send(Report::Preview(ByteBuf::from(bytes)));
                last_preview.set(clock());
            },
        };
        let progress = Progress { on_pass: Some(&listener), on_bounds: None };
        send(Report::Done(task.job.runnable().run_to_bytes(progress, previews).map(ByteBuf::from)));
    }
}
