//! The cell of the present step, enlarged.

use super::job::AlgorithmStep;
use super::{AlgorithmAction, AlgorithmPanel, PanelFeature};
use crate::diagram::{Event, Place, Reached};
use crate::explorer::Explorer;
use crate::explorer::drawing::cell::{Crossing, plan};
use crate::explorer::drawing::figure::Figure;
use crate::explorer::input::{Picture, PictureKey};
use crate::solver::Side;
use kurbo::Point;

pub struct StepPicture;

impl Picture for StepPicture {
    fn id(&self) -> &'static str {
        "step-cell"
    }

    fn figure(&self, explorer: &Explorer, mut figure: Figure) -> Figure {
        let (size, document) = (figure.size, explorer.shown());
        let [n, m] = document.counts();
        let steps = explorer.recording().map_or(&[][..], |recording| recording.up_to(explorer.step_number()));
        // An end is shown by the cell that has brought red to it.
        let last = steps.last().map(|last| {
            let leads_there = |step: &&AlgorithmStep| {
                step.place().is_cell()
                    && step.place().far_corner(document.rules()) == last.place()
                    && !step.writes.is_empty()
            };
            steps.iter().rfind(leads_there).filter(|_| matches!(last.event, Event::End { .. })).unwrap_or(last)
        });
        let Some(step) = last.filter(|_| n > 1 && m > 1 && !document.rules().discrete) else {
            return figure.excuse("No cell to show");
        };
        let span = |red: Reached| [red.from, red.to];
        if let Event::Cell { cell, entries, exits } = step.event {
            let crossing = Crossing {
                cell,
                entries: entries.map(|red| red.map(span)),
                exits: exits.map(|exit| exit.reached().map(span)),
            };
            crossing.draw(&mut figure, document);
            return figure;
        }
        // A corner is shown on the ordinary cell that it belongs to, with the red that it has put on that.
        let corner = step.place();
        let (i, j) = (corner.i.min(n - 2), corner.j.min(m - 2));
        let cell = Place { i, j, a: i + 1, b: j + 1, h: corner.h };
        let written = |side| step.writes.iter().copied().find(|red| red.place == cell.entry(side)).map(span);
        Crossing { cell, entries: Side::BOTH.map(written), exits: [None; 2] }.draw(&mut figure, document);
        let at = plan(size, figure.scale).at(Point::new((corner.i - i) as f64, (corner.j - j) as f64));
        figure.ring(&[at]);
        figure.pointer_sign(at);
        figure
    }

    fn key(&self, explorer: &mut Explorer, key: PictureKey) -> bool {
        let PictureKey::Arrow { direction, .. } = key else { return false };
        AlgorithmPanel::act(
            explorer,
            if direction.x > direction.y { AlgorithmAction::Next } else { AlgorithmAction::Back },
        );
        true
    }
}
