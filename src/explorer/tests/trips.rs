//! The table of many curves.

use super::driving::finish;
use super::opened;
use super::recordings::Recorder;
use crate::command::{Arguments, Options};
use crate::explorer::drawing::figure::Symbol;
use crate::explorer::html::Aspect;
use crate::explorer::input::{Phase, Pointer, PointerMessage, Surface};
use crate::explorer::jobs::{AnyJob, Failure};
use crate::explorer::model::{link, scene_file};
use crate::explorer::{Dialog, Effect, Explorer, Message};

/// The first is half of the way, and the one named odd strays by 400 m.
fn trips() -> String {
    let mut recorder = Recorder::new(3);
    let path = recorder.streets();
    let mut rows = String::from("trip,x,y\n");
    for name in ["half", "one", "two", "odd", "back", "three"] {
        let mut trip = recorder.record(&path, 20.0, 0);
        match name {
            "half" => trip.truncate(trip.len() / 2),
            "odd" => trip[30..36].iter_mut().for_each(|fix| *fix = fix.map(|coordinate| coordinate + 400.0)),
            "back" => trip.reverse(),
            _ => {}
        }
        rows.extend(trip.iter().map(|[x, y]| format!("{name},{x},{y}\n")));
    }
    rows
}

pub fn depot() -> Explorer {
    let mut explorer = opened("k=1");
    explorer.upload(&[("depot.csv", &trips())]);
    explorer
}

/// Level lines at the heights 0, 1, 2 and so on, a file each.
fn lines(count: usize, header: &str) -> Explorer {
    let files =
        Vec::from_iter((0..count).map(|y| (format!("line {y}.csv"), format!("{header}\n0,{y},7\n500,{y},7\n"))));
    let mut explorer = opened("k=0");
    explorer.upload(&Vec::from_iter(files.iter().map(|(name, text)| (&name[..], &text[..]))));
    explorer
}

impl Explorer {
    fn cells(&self) -> Vec<Vec<String>> {
        let rows = self.bindings(None).into_iter().find(|binding| binding.selector == "#many tbody");
        let Some(Aspect::Children(rows)) = rows.map(|binding| binding.aspect) else { return Vec::new() };
        rows.iter().map(|row| row.children.iter().map(|cell| cell.text.clone()).collect()).collect()
    }

    fn column(&self, column: usize) -> Vec<String> {
        self.cells().into_iter().map(|mut row| row.swap_remove(column)).collect()
    }

    fn pair(&self) -> [&str; 2] {
        [0, 1].map(|track| self.document.tracks[track].name())
    }

    /// Makes an entry X.
    fn against(&mut self, entry: usize) -> &mut Self {
        if self.collection().unwrap().x == entry {
            return self;
        }
        self.click(&format!("in:many:y:{entry}")).click("in:many:x")
    }

    fn exported_table(&mut self) -> String {
        let Some(Effect::Download { text, .. }) = self.click("in:many:export").effects.pop() else { panic!() };
        text
    }

    /// Runs the jobs up to the next one for the table, and gives that.
    fn next_rows_task(&mut self) -> Option<crate::explorer::jobs::Task> {
        loop {
            let task = self.next_task()?;
            if matches!(task.job, AnyJob::Rows(_)) {
                return Some(task);
            }
            finish(self, &task);
        }
    }
}

#[test]
fn many_curves_open_as_a_table_against_a_typical_one() {
    let mut explorer = depot();
    assert!(!explorer.has_dialog() && explorer.pair().iter().all(|name| ["one", "two", "three"].contains(name)));
    assert_eq!(explorer.click("in:many:sort:common").column(0)[..2], ["back", "odd"]);
    assert_eq!(explorer.click("in:many:sort:common").column(0)[3..], ["odd", "back"]);
    let cause = |name: &str| explorer.cells().into_iter().find(|row| row[0] == name).unwrap().remove(5);
    assert!(cause("back") == "runs the other way" && cause("half").starts_with("lacks X’s end"));
    assert!(cause("odd").contains("no. 30–35"), "{}", cause("odd"));
}

#[test]
fn a_row_says_what_the_page_does_once_it_is_y_and_follows_the_question() {
    let mut explorer = depot();
    for (field, value) in [("question:k", "1"), ("question:k", "7"), ("question:variant", "discrete-directed")] {
        let row =
            explorer.click("in:many:y:3").set(field, value).cells().into_iter().find(|row| row[0] == "odd").unwrap();
        assert_eq!(row[1..3], [explorer.live("classical"), explorer.live("distance")]);
        assert_eq!(row[4], explorer.dropped().concat().len().to_string());
    }
}

#[test]
fn the_export_is_what_the_command_writes() {
    let mut explorer = depot();
    explorer.against(1).set("question:k", "2").set("question:variant", "directed");
    let command = "npx outlier-frechet compare depot.csv --reference one -k 2 --variant directed";
    assert_eq!(explorer.text("#many-command"), command);
    let given = Arguments { k: Some("2".into()), variant: Some("directed".into()), ..Arguments::default() };
    let options = Options::new(&given).unwrap();
    let curves = options.read("depot.csv", trips().into()).curves.unwrap();
    let rows = [0, 2, 3, 4, 5].map(|y| options.compare("depot.csv", [&curves[1], &curves[y]]).text + "\n");
    assert_eq!(
        explorer.exported_table().replace('\r', ""),
        format!("\u{feff}{}{}", options.frame().head, rows.concat())
    );
}

#[test]
fn rows_become_y_by_arrows_across_pages_and_undo_goes_back() {
    let mut explorer = lines(120, "x,y,speed");
    explorer.against(0).click("in:many:y:99").tap("in:many:down").tap("in:many:down").settled();
    assert_eq!((explorer.pair(), explorer.shown_distance()), (["line 0", "line 101"], Some(101.0)));
    assert_eq!(explorer.text("#many-pages small"), "101 to 119 of 119");
    assert_eq!(explorer.click("scene:undo").pair(), ["line 0", "line 99"]);
    assert_eq!(explorer.click("curves:swap").click("in:many:sort:curve").cells()[9][..3], ["line 9", "90", "90"]);
    assert!(!explorer.click("scene:example:spikes").is_shown("#many-tab"));
    assert!(explorer.click("scene:undo").is_shown("#many-tab"));
}

#[test]
fn files_that_are_read_alike_share_their_choices_and_notices() {
    let mut explorer = lines(5, "a,b,c");
    assert!(explorer.is_open(Dialog::Picker));
    assert_eq!(explorer.text("#picker-files").matches("How line").count(), 1);
    explorer.set("opening:column:0:1", "2").click("opening:confirm");
    assert_eq!(explorer.column(1), ["0"; 4]);
    let command = explorer.text("#many-command");
    assert!(command.contains("./*.csv --reference 'line ") && command.ends_with("' -k 0 --columns 0,2"), "{command}");

    let gappy = |rows: usize| format!("x,y\n0,0\n{}1,1\n2,2\n3,3\n", "NaN,NaN\n".repeat(rows));
    explorer.upload(&[("a.csv", &gappy(2)), ("b.csv", &gappy(3)), ("c.csv", &gappy(2))]);
    let notices = explorer.text("#message-details");
    assert!(notices.ends_with("Likewise in 2 more files.") && !notices.contains("b.csv"), "{notices}");
}

#[test]
fn a_bad_file_is_a_row_and_curves_of_one_name_are_told_apart() {
    let run =
        |north: u8| format!("<gpx><trk><name>Run</name><trkseg><trkpt lat='{north}' lon='1'/></trkseg></trk></gpx>");
    let mut explorer = opened("");
    explorer.upload(&[("a.gpx", &run(1)), ("bad.gpx", ""), ("b.gpx", &run(2)), ("it's.gpx", &run(3))]);
    explorer.click("map:toggle").against(3);
    assert_eq!(explorer.column(0), ["a.gpx: Run", "bad.gpx", "b.gpx: Run"]);
    assert!(explorer.shows_map() && explorer.text("#many-command").contains(r"--reference 'it'\''s.gpx'"));
    assert!(explorer.exported_table().contains("\"bad.gpx\",,,,,,,,,\"bad.gpx: the file is empty\""));
    assert_eq!(explorer.upload(&[("worse.csv", "")]).column(0).len(), 3);
}

#[test]
fn the_table_fills_in_and_can_be_cancelled() {
    let mut explorer = lines(150, "x,y,speed");
    let task = explorer.type_in("question:k", "1").next_rows_task().unwrap();
    finish(&mut explorer, &task);
    assert!(explorer.text("#many-summary").ends_with("100 of 149 are compared."));
    assert!(explorer.tap("in:many:stop").tap("in:many:y:3").next_rows_task().is_none());
    assert_eq!(explorer.exported_table().matches("cancelled").count(), 49);
    assert!(!explorer.click("in:many:continue").exported_table().contains("cancelled"));
}

#[test]
fn only_the_curve_that_kills_the_worker_is_given_up() {
    let mut explorer = lines(5, "x,y,speed");
    explorer.type_in("question:k", "1");
    for _ in 0..2 {
        explorer.next_rows_task().unwrap().accept(&mut explorer, Err(Failure::Crashed));
    }
    assert_eq!(Vec::from_iter(explorer.settled().cells().iter().map(Vec::len)), [2, 6, 6, 6]);
}

#[test]
fn a_faint_curve_lights_up_its_row_and_a_click_makes_it_y() {
    let mut explorer = lines(100, "x,y,speed");
    explorer.against(0).click("in:many:y:99");
    let figure =
        Surface::Curves.picture().unwrap().figure(&explorer, explorer.blank_figure(explorer.size(Surface::Curves)));
    assert!(figure.symbols.contains(&Symbol::Others));
    let at = explorer.mapping().flat_to_screen((250.0, 40.0).into());
    let pointer = Pointer { id: 0, at, is_finger: false, pans: false };
    explorer.handle(Message::Pointer(Surface::Curves, PointerMessage::Phase(Phase::Move, pointer)));
    assert_eq!(explorer.effects.pop(), Some(Effect::ScrollTo("#many tbody tr:nth-child(40)".into())));
    assert_eq!(explorer.stroke(Surface::Curves, false, &[at]).pair(), ["line 0", "line 40"]);
}

#[test]
fn a_stored_scene_opens_without_the_table() {
    let scene = depot().scene();
    let mut explorer = Explorer::new("page", Some(scene_file::write(&scene)), "");
    assert!(explorer.settled().document.tracks == scene.document.tracks && explorer.cells().is_empty());
    assert!(!link::write(&scene).contains("many"));
}
