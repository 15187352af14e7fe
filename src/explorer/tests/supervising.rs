//! When the worker is waited for, stopped and replaced.

use super::{FAR_TRACKS, opened};
use crate::explorer::Explorer;
use crate::explorer::jobs::{Supervisor, WorkerPort, serve};
use std::cell::RefCell;
use std::rc::Rc;

#[derive(Default)]
struct Log {
    is_missing: bool,
    sent: Vec<Vec<u8>>,
    stops: usize,
}

impl WorkerPort for Rc<RefCell<Log>> {
    fn send(&mut self, message: &[u8]) -> bool {
        self.borrow_mut().sent.push(message.into());
        !self.borrow().is_missing
    }

    fn stop(&mut self) {
        self.borrow_mut().stops += 1;
    }

    fn tick_after(&mut self, _: f64) {}
}

struct Rig {
    explorer: Explorer,
    supervisor: Supervisor<Rc<RefCell<Log>>>,
    log: Rc<RefCell<Log>>,
}

impl Rig {
    fn new() -> Self {
        let log = Rc::new(RefCell::new(Log::default()));
        Self { explorer: opened(FAR_TRACKS), supervisor: Supervisor::new(log.clone()), log }
    }

    fn ask(&mut self, k: usize, now: f64) {
        self.supervisor.work(self.explorer.type_in("question:k", &k.to_string()), now);
    }

    fn answer(&mut self, now: f64) {
        let (message, reports) = (self.log.borrow().sent.last().unwrap().clone(), RefCell::new(Vec::new()));
        serve(&message, &|| now, &|report| reports.borrow_mut().push(report.to_vec()));
        for report in reports.take() {
            self.supervisor.receive(&mut self.explorer, &report, now);
        }
        self.supervisor.work(&mut self.explorer, now);
    }

    fn die(&mut self) {
        self.supervisor.bury(&mut self.explorer);
        self.supervisor.work(&mut self.explorer, 0.0);
    }

    fn sent_and_stopped(&self) -> (usize, usize) {
        (self.log.borrow().sent.len(), self.log.borrow().stops)
    }
}

#[test]
fn overtaken_work_may_finish_if_it_is_quick_and_is_stopped_if_not() {
    let mut rig = Rig::new();
    rig.ask(0, 0.0);
    rig.ask(1, 300.0);
    assert_eq!(rig.sent_and_stopped(), (1, 0));
    rig.answer(350.0);
    assert_eq!((rig.explorer.shown().k, rig.sent_and_stopped()), (0, (2, 0)));
    rig.ask(2, 800.0);
    assert_eq!(rig.sent_and_stopped(), (3, 1));
}

#[test]
fn long_work_shows_its_progress_until_it_is_cancelled() {
    let mut rig = Rig::new();
    rig.ask(0, 0.0);
    assert!(!rig.explorer.is_shown("#work"));
    rig.ask(0, 500.0);
    assert!(rig.explorer.is_shown("#work"));
    rig.supervisor.work(rig.explorer.tap("jobs:cancel"), 600.0);
    assert_eq!((rig.explorer.is_shown("#work"), rig.sent_and_stopped()), (false, (1, 1)));
}

#[test]
fn a_task_that_kills_two_workers_is_given_up() {
    let mut rig = Rig::new();
    rig.ask(0, 0.0);
    rig.answer(0.0);
    rig.ask(1, 0.0);
    rig.die();
    assert_eq!((rig.explorer.is_lagging(), rig.sent_and_stopped()), (true, (3, 1)));
    rig.die();
    assert!(rig.explorer.text("#verdict").contains("stopped twice") && rig.explorer.is_shown("#retry-answer"));
}

#[test]
fn a_silent_worker_is_replaced() {
    let mut rig = Rig::new();
    rig.ask(0, 0.0);
    (0..40).for_each(|_| rig.supervisor.tick(&mut rig.explorer));
    assert_eq!(rig.sent_and_stopped(), (1, 0));
    rig.supervisor.tick(&mut rig.explorer);
    rig.ask(0, 0.0);
    assert_eq!(rig.sent_and_stopped(), (2, 1));
}

#[test]
fn where_no_worker_starts_the_page_does_the_work() {
    let (mut missing, mut stillborn) = (Rig::new(), Rig::new());
    missing.log.borrow_mut().is_missing = true;
    missing.ask(0, 0.0);
    stillborn.ask(0, 0.0);
    stillborn.die();
    stillborn.die();
    assert_eq!([missing, stillborn].map(|rig| rig.explorer.shown().k), [0, 0]);
}
