//! Several movers in one table are told apart, and one mover is not split.

use crate::{has_notice, outline, read, sizes};
use outlier_frechet::{ReadOptions, read_curves};

/// A table of `rows` rows, each made from its number.
fn table(header: &str, rows: usize, row: impl Fn(usize) -> String) -> String {
    (0..rows).fold(format!("{header}\n"), |text, index| text + &row(index) + "\n")
}

fn at(second: usize) -> String {
    format!("2021-03-04T10:{:02}:{:02}Z", second / 60, second % 60)
}

fn grouped(text: &str, keys: &[usize]) -> Result<Vec<usize>, String> {
    let mut options = ReadOptions::default();
    options.group_by = Some(keys.into());
    read_curves(text.as_bytes(), &options).map(|file| sizes(&file)).map_err(|error| error.to_string())
}

#[test]
fn a_column_of_any_name_splits_movers_that_are_apart() {
    for name in ["Gans", "k9", "hex", "Linie", "unit_code", "number"] {
        let header = format!("{name},x,y");
        let in_turns = table(&header, 30, |row| format!("m{},{},{}", row % 3, row / 3, 8 * (row % 3)));
        let in_blocks = table(&header, 30, |row| format!("{},{},{}", row / 10, row % 10, 50 * (row / 10)));
        for text in [in_turns, in_blocks] {
            let file = read(&text);
            assert_eq!(sizes(&file), [10; 3], "{text}");
            assert_eq!(file.notices, [format!("The rows are split into 3 curves by column \"{name}\".")]);
        }
    }
}

#[test]
fn movers_side_by_side_are_split_by_their_times() {
    let place = |mover: usize, step: usize| format!("{},{mover}", 10 * step);
    let at_once = table("wer,time,x,y", 40, |row| format!("r{},{},{}", row % 2, at(row / 2), place(row % 2, row / 2)));
    let offset = |row: usize| at(2 * (row % 20) + row / 20);
    let restarting =
        table("wer,time,x,y", 40, |row| format!("r{},{},{}", row / 20, offset(row), place(row / 20, row % 20)));
    for text in [at_once, restarting] {
        assert_eq!(outline(&read(&text)), [("r0", 20), ("r1", 20)], "{text}");
    }
}

#[test]
fn the_key_that_explains_the_most_is_taken() {
    let text = table("kind,noise,boot,x,y", 80, |row| {
        format!("k{},{},b{},{},{}", row % 2, row * 7 % 5, row % 4, row / 4, 100 * (row % 4))
    });
    assert_eq!(outline(&read(text)), [("b0", 20), ("b1", 20), ("b2", 20), ("b3", 20)]);
}

#[test]
fn two_keys_of_any_name_split_together() {
    let row = |mover: usize, step: usize| format!("{},{},{},{step},{}", mover / 2, mover % 2, at(step), 40 * mover);
    for text in [
        table("herde,tier,time,x,y", 40, |index| row(index % 4, index / 4)),
        table("herde,tier,time,x,y", 40, |index| row(index / 10, index % 10)),
    ] {
        assert_eq!(outline(&read(&text)), [("0 0", 10), ("0 1", 10), ("1 0", 10), ("1 1", 10)], "{text}");
    }
}

#[test]
fn what_changes_along_one_track_does_not_split_it() {
    // A walk, a far faster ride and another walk.
    let x = |row: usize| row.min(20) + 100 * (row.clamp(20, 30) - 20) + row.saturating_sub(30);
    let leg = |row: usize| ["walk", "train", "walk"][(row / 10).clamp(1, 3) - 1];
    for name in ["mode", "Verkehrsmittel", "label", "name"] {
        let text = table(&format!("time,x,y,{name}"), 40, |row| format!("{},{},0,{}", at(row), x(row), leg(row)));
        assert_eq!((sizes(&read(&text)), read(&text).notices), (vec![40], vec![]), "{name}");
    }
    for text in [
        table("time,x,y,q", 40, |row| format!("{},{row},0,{}", at(row), row * 7 % 3)),
        table("time,x,y,track", 40, |row| format!("{},{row},0,{}", at(row), 90 + row / 4)),
        table("x,y,counter", 40, |row| format!("{},0,{}", row / 4, row / 4)),
        table("x,y,quality", 40, |row| if row % 10 > 7 { format!("{row},900,poor") } else { format!("{row},0,good") }),
        table("lon,lat,q", 40, |row| if row % 5 == 0 { "0,0,0".into() } else { format!("7.{row:03},44,1") }),
    ] {
        assert_eq!(sizes(&read(&text)), [40], "{text}");
    }
}

#[test]
fn times_that_start_again_split_a_table_without_a_key() {
    let text = table("time,x,y", 20, |row| format!("{},{},{}", at(row % 10), row % 10, 30 * (row / 10)));
    assert_eq!(sizes(&read(&text)), [10, 10]);
    assert!(has_notice(&read(&text), "where column \"time\" starts again"));
    assert_eq!(grouped(&text, &[]), Ok(vec![20]));
}

#[test]
fn doubt_is_said() {
    let text = table("leg,x,y", 20, |row| format!("{},{},0", row / 10, row + 4 * (row / 10)));
    assert!(grouped(&text, &[]) == Ok(vec![20]) && grouped(&text, &[0]) == Ok(vec![10, 10]));
    assert!(crate::refusal(&text).contains("may be one curve, or a curve for each value of column \"leg\""));
    let nameless = table("time,x,y", 20, |row| format!("{},{},{}", at(row / 2), row / 2, 30 * (row % 2)));
    assert!(has_notice(&read(nameless), "several movers"));
}

#[test]
fn a_break_with_a_jump_raises_a_doubt() {
    let place = |row: usize| format!("{},{}", row % 5, 90 * (row / 5));
    let broken = |by: &str| table("x,y", 10, |row| format!("{}{}", if row == 5 { by } else { "" }, place(row)));
    let headed = table("trip,x,y", 10, |row| {
        format!("{},{}", if row % 5 == 0 { row.to_string() } else { "".into() }, place(row))
    });
    for text in [broken("\n"), broken("x,y\n"), broken("NaN,NaN\n"), headed] {
        assert!(has_notice(&read(&text), "may be several curves"), "{text}");
    }
    let sourced = table("source,x,y", 10, |row| format!("{},{}", row / 5, place(row)));
    let paused = table("Fahrt,time,x,y", 20, |row| format!("{},{},{row},0", row / 10, at(row + 600 * (row / 10))));
    for text in [sourced, paused] {
        assert!(has_notice(&read(&text), "unclear whether"), "{text}");
    }
}

#[test]
fn a_name_does_not_split_an_unbroken_track_that_returns_to_its_values() {
    let file =
        read(table("vehicle,time,x,y", 30, |row| format!("{},{},{row},0", ["feet", "bus"][row / 10 % 2], at(row))));
    assert_eq!(sizes(&file), [30]);
    assert!(has_notice(&file, "unclear whether column \"vehicle\""));
}

#[test]
fn routes_there_and_back_are_split() {
    let x = |row: usize| if row % 20 < 10 { row % 20 } else { 19 - row % 20 };
    assert_eq!(
        sizes(&read(table("Linie,x,y", 80, |row| format!("{},{},{}", row / 10, x(row), 50 * (row / 20))))),
        [10; 8]
    );
}

#[test]
fn movers_that_are_mostly_seen_once_are_split() {
    let text = table("object_id,airline,x,y", 10, |row| format!("{},{},{row},{}", row % 8, row % 2, 50 * (row % 8)));
    assert_eq!(sizes(&read(text)), [2, 2, 1, 1, 1, 1, 1, 1]);
}

#[test]
fn group_by_overrides_and_is_checked() {
    let text = table("trip,leg,x,y", 12, |row| format!("{},{},{row},0", row / 6, row / 4));
    assert_eq!(sizes(&read(&text)), [6, 6]);
    assert_eq!(grouped(&text, &[]), Ok(vec![12]));
    assert_eq!(grouped(&text, &[1]), Ok(vec![4, 4, 4]));
    assert_eq!(grouped(&text, &[0, 1]), Ok(vec![4, 2, 2, 4]));
    assert_eq!(grouped(&text, &[4]).unwrap_err(), "groupBy names column 4, counted from 0, but the table has 4");
}

#[test]
fn skipped_rows_are_counted_in_their_own_curve() {
    let file = read("trip,x,y\na,,\nb,0,9\na,0,0\nb,,\n# a note\na,1,0\nb,1,9\n");
    let numbers: Vec<_> = file.curves.iter().map(|curve| (curve.name.as_str(), &curve.source_index[..])).collect();
    assert_eq!(numbers, [("b", &[0, 2][..]), ("a", &[1, 2])]);
}

#[test]
fn each_of_several_multipoints_is_a_curve() {
    let feature = r#"{"type":"MultiPoint","coordinates":[[1,2],[3,4]]}"#;
    for text in [format!("[{feature},{feature}]"), format!("name;wkt\n{}", "a;MULTIPOINT (1 2, 3 4)\n".repeat(2))] {
        assert_eq!(sizes(&read(text)), [2, 2]);
    }
}

#[test]
fn lists_of_points_are_split_and_ordered_as_tables_are() {
    let feature = |row: usize| {
        let (properties, x, y) =
            (format!(r#"{{"Tier":"t{}","seen":"{}"}}"#, row % 2, at(9 - row / 2)), row / 2, 40 * (row % 2));
        format!(
            r#"{{"type":"Feature","properties":{properties},"geometry":{{"type":"Point","coordinates":[{x},{y},5]}}}}"#
        )
    };
    let wkt = table("Tier;seen;geom", 8, |row| {
        format!("t{};{};POINT Z ({} {} 5)", row % 2, at(9 - row / 2), row / 2, 40 * (row % 2))
    });
    for text in [format!("[{}]", (0..8).map(feature).collect::<Vec<_>>().join(",")), wkt] {
        let file = read(&text);
        assert_eq!(outline(&file), [("t0", 4), ("t1", 4)]);
        assert_eq!((&file.curves[1].points[0], &file.curves[1].source_index), (&vec![3.0, 40.0], &vec![3, 2, 1, 0]));
        assert_eq!(file.curves[0].heights, Some(vec![Some(5.0); 4]));
        assert_eq!(grouped(&text, &[]), Ok(vec![8]));
    }
}

#[test]
fn headings_begin_curves_but_rows_without_a_position_do_not() {
    assert_eq!(outline(&read("x,y\nMonday\n0,0\n1,1\nTuesday\n5,5\n6,6\n7,7\n")), [("Monday", 2), ("Tuesday", 3)]);
    let file = read("> a\n0.5 0.5\n1.5 1.5\n> b\n5.5 5.5\n6.5 6.5\n".replace("> ", "leg-"));
    assert_eq!((outline(&file), &file.curves[1].source_index), (vec![("leg-a", 2), ("leg-b", 2)], &vec![0, 1]));
    let gappy = table("time,x,y", 12, |row| if row % 4 == 0 { at(row) } else { format!("{},{row},0", at(row)) });
    assert_eq!(sizes(&read(gappy)), [9]);
}
