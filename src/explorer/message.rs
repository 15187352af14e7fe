//! All that the page can ask for. The browser parses its strings into these once, and each has one handler.

use super::Explorer;
use super::authoring::{AuthoringAction, AuthoringField};
use super::curves::{CurvesAction, CurvesField};
use super::dialog::{Dialog, DialogAction};
use super::display::{DisplayAction, DisplayField, DisplayMessage};
use super::export::{ExportAction, ExportField};
use super::input::{Key, PointerMessage, Refusal, Surface, Typed};
use super::jobs::JobsAction;
use super::lesson::{LessonAction, LessonField};
use super::map::{MapAction, MapField};
use super::model::view::Panel;
use super::notice::Notice;
use super::opening::{OpeningAction, OpeningField, OpeningMessage};
use super::panels::{PanelAction, PanelField};
use super::pin::PinAction;
use super::question::{QuestionAction, QuestionField};
use super::scene::SceneAction;
use super::space::{Graphics, SpaceAction, SpaceField};
use super::spelling::spelled_enum;
use super::steps::{StepsAction, StepsField};
use super::visit::VisitAction;
use super::walkers::{WalkersAction, WalkersField};
use super::what_if::WhatIfAction;

spelled_enum! {
    /// A button, by its `data-action`.
    Action {
        Authoring(action: AuthoringAction) = "author",
        Curves(action: CurvesAction) = "curves",
        Dialog(action: DialogAction) = "dialog",
        DismissNotice = "dismiss",
        Display(action: DisplayAction) = "display",
        Export(action: ExportAction) = "export",
        InPanel(action: PanelAction) = "in",
        Jobs(action: JobsAction) = "jobs",
        Lesson(action: LessonAction) = "lesson",
        Map(action: MapAction) = "map",
        Pin(action: PinAction) = "pin",
        Opening(action: OpeningAction) = "opening",
        Question(action: QuestionAction) = "question",
        Scene(action: SceneAction) = "scene",
        Space(action: SpaceAction) = "space",
        Steps(action: StepsAction) = "steps",
        TogglePanel(panel: Panel) = "panel",
        Visit(action: VisitAction) = "visit",
        Walkers(action: WalkersAction) = "walkers",
        WhatIf(action: WhatIfAction) = "what-if",
    }
}

spelled_enum! {
    /// An input or a select, by its `name`.
    Field {
        Authoring(field: AuthoringField) = "author",
        Curves(field: CurvesField) = "curves",
        Display(field: DisplayField) = "display",
        Export(field: ExportField) = "export",
        InPanel(field: PanelField) = "in",
        Lesson(field: LessonField) = "lesson",
        Map(field: MapField) = "map",
        Opening(field: OpeningField) = "opening",
        Question(field: QuestionField) = "question",
        Space(field: SpaceField) = "space",
        Steps(field: StepsField) = "steps",
        Walkers(field: WalkersField) = "walkers",
    }
}

pub enum Message {
    Action(Action),
    Field(Field, Typed),
    /// With the canvas that has the focus.
    Key(Option<Surface>, Key),
    Pointer(Surface, PointerMessage),
    /// The fragment of the address has changed.
    Link(String),
    Opening(OpeningMessage),
    /// The lesson that the user is making, as the browser has stored it.
    Draft(String),
    /// The browser has closed it, for Escape.
    DialogClosed(Dialog),
    Display(DisplayMessage),
    Graphics(Graphics),
    /// How an [`Effect`](super::Effect) has ended.
    Notice(Notice),
    /// Seconds since the last frame.
    Elapsed(f64),
}

impl Explorer {
    /// Tells whether the message meant anything. If not, the browser does what it would with the event.
    pub fn handle(&mut self, message: Message) -> bool {
        match message {
            Message::Action(action) => self.act(action),
            Message::Field(field, typed) => {
                let entered = self.enter(field, &typed);
                self.note_entry(field, &typed, entered);
                if typed.is_settled {
                    self.finish_edit();
                }
            }
            Message::Key(surface, key) => return self.press_key(surface, key),
            Message::Pointer(surface, message) => return self.point(surface, message),
            Message::Link(fragment) => return self.open_link(&fragment),
            Message::Opening(message) => self.handle_opening(message),
            Message::Draft(text) => self.take_stored_draft(&text),
            Message::DialogClosed(dialog) if self.is_open(dialog) => self.close_dialog(),
            Message::DialogClosed(_) => return false,
            Message::Display(message) => self.handle_display(message),
            Message::Graphics(graphics) => self.note_graphics(graphics),
            Message::Notice(notice) => self.tell(notice),
            Message::Elapsed(seconds) => self.advance(seconds),
        }
        true
    }

    fn act(&mut self, action: Action) {
        match action {
            Action::Authoring(action) => self.act_on_draft(action),
            Action::Curves(action) => self.act_on_curves(action),
            Action::Dialog(action) => self.act_on_dialog(action),
            Action::DismissNotice => self.dismiss_notice(),
            Action::Display(action) => self.act_on_display(action),
            Action::Export(action) => self.act_on_export(action),
            Action::InPanel(action) => self.act_in_panel(action),
            Action::Jobs(action) => self.act_on_jobs(action),
            Action::Lesson(action) => self.act_on_lesson(action),
            Action::Map(action) => self.act_on_map(action),
            Action::Pin(action) => self.act_on_pin(action),
            Action::Opening(action) => self.act_on_opening(action),
            Action::Question(action) => self.act_on_question(action),
            Action::Scene(action) => self.act_on_scene(action),
            Action::Space(action) => self.act_on_space(action),
            Action::Steps(action) => self.act_on_steps(action),
            Action::TogglePanel(panel) => self.toggle_panel(panel),
            Action::Visit(action) => self.act_on_visit(action),
            Action::WhatIf(action) => self.act_on_what_if(action),
            Action::Walkers(action) => self.act_on_walkers(action),
        }
    }

    fn enter(&mut self, field: Field, typed: &Typed) -> Result<(), Refusal> {
        match field {
            Field::Authoring(field) => self.enter_in_draft(field, typed),
            Field::Curves(field) => self.enter_in_curves(field, typed),
            Field::Display(field) => self.enter_in_display(field, typed),
            Field::Export(field) => self.enter_in_export(field, typed),
            Field::InPanel(field) => self.enter_in_panel(field, typed),
            Field::Lesson(field) => self.enter_in_lesson(field, typed),
            Field::Map(field) => self.enter_in_map(field, typed),
            Field::Opening(field) => self.enter_in_opening(field, typed),
            Field::Question(field) => self.enter_in_question(field, typed),
            Field::Space(field) => self.enter_in_space(field, typed),
            Field::Steps(field) => self.enter_in_steps(field, typed),
            Field::Walkers(field) => self.enter_in_walkers(field, typed),
        }
    }
}
