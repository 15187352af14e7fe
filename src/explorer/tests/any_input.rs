//! No order of inputs, with jobs ending in any way and at any time between them, makes the explorer panic, lose its
//! scene or show a result as what it is not.

use super::markup::assert_all_find_their_elements;
use super::{finish, opened};
use crate::explorer::drawing::svg::svg;
use crate::explorer::input::{Phase, Pointer, PointerMessage, Surface};
use crate::explorer::jobs::{Failure, Status, Task};
use crate::explorer::model::ids::VertexId;
use crate::explorer::model::link;
use crate::explorer::model::view::Panel;
use crate::explorer::{Action, Effect, Explorer, Field, Message, OpeningMessage, Spelling, Upload};
use kurbo::{Point, Size};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use std::rc::Rc;

const LINKS: &str = "v=1 example=gps example=gps&panel=flat example=gps&k=1&eps=9&panel=algorithm example=gps&panel=critical example=gps&panel=findings k=1&keepx=2&dropy=0,3&panel=findings lesson=whereto example=triangle example=simplify lesson=ramp lesson=cell lesson=crossing lesson=pilot lesson=together lesson=count lesson=triangle \
    lesson=cell&x=1,1&y=0,0;0,0 lesson=crossing&x=0,0;1,0&y=0,1;1,1&eps=0 lesson=pilot&x=0,0&y=5,5 lift=0&panel=levels x=1,1&y=1,1&eps=0 x=0,0&y=0,1;2,2;2,2&k=9 \
    x=0,0;1e150,-1e150;2,0&y=0,1;1e-300,1&k=1 x=0,0;1e-200,0&y=0,1e-200&view=0,0,0,0 variant=discrete-directed&camera=200,0,900,9,9,9&detail=every \
    example=series example=series&panel=adjust&steps=reverse:y;out:x:1-2;off:start:y:3 example=space&panel=adjust example=space&orbit=0,90&panel=flat x=1&y=1;1&panel=findings x=0,0,0&y=0,0,1e150 \
    steps=start:x:2;axis:2:-3;scale:y:0.5&keepx=1&panel=adjust x=1;2&y=3;4&xtimes=1e9,2e9&clock=1&panel=table \
    variant=shortcut&eps=1e153&height=1 origin=0,90&x=0,89.99;90,89.99;180,89.99&y=0,90;0,-90";
const KEYS: &str = ". , > < a k d Delete Enter ArrowUp ArrowLeft + - 0 Escape PageDown";
const VALUES: &str = "0 0.5 1 2 3 12 70 9999 1e9 true true false shortcut directed discrete-undirected every flat chart gap transparent page variants series space plane rows x -1";
const FILES: [&str; 7] = [
    "1\n2\n",
    "t,v\n0,1\n2,3\n",
    "x,y,z\n1,2,3\n4,5,6\n",
    "1,2\n3,4\n",
    "1 2 3\n4 5 6\n",
    "[[[0,0],[1,1]],[[2,2]],[[3,3],[3,4]]]",
    "lon,lat\n5,5\n5.001,5\n",
];

#[derive(Clone, Debug)]
enum Input {
    Link(&'static str),
    Action(Action),
    Field(Field, &'static str),
    Key(Surface, &'static str),
    /// Phase, id, and a vertex to aim near.
    Pointer(Surface, usize, i32, usize, [f64; 2]),
    File(&'static str),
    Time,
    /// `None` runs it.
    EndJob(Option<Failure>),
}

fn input() -> impl Strategy<Value = Input> {
    let words = |text: &'static str| select(text.split_whitespace().collect::<Vec<_>>());
    let surface = || select(Surface::all().map(|(surface, _)| surface).chain([Surface::Curves]).collect::<Vec<_>>());
    prop_oneof![
        3 => words(LINKS).prop_map(Input::Link),
        10 => select(Action::samples()).prop_map(Input::Action),
        14 => (select(Field::samples()), words(VALUES)).prop_map(|(field, text)| Input::Field(field, text)),
        6 => (surface(), words(KEYS)).prop_map(|(surface, key)| Input::Key(surface, key)),
        12 => (surface(), 0..7_usize, 0..2, 0..9_usize, [0.0..600.0, 0.0..450.0]).prop_map(|(surface, phase, id, vertex, at)| Input::Pointer(surface, phase, id, vertex, at)),
        1 => select(&FILES[..]).prop_map(Input::File),
        1 => Just(Input::Time),
        6 => Just(Input::EndJob(None)),
        2 => select(vec![Failure::Cancelled, Failure::Crashed, Failure::Refused("too much".into())]).prop_map(|failure| Input::EndJob(Some(failure))),
    ]
}

fn apply(explorer: &mut Explorer, input: Input, running: &mut Option<Task>) {
    match input {
        Input::Link(link) => assert!(explorer.open_link(link)),
        Input::Action(action) => _ = explorer.handle(Message::Action(action)),
        Input::Field(field, text) => _ = explorer.type_in(&field.spelling(), text),
        Input::Key(surface, name) => _ = explorer.hit(surface, name, false),
        Input::Pointer(surface, phase, id, vertex, [x, y]) => {
            let aimed = VertexId { track: vertex % 2, index: vertex / 2 };
            let is_aimed = surface == Surface::Curves && x < 400.0 && explorer.document.has(aimed);
            let at = if is_aimed { explorer.on_screen(aimed.track, aimed.index) } else { Point::new(x, y) };
            let pointer = Pointer {
                id,
                at: Point::new(at.x.clamp(-900.0, 900.0), at.y.clamp(-900.0, 900.0)),
                is_finger: id == 1,
                pans: false,
            };
            let message = match [Phase::Down, Phase::Move, Phase::Move, Phase::Up, Phase::Up].get(phase) {
                Some(&phase) => PointerMessage::Phase(phase, pointer),
                None if phase == 5 => {
                    PointerMessage::Wheel { at: pointer.at, factor: (y / 200.0 - 1.0).exp(), is_meant: true }
                }
                None => PointerMessage::DoubleClick(pointer.at),
            };
            explorer.handle(Message::Pointer(surface, message));
        }
        Input::File(text) => {
            explorer.handle(Message::Opening(OpeningMessage::Loaded(Ok(vec![Upload::new("a.txt", text.into())]))));
        }
        Input::Time => _ = explorer.handle(Message::Elapsed(1.3)),
        Input::EndJob(failure) => match (running.take(), failure) {
            (Some(task), None) => finish(explorer, &task),
            (Some(task), Some(failure)) => task.accept(explorer, Err(failure)),
            (None, _) => {}
        },
    }
    let next = explorer.next_task();
    if running.is_none() {
        *running = next;
    }
}

/// What the page says about its results is so.
fn assert_is_honest(explorer: &mut Explorer) {
    let (is_idle, verdict) = (explorer.next_task().is_none(), explorer.text("#verdict"));
    if explorer.attribute("#verdict", "aria-busy").unwrap() == "false" && !verdict.starts_with("No answer") {
        let solved = explorer.answered();
        assert_eq!((&solved.document.tracks, solved.document.k), (&explorer.document.tracks, explorer.asked().k));
        assert_eq!(solved.document.epsilon, explorer.document.epsilon);
    }
    assert!(!(is_idle && (explorer.is_lagging() || verdict.contains("Computing"))));
    if explorer.panel_status(Panel::Chart) == Some(Status::Current) {
        let (document, profile) = (&explorer.document, explorer.profile().unwrap());
        assert_eq!(profile[0], document.problem(Default::default()).unwrap().value(0).unwrap_or(f64::INFINITY));
    }
    for effect in explorer.take_effects() {
        assert!(!matches!(effect, Effect::Download { text, .. } if text.contains("omput")));
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: std::env::var("CASES_TIMES").map_or(1, |times| times.parse().unwrap()) * 150,
        rng_seed: RngSeed::Fixed(std::env::var("SEED").map_or(1, |seed| seed.parse().unwrap())),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_state_can_be_drawn_and_linked(inputs in prop::collection::vec(input(), 1..60)) {
        let (mut explorer, mut running, size) = (opened(""), None, Size::new(640.0, 480.0));
        for input in inputs {
            apply(&mut explorer, input, &mut running);
            assert_all_find_their_elements(&explorer.bindings(None));
            assert_is_honest(&mut explorer);
            for (_, picture) in Surface::all() {
                let picture = svg(&picture.figure(&explorer, explorer.blank_figure(size)), [640, 480]);
                prop_assert!(!picture.contains("NaN") && !picture.contains("inf"), "{}", picture.lines().find(|line| line.contains("NaN") || line.contains("inf")).unwrap());
            }
        }
        explorer.settled().document.settle();
        // A link holds positions only.
        for track in &mut explorer.document.tracks {
            Rc::make_mut(&mut Rc::make_mut(track).source).set_fixes(std::iter::repeat(None));
        }
        explorer.view.panel = explorer.view.panel.map(|panel| if panel == Panel::Many { Panel::Findings } else { panel });
        prop_assert_eq!(link::read(&link::write(&explorer.scene())), Ok(explorer.scene()));
    }
}
