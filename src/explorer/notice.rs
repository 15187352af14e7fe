//! The line of news or complaint above the panes.

use super::html::{Node, Page};
use super::input::{Refusal, Typed};
use super::{Explorer, Field};

#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    text: String,
    details: Vec<String>,
    is_error: bool,
    /// The field whose bad value it is about. A good value there clears it.
    field: Option<Field>,
    offers_picker: bool,
}

impl Notice {
    pub fn news(text: impl Into<String>) -> Self {
        Self { text: text.into(), details: Vec::new(), is_error: false, field: None, offers_picker: false }
    }

    pub fn error(text: impl Into<String>) -> Self {
        Self { is_error: true, ..Self::news(text) }
    }

    pub fn with_details(self, details: Vec<String>) -> Self {
        Self { details, ..self }
    }

    /// With a button to read the last files in another way.
    pub(super) fn offering_picker(self) -> Self {
        Self { offers_picker: true, ..self }
    }
}

#[derive(Default)]
pub struct NoticeState {
    shown: Option<Notice>,
    /// Whether the user has gone on to something else since it came.
    is_old: bool,
}

impl Explorer {
    pub(super) fn notice(&self) -> Option<&Notice> {
        self.notice.shown.as_ref()
    }

    pub(super) fn tell(&mut self, notice: Notice) {
        self.notice = NoticeState { shown: Some(notice), is_old: false };
    }

    /// News then gives its row of the page back.
    pub(super) fn age_notice(&mut self) {
        self.notice.is_old = true;
    }

    pub(super) fn dismiss_notice(&mut self) {
        self.notice.shown = None;
    }

    pub(super) fn is_refused(&self, field: Field) -> bool {
        self.notice().is_some_and(|notice| notice.field == Some(field))
    }

    pub(super) fn note_entry(&mut self, field: Field, typed: &Typed, entered: Result<(), Refusal>) {
        match entered {
            Ok(()) if self.is_refused(field) => self.dismiss_notice(),
            Ok(()) => {}
            Err(Refusal { subject, problem }) => {
                let found = if typed.text.is_empty() {
                    "empty or no number".into()
                } else {
                    format!("\"{}\"", typed.text.chars().take(40).collect::<String>())
                };
                self.tell(Notice { field: Some(field), ..Notice::error(format!("{subject} is {found}: {problem}.")) });
            }
        }
    }
}

pub fn bind(page: &mut Page, explorer: &Explorer) {
    let notice = explorer.notice();
    let text = notice.map_or("", |notice| &notice.text);
    page.show("#message", notice.is_some());
    page.flag("#message", "data-error", notice.is_some_and(|notice| notice.is_error));
    let news = notice.filter(|notice| !notice.is_error);
    page.flag("#message", "data-brief", news.is_some_and(|news| news.details.is_empty() || explorer.notice.is_old));
    page.flag("#message", "data-old", news.is_some() && explorer.notice.is_old);
    page.attribute("#message-text", "title", text);
    page.text("#message-text", text);
    let details = notice.iter().flat_map(|notice| &notice.details);
    page.children("#message-details", details.map(|detail| Node::text("li", detail)));
    page.show("#reconsider", notice.is_some_and(|notice| notice.offers_picker));
    // A dialog covers the page's own place for notices.
    page.text("dialog .message", if explorer.has_dialog() { text } else { "" });
}
