use crate::explorer::answer::Solved;
use crate::explorer::html::{Aspect, Node, Selector};
use crate::explorer::input::{Key, Phase, Pointer, PointerMessage, Surface, Typed};
use crate::explorer::jobs::{Previews, Task};
use crate::explorer::model::ids::VertexId;
use crate::explorer::space::Parts;
use crate::explorer::{Action, Effect, Explorer, Field, Message, OpeningMessage, Spelling, Upload};
use crate::solver::Progress;
use kurbo::Point;

/// Too long to be solved on the spot, so their jobs wait for the worker.
pub const FAR_TRACKS: &str = "example=gps";

/// As the worker does it, through the bytes in both directions.
pub fn finish(explorer: &mut Explorer, task: &Task) {
    let sent: Task = postcard::from_bytes(&postcard::to_allocvec(task).unwrap()).unwrap();
    let result = sent.job.runnable().run_to_bytes(Progress::default(), Previews { is_due: &|| false, post: &drop });
    task.accept(explorer, result.as_deref().map_err(Clone::clone));
}

pub fn opened(link: &str) -> Explorer {
    let mut explorer = Explorer::new(&format!("page#{link}"), None, "");
    assert_eq!(explorer.notice(), None);
    explorer.settled();
    explorer
}

impl Explorer {
    pub(super) fn next_task(&mut self) -> Option<Task> {
        let job = self.catch_up().into_iter().next()?;
        Some(self.task(job))
    }

    /// With every job done.
    pub(super) fn settled(&mut self) -> &mut Self {
        while let Some(task) = self.next_task() {
            finish(self, &task);
        }
        self
    }

    /// With every job done, and the camera and the axes where they were going.
    pub(super) fn rested(&mut self) -> &mut Self {
        self.settled().handle(Message::Elapsed(10.0));
        self.settled()
    }

    pub(super) fn parts(&self) -> Parts {
        Parts::of(self, self.size(Surface::Diagram))
    }

    /// Without waiting for the jobs.
    pub(super) fn type_in(&mut self, name: &str, text: &str) -> &mut Self {
        let field = Field::parse(name).unwrap_or_else(|| panic!("no field {name}"));
        self.handle(Message::Field(field, Typed { text: text.into(), is_settled: true }));
        self
    }

    /// Without waiting for the jobs.
    pub(super) fn tap(&mut self, action: &str) -> &mut Self {
        self.handle(Message::Action(Action::parse(action).unwrap_or_else(|| panic!("no action {action}"))));
        self
    }

    pub(super) fn set(&mut self, name: &str, text: &str) -> &mut Self {
        self.type_in(name, text).settled()
    }

    pub(super) fn click(&mut self, action: &str) -> &mut Self {
        self.tap(action).settled()
    }

    pub(super) fn hit(&mut self, surface: Surface, name: &str, shift: bool) -> &mut Self {
        self.handle(Message::Key(Some(surface), Key::parse(name, shift, false).unwrap()));
        self
    }

    /// Down at the first pixel, through the others, and up.
    pub(super) fn stroke(&mut self, surface: Surface, is_finger: bool, pixels: &[Point]) -> &mut Self {
        let moves = pixels[1..].iter().map(|&at| (Phase::Move, at));
        for (phase, at) in
            [(Phase::Down, pixels[0])].into_iter().chain(moves).chain([(Phase::Up, pixels[pixels.len() - 1])])
        {
            self.handle(Message::Pointer(
                surface,
                PointerMessage::Phase(phase, Pointer { id: 0, at, is_finger, pans: false }),
            ));
        }
        self.settled()
    }

    pub(super) fn on_screen(&self, track: usize, index: usize) -> Point {
        self.mapping().to_screen(self.document.position(VertexId { track, index }))
    }

    /// X and Y as they are measured, in the form that the API takes.
    pub(super) fn measured(&self) -> [Vec<Vec<f64>>; 2] {
        self.document.curves().map(|curve| self.document.kind.coordinates(curve).into_iter().map(Vec::from).collect())
    }

    /// The steps in words.
    pub(super) fn listed_steps(&self) -> Vec<String> {
        self.document.steps.0.iter().map(|step| self.document.describe(&step.change)).collect()
    }

    pub(super) fn click_vertex(&mut self, track: usize, index: usize) -> &mut Self {
        let at = self.on_screen(track, index);
        self.stroke(Surface::Curves, false, &[at])
    }

    pub(super) fn upload(&mut self, files: &[(&str, &str)]) -> &mut Self {
        let uploads = files.iter().map(|&(name, text)| Upload::new(name, text.into())).collect();
        self.handle(Message::Opening(OpeningMessage::Loaded(Ok(uploads))));
        self.settled()
    }

    pub(super) fn paste(&mut self, text: &str) -> &mut Self {
        self.handle(Message::Opening(OpeningMessage::Text(text.into())));
        self.settled()
    }

    pub(super) fn download(&mut self, kind: &str) -> String {
        let Some(Effect::Download { text, .. }) = self.click(&format!("export:{kind}")).effects.pop() else {
            panic!("nothing was downloaded: {:?}", self.notice())
        };
        text
    }

    pub(super) fn answered(&self) -> &Solved {
        self.solved().unwrap()
    }

    pub(super) fn dropped(&self) -> [Vec<usize>; 2] {
        self.answered().walk.as_ref().unwrap().dropped.clone()
    }

    fn aspects(&self, selector: &str) -> impl Iterator<Item = Aspect> {
        self.bindings(None)
            .into_iter()
            .filter(move |binding| binding.selector == selector)
            .map(|binding| binding.aspect)
    }

    /// The text that an element of the page is given, or what a field holds.
    pub(super) fn text(&self, selector: &str) -> String {
        fn flatten(nodes: &[Node]) -> String {
            nodes.iter().map(|node| node.text.clone() + &flatten(&node.children)).collect()
        }
        let text = self.aspects(selector).find_map(|aspect| match aspect {
            Aspect::Text(text) | Aspect::Field(text) => Some(text),
            Aspect::Children(nodes) => Some(flatten(&nodes)),
            Aspect::Attribute(..) | Aspect::Checked(_) | Aspect::Style(..) | Aspect::Modal(_) => None,
        });
        text.unwrap_or_else(|| panic!("{selector} has no text"))
    }

    pub(super) fn live(&self, name: &str) -> String {
        self.text(&format!("[data-live='{name}']"))
    }

    pub(super) fn attribute(&self, selector: &str, wanted: &str) -> Option<String> {
        let mut values = self.aspects(selector).filter_map(|aspect| {
            if let Aspect::Attribute(name, value) = aspect { (name == wanted).then_some(value) } else { None }
        });
        values.next().unwrap_or_else(|| panic!("{wanted} of {selector} is not bound"))
    }

    pub(super) fn is_shown(&self, selector: &str) -> bool {
        self.attribute(selector, "hidden").is_none()
    }

    pub(super) fn is_enabled(&self, action: &str) -> bool {
        self.attribute(&Action::parse(action).unwrap().css(), "aria-disabled").unwrap() == "false"
    }
}
