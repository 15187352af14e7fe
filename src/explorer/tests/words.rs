use super::opened;
use crate::explorer::model::examples::EXAMPLES;
use crate::explorer::model::lesson::STEPS;

const SPIKE: &str = "x=0,0;4,0;8,0&y=0,1;4,6;8,1";

#[test]
fn the_verdict_says_what_was_dropped_or_what_would_do() {
    for (keys, verdict) in [
        ("k=1&eps=1", "Yes: a leash of 1 is enough once q₁ is dropped."),
        ("k=1&eps=6", "Yes: a leash of 6 is enough, with nothing dropped."),
        (
            "k=0&eps=1.5",
            "No: a leash of 1.5 is too short with nothing dropped. It takes ε = 6, or else a k of at least 1.",
        ),
        (
            "k=2&eps=0.5",
            "No: a leash of 0.5 is too short with up to 2 dropped vertices. It takes ε = 1. Raising k alone cannot help.",
        ),
        (
            "k=0&eps=5.9999",
            "No: a leash of 5.9999 is too short with nothing dropped. It takes ε = 6, or else a k of at least 1.",
        ),
        ("k=1&eps=1&variant=shortcut", "Yes: a leash of 1 is enough with 1 shortcut, which drops q₁."),
        ("eps=0&simplify=1", "2 of 3 vertices are enough to stay within 0, with p₁ dropped."),
    ] {
        assert_eq!(opened(&format!("{SPIKE}&{keys}")).text("#verdict"), verdict);
    }
}

#[test]
fn lengths_are_rounded_up_keep_their_zeros_and_get_their_unit() {
    let (plane, map) = (opened("").lengths(), opened("example=gps").lengths());
    assert_eq!(
        [0.0, 100.0, 134.3714, 0.012345, 2.5e12].map(|value| plane.needed(value)),
        ["0", "100", "134.38", "0.0124", "2500000000000"]
    );
    assert_eq!(
        [1000.0, 134.3714, 7.123, 9.9996].map(|value| map.needed(value)),
        ["1000 m", "134.4 m", "7.13 m", "10.00 m"]
    );
}

#[test]
fn a_distance_that_happens_to_be_near_ten_digits_is_still_rounded() {
    assert_eq!(opened("x=0,0&y=0,87.53223469000004&k=0&follow=1").live("distance"), "87.54");
    assert_eq!(opened("eps=1.23456789").lengths().leash(), "1.23456789");
}

#[test]
fn the_epsilon_that_would_do_does() {
    for distance in ["10.0246", "134.3714", "0.99996", "3e-9", "1234567890123.4", "1e150"] {
        for short in [0.0, 0.9999] {
            let mut explorer =
                opened(&format!("x=0,0&y=0,{distance}&k=0&eps={}", short * distance.parse::<f64>().unwrap()));
            let verdict = explorer.text("#verdict");
            let advice = verdict.split("ε = ").nth(1).unwrap().split(". ").next().unwrap();
            assert!(explorer.set("question:epsilon", advice).answered().answer.within, "{verdict}");
            assert!(explorer.document.epsilon < 1.011 * explorer.answered().answer.optimum.distance, "{verdict}");
        }
    }
}

#[test]
fn the_distance_is_one_number_everywhere_and_enough_when_typed_in() {
    let examples = EXAMPLES.iter().map(|example| format!("example={}", example.id));
    for link in examples.chain(STEPS.iter().map(|step| step.link.to_string())) {
        let mut explorer = opened(&format!("{link}&simplify=0&follow=0&eps=0&panel=chart"));
        let (distance, k) = (explorer.live("distance"), explorer.document.k);
        let verdict = explorer.text("#verdict");
        assert!(
            distance == "0" || [',', ';', '.'].iter().any(|end| verdict.contains(&format!("ε = {distance}{end}"))),
            "{verdict}"
        );
        assert!(explorer.text("#chart-values").contains(&format!(" {distance} at k = {k}")), "{link}");

        let digits = distance.trim_end_matches(" m");
        assert_eq!(explorer.click("question:to-distance").text("#epsilon"), digits);
        assert!(explorer.text("#verdict").starts_with(&format!("Yes: a leash of {distance} ")), "{link}");
        assert!(
            explorer
                .click("panel:critical")
                .text("#critical-text")
                .starts_with(&format!("The distance is {distance}:"))
        );
        assert!(
            explorer.set("question:epsilon", "0").set("question:epsilon", digits).answered().answer.within,
            "{link}"
        );
        assert_eq!(explorer.live("distance"), distance);
    }
}

#[test]
fn a_distance_that_is_round_but_for_its_last_bit_reads_round() {
    let mut explorer = opened("x=0,0.1&y=0,0.4&k=0&eps=0");
    assert!(explorer.answered().answer.optimum.distance > 0.3);
    assert_eq!(explorer.live("distance"), "0.3");
    assert_eq!(
        explorer.set("question:epsilon", "0.3").text("#verdict"),
        "Yes: a leash of 0.3 is enough, with nothing dropped."
    );
}

#[test]
fn the_numbers_never_contradict_the_verdict() {
    let at = |epsilon: &str| opened(&format!("x=0,0&y=0,1.15432&k=0&eps={epsilon}"));
    assert_eq!(at("1.155").live("distance"), "1.155");
    assert!(at("1.15431234567891").text("#verdict").starts_with("No: a leash of 1.154313 is too short"));
    assert_eq!(at("0").set("question:epsilon", "1.15431234567891").text("#epsilon"), "1.15431234567891");
}

#[test]
fn the_steps_tell_the_story_of_the_real_algorithm() {
    let mut explorer = opened("x=0,0;8,0&y=0,1;4,6;8,1&k=1&eps=2&panel=algorithm");
    let count = explorer.recording().unwrap().count;
    let story: Vec<String> =
        (0..=count).map(|step| explorer.set("in:algorithm:step", &step.to_string()).text("#step-text")).collect();
    assert_eq!(
        story,
        [
            "p₀ and q₀ are 1 apart, within ε, so a route can start there. (P[(0,0),0])",
            "A route stands on the corner of p₀ and q₀. It can go along any edge from there, and along 1 shortcut, so their free parts turn red. (P[(0,0),0])",
            "Red comes from below and from the left into this cell. Top: all grey, so nothing goes out. Right: all grey, so nothing goes out. (C[(0,0),(1,1),0])",
            "Red comes from below and from the left into the ramp that drops q₁. Top: all its free part turns red at height 1. Right: all its free part turns red. (C[(0,0),(1,2),0])",
            "A route gets to p₁ and q₂ at height 1, the last corner. (P[(1,2),1])",
            "Red has got to the end, so the answer is yes. Following the red back gives the blue route.",
        ]
    );
}

#[test]
fn a_bad_number_is_named_and_changes_nothing() {
    let mut explorer = opened(SPIKE);
    let before = explorer.document.clone();
    assert_eq!(
        explorer.set("question:k", "-1").text("#message-text"),
        "k is \"-1\": it must be a whole number from 0 to 1000."
    );
    assert_eq!(
        explorer.set("in:table:coordinate:1:2:0", "far").text("#message-text"),
        "A coordinate of q₂ is \"far\": it must be a number."
    );
    assert_eq!(explorer.document, before);
    assert_eq!(explorer.set("in:table:coordinate:1:2:0", "8,25").notice(), None);
    assert_eq!(explorer.measured()[1][2], [8.25, 1.0]);
}
