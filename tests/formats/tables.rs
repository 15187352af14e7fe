use crate::{outline, read, refusal};
use outlier_frechet::{ReadError, ReadOptions, read_curves};

const POINTS: [[f64; 2]; 3] = [[1.5, -2.0], [1234.25, 0.5], [0.0, 7.0]];

#[test]
fn a_table_as_people_save_it_reads_like_a_clean_one() {
    for text in [
        "x,y\n1.5,-2\n1234.25,0.5\n0,7\n",
        "1.5,-2\n1234.25,0.5\n0,7",
        "\u{feff}X,Y\r\n1.5,-2\r\n1234.25,0.5\r\n0,7\r\n\u{1a}",
        "x,y\r1.5,-2\r\r1234.25,0.5\r,\r0,7\r",
        "x;y\n1,5;-2\n1.234,25;0,5\n0;7\n",
        "1,5;-2\n1234,25;0,5\n0;7\n",
        "sep=;\nx;y;\n1,5;-2;\n1 234,25;0,5;\n0;7;\n",
        "x\ty\n1,5\t−2\n1234,25\t0,5\n0\t7\n",
        "  1.5   -2\n\t1234.25 .5\n+0 7e0\n",
        "# x y\n1,5 -2\n1234,25 0,5\n0 7\n",
        "\"x\", \"y\"\n\"1.5\", \"-2\"\n\"1,234.25\", \"0.5\"\n\"0\", \"7\"\n",
        "x,y\n\"1,5\",-2\n\"1234,25\",\"0,5\"\n0,7\n",
        "Survey,2026,12\n\n# in metres\nnote,Y (m),x_m,speed\n\"a, b\",-2,1.5,3\n,0.5,1234.25,4\nc,7,0,5\n",
        "[Export]\nu,v\n1.5,-2\n1234.25,0.5\n0,7\n",
        "id,u,v\n1,1.5,-2\n2,1234.25,0.5\n3,0,7\n",
        "n,x,y\na,1.5,-2\nb,1234.25,0.5\nc,0,7\nTotal,1235.75,5.5\n",
        "[[1.5,-2],[1234.25,0.5],[0,7]]",
        "// exported\n```json\n[[1.5,-2],[1234.25,0.5],[0,7]]\n```\n",
        r#"{"points":[{"y":-2,"x":1.5,"t":1},{"x":"1234.25","y":0.5},{"x":0,"y":7}]}"#,
    ] {
        let file = read(text);
        assert_eq!((file.curves.len(), file.geographic), (1, false), "{text}");
        assert_eq!(file.curves[0].points, POINTS, "{text}");
    }
}

#[test]
fn every_encoding_gives_the_same_names() {
    let text = "track,x,y\nKöln €,0,0\nKöln €,1,1\nb,2,2\nb,3,3\n";
    let utf_16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let marked = format!("\u{feff}{text}");
    let windows = text.chars().map(|character| if character == '€' { 0x80 } else { character as u8 }).collect();
    for bytes in [
        text.into(),
        utf_16(&marked, u16::to_le_bytes),
        utf_16(&marked, u16::to_be_bytes),
        utf_16(text, u16::to_le_bytes),
        windows,
    ] {
        assert_eq!(outline(&read(bytes)), [("Köln €", 2), ("b", 2)]);
    }
}

#[test]
fn longitude_comes_first_whatever_the_order_of_the_columns() {
    for header in
        ["lat,lon", "LATITUDE,LONGITUDE", "gpsLat,gpsLng", "Latitude (°),Longitude (°)", "location-lat,location-long"]
    {
        let file = read(format!("{header}\n53.5,-2.25\n53.25°N,2.5 W\n"));
        assert!(file.geographic);
        assert_eq!(file.curves[0].points, [[-2.25, 53.5], [-2.5, 53.25]]);
    }
}

#[test]
fn whatever_is_skipped_or_ignored_is_a_notice_with_its_lines() {
    let file = read("My walk\nx,y,z\n0,0,5\n\n1,oops,5\n2,NaN,\n3,3,\n# 4,4\n5\n");
    assert_eq!(file.curves[0].points, [[0.0, 0.0], [3.0, 3.0]]);
    let expected = [
        "Text above the table is skipped (line 1).",
        "A row without a number in each coordinate column is skipped (lines 5–6, 9).",
        "A comment is skipped (line 8).",
        "Heights are kept, but are no part of the distance.",
    ];
    assert_eq!(file.notices, expected);
    assert_eq!(
        read("x,y,note\n0,0,\"open\n1,1,a\n2,2,b\n").notices,
        ["Quotes join several lines into one row (lines 2–4)."]
    );
    assert!(read("13.41,52.52\n13.42,52.53\n13.43,52.52\n").notices[0].starts_with("The numbers look like degrees"));
    assert!(read("x;y\n1,234;5,678\n").notices[0].starts_with("Commas in numbers are read as decimal commas"));
    assert!(
        read("item,qty,price\nnails,3,0.5\n").notices[0]
            .contains("column \"qty\" is read as x and column \"price\" as y")
    );
    assert!(read("x,y\n0,0\n1,1\n").notices.is_empty());
}

#[test]
fn a_trip_column_splits_the_rows_but_a_row_number_does_not() {
    let file = read("id,vehicle_id,trip_id,x,y\n1,7,a,0,0\n2,7,b,1,1\n3,7,a,2,2\n4,8,c,3,3\n5,8,c,4,4\n6,8,b,5,5\n");
    assert_eq!(outline(&file), [("a", 2), ("b", 2), ("c", 2)]);
    assert_eq!(file.curves[0].points, [[0.0, 0.0], [2.0, 2.0]]);
    assert_eq!(outline(&read("id,x,y\n1,0,0\n2,1,1\n3,2,2\n")), [("curve", 3)]);
}

#[test]
fn an_ambiguous_table_is_refused_until_the_columns_are_given() {
    let mut options = ReadOptions::default();
    for text in ["0,13.5,52.5\n1,13.75,52.25\n", "start_lat,end_lat,lon\n1,2,3\n", "x,y\n1,5,2,5\n"] {
        assert!(matches!(read_curves(text.as_bytes(), &options), Err(ReadError::Ambiguous(_))), "{text}");
    }
    (options.columns, options.geographic) = (Some(vec![2, 1]), Some(true));
    let file = read_curves(b"0,52.5,13.5\n", &options).unwrap();
    assert_eq!((file.geographic, &file.curves[0].points[0][..]), (true, &[13.5, 52.5][..]));
    (options.columns, options.geographic) = (Some(vec![0, 1, 2]), None);
    assert_eq!(read_curves(b"x,y,z\n1,2,3\n", &options).unwrap().curves[0].points, [[1.0, 2.0, 3.0]]);
    options.name = Some("a.csv".into());
    assert_eq!(
        read_curves(b"1,2\n", &options).unwrap_err().to_string(),
        "a.csv: columns names column 2, counted from 0, but the table has 2"
    );
}

#[test]
fn refusals_name_the_cause() {
    for (bytes, cause) in [
        (&b" \n"[..], "the file is empty"),
        (b"x,y\n", "the file has no points"),
        (b"Dear diary,\nnothing happened\n", "no two columns of numbers"),
        (b"lat,lon\n10,10\n95,10\n", "line 3 has latitude 95"),
        (b"x,y\n1e200,0\n", "line 2 has the coordinate 1e200"),
        (b"x,y\n\"1,234\",5\n", "\"1,234\" in line 2 can be read as thousands or as a decimal"),
        (b"PK\x03\x04", "zip archive"),
        (b"\x7fELF\x02\x01\0\0\n\x03", "it is not text"),
    ] {
        assert!(refusal(bytes).contains(cause), "{}", refusal(bytes));
    }
}

#[test]
fn a_position_wins_over_other_quantities_and_a_tie_is_refused() {
    for header in [
        "vel_x,vel_y,x,y",
        "qx,qy,tx,ty",
        "orientation.x,orientation.y,pose.position.x,pose.position.y",
        "snout x (m/s),snout y (m/s),snout x,snout y",
        "goal_x,goal_y,pos_x,pos_y",
        "lat_accel,long_accel,x_px,y_px",
        "argos:lon1,argos:lat1,location-long,location-lat",
    ] {
        assert_eq!(read(format!("{header}\n1,2,3.5,4.5\n")).curves[0].points, [[3.5, 4.5]], "{header}");
    }
    assert_eq!(read("t,acc_x,acc_y,acc_z\n0,1,2,3\n").curves[0].points, [[1.0, 2.0]]);
    assert_eq!(read("px,py,qz,pz\n1,2,3,4\n").curves[0].heights, Some(vec![Some(4.0)]));
    for (text, names) in [
        ("u,w1,vel_x,vel_y,n1\n1,2,3,4,5\n", ["vel_x", "\"u\""]),
        ("left,,right,\nx,y,x,y\n1,2,3,4\n", ["left.x", "right.y"]),
        ("# stamp a b c\n1 2 3 4\n5 6 7 9\n5 6 7 9\n5 6 7 9\n", ["\"a\"", "\"c\""]),
        ("stop_id,stop_lat,stop_lon\na,1,2\n", ["GTFS", "shapes.txt"]),
    ] {
        assert!(names.iter().all(|name| refusal(text).contains(name)), "{}", refusal(text));
    }
    assert!(!read("Länge;Breite\n1200;800\n900;600\n").geographic);
}

#[test]
fn the_times_keep_their_order_whatever_their_commas_mean() {
    for times in [["1", "1,125", "1,25"], ["0,875", "1,000", "2"], ["999", "1,000", "1,001"], ["1,125", "2,250", "3"]] {
        let file = read(format!("time;x;y\n{};0;0\n{};1;0\n{};2;0\n", times[0], times[1], times[2]));
        assert_eq!((&file.curves[0].source_index, &file.notices), (&vec![0, 1, 2], &vec![]), "{times:?}");
    }
}

#[test]
fn what_is_typed_into_a_program_is_read_whole_or_not_at_all() {
    for text in [
        "P = [0 1; 2 3; 4 5];",
        "% a path\nP = [\n0, 1\n2, 3\n4, 5\n];\n",
        "[0 1; 2 3; 4 5]",
        "import numpy as np\np = np.array([[0, 1],\n [2, 3], [4., 5e0]])",
        "const p = [[0, 1], [2, 3], [4, 5],];",
        "[(0, 1), (2, 3), (4, 5)]",
        "{{0, 1}, {2, 3}, {4, 5}}",
        "x <- c(0, 2, 4)\ny <- c(1, 3, 5)",
        "\\begin{tikzpicture}\n\\draw[line width=2pt] (0,1) -- % on\n(2,3)--(4, 5);\n\\end{tikzpicture}",
    ] {
        assert_eq!(read(text).curves[0].points, [[0.0, 1.0], [2.0, 3.0], [4.0, 5.0]], "{text}");
    }
    for text in
        ["P = [0 1; 2*pi 3; 4 5];", "P = [0 1; 2 3; 4 5] * 2;", "P = [0 1; 2; 4 5];", "\\draw (0,1) -- ++(2,3);"]
    {
        assert!(refusal(text).contains("rows of points"), "{text}: {}", refusal(text));
    }
}

#[test]
fn rows_cells_and_curves_are_limited() {
    assert!(refusal("0 1\n".repeat(10_002_000)).contains("more points than the limit of 10000000"));
    assert!(refusal("1,".repeat(1_000_002)).contains("line 1 has more cells than the limit of 1000001"));
    let lines = "<rte><rtept lat='1' lon='2'/></rte>".repeat(250_001);
    assert!(refusal(format!("<gpx>{lines}</gpx>")).contains("more curves than the limit of 250000"));
}
