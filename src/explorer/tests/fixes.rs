//! A vertex keeps its source index, time and height.

use super::opened;
use crate::explorer::Explorer;
use crate::explorer::input::Surface;
use crate::explorer::model::{link, scene_file};
use crate::formats::{Fix, Time};

const SCENE: &str = include_str!("../../../tests/fixtures/scene-v2.json");

fn fixes(explorer: &Explorer, track: usize) -> Vec<Option<Fix>> {
    explorer.document.tracks[track].fixes().collect()
}

#[test]
fn a_scene_file_of_version_2_opens_whole() {
    let mut explorer = opened("");
    explorer.upload(&[("scene.json", SCENE)]);
    let first = Fix { source_index: 4, time: Time::new(1_614_852_060_500), height: None };
    let last = Fix { source_index: 0, time: Time::new(1_614_852_000_000), height: Some(-3.5) };
    assert_eq!((fixes(&explorer, 0), fixes(&explorer, 1)), (vec![Some(first), None, Some(last)], vec![None; 2]));
    let version_1 = scene_file::read(include_str!("../../../tests/fixtures/scene-v1.json")).unwrap().unwrap();
    assert_eq!(link::write(&explorer.scene()), link::write(&version_1));
    assert_eq!(scene_file::read(&explorer.download("scene")), Some(Ok(explorer.scene())));
    assert!(scene_file::write(&version_1).contains("\"version\": 1"));
    let short = scene_file::read(&SCENE.replace("[4,null,0]", "[4]")).unwrap().unwrap_err();
    assert!(short.contains("another number of fixes"));
}

#[test]
fn a_reload_gives_the_curves_of_the_address_their_fixes_back() {
    let saved = scene_file::read(SCENE).unwrap().unwrap();
    let mut explorer = Explorer::new(&format!("page#{}", link::write(&saved)), Some(SCENE.into()));
    assert_eq!(explorer.settled().scene(), saved);
    assert!(!explorer.is_enabled("scene:undo"));
}

#[test]
fn the_readout_and_the_table_show_the_time() {
    let mut explorer = opened("");
    explorer.upload(&[("scene.json", &SCENE.replace("panel=flat", "panel=table"))]);
    assert_eq!(explorer.text("#coordinates thead tr"), "vertexlongitudelatitudetimeheightanswer");
    assert!(explorer.text("#coordinates tbody").contains("2021-03-04 10:00:00 UTC-3.5 m"));
    assert!(explorer.hit(Surface::Curves, ".", false).text("#note").contains("on 2021-03-04 10:01:00.500 UTC"));
    assert_eq!(explorer.set("in:table:curve", "1").text("#coordinates thead tr"), "vertexlongitudelatitudeanswer");
}
