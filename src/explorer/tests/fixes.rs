//! A vertex keeps its source index, time and height.

use super::opened;
use crate::explorer::Explorer;
use crate::explorer::input::Surface;
use crate::explorer::model::{link, scene_file};
use crate::formats::{Fix, Time};
use crate::{ReadOptions, read_curves};

const SCENE: &str = include_str!("../../../tests/fixtures/scene-v2.json");

fn fixes(explorer: &Explorer, track: usize) -> Vec<Option<Fix>> {
    let track = &explorer.document.tracks[track];
    (0..track.count()).map(|index| track.fix(index)).collect()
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
    let mut explorer = Explorer::new(&format!("page#{}", link::write(&saved)), Some(SCENE.into()), "");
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

/// The second row has no position, and the fourth is an outlier.
const LOG: (&str, &str) = (
    "log.csv",
    "time,lat,lon,ele\n2021-03-04 10:00:00,44,7,10\n2021-03-04 10:00:01,,,\n2021-03-04 10:00:02,44,7.001,12\n\
     2021-03-04 10:00:03,44.01,7.002,13\n2021-03-04 10:00:04,44,7.003,14\n2021-03-04 10:00:05,44,7.004,15\n",
);
const ROAD: (&str, &str) = ("road.csv", "lat,lon\n44,7\n44,7.004\n");

fn source_indices(explorer: &Explorer, track: usize) -> Vec<Option<u32>> {
    fixes(explorer, track).into_iter().map(|fix| Some(fix?.source_index)).collect()
}

#[test]
fn a_fix_follows_its_vertex_through_edits_and_undo() {
    let mut explorer = opened("k=1");
    explorer.upload(&[LOG]).upload(&[ROAD]);
    let read = fixes(&explorer, 0);
    assert_eq!(source_indices(&explorer, 0), [0, 2, 3, 4, 5].map(Some));
    for key in [".", "ArrowUp", "Insert", ".", "Delete"] {
        explorer.hit(Surface::Curves, key, false);
    }
    explorer.click("curves:reverse:x").click("curves:swap");
    assert_eq!(source_indices(&explorer, 1), [Some(5), Some(4), Some(3), None, Some(0)]);
    assert_eq!(fixes(&explorer, 1)[4], read[0]);
    assert_eq!(scene_file::read(&explorer.download("scene")), Some(Ok(explorer.scene())));
    for _ in 0..5 {
        explorer.click("scene:undo");
    }
    assert_eq!(fixes(&explorer, 0), read);
}

#[test]
fn every_cleaned_export_has_the_times_and_heights_of_the_kept_fixes() {
    let mut explorer = opened("k=1");
    explorer.upload(&[ROAD, LOG]).click("curves:reverse:x").click("curves:reverse:y").set("export:cleaned", "y");
    let csv = explorer.download("csv");
    let rows: Vec<_> = csv.lines().collect();
    assert_eq!(
        rows[..2],
        ["\u{feff}curve,source,vertex,longitude,latitude,time,height", "Y,\"log\",5,7.004,44,2021-03-04T10:00:05Z,15"]
    );
    assert_eq!(rows[1..].iter().map(|row| row.split(',').nth(2).unwrap()).collect::<Vec<_>>(), ["5", "4", "2", "0"]);
    for kind in ["gpx", "geojson"] {
        let file = read_curves(explorer.download(kind).as_bytes(), &ReadOptions::default()).unwrap();
        let [curve] = &file.curves[..] else { panic!("{kind} has {} curves", file.curves.len()) };
        assert_eq!(
            curve.times,
            Some([5, 4, 2, 0].map(|second| Some(1_614_852_000_000 + 1000 * second)).into()),
            "{kind}"
        );
        assert_eq!(curve.heights, Some([15.0, 14.0, 12.0, 10.0].map(Some).into()), "{kind}");
    }
    assert!(
        explorer
            .set("export:cleaned", "x")
            .download("csv")
            .starts_with("\u{feff}curve,source,vertex,longitude,latitude\r\nX,")
    );
}
