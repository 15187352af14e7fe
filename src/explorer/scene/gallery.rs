//! The dialog of examples.

use super::SceneAction;
use crate::explorer::html::{Node, Page, floor_thumbnail, thumbnail, unbroken};
use crate::explorer::model::camera::Camera;
use crate::explorer::model::examples::{EXAMPLES, ExampleId};
use crate::explorer::model::free_space::whole_region;
use crate::explorer::model::view::{Panel, Scene};
use crate::explorer::{Action, Dialog, Explorer};
use crate::prepare::Vertex;
use crate::solver::Progress;

pub fn bind(page: &mut Page, explorer: &Explorer) {
    if !explorer.is_open(Dialog::Examples) {
        return;
    }
    let cards = EXAMPLES.iter().enumerate().map(|(index, example)| {
        let content = [
            picture(&ExampleId(index).scene()),
            Node::text("strong", example.title),
            Node::of("span", unbroken(example.caption)),
        ];
        Node::of("li", [Node::button(Action::Scene(SceneAction::Example(ExampleId(index))), content)])
    });
    page.children("#gallery", cards);
}

/// An example that is about a flat diagram shows that, and any other its curves.
fn picture(Scene { document, view }: &Scene) -> Node {
    let floor = |curves: [&[Vertex]; 2], epsilon| (whole_region(curves, epsilon), curves.map(<[_]>::len));
    let curves @ [x, y] = document.curves();
    if view.panel == Some(Panel::Flat)
        && let Ok(best) = document.problem(Progress::default()).and_then(|problem| problem.distance(document.k))
    {
        let kept = |curve: &[Vertex], kept: &[usize]| Vec::from_iter(kept.iter().map(|&index| curve[index]));
        let after = floor([&kept(x, &best.found.kept_x), &kept(y, &best.found.kept_y)], best.distance);
        return floor_thumbnail(&[floor(curves, best.distance), after]);
    }
    if view.camera == Camera::TOP && !document.follow {
        return floor_thumbnail(&[floor(curves, document.epsilon)]);
    }
    thumbnail(&document.visible().iter().map(|track| track.source.points()).collect::<Vec<_>>(), document.kind, false)
}
