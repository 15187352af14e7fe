//! Where words stand, on generated scenes at many sizes, angles and zooms.

use super::opened;
use super::recordings::{opened_as_files, recorded_twice, wandering_link};
use crate::explorer::drawing::figure::Figure;
use crate::explorer::drawing::paths::cut;
use crate::explorer::drawing::shape::Shape;
use crate::explorer::input::Surface;
use crate::explorer::model::examples::EXAMPLES;
use crate::explorer::model::view::Panel;
use crate::explorer::space::overlay;
use crate::explorer::{DisplayMessage, Explorer, Message};
use crate::solver::Side;
use kurbo::{Rect, Size};

const SIZES: [Size; 3] = [Size::new(760.0, 440.0), Size::new(376.0, 230.0), Size::new(1300.0, 700.0)];

fn labels(figure: &Figure) -> Vec<(&str, Rect)> {
    let labels = figure.shapes.iter().filter_map(|shape| match shape {
        Shape::Text(text, _) => Some((&*text.content, shape.bounds())),
        Shape::Fill(..) | Shape::Stroke(..) => None,
    });
    labels.collect()
}

fn assert_apart(figure: &Figure) {
    let labels = labels(figure);
    for (index, (words, area)) in labels.iter().enumerate() {
        let covered = labels[..index].iter().find(|other| other.1.intersect(*area).area() > 0.5);
        assert!(covered.is_none(), "{words} lies on {covered:?}");
    }
}

fn assert_legible(explorer: &Explorer) {
    let parts = explorer.parts();
    let (figure, projector) = (overlay(explorer, &parts), &parts.projector);
    assert_apart(&figure);
    for (words, area) in labels(&figure) {
        let mut route = parts.route.windows(2).filter(|pair| pair[0][2] >= projector.ground);
        assert!(
            route.all(|pair| cut(projector.project(pair[0]), projector.project(pair[1]), area).is_none()),
            "{words}"
        );
        assert!(figure.bounds().inflate(0.1, 0.1).contains_rect(area), "{words}");
    }
    let size = explorer.size(Surface::Curves);
    let curves = Surface::Curves.picture().unwrap().figure(explorer, explorer.blank_figure(size));
    assert_apart(&curves);
    let buttons = Rect::new(size.width - 125.0, 0.0, size.width, if explorer.is_visiting() { 70.0 } else { 35.0 });
    assert!(labels(&curves).iter().all(|label| !label.1.overlaps(buttons)));
}

fn resize(explorer: &mut Explorer, size: Size) {
    for surface in [Surface::Diagram, Surface::Curves] {
        explorer.handle(Message::Display(DisplayMessage::Resized(surface, size)));
    }
}

#[test]
fn no_label_lies_on_another_on_the_route_or_under_a_button() {
    let examples = EXAMPLES.iter().map(|example| opened(&format!("example={}", example.id)));
    let wandering = (0..9).map(|seed| opened(&format!("{}&k={seed}&panel=findings", wandering_link(seed))));
    let recordings = [(1, 4), (2, 1), (3, 30)].map(|(seed, k)| opened_as_files(&recorded_twice(seed, 2), k));
    for (number, mut explorer) in examples.chain(wandering).chain(recordings).enumerate() {
        resize(&mut explorer, SIZES[number % SIZES.len()]);
        for action in [
            "space:reset", "space:top", "space:along-y", "space:reset", "space:zoom-in", "space:zoom-in",
            "space:zoom-in", "visit:bottleneck",
        ] {
            assert_legible(explorer.click(action).rested());
        }
        for vertex in explorer.dropped_from(1).to_vec().into_iter().take(2) {
            assert_legible(explorer.click(&format!("visit:vertex:1:{vertex}")));
        }
    }
}

#[test]
fn both_axes_are_named_to_their_ends_and_every_drop_has_its_words() {
    for seed in 1..4 {
        let mut explorer = opened_as_files(&recorded_twice(seed, 2), 4);
        resize(&mut explorer, SIZES[0]);
        let figure = overlay(&explorer, &explorer.parts());
        let words: Vec<&str> = labels(&figure).into_iter().map(|label| label.0).collect();
        for side in Side::BOTH {
            let name = |index| explorer.document.vertex_name(side, index);
            let last = explorer.document.counts()[side as usize] - 1;
            assert!([0, last].iter().all(|&end| words.contains(&&*name(end))), "{words:?}");
            let is_named =
                |&vertex: &usize| words.iter().any(|words| words.starts_with("drop") && words.contains(&name(vertex)));
            assert!(explorer.dropped()[side as usize].iter().all(is_named), "{words:?}");
        }
    }
}

#[test]
fn close_up_the_names_of_x_and_y_keep_to_their_own_edges() {
    let mut explorer = opened_as_files(&recorded_twice(5, 2), 4);
    for (track, dropped) in explorer.dropped().into_iter().enumerate() {
        explorer.click(&format!("visit:vertex:{track}:{}", dropped[1]));
        let figure = overlay(&explorer, &explorer.parts());
        let [of_x, of_y] = ['p', 'q'].map(|letter| {
            let names: Vec<Rect> =
                labels(&figure).iter().filter(|label| label.0.starts_with(letter)).map(|label| label.1).collect();
            assert!(names.len() > 2);
            names.into_iter().reduce(|a, b| a.union(b)).unwrap()
        });
        assert!(!of_x.overlaps(of_y), "{of_x} and {of_y}");
    }
}

#[test]
fn in_the_levels_each_name_stands_at_its_own_line() {
    let explorer = opened("panel=levels&k=0");
    let figure = Surface::Panel(Panel::Levels)
        .picture()
        .unwrap()
        .figure(&explorer, explorer.blank_figure(Size::new(700.0, 190.0)));
    assert_apart(&figure);
    let floor = figure.shapes[0].bounds();
    let names = labels(&figure).into_iter().filter(|label| label.0.starts_with('p'));
    let index = |name: &str| f64::from(u32::from(name.chars().nth(1).unwrap()) - u32::from('₀'));
    let misses: Vec<f64> =
        names.map(|(name, area)| area.center().x - floor.x0 - floor.width() * index(name) / 5.0).collect();
    assert!(misses.len() >= 3 && misses.iter().all(|miss| miss.abs() < 0.01), "{misses:?}");
}
