//! The map is in the right place, and only the user switches it on.

use super::opened;
use crate::explorer::Explorer;
use crate::explorer::model::link;
use kurbo::Point;
use std::f64::consts::PI;

/// Two short tracks that start at a place.
fn near([longitude, latitude]: [f64; 2]) -> Explorer {
    let track = |north: f64| {
        let row = |step: i32| {
            format!(
                "{},{}\n",
                (longitude + 0.002 * f64::from(step) + 180.0) % 360.0 - 180.0,
                latitude + north * f64::from(step)
            )
        };
        format!("lon,lat\n{}", (0..5).map(row).collect::<String>())
    };
    let mut explorer = opened("");
    explorer.upload(&[("a.csv", &track(0.001)), ("b.csv", &track(0.0012))]);
    explorer
}

#[test]
fn a_fix_lies_on_the_pixel_of_its_tile_that_web_mercator_gives() {
    for place @ [longitude, latitude] in [[9.87942, 50.28919], [-70.6, -33.4], [179.997, -16.8], [15.6, 78.2]] {
        let mut explorer = near(place);
        let tiles = explorer.click("map:toggle").tiles();
        let across = f64::from(1 << tiles[0].zoom);
        let mercator = (PI / 4.0 + f64::to_radians(latitude) / 2.0).tan().ln();
        let [column, row] = [(longitude + 180.0) / 360.0, (1.0 - mercator / PI) / 2.0].map(|share| share * across);
        let address = format!("{}/{}/{}", tiles[0].zoom, column.floor(), row.floor());
        let tile = tiles.iter().find(|tile| tile.address("{z}/{x}/{y}") == address).unwrap();
        let pixel = tile.placement * Point::new(256.0 * column.fract(), 256.0 * row.fract());
        assert!(pixel.distance(explorer.on_screen(0, 0)) < 0.5, "{place:?}");
    }
}

#[test]
fn no_link_has_the_map_and_other_curves_switch_it_off() {
    let mut explorer = near([9.9, 50.3]);
    assert!(explorer.tiles().is_empty());
    let without = link::write(&explorer.scene());
    explorer.set("map:template", "http://127.0.0.1/{z}/{x}/{y}").click("map:toggle");
    assert_eq!(explorer.text("#map-note span"), "127.0.0.1 learns which area you look at.");
    assert_eq!(link::write(&explorer.scene()), without);
    assert!(!explorer.click("scene:example:gps").shows_map());
}

#[test]
fn a_page_from_disk_asks_openstreetmap_for_nothing() {
    let mut explorer = Explorer::new("file:///page#example=gps", None, "");
    assert!(explorer.settled().click("map:toggle").tiles().is_empty());
    assert!(explorer.text("#map-note span").contains("opened from disk"));
    assert!(explorer.set("map:template", "tiles/{z}").notice().is_some());
    assert!(!explorer.set("map:template", "http://127.0.0.1/{z}/{x}/{y}").tiles().is_empty());
}
