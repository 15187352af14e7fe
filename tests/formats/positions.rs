//! The many ways to write a position in a table, and reference systems.

use crate::{assert_starts_at, has_notice, outline, read, refusal, sizes};

#[test]
fn every_spelling_of_a_place_is_the_same_place() {
    for text in [
        "lat,lon\n33°06'00.0\"S,70°12'00.0\"W",
        "lat lon\n33°06'00\"S 70°12'00\"W",
        "lat;lon\n33º 6′ 0,0″ s;70º 12′ w",
        "lat,lon\nS33 06.000,W070 12.000",
        "lat,lon\n-33:06:00,-70:12:00",
        "lat,lon\n-33 06 00,-70 12 00",
        "lat,lon\n33d06m00sS,70d12m00sW",
        "lat,lon\n33 deg 6' 0.00\" S,70 deg 12' 0.00\" W",
        "33°06'S,70°12'W",
        "7,33.1S,70.2W,12",
        "33.1,S,70.2,W",
        "5,S,33.1,W,70.2",
        "lat,lon,NS,EW\n33.1,70.2,south,west",
        "GPSLatitude,GPSLatitudeRef,GPSLongitude,GPSLongitudeRef\n33.1,S,70.2,W",
        "lat,lon,wind\n-33.1,-70.2,N",
        "lat_deg,lat_min,lat_sec,lat_hem,lon_deg,lon_min,lon_sec,lon_hem\n33,5,60,S,70,12,0,W",
        "lat,ns,lon,ew\n3306.0000,S,07012.0000,W",
        "lat,lon\n330600S,0701200W",
        "lat,lat_dir,lon,lon_dir\n33.1,Sur,70.2,Oeste",
        "Latitude (°S),Longitude (°W)\n33.1,70.2",
        "lat_rad,lon_rad\n-0.57770398241,-1.22522113490",
        "GPSLAT,GPSLON,v\n-33.1,-70.2,1",
        "широта,долгота\n-33.1,-70.2",
        "lat\tlon\tship\n-33.1\t-70.2\tBOAT 7",
        "n, Position, m, v, w\n1, \"-33.100,-70.200\", 3, 4, 5",
        "MMSI,lat,lon\n7,91,0\n7,-33.1,-70.2",
        "lat,lon\n91,181\n-33.1,-70.2",
        "lat,ns,lon,ew\n33,S,70,\n33.1,S,70.2,W",
        "LATITUDEE7,LONGITUDEE7\n-331000000,-702000000",
        "latitudeE7,longitudeE7\n-331000000,-702000000",
        "lat_e6,lng_e6\n-33100000,-70200000",
        "lat,lon\n-331000000,-702000000",
        "position_lat,position_long\n-394898382,-837518623",
        "n,Position\n1,\"-33.100,-70.200\"",
        "n, Position, m\n1, \"-33.100,-70.200\", 3",
        "n;location\n1;(-33.100, -70.200)",
        "n,lon/lat\n1,-70.2 -33.1",
        "n,latlng\n1,\"[-33.1, -70.2]\"",
        "n,where\n1,33°06' S 70°12' W",
        "n,geom\n1,SRID=4326;POINT(-70.2 -33.1)",
        "n,.geo\n1,\"{\"\"type\"\":\"\"Point\"\",\"\"coordinates\"\":[-70.2,-33.1]}\"",
        r#"[{"timestamp":1,"speed":2,"coords":{"latitude":-33.1,"longitude":-70.2}}]"#,
    ] {
        let file = read(format!("{text}\n"));
        assert!(file.geographic, "{text}");
        assert_starts_at(&file, [-70.2, -33.1], text);
    }
}

#[test]
fn a_unit_or_an_order_that_is_assumed_is_said() {
    assert!(has_notice(&read("lat,lon\n441000000,-72000000\n"), "degrees × 10⁷"));
    assert!(has_notice(&read("n,Position\n1,\"44.100,-7.200\"\n"), "latitude and then longitude"));
    assert!(has_notice(&read("lat,lon_w\n44.1,7.2\n"), "is read as west"));
    assert!(has_notice(&read("lat,ns,lon,ew\n44.1,N,7.2,O\n"), "no column has E or W"));
    assert!(refusal("lat,lon\n44100000,-7200000\n").contains("end its name in E6 or E7"));
}

#[test]
fn a_cell_can_hold_a_whole_line() {
    for line in ["[[1.5,2],[3,4]]", "[(1.5, 2), (3, 4)]", "1.5 2, 3 4", "1.5,2;3,4", "LINESTRING(1.5 2,3 4)"] {
        let file = read(format!("trip_id,cost,km,path\na,7,8,\"{line}\"\nb,9,1,[]\nc,2,3,\"{line}\"\n"));
        assert_eq!(outline(&file), [("a", 2), ("c", 2)], "{line}");
        assert_eq!(file.curves[1].points, [[1.5, 2.0], [3.0, 4.0]]);
    }
}

#[test]
fn header_lines_are_no_points() {
    for top in ["0,1\n", "3,2\n", "Log,2,255,Walk,0,0\n0\n", "v,1,2\nu,v\n"] {
        let file = read(format!("{top}101.5,203.5\n102.5,204.5\n102.0,205.5\n"));
        assert_eq!((sizes(&file), &file.curves[0].source_index), (vec![3], &vec![0, 1, 2]), "{top}");
    }
    assert_starts_at(&read(",0,1\n0,101.5,203.5\n1,102.5,204.5\n"), [101.5, 203.5], "an index");
    assert_eq!(sizes(&read("0,1\n4,6\n8,1\n")), [3]);
    assert!(has_notice(&read("0,1\n1.5,2.5\n3.5,2.5\n"), "may be a header"));
}

#[test]
fn wkt_and_geojson_know_the_same_reference_systems() {
    for (code, geographic) in
        [(4326, true), (4258, true), (4490, true), (7844, true), (3857, false), (4647, false), (24326, false)]
    {
        let crs = [format!(r#""name":"urn:ogc:def:crs:EPSG::{code}""#), format!(r#""code":{code}"#)];
        let geojson =
            crs.map(|crs| format!(r#"{{"type":"LineString","crs":{{"properties":{{{crs}}}}},"coordinates":[[1,2]]}}"#));
        for text in geojson.into_iter().chain([format!("srid={code};LINESTRING(1 2,3 4)")]) {
            let file = read(&text);
            assert_eq!((file.geographic, file.notices.is_empty()), (geographic, code == 4326), "{text}");
        }
    }
    let feature =
        |name| format!(r#"{{"type":"LineString","crs":{{"properties":{{"name":"{name}"}}}},"coordinates":[[1,2]]}}"#);
    assert_eq!(sizes(&read(format!("[{},{}]", feature("EPSG:4326"), feature("OGC:CRS84")))), [1, 1]);
    assert!(
        refusal(format!("[{},{}]", feature("EPSG:4326"), feature("EPSG:4267"))).contains("crs of feature 2 is 4267")
    );
    assert!(refusal("a,b\n1,SRID=4326;POINT(1 2)\n2,SRID=4269;POINT(1 2)\n").contains("SRID of line 3"));
}

#[test]
fn what_is_not_read_is_named() {
    for (bytes, name) in [
        (&b"CIRCULARSTRING (0 0, 1 1, 2 0)"[..], "CIRCULARSTRING"),
        (b"LINESTRING (0 0, 1 1)\nCompoundCurve((0 0, 1 1))", "COMPOUNDCURVE"),
        (b"MULTICURVE (CIRCULARSTRING (0 0, 1 1, 2 0))", "MULTICURVE"),
        (b"SPIRAL (0 0, 1 1, 2 0)", "SPIRAL"),
        (b"a,b,wkt\n1,2,\"TIN (((0 0, 1 1, 2 0, 0 0)))\"\n", "TIN"),
        (br#"{"type":"CircularString","coordinates":[[0,0],[1,1]]}"#, "CircularString"),
        (br#"{"type":"Topology","arcs":[[[0,0],[1,1]]]}"#, "Topology"),
        (b"n,height,ref\n1,20,TQ 3003 8038\n2,21,TQ 3004 8039\n", "Ordnance Survey grid references"),
        (b"n,height,ref\n1,20,33UUU9177620072\n", "MGRS"),
        (b"zone,easting,northing\n32,1,2\n33,1,2\n", "several zones"),
        (b"n,m,geom\n1,2,0101000020E6100000000000000000F03F0000000000000040\n", "WKB"),
        (b"\0\0\x27\x0a\0\0\0\0", "shapefile"),
        (b"PAR1\x15\x04", "Parquet"),
        (b"SQLite format 3\0", "GeoPackage"),
        (b"!AIVDM,1,1,,A,13u?etPv2;0n:dDPwUM1U1Cb069D,0*24\n", "AIS"),
        (b"<osm/>", "OpenStreetMap"),
    ] {
        assert!(refusal(bytes).contains(name), "{}", refusal(bytes));
    }
}

#[test]
fn a_run_of_numbers_in_kml_is_pairs_or_triples() {
    for (numbers, size) in [("7.1,44,7.2,44,7.3,44", 3), ("7.1,44,0,7.2,44,0", 2)] {
        assert_eq!(
            sizes(&read(format!("<kml><LineString><coordinates>{numbers}</coordinates></LineString></kml>"))),
            [size]
        );
    }
}
