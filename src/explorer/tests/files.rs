use super::opened;
use crate::explorer::input::Surface;
use crate::explorer::model::scene_file;
use crate::explorer::{Dialog, Explorer};
use crate::{ReadOptions, read_curves};

const ROAD: (&str, &str) = ("road.csv", "x,y\n100,0\n108,0\n");
const TRACK: (&str, &str) = ("track.csv", "x,y\n100,1\n104,6\n108,1\n");
const NAME: &str = "=1+1;@b <i>&\"";

fn geographic() -> Explorer {
    let gpx = "<gpx><trk><name>=1+1;@b &lt;i&gt;&amp;\"</name><trkseg><trkpt lat='-16.5' lon='179.999'/><trkpt lat='-16.49' lon='180'/>\
               <trkpt lat='-16.5' lon='-179.999'/></trkseg></trk></gpx>";
    let mut explorer = opened("k=1");
    explorer.upload(&[("a.gpx", gpx), ("b.csv", "lat,lon\n-16.5001,179.999\n-16.5001,-179.999\n")]);
    explorer
}

fn names(explorer: &Explorer) -> Vec<&str> {
    explorer.document.tracks.iter().map(|track| track.name()).collect()
}

#[test]
fn files_open_together_or_one_after_the_other() {
    let (mut together, mut apart) = (opened(""), opened(""));
    together.upload(&[ROAD, TRACK]);
    assert!(apart.upload(&[ROAD]).text("#message-text").contains("Y is a copy"));
    assert_eq!(apart.upload(&[TRACK]).document, together.document);
    assert_eq!((names(&together), together.document.epsilon), (vec!["road", "track"], 1.0));
    assert_eq!(together.click("scene:undo").scene(), opened("").scene());
}

#[test]
fn a_first_file_is_kept_whatever_the_second_holds() {
    let mut explorer = opened("");
    explorer.upload(&[ROAD]).upload(&[("map.csv", "lon,lat\n1,2\n")]);
    assert!(explorer.text("#message-text").contains("cannot be compared"));
    explorer.upload(&[("week.json", r#"{"mon":[[100,1],[108,1]],"tue":[[100,2],[108,2]]}"#)]).click("in:many:y:2");
    assert_eq!(names(&explorer), ["road", "tue"]);
    assert_eq!(
        names(explorer.set("in:table:coordinate:1:0:0", "99").set("in:table:coordinate:1:0:1", "3")),
        ["road", "tue (edited)"]
    );
}

#[test]
fn an_example_is_not_saved_over_the_users_work_until_it_is_edited() {
    let mut explorer = opened("");
    assert!(explorer.upload(&[ROAD, TRACK]).own_scene().is_some());
    assert!(explorer.click("scene:example:ends").set("question:k", "1").own_scene().is_none());
    assert!(explorer.set("in:table:coordinate:0:0:0", "1").own_scene().is_some());
}

#[test]
fn a_bad_file_leaves_the_scene_alone() {
    for (file, cause) in [
        (("empty.csv", ""), "empty.csv: the file is empty"),
        (("map.csv", "lon,lat\n1,2\n"), "road is a curve in the plane and map is in longitude and latitude"),
    ] {
        let mut explorer = opened("");
        assert!(explorer.upload(&[ROAD, file]).text("#message-text").starts_with(cause));
        assert_eq!(explorer.scene(), opened("").scene());
    }
}

#[test]
fn an_ambiguous_table_waits_for_its_columns() {
    let mut explorer = opened("");
    explorer.upload(&[("log.txt", "0 100 1\n1 104 6\n2 108 1\n"), ROAD]);
    assert_eq!((explorer.is_open(Dialog::Picker), names(&explorer)), (true, vec!["", ""]));
    explorer.set("opening:column:0:1", "2").set("opening:column:0:0", "1").click("opening:confirm");
    assert_eq!(explorer.measured()[0], [[100.0, 1.0], [104.0, 6.0], [108.0, 1.0]]);
}

#[test]
fn the_columns_that_tell_curves_apart_can_be_chosen() {
    let mut explorer = opened("");
    let rows: String = (0..12).map(|row| format!("{},{},{row},0\n", row / 4, row / 6)).collect();
    explorer.upload(&[("log.csv", &format!("trip,leg,x,y\n{rows}"))]).click("opening:reconsider");
    assert!(explorer.text("#picker-notices").contains("3 curves by column \"trip\"."));
    assert!(
        explorer.set("opening:key:0:1", "1").text("#picker-notices").contains("4 curves by column \"trip\" and by")
    );
    assert!(explorer.set("opening:key:0:0", "1").text("#picker-notices").contains("2 curves by column \"leg\"."));
    assert_eq!(explorer.set("opening:key:0:0", "").click("opening:confirm").document.tracks[1].count(), 12);
}

#[test]
fn far_flung_places_get_a_warning() {
    let flights = [("a.csv", "lon,lat\n0,50\n30,50\n"), ("b.csv", "lon,lat\n0,51\n30,51\n")];
    assert!(opened("").upload(&flights).text("#message-details").contains("% too long"));
    assert_eq!(geographic().text("#message-details"), "");
}

#[test]
fn cleaned_curves_read_back_in_their_own_coordinates() {
    let mut explorer = geographic();
    for kind in ["csv", "geojson", "gpx"] {
        let file = read_curves(explorer.download(kind).as_bytes(), &ReadOptions::default()).unwrap();
        assert!(file.geographic);
        let seam = (kind == "geojson").then_some([180.0, -16.5]);
        assert_eq!(
            file.curves[0].points,
            [Some([179.999, -16.5]), seam, Some([-179.999, -16.5])].into_iter().flatten().collect::<Vec<_>>(),
            "{kind}"
        );
        assert_eq!(file.curves[0].name, if kind == "csv" { "X" } else { NAME });
    }
    let planar = opened("").download("geojson");
    assert!(!read_curves(planar.as_bytes(), &ReadOptions::default()).unwrap().geographic);
}

#[test]
fn an_edited_vertex_is_projected_back() {
    let mut explorer = geographic();
    for name in [".", "ArrowUp"] {
        explorer.hit(Surface::Curves, name, true);
    }
    let moved = explorer.measured()[0][0][1] - geographic().measured()[0][0][1];
    let file = read_curves(explorer.settled().download("gpx").as_bytes(), &ReadOptions::default()).unwrap();
    // A degree of latitude is 110,664 m there.
    assert!(moved > 10.0 && ((file.curves[0].points[0][1] + 16.5) * 110_664.0 - moved).abs() < 0.01);
    assert_eq!(scene_file::read(&explorer.download("scene")), Some(Ok(explorer.scene())));
}

#[test]
fn names_stay_text() {
    let mut explorer = geographic();
    assert!(explorer.download("csv").contains("X,\"'=1+1;'@b <i>&\"\"\",0,"));
    assert!(explorer.set("export:figure", "curves").download("svg").contains("X: =1+1;@b &lt;i&gt;&amp;&quot;</text>"));
}

#[test]
fn the_result_is_complete_and_a_no_has_no_cleaned_curves() {
    let mut explorer = opened("x=0,0;8,0&y=0,1;4,6;8,1&k=1&eps=2");
    let result: serde_json::Value = serde_json::from_str(&explorer.download("json")).unwrap();
    let expected = serde_json::json!({
        "format": "outlier-frechet-result", "version": 1, "names": ["", ""], "unit": null, "variant": "undirected", "k": 1,
        "epsilon": 2.0, "within": true, "distance": 1.0, "classicalDistance": 6.0, "event": { "type": "vertices", "x": 0, "y": 0 },
        "cost": 1, "keptX": [0, 1], "keptY": [0, 2], "droppedX": [], "droppedY": [1], "matching": [[0.0, 0.0], [1.0, 1.0]],
    });
    assert_eq!(result, expected);
    assert!(explorer.upload(&[("out.json", &result.to_string())]).text("#message-text").contains("an exported result"));
    assert!(explorer.set("question:k", "0").click("export:csv").text("#message-text").starts_with("The answer is no"));
}

#[test]
fn saved_work_waits_behind_a_link_or_the_lesson() {
    let own = opened("example=ends").scene();
    for (link, way_back) in [("", ""), ("k=oops", ""), ("example=cell", "scene:undo"), ("lesson=ramp", "lesson:leave")]
    {
        let mut explorer = Explorer::new(&format!("page#{link}"), Some(scene_file::write(&own)), "");
        assert_eq!(explorer.settled().scene() == own, way_back.is_empty());
        assert_eq!(explorer.notice().is_some(), link == "k=oops");
        if !way_back.is_empty() {
            explorer.click(way_back);
        }
        assert_eq!(explorer.scene(), own, "{link}");
    }
}

#[test]
fn choosing_one_column_leaves_the_other_as_it_was_read() {
    for (field, column, first) in [(1, "3", [1.0, 3.0]), (0, "3", [3.0, 2.0]), (1, "1", [2.0, 1.0])] {
        let mut explorer = opened("");
        explorer.upload(&[("log.csv", "t,x,y,speed\n0,1,2,3\n1,4,5,6\n"), ROAD]).click("opening:reconsider");
        explorer.set(&format!("opening:column:0:{field}"), column).click("opening:confirm");
        assert_eq!(explorer.measured()[0][0], first);
    }
}

#[test]
fn the_table_pages_through_the_curve_that_it_shows() {
    let long: String = (0..70).map(|index| format!("{index},0;")).collect();
    let mut explorer = opened(&format!("x={long}&y=0,1;69,1&panel=table"));
    let [on_x, _] = explorer.document.counts();
    explorer.set("in:table:curve", "1").set("curves:simplify", "true");
    assert!(explorer.is_enabled("in:table:later"));
    assert_eq!(explorer.click("in:table:later").text("#table-start"), "50");
    assert_eq!(explorer.set("in:table:rows", "9999").text("#table-start"), (on_x - 1).to_string());
    assert!(!explorer.is_enabled("in:table:later"));
    assert_eq!(explorer.click("in:table:earlier").text("#table-start"), (on_x - 51).to_string());
}

#[test]
fn where_two_readings_compete_the_page_asks_and_shows_the_first() {
    let mut explorer = opened("");
    explorer.upload(&[("pose.csv", "frame,snout,snout,tail,tail\nn,x,y,x,y\n0,1,2,3,4\n1,5,6,7,8\n"), ROAD]);
    assert!(explorer.text("#picker-files").contains("snout.xsnout.ytail.xtail.y"));
    assert_eq!(explorer.click("opening:confirm").measured()[0], [[1.0, 2.0], [5.0, 6.0]]);

    let rows = String::from_iter((0..20).map(|row| format!("{},{},0\n", row / 10, row + 4 * (row / 10))));
    let asked = explorer.upload(&[("legs.csv", &format!("leg,x,y\n{rows}")), ROAD]).text("#picker-files");
    assert!(asked.contains("a curve for each leg") && asked.contains("may be one curve"), "{asked}");
    assert_eq!(explorer.set("opening:key:0:0", "").click("opening:confirm").document.counts(), [20, 2]);
}
