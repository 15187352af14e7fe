//! Causes that are planted in curves of several kinds have to be found, and no others.

mod planting;
pub mod recorder;

use super::{Account, Cause, Pair, Question, account, offsets};
use crate::prepare::{Kind, Source, Steps, Vertex};
use crate::solver::{Progress, Side};
use planting::{Curves, Ground, Planted};
use recorder::Recorder;
use std::rc::Rc;

/// `CASES_TIMES` in the environment makes a longer run.
fn seeds() -> impl Iterator<Item = u8> {
    1..=std::env::var("CASES_TIMES").map_or(1, |times| times.parse::<u8>().unwrap()).saturating_mul(3)
}

fn pair(curves: &Curves, kind: Kind) -> Pair {
    let source = |curve: &Vec<Vertex>| Rc::new(Source::new(String::new(), curve.clone(), None));
    Pair { sources: curves.each_ref().map(source), kind, is_geographic: false, steps: Steps::default() }
}

fn distance(pair: &Pair, k: usize) -> f64 {
    pair.problem(&Question { k, ..Question::default() }, Progress::default()).unwrap().value(k).unwrap()
}

/// It also checks that each figure is the solver's, with that remedy and those before it.
fn checked_account(pair: &Pair, k: usize) -> Account {
    let found = account(pair, &Question { k, ..Question::default() }, distance(pair, k), Progress::default()).unwrap();
    let (mut mended, mut k) = (pair.clone(), k);
    for (remedy, promised) in found.findings.iter().filter_map(|finding| finding.remedy.as_ref()) {
        (mended, k) = (mended.with(&remedy.changes), remedy.k.unwrap_or(k));
        assert_eq!(distance(&mended, k), *promised);
    }
    assert_eq!(distance(&mended, k), found.remaining);
    found
}

fn names(account: &Account) -> Vec<&'static str> {
    let mut names = Vec::from_iter(account.findings.iter().map(|finding| finding.cause.name()));
    names.sort_unstable();
    names
}

/// Each set of causes is planted for each seed.
fn assert_found(ground: Ground, sets: &[&[&'static str]]) {
    let mut misses = Vec::new();
    for (seed, &causes) in seeds().flat_map(|seed| sets.iter().map(move |set| (seed, set))) {
        let Planted { curves, clean, stretches } = ground.plant(&mut Recorder::new(seed), causes);
        let found = checked_account(&pair(&curves, ground.kind()), 0);
        let is_placed = |(name, side, [first, last]): &(&str, Side, [usize; 2])| {
            let of_name = found.findings.iter().filter(|finding| finding.cause.name() == *name);
            of_name.filter_map(|finding| finding.cause.pieces().first()).any(|piece| {
                let error = piece.numbers.start.abs_diff(*first).max(piece.numbers.end.abs_diff(last + 1));
                piece.side == *side && error <= ground.tolerance()
            })
        };
        let noise = distance(&pair(&clean, ground.kind()), 0);
        if names(&found) != causes || !stretches.iter().all(is_placed) || found.remaining > 1.5 * noise + ground.slack()
        {
            misses.push(format!("seed {seed}, {causes:?} at {stretches:?}, noise {noise}: {:?}", found.findings));
        }
    }
    assert!(misses.is_empty(), "{} of {}:\n{}", misses.len(), seeds().count() * sets.len(), misses.join("\n"));
}

#[test]
fn causes_in_a_walk() {
    assert_found(
        Ground::Streets,
        &[
            &[],
            &["outliers"],
            &["detour"],
            &["ends", "offset"],
            &["scale"],
            &["detour", "ends", "offset", "outliers", "reversed"],
        ],
    );
}

#[test]
fn causes_in_laps() {
    assert_found(Ground::Laps, &[&[], &["outliers"], &["detour"], &["offset", "outliers"], &["reversed"]]);
    assert_found(Ground::Lap, &[&["loop-start"], &["loop-start", "outliers", "reversed"]]);
}

#[test]
fn causes_in_sparse_trips() {
    assert_found(Ground::Bus, &[&[], &["outliers"], &["detour"], &["ends"], &["offset", "reversed"]]);
}

#[test]
fn causes_in_series() {
    assert_found(Ground::Series, &[&[], &["outliers"], &["detour"], &["offset", "outliers"], &["scale"]]);
}

#[test]
fn bad_fixes_are_no_cause_once_k_covers_them() {
    let pair = pair(&Ground::Streets.plant(&mut Recorder::new(1), &["outliers"]).curves, Kind::Plane);
    let needed = checked_account(&pair, 0).findings[0].remedy.as_ref().unwrap().0.k.unwrap();
    assert_eq!((needed, names(&checked_account(&pair, needed - 1))), (planting::BAD_FIXES, vec!["outliers"]));
    assert_eq!(checked_account(&pair, needed).findings, []);
}

#[test]
fn different_walks_are_unrelated() {
    for seed in seeds() {
        let [x, y] =
            [seed, seed + 100].map(|seed| Ground::Streets.plant(&mut Recorder::new(seed), &[]).curves[0].clone());
        let found = checked_account(&pair(&[x, y], Kind::Plane), 0);
        assert!(!found.is_complete(), "seed {seed}: {:?}", found.findings);
    }
}

/// As trips of a bus line are: parts of one route, which may share much of it, little, or nothing.
#[test]
fn parts_of_one_route_differ_by_their_ends_and_are_not_shifted() {
    for (seed, speed) in seeds().flat_map(|seed| [(seed, 1.5), (seed, 15.0)]) {
        let mut recorder = Recorder::new(seed);
        let path = recorder.streets();
        let mut part = |[from, to]: [usize; 2]| {
            let trip = Vec::from_iter(recorder.record(&path, speed, 0).iter().map(|&[x, y]| Vertex::new(x, y, 0.0)));
            // By length, since a stop has many fixes in one place.
            let lengths = Vec::from_iter(trip.windows(2).scan(0.0, |done, edge| {
                *done += edge[0].distance(edge[1]);
                Some(*done)
            }));
            let at = |share: usize| {
                lengths.partition_point(|&done| done < lengths[lengths.len() - 1] * share as f64 / 100.0)
            };
            trip[at(from)..at(to)].to_vec()
        };
        for parts in [[[0, 60], [40, 100]], [[45, 100], [0, 60]], [[0, 100], [2, 12]], [[50, 65], [0, 100]]] {
            let found = checked_account(&pair(&parts.map(&mut part), Kind::Plane), 0);
            let is_right = found.findings[0].cause.name() == "ends"
                && !names(&found).contains(&"offset")
                && found.remaining < 25.0;
            assert!(is_right, "seed {seed}, speed {speed}, {parts:?}: {:?}, {}", names(&found), found.remaining);
        }
        let apart = checked_account(&pair(&[[0, 60], [75, 100]].map(&mut part), Kind::Plane), 0);
        assert!(!names(&apart).contains(&"offset") && !apart.is_complete(), "seed {seed}, speed {speed}: {apart:?}");
    }
}

#[test]
fn a_bulge_that_is_too_low_for_a_detour_gets_no_all_clear() {
    let line =
        |height: &dyn Fn(f64) -> f64| Vec::from_iter((0..600).map(f64::from).map(|x| Vertex::new(x, height(x), 0.0)));
    let wavy = line(&|x| 2.0 * (x / 3.0).sin() + 6.0 * (-((x - 300.0) / 30.0).powi(2)).exp());
    let found = checked_account(&pair(&[line(&|_| 0.0), wavy], Kind::Plane), 0);
    let [Cause::Unexplained { pieces, places: 1 }] =
        &Vec::from_iter(found.findings.into_iter().map(|finding| finding.cause))[..]
    else {
        panic!("no single unexplained place")
    };
    assert!(pieces[0].numbers.contains(&300));
}

#[test]
fn a_fix_that_leaps_along_the_path_is_measured_from_its_neighbours() {
    let mut own = Vec::from_iter((0..200).map(|index| Vertex::new(f64::from(index), 0.0, 0.0)));
    let other = own.clone();
    (own[50].x, own[100].y) = (131.0, 30.0);
    let found = offsets([&own, &other], Kind::Plane, &[50, 100]);
    assert_eq!(
        Vec::from_iter(found.iter().map(|off| (off.length, off.is_from_neighbours))),
        [(80.0, true), (30.0, false)]
    );
}
