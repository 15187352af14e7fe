//! A teacher's lesson: its file, its goals, making one, and handing it out.

use super::opened;
use crate::explorer::html::Selector;
use crate::explorer::input::Surface;
use crate::explorer::model::lesson::own::{MOST_STEPS, OwnLesson};
use crate::explorer::model::scene_file;
use crate::explorer::model::view::Panel;
use crate::explorer::{Action, Dialog, Effect, Explorer, Message, Spelling};
use kurbo::Vec2;

const LESSON: &str = include_str!("../../../tests/fixtures/lesson-v1.json");
const SPIKE: &str = "x=0,0;4,0;8,0&y=0,1;4,6;8,1";

/// In a copy of the page that carries the lesson.
pub fn playing(fragment: &str) -> Explorer {
    let mut explorer = Explorer::new(&format!("page#{fragment}"), None, LESSON);
    explorer.settled();
    explorer
}

pub fn drafted() -> Explorer {
    let mut explorer = opened("");
    explorer.upload(&[("lesson.json", LESSON)]).click("lesson:leave").click("dialog:draft").click("author:adopt");
    explorer
}

impl Explorer {
    fn is_met(&self) -> bool {
        self.attribute("#goal", "data-met").unwrap() == "true"
    }

    fn drag_to(&mut self, track: usize, index: usize, target: kurbo::Point) -> &mut Self {
        let from = self.on_screen(track, index);
        self.stroke(Surface::Curves, false, &[from, target])
    }

    fn stored_draft(&mut self) -> String {
        let mut saved = self
            .take_effects()
            .into_iter()
            .filter_map(|effect| if let Effect::SaveDraft(text) = effect { Some(text) } else { None });
        saved.next_back().unwrap()
    }
}

#[test]
fn the_released_file_is_written_back_as_it_is() {
    assert_eq!(drafted().stored_draft(), LESSON.replace("\r\n", "\n"));
}

#[test]
fn it_is_played_and_then_gives_the_scene_back() {
    let mut explorer = opened("example=ends");
    let before = explorer.scene();
    explorer.upload(&[("lesson.json", LESSON)]);
    assert_eq!(explorer.text("#own-text"), "Y has a spike.</script><img src=x onerror=alert(1)>");
    assert!(!explorer.is_shown("#goal") && explorer.shown_distance() == Some(6.0));
    assert_eq!(explorer.set("lesson:own-step", "5").text("#own-lesson h2"), "Step 6");
    assert_eq!(explorer.click("lesson:next").text("#own-lesson h2"), "Step 6");
    assert_eq!(explorer.click("lesson:leave").scene(), before);
}

#[test]
fn a_verdict_counts_only_if_vertices_bring_it_about() {
    let mut explorer = playing("step=2");
    assert!(!explorer.is_met() && !explorer.set("question:k", "1").is_met());
    let (line, spike) = (explorer.on_screen(0, 1) - Vec2::new(0.0, 20.0), explorer.on_screen(1, 1));
    assert!(explorer.click("lesson:reset").drag_to(1, 1, line).is_met());
    assert!(!explorer.drag_to(1, 1, spike).is_met());

    assert!(!explorer.click("lesson:next").is_met() && !explorer.set("question:epsilon", "0.1").is_met());
    let below = explorer.on_screen(0, 1) + Vec2::new(0.0, 300.0);
    assert!(explorer.click("lesson:reset").drag_to(0, 1, below).is_met());
}

#[test]
fn the_least_k_and_epsilon_are_not_given_away() {
    let mut explorer = playing("step=4");
    assert_eq!(explorer.text("#verdict"), "No: a leash of 2 is too short with nothing dropped.");
    assert_eq!(explorer.set("question:k", "3").text("#goal strong"), "That is enough, but so is a smaller k.");
    assert_eq!(["0", "2", "1"].map(|k| explorer.set("question:k", k).is_met()), [false, false, true]);
    assert!(!explorer.set("question:epsilon", "3").is_met() && explorer.text("#goal strong").contains("changed ε"));
    let charted = LESSON.replace("undirected", "undirected&panel=chart");
    assert_eq!(
        ["0", "3"].map(|step| opened("").upload(&[("a", &charted)]).set("lesson:own-step", step).view.panel),
        [Some(Panel::Chart), None]
    );

    assert!(explorer.click("lesson:next").text("#own-step").contains("Break it✓ 4 of 6: Count5 of 6"));
    assert!(!explorer.is_met() && explorer.attribute("[data-topic='distances']", "data-withheld").is_some());
    assert_eq!(
        ["5.99", "6", "6.1", "6.2"].map(|epsilon| explorer.set("question:epsilon", epsilon).is_met()),
        [false, true, true, false]
    );
    let line = explorer.on_screen(0, 1);
    assert_eq!(explorer.drag_to(1, 1, line).shown_distance(), Some(6.0), "the curves stay as they are");
}

#[test]
fn drops_are_chosen_by_hand_as_the_variant_allows() {
    let mut explorer = playing("step=6");
    assert!(!explorer.is_met() && !explorer.click_vertex(0, 1).is_met() && !explorer.click_vertex(1, 0).is_met());
    assert!(explorer.click_vertex(1, 1).is_met());
    for link in [&format!("{SPIKE}&k=1&eps=2&variant=discrete-undirected")[..], "x=0;0&y=0;9;0&k=1&eps=2"] {
        let lesson =
            LESSON.replace("v=1&x=0,0;4,0;8,0&y=0,1;4,6;8,1&k=1&eps=2&variant=directed", &link.replace("4,0;", ""));
        assert!(opened("").upload(&[("a", &lesson)]).set("lesson:own-step", "5").click_vertex(1, 1).is_met(), "{link}");
    }
}

#[test]
fn a_broken_or_oversized_lesson_is_refused_by_name() {
    let step = r#"{ "link": "k=1" },"#;
    for (from, to, cause) in [
        ("\"version\": 1", "\"version\": 2".into(), "has version 2"),
        ("\"least-k\"", "\"most-k\"".into(), "step 4, the goal is \"most-k\": it must be one of yes, no"),
        ("\"Look\"", "7".into(), "step 1, the title must be text"),
        ("Y has a spike.", "y".repeat(20_001), "step 1, the text is over the limit of 20000 characters"),
        ("k=1&eps=2", "k=1&eps=-2".into(), "step 3 is broken: eps is \"-2\""),
        ("\"link\"", "\"scene\"".into(), "step 1, there is no link"),
        ("\"steps\": [", format!("\"steps\": [{}", step.repeat(200)), "206 steps, which is over the limit of 200"),
        ("\"steps\": [", "\"steps\": [], \"old\": [".into(), "has no steps"),
        ("]\n}", String::new(), "the lesson file is broken"),
        ("\"steps\"", format!("{}\"steps\"", " ".repeat(20_000_000)), "over the limit of 20 MB"),
    ] {
        let mut explorer = opened("");
        let message = explorer
            .upload(&[("week 3.json", &LESSON.replace("\r\n", "\n").replacen(from, &to, 1))])
            .text("#message-text");
        assert!(
            message.starts_with("week 3.json: ") && message.contains(cause) && explorer.view.lesson.is_none(),
            "{message}"
        );
    }
}

#[test]
fn the_author_is_told_of_a_goal_that_cannot_be_met_or_is_met_already() {
    for (question, goal, words) in [
        ("k=1&eps=2", "yes", "met from the start"),
        ("k=0&eps=2", "no", "met from the start"),
        ("k=0&eps=0.5", "least-k", "cannot be met: no k"),
        ("k=1&eps=2", "least-k", "met from the start"),
        ("k=0&eps=2", "least-k", "The solution is k = 1."),
        ("k=1", "least-epsilon", "met from the start"),
        ("k=0&eps=2", "least-epsilon", "The solution is ε = 6."),
        ("k=0&eps=2", "choose", "cannot be met: no choice"),
        ("k=1&eps=7", "choose", "met from the start"),
        ("k=1&eps=2&variant=shortcut", "choose", "cannot be met: it needs"),
        ("simplify=1", "no", "cannot be met: the scene has only one curve"),
    ] {
        let mut explorer = opened(&format!("{SPIKE}&{question}"));
        let form = explorer.click("dialog:draft").click("author:add").set("author:goal:0", goal).text("#draft-steps");
        assert!(form.contains(words), "{question}, {goal}: {form}");
    }
}

#[test]
fn steps_are_reordered_removed_brought_back_and_tried() {
    let mut explorer = drafted();
    let titles = |text: &str| {
        Vec::from_iter(OwnLesson::read_draft(text).unwrap().steps.into_iter().map(|step| step.title)).join(",")
    };
    assert_eq!(
        titles(&explorer.click("author:up:1").click("author:remove:2").stored_draft()),
        "Mend it,Look,Count,Measure,"
    );
    assert!(explorer.click("author:use:0").click("author:down:0").stored_draft().contains("x=0,0.5;"));
    let draft = explorer.click("author:undo").click("author:undo").stored_draft();
    assert_eq!(draft, LESSON.replace("\r\n", "\n"));
    assert_eq!(explorer.click("author:try:3").text("#own-lesson h2"), "Count");
    assert!(explorer.click("lesson:leave").is_open(Dialog::Draft));

    let mut later = opened("");
    later.handle(Message::Draft(draft));
    assert_eq!(later.click("dialog:draft").text("#draft-title"), "One spike <b>& its cure</b>");
}

#[test]
fn an_undo_that_a_full_lesson_refuses_is_still_offered() {
    let mut full = OwnLesson::read_draft(LESSON).unwrap();
    full.steps.resize(MOST_STEPS, full.steps[1].clone());
    let mut explorer = opened("");
    explorer.handle(Message::Draft(full.write()));
    explorer.click("dialog:draft").click("author:remove:0").click("author:add").take_effects();
    let effects = explorer.click("author:undo").take_effects();
    assert!(!effects.iter().any(|effect| matches!(effect, Effect::SaveDraft(_))));
    assert_eq!(explorer.text(&Action::parse("author:undo").unwrap().css()), "Undo removing step 1");
}

#[test]
fn a_page_opens_with_what_it_carries_unless_its_address_has_another_scene() {
    let (scene, saved) = (opened("example=ends").scene(), scene_file::write(&opened("example=cell").scene()));
    let carrying = |fragment: &str| {
        let mut explorer = Explorer::new(&format!("page{fragment}"), Some(saved.clone()), &scene_file::write(&scene));
        explorer.settled().scene()
    };
    assert_eq!(carrying(""), scene);
    assert!(carrying("#embed=1").view.embed && carrying("#embed=1").document == scene.document);
    assert_eq!(carrying("#example=gps").document, opened("example=gps").document);

    let mut explorer = playing("embed=1&present=1");
    assert_eq!(explorer.click("lesson:next").attribute("#full-page", "href").unwrap(), "page#step=2&present=1");
    assert_eq!(explorer.click("lesson:leave").click("lesson:toggle").text("#own-lesson h2"), "Look");
}

#[test]
fn share_says_when_nobody_else_can_open_the_address() {
    let is_local = |address: &str| Explorer::new(address, None, "").click("dialog:share").is_shown("#share-local");
    for address in [
        "file:///a.html",
        "http://127.0.0.1:8080/",
        "http://localhost/",
        "http://a.localhost:1",
        "http://[::1]:80/",
        "about:srcdoc",
    ] {
        assert!(is_local(address), "{address}");
    }
    assert!(!is_local("https://example.org/localhost") && !is_local("https://localhost.example.org:8080/"));
}
