//! No bytes make a reader panic, and whatever one returns is fit for the solver.

use crate::recordings::{TIMELINE, fit, nmea};
use crate::samples::{expectations, sample};
use crate::structured::{GEOJSON, GPX, KML, TCX, WKT};
use outlier_frechet::{ReadOptions, Variant, decide, read_curves, to_metres};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use std::collections::BTreeSet;
use std::sync::LazyLock;

const TABLES: [&str; 9] = [
    "k,time,lat (S),lon,ew\n1,2021年3月4日 10時01分 CST,330600N,0701200,W\n\n0,4-MAR-21 1.00.00 p.m.,330601N,0701201,\n",
    "trip,updated,x,y\na,2021-03-04_10-01-00,0,0\n,2021-03-04 10:00,1,0\n\nb,2021-03-04 10h02,9,9\n,,9,8\n",
    "Tier;Datum;Zeit;seq;x;y\na;3/4/21;1:00 PM;1;0;0\nb;3/4/21;1:00 PM;1;9;9\na;4 Mar 21;13:01+01;2;1;0\nb;4.3.21;130100;2;9;8\n",
    "year,month,day,hour,lat_deg,lat_min,lon,alt_ft\n2021,3,4,10,44,6,7°12'W,3\n2021,3,4,9,44,7,7°13'W,4\n",
    "t,timestamp,location\n1,1614852000,\"(44.100, -7.200)\"\n0,44259.41667,44°06' N 7°12' W\n",
    "time,x,y\n0,0,0\n1,1,0\n2,2,0\n0,0,9\n1,1,9\n2,2,9\n",
    "# é\ntrip;lat;lon;z\na;1,5;2;3\na;\"4\";5°;6\nb;7;8;9\n",
    "1 2\n3.5 4e2\n",
    r#"{"a":[{"x":1,"y":2}],"b":[[1,2,3]]}"#,
];
const PIECES: [&str; 34] = [
    "\"", ",", ";", "\n", "\r", " ", "<", ">", "&", "(", ")", "[", "]", "{", "}", "-", "1e999", "NaN", "é", "\u{feff}",
    "\0", "#", "EMPTY", "SRID=", "1,234", "−", ":", "$", "*", "°", "N", "0", "99999999999", "/",
];

/// A file of every format.
static VALID: LazyLock<Vec<Vec<u8>>> = LazyLock::new(|| {
    let log = nmea(&["GPZDA,100000,04,03,2021,,", "GPGGA,100000,4406.0,N,00712.0,W,1,08,0.9,5,M,,M,,"]);
    let texts = [GPX, KML, TCX, GEOJSON, WKT, TIMELINE, &log].into_iter().chain(TABLES).map(Vec::from);
    let mut files: Vec<_> = texts.chain(expectations().iter().map(|(name, _)| sample(name))).collect();
    files.extend([false, true].repeat(3).into_iter().map(fit));
    #[cfg(feature = "archives")]
    files.push(crate::archives::zip(&[("a.gz", &crate::archives::gzip(fit(false))), ("b.csv", b"lat,lon\n1,2\n")]));
    files
});

/// A valid file with stretches replaced by pieces of syntax or by any bytes, and perhaps cut off.
fn damaged() -> impl Strategy<Value = Vec<u8>> {
    let piece = prop_oneof![2 => select(&PIECES[..]).prop_map(Vec::from), 1 => vec(any::<u8>(), 0..3)];
    let edits = vec((any::<Index>(), 0..6_usize, piece), 1..5);
    (select(&VALID[..]), edits, prop::option::weighted(0.2, any::<Index>())).prop_map(|(mut bytes, edits, end)| {
        for (at, length, piece) in edits {
            let at = at.index(bytes.len() + 1);
            bytes.splice(at..bytes.len().min(at + length), piece);
        }
        bytes.truncate(end.map_or(bytes.len(), |end| end.index(bytes.len() + 1)));
        bytes
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 30_000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_file_is_read_or_refused(
        bytes in prop_oneof![8 => damaged(), 1 => vec(any::<u8>(), 0..60), 1 => vec(select(&PIECES[..]), 0..12).prop_map(|pieces| pieces.concat().into())],
        columns in prop::option::weighted(0.2, vec(0..5_usize, 0..4)),
        group_by in prop::option::weighted(0.2, vec(0..5_usize, 0..3)),
        geographic in prop::option::weighted(0.2, any::<bool>()),
    ) {
        let mut options = ReadOptions::default();
        options.columns = columns;
        options.geographic = geographic;
        options.group_by = group_by;
        match read_curves(&bytes, &options) {
            Err(error) => prop_assert!(error.to_string().len() > 10),
            Ok(file) => {
                prop_assert!(file.notices.len() <= 31);
                prop_assert!(file.curves.iter().map(|curve| curve.points.len()).sum::<usize>() <= bytes.len());
                for curve in &file.curves {
                    let (count, numbers) = (curve.points.len(), BTreeSet::from_iter(&curve.source_index));
                    prop_assert_eq!((curve.source_index.len(), numbers.len()), (count, count));
                    prop_assert!(curve.times.as_ref().is_none_or(|times| times.len() == count));
                    prop_assert!(curve.heights.as_ref().is_none_or(|heights| heights.len() == count));
                    prop_assert!(curve.heights.iter().flatten().flatten().all(|height| height.is_finite()));
                    prop_assert!(decide(&curve.points, &file.curves[0].points, 0, 1.0, Variant::Undirected).is_ok());
                    prop_assert!(!file.geographic || to_metres(&[&curve.points]).is_ok());
                }
            }
        }
    }
}

#[test]
fn keys_that_few_objects_have_do_not_multiply_the_memory() {
    let keys: Vec<_> = (0..64).map(|key| format!("\"k{key}\":1")).collect();
    let text = format!("[{{{}}}{}]", keys.join(","), ",{}".repeat(1_600_000));
    assert!(crate::refusal(text).contains("more cells than the limit"));
}
