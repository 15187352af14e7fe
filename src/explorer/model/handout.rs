//! What a teacher hands out: a scene or a lesson, in a file of its own or carried by a copy of the page.

use super::lesson::own::OwnLesson;
use super::scene_file;
use super::view::Scene;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Serialize, Deserialize)]
pub enum Handout {
    Scene(Box<Scene>),
    Lesson(Rc<OwnLesson>),
}

impl Handout {
    /// `None` if the text is neither.
    pub fn read(text: &str) -> Option<Result<Self, String>> {
        let text = carried_by_page(text).unwrap_or(text);
        let lesson = OwnLesson::read(text).map(|lesson| Ok(Self::Lesson(lesson?.into())));
        lesson.or_else(|| scene_file::read(text).map(|scene| Ok(Self::Scene(scene?.into()))))
    }
}

/// `www/carrying.js` puts it there.
fn carried_by_page(text: &str) -> Option<&str> {
    let (_, rest) = text.trim_start().starts_with('<').then(|| text.split_once("id=\"carried\">"))??;
    rest.split('<').next()
}
