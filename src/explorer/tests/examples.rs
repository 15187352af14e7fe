//! What each caption claims.

use super::opened;
use crate::diagram::Place;
use crate::explorer::Explorer;
use crate::explorer::answer::comparisons::between;
use crate::explorer::model::examples::EXAMPLES;
use crate::solver::{CriticalEvent, Side, Variant};

fn climbs(explorer: &Explorer) -> Vec<[usize; 2]> {
    let (rules, walk) = (explorer.document.rules(), explorer.answered().walk.as_ref().unwrap());
    let mut climbs: Vec<_> =
        walk.cells.iter().map(|cell| [cell.h, cell.far_corner(rules).h]).filter(|[low, high]| low < high).collect();
    climbs.dedup();
    climbs
}

#[test]
fn every_caption_is_true() {
    for example in &EXAMPLES {
        let mut explorer = opened(&format!("example={}", example.id));
        assert!(explorer.text("#curves-hint").starts_with(example.caption));
        let (within, event) = (explorer.answered().answer.within, explorer.answered().answer.optimum.event);
        match example.id {
            "spikes" => {
                assert!(within && explorer.answered().answer.optimum.classical > explorer.document.epsilon);
                assert_eq!((explorer.dropped(), climbs(&explorer)), ([vec![2], vec![3]], vec![[0, 1], [1, 2]]));
            }
            "blocked" => assert!(!within && explorer.document.k == 0),
            "open" => assert!(within && explorer.document.k == 0),
            "kept" => {
                assert_eq!(
                    (explorer.document.k, explorer.document.epsilon),
                    (2, explorer.answered().answer.optimum.distance)
                );
                assert_eq!(explorer.flat_sheets().unwrap().sheets.each_ref().map(|sheet| sheet.within), [false, true]);
            }
            "cell" => {
                assert_eq!(explorer.answered().walk.as_ref().unwrap().cells, [Place { i: 0, j: 0, a: 2, b: 2, h: 0 }]);
                assert_eq!(climbs(&explorer), [[0, 2]]);
            }
            "shortcut" => {
                assert_eq!(
                    (within, explorer.dropped(), climbs(&explorer)),
                    (true, [vec![], vec![2, 3, 4]], vec![[0, 3]])
                );
                assert!(!explorer.set("question:k", "2").answered().answer.within);
            }
            "ends" => {
                let walk = explorer.answered().walk.as_ref().unwrap();
                assert_eq!((within, walk.stops[0].spot, walk.last().spot), (true, [1.0, 0.0, 1.0], [3.0, 2.0, 1.0]));
            }
            "passage" => assert_eq!(event, CriticalEvent::Passage { edge_on: Side::X, edge: [0, 1], vertices: [1, 2] }),
            "triangle" => {
                let distance = |tracks, k| between(&explorer.document, tracks, k, Variant::Undirected).unwrap();
                let needed = |tracks| (0..).find(|&k| distance(tracks, k) <= 1.25);
                assert_eq!([[0, 1], [1, 2], [0, 2]].map(needed), [Some(1), Some(1), Some(3)]);
                assert!(distance([0, 2], 2) > 2.0 * (distance([0, 1], 1) + distance([1, 2], 1)));
            }
            "gps" => {
                let profile = explorer.profile().unwrap();
                assert!(profile[2] > 5.0 * profile[3] && profile[10] > 0.5 * profile[3]);
                assert_eq!(explorer.dropped().concat().len(), 3);
            }
            "series" => {
                let peaks =
                    |curve: &[Vec<f64>]| Vec::from_iter((0..curve.len()).filter(|&index| curve[index][0] > 2.5));
                assert_eq!(explorer.measured().map(|curve| peaks(&curve)), [[2], [4]]);
                assert_eq!((within, explorer.dropped()), (true, [vec![], vec![2]]));
            }
            "space" => {
                let [x, y] = explorer.measured().map(|path| Vec::from_iter(path.iter().map(|at| [at[0], at[1]])));
                assert!(crate::distance(&x, &y, 0, Variant::Undirected).unwrap().distance < 1.3);
                assert_eq!((within, explorer.dropped()), (true, [vec![], vec![4]]));
                assert!(explorer.answered().answer.optimum.classical > 2.5);
            }
            "simplify" => assert_eq!((explorer.document.counts()[0], explorer.dropped()[1].len()), (12, 7)),
            unchecked => panic!("nothing checks the caption of {unchecked}"),
        }
    }
}

#[test]
fn a_caption_goes_when_it_may_no_longer_hold() {
    assert!(opened("").set("question:k", "1").text("#curves-hint").starts_with("Drag a vertex"));
}
