//! What a panel provides, and the macro that ties the panels to the rest of the explorer.

use crate::explorer::Explorer;
use crate::explorer::html::Page;
use crate::explorer::input::{Picture, Refusal, Typed};
use crate::explorer::jobs::{Job, Slot, Standing};
use crate::explorer::model::document::Document;
use crate::explorer::spelling::Never;

/// Implemented by a panel's state. For a type that it has no use for, it takes [`Never`].
pub trait PanelFeature: Default {
    /// Its buttons, as `data-action="in:<panel>:<action>"`.
    type Action;
    /// Its inputs, as `name="in:<panel>:<field>"`.
    type Field;
    type Job: Job + AsRef<Document> + 'static;
    const PICTURE: Option<&'static dyn Picture>;
    /// Whether its job waits for the end of a drag, so that it does not hold up the answers.
    const WAITS_FOR_REST: bool = false;

    fn act(explorer: &mut Explorer, action: Self::Action);

    fn enter(explorer: &mut Explorer, field: Self::Field, typed: &Typed) -> Result<(), Refusal>;

    /// The job that the scene calls for, and where its result goes.
    fn work(explorer: &Explorer) -> Option<(Self::Job, &Slot<Self::Job>)>;

    /// Called while it is open.
    fn bind(page: &mut Page, explorer: &Explorer);

    /// Whether a result that lags is only a part of the next one, and so needs no dimming.
    fn is_filling_in(_: &Explorer) -> bool {
        false
    }

    /// For a new scene.
    fn restart(&mut self) {}

    /// For when it is opened or closed.
    fn pause(&mut self) {}

    fn is_moving(&self) -> bool {
        false
    }

    fn advance(_: &mut Explorer, _seconds: f64) {}

    fn standing(explorer: &Explorer) -> Standing<'_, <Self::Job as Job>::Output> {
        Self::work(explorer).map_or(Standing::UNASKED, |(job, slot)| explorer.standing(slot, &job))
    }
}

impl AsRef<Document> for Never {
    fn as_ref(&self) -> &Document {
        match *self {}
    }
}

/// Takes a line for each panel: its variant of `Panel`, its word, its module and its state.
macro_rules! panels {
    ($($variant:ident = $word:literal => $module:ident::$state:ident),+ $(,)?) => {
        #[derive(Default)]
        pub struct PanelsState {
            $($module: $module::$state),+
        }

        spelled_enum! { PanelAction { $($variant(action: <$module::$state as PanelFeature>::Action) = $word),+ } }

        spelled_enum! { PanelField { $($variant(field: <$module::$state as PanelFeature>::Field) = $word),+ } }

        #[derive(Clone, PartialEq, serde::Serialize, serde::Deserialize)]
        pub enum PanelJob {
            $($variant(<$module::$state as PanelFeature>::Job)),+
        }

        impl PanelJob {
            pub fn runnable(&self) -> &dyn Runnable {
                match self { $(Self::$variant(job) => job),+ }
            }
        }

        impl Panel {
            pub fn picture(self) -> Option<&'static dyn Picture> {
                match self { $(Self::$variant => $module::$state::PICTURE),+ }
            }
        }

        impl Explorer {
            pub(super) fn act_in_panel(&mut self, action: PanelAction) {
                match action { $(PanelAction::$variant(action) => $module::$state::act(self, action)),+ }
            }

            pub(super) fn enter_in_panel(&mut self, field: PanelField, typed: &Typed) -> Result<(), Refusal> {
                match field { $(PanelField::$variant(field) => $module::$state::enter(self, field, typed)),+ }
            }

            /// `None` if it has nothing to compute.
            pub(super) fn panel_status(&self, panel: Panel) -> Option<Status<'_>> {
                match panel {
                    $(Panel::$variant => $module::$state::work(self).map(|(job, slot)| self.standing(slot, &job).status)),+
                }
            }

            fn panel_job(&self, panel: Panel) -> Option<PanelJob> {
                match panel {
                    $(Panel::$variant => $module::$state::work(self)
                        .filter(|_| !($module::$state::WAITS_FOR_REST && self.is_dragging()))
                        .and_then(|(job, slot)| self.if_awaited(slot, job))
                        .map(PanelJob::$variant)),+
                }
            }

            fn dims(&self, panel: Panel) -> bool {
                match panel { $(Panel::$variant => !$module::$state::is_filling_in(self)),+ }
            }

            fn bind_panel(&self, page: &mut Page, panel: Panel) {
                match panel { $(Panel::$variant => $module::$state::bind(page, self)),+ }
            }

            pub(super) fn restart_panels(&mut self) {
                $(self.panels.$module.restart();)+
            }

            fn pause_panels(&mut self) {
                $(self.panels.$module.pause();)+
            }

            pub(super) fn is_panel_moving(&self) -> bool {
                self.view.panel.is_some_and(|panel| match panel { $(Panel::$variant => self.panels.$module.is_moving()),+ })
            }

            pub(super) fn advance_panel(&mut self, seconds: f64) {
                match self.view.panel {
                    $(Some(Panel::$variant) => $module::$state::advance(self, seconds),)+
                    None => {}
                }
            }
        }
    };
}
pub(super) use panels;
