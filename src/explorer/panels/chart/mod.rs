//! The distance for each k.

mod picture;

use super::PanelFeature;
use crate::explorer::Explorer;
use crate::explorer::html::Page;
use crate::explorer::input::{Picture, Refusal, Typed};
use crate::explorer::jobs::{Failure, Job, Slot, is_hand_sized};
use crate::explorer::model::document::Document;
use crate::explorer::spelling::Never;
use crate::explorer::words::names::listed;
use crate::solver::Progress;
use serde::{Deserialize, Serialize};

#[derive(Default)]
pub struct ChartPanel {
    profile: Slot<ProfileJob>,
}

/// Up to the document's k.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ProfileJob(Document);

impl AsRef<Document> for ProfileJob {
    fn as_ref(&self) -> &Document {
        &self.0
    }
}

impl Job for ProfileJob {
    type Output = Vec<f64>;

    fn is_light(&self) -> bool {
        is_hand_sized(&self.0)
    }

    fn run(&self, progress: Progress) -> Result<Vec<f64>, Failure> {
        Ok(self.0.problem(progress)?.profile(self.0.k)?)
    }

    fn deliver(self, explorer: &mut Explorer, serial: u64, result: Result<Vec<f64>, Failure>) {
        explorer.panels.chart.profile.put(self, serial, result);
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
        let k = explorer.k_range().min(document.rules().greatest_cost(document.counts())).max(document.k).max(1);
        let job = ProfileJob(Document { k, epsilon: 0.0, follow: false, ..document.clone() });
        Some((job, &explorer.panels.chart.profile))
    }

    fn bind(page: &mut Page, explorer: &Explorer) {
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
        ChartPanel::standing(self).over(&self.document).map(Vec::as_slice)
    }
}
