//! The scene as an address, wherever the page shows one.

use crate::explorer::html::Page;
use crate::explorer::model::link;
use crate::explorer::{Dialog, Effect, Explorer};

impl Explorer {
    /// `None` if the curves are too long for one.
    pub(super) fn address(&self, embed: bool) -> Option<String> {
        let mut scene = self.scene();
        scene.view.embed = embed;
        link::short(&scene).map(|link| format!("{}#{link}", self.scene.address))
    }

    /// Curves that are too long leave the address bare, and a bare address opens the saved work.
    pub(super) fn address_or_bare(&self, embed: bool) -> String {
        self.address(embed).unwrap_or_else(|| self.scene.address.clone())
    }

    pub(super) fn copy_link(&mut self) {
        self.effects.extend(self.address(self.view.embed).map(Effect::CopyLink));
    }
}

pub fn bind(page: &mut Page, explorer: &Explorer) {
    if explorer.is_open(Dialog::Share) {
        let address = explorer.address(explorer.view.embed);
        page.show("#share-link", address.is_some());
        page.show("#share-too-long", address.is_none());
        page.field("#link", address.unwrap_or_default());
        let source = explorer.address_or_bare(true).replace('&', "&amp;").replace('"', "%22");
        page.field(
            "#embed-code",
            format!("<iframe title=\"Outlier Fréchet\" width=\"100%\" height=\"600\" src=\"{source}\"></iframe>"),
        );
    }
    if explorer.view.embed && explorer.grip().is_none() {
        page.attribute("#full-page", "href", explorer.address_or_bare(false));
    }
}
