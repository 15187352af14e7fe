//! Everything that can take long, as jobs that are plain data. A light one runs at once, and any other in the worker.

mod failure;
mod job;
mod standing;
mod supervisor;
mod worker;

pub use failure::Failure;
pub use job::{AnyJob, Job, Previews, Runnable, Task, Uncompared, is_hand_sized};
pub use standing::{Slot, Standing, Status};
pub use supervisor::{Supervisor, WorkerPort};
pub use worker::serve;

use super::Explorer;
use super::html::Page;
use super::spelling::spelled_enum;

spelled_enum! {
    JobsAction { Cancel = "cancel", Retry = "retry" }
}

#[derive(Default)]
pub struct JobsState {
    /// The last serial number that was given out.
    serial: u64,
    /// Tasks before this one were about other curves.
    curves_since: u64,
    /// Tasks before this one that were interrupted are to be tried again.
    retry_before: u64,
    /// Of long work: what it is, and how far its present pass over the free space has come.
    progress: Option<(&'static str, f64)>,
}

impl Explorer {
    pub(super) fn act_on_jobs(&mut self, action: JobsAction) {
        match action {
            JobsAction::Cancel => self.cancel_work(),
            JobsAction::Retry => self.retry_interrupted(),
        }
    }

    pub(super) fn retry_interrupted(&mut self) {
        self.jobs.retry_before = self.next_serial();
    }

    pub(super) fn next_serial(&mut self) -> u64 {
        self.jobs.serial += 1;
        self.jobs.serial
    }

    /// For when the curves are replaced: a result about the old ones would mislead, however it were dimmed.
    pub(super) fn forget_results(&mut self) {
        self.jobs.curves_since = self.next_serial();
    }

    /// Whether what lags is dimmed. In a drag, results lag and catch up with every frame, and restyling the page each
    /// time would take a quarter of it.
    pub(super) fn dims_what_lags(&self) -> bool {
        !self.is_dragging() || self.jobs.progress.is_some()
    }

    pub(super) fn task(&mut self, job: AnyJob) -> Task {
        Task { job, serial: self.next_serial() }
    }

    /// The jobs whose results are missing, the most urgent first.
    fn agenda(&self) -> Vec<AnyJob> {
        let mut jobs = Vec::from_iter(self.opening_job());
        jobs.extend(self.answer_job().map(AnyJob::Answer));
        if self.has_diagram() {
            jobs.extend(self.region_job().map(AnyJob::Region));
            jobs.extend(self.reachable_job().map(AnyJob::Reachable));
            jobs.extend(self.panel_jobs().map(AnyJob::Panel));
            jobs.extend(self.alternatives_job().map(AnyJob::Alternatives));
            jobs.extend(self.pin_job().map(AnyJob::Pin));
            jobs.extend(self.fewest_job().map(AnyJob::Fewest));
        }
        jobs.extend(self.check_job().map(AnyJob::Check));
        jobs.extend(self.rows_job().map(AnyJob::Rows));
        jobs
    }

    /// Brings everything up to date that can be within a frame. The jobs that remain are for the worker.
    pub(super) fn catch_up(&mut self) -> Vec<AnyJob> {
        loop {
            self.adopt_epsilon();
            let agenda = self.agenda();
            let Some(job) = agenda.iter().find(|job| job.runnable().is_light()) else {
                self.follow_the_answer_with_the_axes();
                self.check_goal();
                self.carry_out_export();
                self.export_rows_when_ready();
                return agenda;
            };
            self.task(job.clone()).run_here(self);
        }
    }

    /// Gives up on the jobs that are waiting, until the input changes or the user asks again.
    fn cancel_work(&mut self) {
        self.cancel_export();
        for job in self.agenda() {
            self.task(job).accept(self, Err(Failure::Cancelled));
        }
    }
}

pub fn bind(page: &mut Page, explorer: &Explorer) {
    let (doing, share) = explorer.jobs.progress.unwrap_or_default();
    page.show("#work", explorer.jobs.progress.is_some());
    page.flag("header", "data-working", explorer.jobs.progress.is_some());
    page.attribute("#work progress", "value", format!("{share:.2}"));
    page.text("#work-text", doing);
}
