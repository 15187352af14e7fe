//! The scene as an address, wherever the page shows one, or as a copy of the page.

use crate::explorer::html::Page;
use crate::explorer::lesson::LessonOrigin;
use crate::explorer::model::{link, scene_file};
use crate::explorer::{Dialog, Effect, Explorer};
use std::net::Ipv4Addr;

impl Explorer {
    /// `None` if the curves are too long for one.
    pub(super) fn address(&self, embed: bool) -> Option<String> {
        // A teacher's lesson is in no address. Where the page carries it, the address has the reader's place in it.
        if let Some((step, source)) = self.own_step() {
            let flags = [("&present=1", self.view.present), ("&embed=1", embed)];
            let flags = String::from_iter(flags.into_iter().filter(|flag| flag.1).map(|flag| flag.0));
            return (source == LessonOrigin::Page).then(|| format!("{}#step={}{flags}", self.scene.address, step + 1));
        }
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

    pub(super) fn save_scene_as_page(&mut self) {
        let (name, carried) = ("outlier-frechet-scene.html".into(), scene_file::write(&self.scene()));
        self.effects.push(Effect::DownloadPage { name, title: String::new(), carried });
    }
}

/// Whether other people's browsers can open an address.
fn is_hosted(address: &str) -> bool {
    let Some(rest) = address.strip_prefix("https://").or(address.strip_prefix("http://")) else { return false };
    let host = rest.split(['/', '?']).next().unwrap_or_default();
    let name = host.split(':').next().unwrap_or_default();
    let is_loopback = name.parse().is_ok_and(|ip: Ipv4Addr| ip.is_loopback() || ip.is_unspecified());
    !is_loopback && !host.starts_with("[::1]") && name.rsplit('.').next() != Some("localhost")
}

pub fn bind(page: &mut Page, explorer: &Explorer) {
    if explorer.is_open(Dialog::Share) {
        let address = explorer.address(explorer.view.embed);
        page.show("#share-link", address.is_some());
        page.show("#share-too-long", address.is_none());
        page.field("#link", address.unwrap_or_default());
        let is_hosted = is_hosted(&explorer.scene.address);
        page.show("#share-local", !is_hosted);
        page.flag("#share", "data-local", !is_hosted);
        page.text(
            "#share-link h3 label",
            if is_hosted { "A link to this scene" } else { "A link, for this computer only" },
        );
        let source = match explorer.address(true).filter(|_| is_hosted) {
            Some(address) => address.replace('&', "&amp;").replace('"', "%22"),
            None => "outlier-frechet-scene.html#embed=1".into(),
        };
        page.show("#embed-remark", !source.contains("://"));
        page.field(
            "#embed-code",
            format!("<iframe title=\"Outlier Fréchet\" width=\"100%\" height=\"600\" src=\"{source}\"></iframe>"),
        );
    }
    if explorer.view.embed && explorer.grip().is_none() {
        page.attribute("#full-page", "href", explorer.address_or_bare(false));
    }
}
