//! The values of ε at which the free space changes.

mod job;

use super::{PanelAction, PanelFeature};
use crate::explorer::html::{Node, Page};
use crate::explorer::input::{Picture, Refusal, Typed};
use crate::explorer::jobs::Slot;
use crate::explorer::model::camera::Spot;
use crate::explorer::model::contact::Contact;
use crate::explorer::model::document::{Document, is_tie};
use crate::explorer::model::view::Panel;
use crate::explorer::spelling::{Never, spelled_enum};
use crate::explorer::{Action, Explorer};
use crate::solver::{CriticalEvent, CriticalValue, Side};
use job::{Criticals, CriticalsJob};

spelled_enum! {
    CriticalAction { Smaller = "smaller", Larger = "larger" }
}

#[derive(Default)]
pub struct CriticalPanel {
    values: Slot<CriticalsJob>,
}

impl PanelFeature for CriticalPanel {
    type Action = CriticalAction;
    type Field = Never;
    type Job = CriticalsJob;
    const PICTURE: Option<&'static dyn Picture> = None;

    fn act(explorer: &mut Explorer, action: CriticalAction) {
        if let Some(value) = explorer.neighbouring_critical(action) {
            explorer.set_epsilon(value, None);
            explorer.clear_highlight();
        }
    }

    fn enter(_: &mut Explorer, field: Never, _: &Typed) -> Result<(), Refusal> {
        match field {}
    }

    fn work(explorer: &Explorer) -> Option<(CriticalsJob, &Slot<CriticalsJob>)> {
        Some((CriticalsJob(explorer.asked()), &explorer.panels.critical.values))
    }

    fn bind(page: &mut Page, explorer: &Explorer) {
        for action in [CriticalAction::Smaller, CriticalAction::Larger] {
            page.enable(
                Action::InPanel(PanelAction::Critical(action)),
                explorer.neighbouring_critical(action).is_some(),
            );
        }
        let (criticals, range) = (explorer.criticals(), explorer.epsilon_range());
        let values = criticals.map_or(&[][..], |criticals| &criticals.values);
        let on_slider = &values[..values.partition_point(|critical| critical.value <= range)];
        let mark = |critical: &CriticalValue| {
            Node::of("i", [])
                .with("class", class(critical.event))
                .with("--at", format!("{:.4}", critical.value / range))
        };
        page.children("#critical-marks", on_slider.iter().map(mark));
        let summary = match criticals {
            None => explorer.excuse_for(Panel::Critical).into(),
            Some(criticals) if criticals.all => {
                format!("{} critical values are marked on the ε slider.", on_slider.len())
            }
            Some(_) if values.is_empty() => "There are too many near this ε to list.".into(),
            Some(_) => format!("There are too many to mark, so the ε slider has the {} nearest ε.", values.len()),
        };
        page.text("#critical-count", summary);
        let sentence = explorer.shown_critical().map(|critical| {
            let (value, event) =
                (explorer.lengths().needed(critical.value), describe(&explorer.document, critical.event));
            if Some(critical.value) == explorer.shown_distance() {
                format!("The distance is {value}: there {event}.")
            } else {
                format!("At ε = {value}, {event}.")
            }
        });
        page.prose("#critical-text", &sentence.unwrap_or_default());
    }
}

impl Explorer {
    pub(in crate::explorer) fn criticals(&self) -> Option<&Criticals> {
        CriticalPanel::standing(self).over(&self.document)
    }

    /// While the panel is open: the critical value that ε is at, or else the distance.
    pub(in crate::explorer) fn shown_critical(&self) -> Option<CriticalValue> {
        self.view.panel.filter(|&panel| panel == Panel::Critical)?;
        let optimum = self.solved()?.answer.optimum;
        let epsilon = Some(self.document.epsilon).filter(|&epsilon| epsilon != optimum.distance);
        let at_epsilon = self
            .criticals()
            .and_then(|criticals| criticals.values.iter().find(|critical| Some(critical.value) == epsilon));
        Some(at_epsilon.copied().unwrap_or(CriticalValue { value: optimum.distance, event: optimum.event }))
    }

    /// Where the diagram rings that event.
    pub(in crate::explorer) fn critical_spots(&self) -> Option<[Spot; 2]> {
        let contact = Contact::of(&self.document, self.shown_critical()?.event);
        Some(contact.spots(&self.document, self.solved_walk().map(|walk| &walk.terrain)))
    }

    fn neighbouring_critical(&self, action: CriticalAction) -> Option<f64> {
        let epsilon = self.document.epsilon;
        let values = self.criticals()?.values.iter().map(|critical| critical.value);
        let mut others = values.filter(|&value| !is_tie(value, epsilon));
        match action {
            CriticalAction::Smaller => others.rfind(|&value| value < epsilon),
            CriticalAction::Larger => others.find(|&value| value > epsilon),
        }
    }
}

fn class(event: CriticalEvent) -> &'static str {
    match event {
        CriticalEvent::Vertices { .. } => "vertices",
        CriticalEvent::Opening { .. } => "opening",
        CriticalEvent::Passage { .. } => "passage",
    }
}

fn describe(document: &Document, event: CriticalEvent) -> String {
    match event {
        CriticalEvent::Vertices { x, y } => format!(
            "the leash just joins the vertices {} and {}",
            document.vertex_name(Side::X, x),
            document.vertex_name(Side::Y, y)
        ),
        CriticalEvent::Opening { edge_on, edge, vertex } => {
            format!(
                "an interval opens, as the circle around {} touches {}",
                document.vertex_name(edge_on.other(), vertex),
                document.edge_name(edge_on, edge)
            )
        }
        CriticalEvent::Passage { edge_on, edge, vertices } => {
            let [first, second] = vertices.map(|index| document.vertex_name(edge_on.other(), index));
            format!(
                "a passage opens, as the circles around {first} and {second} meet on {}",
                document.edge_name(edge_on, edge)
            )
        }
    }
}
