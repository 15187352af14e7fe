//! When the address and the storage are written.

use super::opened;
use crate::explorer::input::{Phase, Pointer, PointerMessage, Surface};
use crate::explorer::model::scene_file;
use crate::explorer::{Duty, Explorer, Keeper, Message, Writes};

fn watching(link: &str) -> (Explorer, Keeper) {
    let (explorer, mut keeper) = (opened(link), Keeper::default());
    assert_eq!(keeper.note(&explorer, 0.0), None, "opening the page writes nothing");
    (explorer, keeper)
}

fn written(duty: Option<Duty>) -> Writes {
    let Some(Duty::Write(writes)) = duty else { panic!("{duty:?}") };
    *writes
}

#[test]
fn looking_around_changes_the_address_and_only_an_edit_is_saved() {
    let (mut explorer, mut keeper) = watching("example=ends");
    let looked = written(keeper.note(explorer.click("space:top"), 1000.0));
    assert!(looked.address.starts_with("page#v=1&") && looked.address.contains("camera=0,90"));
    assert_eq!(looked.scene, None);
    let edited = written(keeper.note(explorer.set("question:k", "1"), 2000.0));
    assert_eq!(edited.scene, Some(explorer.scene()));
}

#[test]
fn quick_changes_are_written_together() {
    let (mut explorer, mut keeper) = watching("");
    written(keeper.note(explorer.set("question:k", "3"), 1000.0));
    assert_eq!(keeper.note(explorer.set("question:k", "4"), 1100.0), Some(Duty::FlushAfter(251.0)));
    assert_eq!(keeper.note(explorer.set("question:k", "5"), 1200.0), None);
    assert!(keeper.flush(&explorer, 1351.0).unwrap().address.contains("&k=5&"));
    assert_eq!(keeper.flush(&explorer, 2000.0), None);
}

#[test]
fn nothing_is_written_during_a_drag() {
    let (mut explorer, mut keeper) = watching("");
    for (phase, x, is_written) in [(Phase::Down, 5.0, false), (Phase::Move, 60.0, false), (Phase::Up, 60.0, true)] {
        let pointer = Pointer { id: 0, at: (x, 5.0).into(), is_finger: false, pans: false };
        explorer.handle(Message::Pointer(Surface::Curves, PointerMessage::Phase(phase, pointer)));
        assert_eq!(keeper.note(&explorer, 1000.0).is_some(), is_written);
    }
}

#[test]
fn saved_work_is_not_written_over_while_it_is_being_read() {
    let mut explorer = Explorer::new("page", Some(scene_file::write(&opened("example=ends").scene())), "");
    let mut keeper = Keeper::default();
    keeper.note(&explorer, 0.0);
    assert_eq!(keeper.note(explorer.type_in("question:k", "7"), 1000.0), None);
    assert_eq!(keeper.flush(&explorer, 1000.0), None);
}

#[test]
fn an_embedded_page_saves_nothing() {
    let (mut explorer, mut keeper) = watching("embed=1");
    assert_eq!(written(keeper.note(explorer.set("question:k", "1"), 1000.0)).scene, None);
}
