//! The dialog of examples.

use super::SceneAction;
use crate::explorer::html::{Node, Page, thumbnail};
use crate::explorer::model::examples::{EXAMPLES, ExampleId};
use crate::explorer::{Action, Dialog, Explorer};

pub fn bind(page: &mut Page, explorer: &Explorer) {
    if !explorer.is_open(Dialog::Examples) {
        return;
    }
    let cards = EXAMPLES.iter().enumerate().map(|(index, example)| {
        let document = ExampleId(index).scene().document;
        let picture = thumbnail(&document.visible().iter().map(|track| &track.points[..]).collect::<Vec<_>>(), false);
        let content = [picture, Node::text("strong", example.title), Node::text("span", example.caption)];
        Node::of("li", [Node::button(Action::Scene(SceneAction::Example(ExampleId(index))), content)])
    });
    page.children("#gallery", cards);
}
