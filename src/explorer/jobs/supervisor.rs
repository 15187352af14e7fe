//! The page's end of the worker. Stopping one is the only way to interrupt it, so a new one is started when needed.

use super::worker::{Report, TICK_MS};
use super::{AnyJob, Failure, Task};
use crate::explorer::Explorer;
use std::collections::VecDeque;

/// A task that newer input has overtaken may finish if it takes no longer than this. That is cheaper than a restart,
/// and keeps answers coming during a drag. Work that lasts longer shows its progress.
const PATIENCE_MS: f64 = 400.0;
/// So many ticks without a sign of life mean that the worker is dead. Ticks, unlike the clock, stand still while the
/// machine sleeps.
const SILENT_TICKS_BEFORE_A_TASK: usize = 40;
const SILENT_TICKS_IN_A_TASK: usize = 600;

/// What the browser does for a [`Supervisor`].
pub trait WorkerPort {
    /// Starts a worker if there is none. Tells whether the message went.
    fn send(&mut self, message: &[u8]) -> bool;
    /// Nothing more is heard from it afterwards.
    fn stop(&mut self);
    /// Has [`Supervisor::tick`] called once.
    fn tick_after(&mut self, milliseconds: f64);
}

/// Its times are in milliseconds.
pub struct Supervisor<P> {
    port: P,
    /// What the worker has been sent. It is on the first.
    queue: VecDeque<Task>,
    started: f64,
    progress: Option<f64>,
    silent_ticks: usize,
    is_ticking: bool,
    /// In a row.
    deaths: usize,
    has_ever_answered: bool,
}

impl<P: WorkerPort> Supervisor<P> {
    pub fn new(port: P) -> Self {
        Self {
            port,
            queue: VecDeque::new(),
            started: 0.0,
            progress: None,
            silent_ticks: 0,
            is_ticking: false,
            deaths: 0,
            has_ever_answered: false,
        }
    }

    /// Runs the light jobs, and sees that the most urgent of the others is being worked on.
    pub fn work(&mut self, explorer: &mut Explorer, now: f64) {
        let mut jobs = explorer.catch_up();
        // Only an answer is worth finishing when it is outdated, and nothing else is worth making one wait for.
        let holds_up_answer = matches!(jobs.first(), Some(AnyJob::Answer(_)))
            && self.queue.front().is_some_and(|running| !matches!(running.job, AnyJob::Answer(_)))
            && now - self.started > TICK_MS;
        if (self.is_long(now) || holds_up_answer) && jobs.first() != self.queue.front().map(|running| &running.job) {
            self.stop();
        }
        while self.queue.is_empty() && !jobs.is_empty() {
            jobs = self.hand_over(explorer, jobs, now);
        }
        explorer.jobs.progress = self
            .queue
            .front()
            .filter(|_| self.is_long(now))
            .map(|task| (task.job.runnable().doing(), self.progress.unwrap_or(0.0)));
        if !self.queue.is_empty() && !self.is_ticking {
            self.is_ticking = true;
            self.port.tick_after(TICK_MS);
        }
    }

    fn is_long(&self, now: f64) -> bool {
        !self.queue.is_empty() && now - self.started > PATIENCE_MS
    }

    /// Returns the jobs that are left. Where no worker is to be had, the first is run here.
    fn hand_over(&mut self, explorer: &mut Explorer, jobs: Vec<AnyJob>, now: f64) -> Vec<AnyJob> {
        let tasks: Vec<Task> = jobs.into_iter().map(|job| explorer.task(job)).collect();
        let never_starts = self.deaths > 1 && !self.has_ever_answered;
        if never_starts || !postcard::to_allocvec(&tasks).is_ok_and(|message| self.port.send(&message)) {
            tasks[0].run_here(explorer);
            return explorer.catch_up();
        }
        self.queue = tasks.into();
        self.started = now;
        self.progress = None;
        self.silent_ticks = 0;
        Vec::new()
    }

    pub fn receive(&mut self, explorer: &mut Explorer, report: &[u8], now: f64) {
        self.silent_ticks = 0;
        self.has_ever_answered = true;
        match postcard::from_bytes(report) {
            Ok(Report::Progress(share)) => self.progress = Some(share),
            Ok(Report::Preview(bytes)) => {
                if let Some(task) = self.queue.front() {
                    task.job.runnable().accept_preview(explorer, task.serial, &bytes);
                }
            }
            Ok(Report::Done(result)) => {
                self.started = now;
                self.progress = Some(0.0);
                self.deaths = 0;
                if let Some(task) = self.queue.pop_front() {
                    task.accept(explorer, result.as_ref().map(|bytes| &bytes[..]).map_err(Failure::clone));
                }
            }
            Err(_) => self.bury(explorer),
        }
    }

    pub fn tick(&mut self, explorer: &mut Explorer) {
        self.is_ticking = false;
        self.silent_ticks += 1;
        let limit = if self.progress.is_some() { SILENT_TICKS_IN_A_TASK } else { SILENT_TICKS_BEFORE_A_TASK };
        if !self.queue.is_empty() && self.silent_ticks > limit {
            self.bury(explorer);
        }
    }

    /// For a worker that has died. The next [`Self::work`] starts another. A task that kills two in a row is given up.
    pub fn bury(&mut self, explorer: &mut Explorer) {
        self.deaths += 1;
        if let Some(task) = self.queue.front().filter(|_| self.deaths > 1 && self.has_ever_answered) {
            task.accept(explorer, Err(Failure::Crashed));
            self.deaths = 0;
        }
        self.stop();
    }

    fn stop(&mut self) {
        self.port.stop();
        self.queue.clear();
    }
}
