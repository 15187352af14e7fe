//! The distance for each k.

mod picture;

use super::PanelFeature;
use crate::analysis::suspects;
use crate::explorer::Explorer;
use crate::explorer::html::Page;
use crate::explorer::input::{Picture, Refusal, Typed};
use crate::explorer::jobs::{Failure, Job, Slot, is_hand_sized};
use crate::explorer::model::document::Document;
use crate::explorer::spelling::Never;
use crate::explorer::words::names::listed;
use crate::solver::Progress;
use serde::{Deserialize, Serialize};

/// More than this are the way that a track is, and no knee to look for.
const MOST_SUSPECTS: usize = 60;

#[derive(Default)]
pub struct ChartPanel {
    profile: Slot<ProfileJob>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ProfileJob {
    /// Its k is the chart's last.
    document: Document,
    /// Long curves get their values in several goes.
    up_to: usize,
}

#[derive(Serialize, Deserialize)]
pub struct Profile {
    distances: Vec<f64>,
    /// How many bad fixes the curves seem to have, which is where the knee would be.
    suspects: usize,
}

impl AsRef<Document> for ProfileJob {
    fn as_ref(&self) -> &Document {
        &self.document
    }
}

impl Job for ProfileJob {
    type Output = Profile;
    const DOING: &str = "Finding the distance for each k";

    fn is_light(&self) -> bool {
        is_hand_sized(&self.document)
    }

    fn run(&self, progress: Progress) -> Result<Profile, Failure> {
        let document = &self.document;
        let first_dropped_from = usize::from(!document.rules().drops_x);
        let distances = document.problem(progress)?.profile(self.up_to)?;
        let spikes =
            document.curves().into_iter().skip(first_dropped_from).filter(|_| document.is_long()).flat_map(suspects);
        // Leaps that are nothing beside the distance make no stair.
        let suspects = spikes.filter(|spike| spike.leap > distances[self.up_to] / 20.0).count();
        Ok(Profile { distances, suspects })
    }

    fn deliver(self, explorer: &mut Explorer, serial: u64, result: Result<Profile, Failure>) {
        let knee = result.as_ref().ok().filter(|_| self.up_to == self.document.k).map(|profile| profile.suspects);
        if explorer.panels.chart.profile.put(self, serial, result)
            && let Some(knee) = knee.filter(|&knee| knee <= MOST_SUSPECTS)
        {
            explorer.stretch_k_range(knee + 2);
        }
    }
}

impl PanelFeature for ChartPanel {
    type Action = Never;
    type Field = Never;
    type Job = ProfileJob;
    const PICTURE: Option<&'static dyn Picture> = Some(&picture::ChartPicture);

    fn act(_: &mut Explorer, _: Never) {}

    fn enter(_: &mut Explorer, field: Never, _: &Typed) -> Result<(), Refusal> {
        match field {}
    }

    fn work(explorer: &Explorer) -> Option<(ProfileJob, &Slot<ProfileJob>)> {
        let document = Some(&explorer.document).filter(|document| !document.simplify)?;
        let (k, slot) = (explorer.chart_range(), &explorer.panels.chart.profile);
        let document = Document { k, epsilon: 0.0, follow: false, ..document.clone() };
        let goes: Vec<usize> =
            [1, 3, 6, 10, 20, 40].into_iter().filter(|&up_to| up_to < k && document.is_long()).chain([k]).collect();
        Some((
            explorer.next_pass(slot, goes.len() - 1, |go| ProfileJob { document: document.clone(), up_to: goes[go] }),
            slot,
        ))
    }

    fn is_filling_in(explorer: &Explorer) -> bool {
        let about = Self::standing(explorer).latest().map(|(about, _)| about);
        Self::work(explorer).is_some_and(|(job, _)| about == Some(&job.document))
    }

    fn bind(page: &mut Page, explorer: &Explorer) {
        // It is for a screen reader, which could not keep up with a drag.
        if explorer.is_dragging() {
            return;
        }
        let lengths = explorer.lengths();
        let sentence = explorer.profile().map(|distances| {
            let described =
                distances.iter().enumerate().map(|(k, &value)| format!("{} at k = {k}", lengths.needed(value)));
            format!("The distance is {}.", listed(described))
        });
        page.text("#chart-values", sentence.unwrap_or_default());
    }
}

impl Explorer {
    pub(in crate::explorer) fn profile(&self) -> Option<&[f64]> {
        ChartPanel::standing(self).over(&self.document).map(|profile| &profile.distances[..])
    }

    /// The greatest k in the chart.
    fn chart_range(&self) -> usize {
        self.k_range().min(self.document.rules().greatest_cost(self.document.counts())).max(self.document.k).max(1)
    }
}
