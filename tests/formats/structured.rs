use crate::{outline, read, refusal};

pub const GPX: &str = r#"<?xml version="1.0"?>
<gpx xmlns="http://www.topografix.com/GPX/1/1"><metadata><name>not this</name></metadata>
<wpt lat="9" lon="9"/>
<trk><name>Up &amp; down</name><trkseg><trkpt lat="2" lon="1"><ele>5</ele><name>nor this</name></trkpt></trkseg>
<trkseg/><trkseg><trkpt lon="3" lat="4"/>
<trkpt lat="north" lon="1"/></trkseg></trk>
<trk/>
<rte><name><![CDATA[<b>]]></name><rtept lat="6" lon="5"/></rte></gpx>"#;

pub const KML: &str = r#"<kml xmlns:gx="http://www.google.com/kml/ext/2.2"><Document><name>not this</name>
<Placemark><LineString><coordinates>1,2,0
3, 4, 8</coordinates></LineString><name>line</name></Placemark>
<Placemark><name>ride</name><gx:MultiTrack><gx:Track><gx:coord>5 6 0</gx:coord></gx:Track>
<gx:Track><gx:coord>7 8 0</gx:coord></gx:Track></gx:MultiTrack></Placemark></Document></kml>"#;

pub const TCX: &str = "<TrainingCenterDatabase><Activities><Activity><Id>morning</Id><Lap><Track>
<Trackpoint><Position><LatitudeDegrees>2</LatitudeDegrees><LongitudeDegrees>1</LongitudeDegrees></Position></Trackpoint>
<Trackpoint><HeartRateBpm/></Trackpoint></Track></Lap><Lap><Track>
<Trackpoint><Position><LatitudeDegrees>4</LatitudeDegrees><LongitudeDegrees>3</LongitudeDegrees></Position></Trackpoint>
</Track></Lap></Activity></Activities></TrainingCenterDatabase>";

pub const GEOJSON: &str = r#"{"type":"FeatureCollection","features":[
{"type":"Feature","properties":{"name":"a"},"geometry":{"type":"LineString","coordinates":[[1,2,9],[3,4,9]]}},
{"type":"Feature","properties":null,"geometry":null},
{"type":"Feature","id":7,"geometry":{"type":"MultiLineString","coordinates":[[[0,0],[1,1]],[[2,2],[3,3],[4,4]]]}}]}"#;

pub const WKT: &str = "SRID=4326;linestring(1 2 9, 3 4 9)\nGEOMETRYCOLLECTION (MULTILINESTRING ((0 0, 1 1)), POINT (5 5))\nLINESTRING EMPTY";

#[test]
fn every_format_gives_longitude_then_latitude() {
    for text in [GPX, KML, TCX, GEOJSON, WKT, r#"[{"lat":2,"lng":1},{"lat":4,"lng":3}]"#] {
        let file = read(text);
        assert!(file.geographic, "{text}");
        assert_eq!(file.curves[0].points, [[1.0, 2.0], [3.0, 4.0]], "{text}");
    }
}

#[test]
fn curves_are_told_apart_and_named() {
    assert_eq!(outline(&read(GPX)), [("Up & down", 2), ("<b>", 1)]);
    assert_eq!(outline(&read(KML)), [("line", 2), ("ride", 2)]);
    assert_eq!(outline(&read(TCX)), [("morning", 2)]);
    assert_eq!(outline(&read(GEOJSON)), [("a", 2), ("7", 2), ("7", 3)]);
    assert_eq!(outline(&read(WKT)), [("curve 1", 2), ("curve 2", 2)]);
    assert_eq!(outline(&read(r#"{"x":[[0,0],[1,1]],"y":[[2,2]]}"#)), [("x", 2), ("y", 1)]);
    assert_eq!(
        outline(&read("WKT,name\n\"LINESTRING (0 0, 1 1)\",a\n\"LINESTRING (0 0, 1 1, 2 2)\",b\n")),
        [("a", 2), ("b", 3)]
    );
}

#[test]
fn whatever_is_left_out_is_a_notice() {
    let expected = [
        "A point with no readable position is skipped (line 6).",
        "A curve with no point is skipped (line 7).",
        "Waypoints that belong to no track or line are ignored (1).",
    ];
    assert_eq!(read(GPX).notices, expected);
    assert!(read(KML).notices.is_empty());
    assert_eq!(read(TCX).notices, ["A point with no readable position is skipped (line 3)."]);
    assert_eq!(
        read(GEOJSON).notices,
        [
            "A feature with no geometry is skipped (feature 2).",
            "Fixes at (0, 0), which a receiver writes while it has no position, are kept (point 1 of \"7\")."
        ]
    );
    assert_eq!(read("[[0,0,1],null,[1,1,1]]").notices.len(), 2);
}

#[test]
fn waypoints_alone_are_one_curve() {
    let file = read(r#"<gpx><wpt lat="1" lon="2"/><wpt lat="3" lon="4"/></gpx>"#);
    assert_eq!(outline(&file), [("curve", 2)]);
    assert!(file.notices[0].contains("2 waypoints are joined"));
}

#[test]
fn wkt_is_read_in_each_of_the_standards_spellings() {
    let spellings = [
        "LINESTRING Z (1 2 0, 3 4 0)",
        "LINESTRING M (1 2 0, 3 4 0)",
        "LineStringZM(1 2 0 0,3 4 0 0)",
        "LINESTRING (+1. 0.2E1, 30e-1 4)",
        "MULTIPOINT (1 2, 3 4)",
        "MULTIPOINT ((1 2), (3 4))",
        "MULTILINESTRING (EMPTY, (1 2, 3 4))",
    ];
    for text in spellings {
        assert_eq!(read(text).curves[0].points, [[1.0, 2.0], [3.0, 4.0]], "{text}");
    }
}

#[test]
fn a_projected_file_is_planar() {
    let text = r#"{"type":"LineString","crs":{"type":"name","properties":{"name":"EPSG:25832"}},"coordinates":[[400000,5700000]]}"#;
    assert!(!read(text).geographic && !read("LINESTRING (400000 5700000, 0 0)").geographic);
}

#[test]
fn broken_files_are_refused_with_the_place() {
    for (text, cause) in [
        ("<gpx>\n<trk><trkseg>\n<trkpt lat=\"1", "ends inside the <trkseg> of line 2"),
        ("<gpx>\n<trk>\n</rte></gpx>", "the XML is broken at line 3"),
        ("<gpx><trk/></gpx>", "the file has no points"),
        ("<html></html>", "starts with <html>"),
        ("<kml><LineString><coordinates>1,5,2,5 3,5,4,5</coordinates></LineString></kml>", "more than three numbers"),
        ("[[0,0],\n[1,]]", "line 2"),
        (r#"{"type":"LineString","coordinates":[[0,0],[1]]}"#, "position 2 of feature 1"),
        (r#"{"type":"LineString","coordinates":[[400000,5700000]]}"#, "longitude 400000"),
        ("LINESTRING (0 0, 1 1)\nLINESTRING (0 0, 1)", "the WKT that starts at line 2"),
    ] {
        assert!(refusal(text).contains(cause), "{}", refusal(text));
    }
}

#[test]
fn size_and_nesting_are_limited() {
    for text in ["[".repeat(100_000), format!("<gpx>{}", "<a>".repeat(100_000)), "GEOMETRYCOLLECTION(".repeat(100_000)]
    {
        assert!(refusal(text).contains("limit of 100 levels"));
    }
    assert_eq!(refusal(vec![b'1'; 100_000_001]), "the file has 101 MB, and the limit is 100 MB");
}

#[test]
fn entities_that_a_file_defines_stay_as_written() {
    let text = r#"<!DOCTYPE gpx [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><gpx><rte><name>&b;&#233;</name><rtept lat="0" lon="0"/></rte></gpx>"#;
    assert_eq!(outline(&read(text)), [("&b;é", 1)]);
}
