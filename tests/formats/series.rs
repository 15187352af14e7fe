//! Curves in one dimension.

use outlier_frechet::{CurveFile, ReadError, ReadOptions, read_curves};

fn read(text: &str, choose: impl FnOnce(&mut ReadOptions)) -> Result<CurveFile, ReadError> {
    let mut options = ReadOptions::default();
    choose(&mut options);
    read_curves(text.as_bytes(), &options)
}

fn values(file: &CurveFile) -> Vec<Vec<f64>> {
    assert!(file.curves.iter().flat_map(|curve| &curve.points).all(|point| point.len() == 1));
    file.curves.iter().map(|curve| curve.points.concat()).collect()
}

#[test]
fn one_column_of_numbers_is_a_series_beside_dates_or_not() {
    for (text, is_timed) in [
        ("1.5\n-2\n3\n", false),
        ("water level (m)\r\n1.5\r\n-2\r\n3\r\n", false),
        ("# a comment\nvalue\n1.5\n-2\n3", false),
        ("date,value\n2024-01-01,1.5\n2024-01-02,-2\n2024-01-03,3\n", true),
        ("station,date,value\nKew,2024-01-01,1.5\nKew,2024-01-02,-2\nKew,2024-01-03,3\n", true),
        ("Datum;Wert\n01.01.2024 10:00;1,5\n01.01.2024 11:00;-2\n01.01.2024 12:00;3\n", true),
        ("1.5\t2024-01-01T10:00:00Z\n-2\t2024-01-01T10:00:01Z\n3\t2024-01-01T10:00:02Z\n", true),
    ] {
        let file = read(text, |_| {}).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!((values(&file), file.curves[0].times.is_some()), (vec![vec![1.5, -2.0, 3.0]], is_timed), "{text}");
    }
}

#[test]
fn half_of_a_position_and_a_number_in_prose_are_no_series() {
    for text in ["lat\n50.1\n50.2\n", "1,north\n2,north\n", "Dear all\nthe answer is\n42\nas you know\n"] {
        assert!(read(text, |_| {}).is_err(), "{text}");
    }
}

#[test]
fn two_columns_stay_two_coordinates_unless_one_is_chosen() {
    let text = "time,value\n0,5\n1,6\n";
    assert_eq!(read(text, |_| {}).unwrap().curves[0].points, [[0.0, 5.0], [1.0, 6.0]]);
    assert_eq!(values(&read(text, |options| options.columns = Some(vec![1])).unwrap()), [[5.0, 6.0]]);
}

#[test]
fn each_row_can_be_a_series() {
    let rows = |text, columns| read(text, |options| (options.rows_are_series, options.columns) = (true, columns));
    let file = rows("name,t1,t2,t3,t4\nshort,1,2\nlong,3,NaN,5,6\n", None).unwrap();
    assert_eq!(values(&file), [vec![1.0, 2.0], vec![3.0, 5.0, 6.0]]);
    assert_eq!((file.curves[1].name.as_str(), &file.curves[1].source_index[..]), ("long", &[0, 2, 3][..]));
    assert_eq!(file.notices, ["A cell without a number is skipped (line 3)."]);

    let labelled = "2 0.5 0.25 0.75\n1 1.5 1.25 1.75\n";
    assert!(rows(labelled, None).unwrap().notices[0].contains("may be a label"));
    assert_eq!(values(&rows(labelled, Some(vec![1, 3])).unwrap()), [[0.5, 0.75], [1.5, 1.75]]);
    assert!(rows(labelled, Some(vec![4])).unwrap_err().to_string().contains("the table has 4"));
    assert_eq!(values(&rows("[[1,2,3],[4,5]]", None).unwrap()), [vec![1.0, 2.0, 3.0], vec![4.0, 5.0]]);
}
