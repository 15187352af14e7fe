//! No file holds a result that is not current.

use super::{FAR_TRACKS, finish, opened};
use crate::explorer::drawing::svg::svg;
use crate::explorer::input::Surface;
use crate::explorer::model::view::Panel;

#[test]
fn a_scene_is_saved_without_waiting_but_a_result_is_not() {
    for (kind, downloads) in [("scene", 1), ("json", 0), ("csv", 0), ("svg", 0), ("png", 0)] {
        let mut explorer = opened(FAR_TRACKS);
        assert!(explorer.type_in("question:k", "5").tap(&format!("export:{kind}")).next_task().is_some());
        assert_eq!(explorer.effects.len(), downloads);
        assert_eq!(explorer.settled().effects.len(), 1);
    }
}

#[test]
fn a_cancelled_figure_is_neither_exported_nor_said_to_be_computing() {
    for (panel, name) in [(Panel::Chart, "chart"), (Panel::Flat, "flat")] {
        for has_been_computed in [true, false] {
            let mut explorer = opened(FAR_TRACKS);
            explorer.view.panel = has_been_computed.then_some(panel);
            explorer.set("export:figure", name).view.panel = Some(panel);
            let answer = explorer.tap("curves:swap").next_task().unwrap();
            finish(&mut explorer, &answer);
            assert_eq!(explorer.click("jobs:cancel").click("export:svg").effects, []);
            assert_eq!(explorer.text("#message-text"), "Nothing was exported: the work was cancelled.");
            let on_screen =
                panel.picture().unwrap().figure(&explorer, explorer.blank_figure(explorer.size(Surface::Panel(panel))));
            assert!(svg(&on_screen, [640, 480]).contains(">Not computed.<"));
            assert!(!explorer.click("jobs:retry").download("svg").contains("omput"));
        }
    }
}

#[test]
fn nothing_is_exported_without_an_answer() {
    let mut explorer = opened(FAR_TRACKS);
    explorer.type_in("question:k", "5").click("jobs:cancel");
    for kind in ["svg", "png", "csv", "json"] {
        assert_eq!(explorer.click(&format!("export:{kind}")).effects, []);
    }
}
