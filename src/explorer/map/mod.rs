//! A backdrop of map tiles under geographic curves.
//!
//! Fetching tiles tells their server where the curves are. So the map is no part of a scene: no link, file or lesson can
//! switch it on or name a server, and it goes off when curves from elsewhere are opened. Tiles are elements behind the
//! canvas, and so are in no figure.

mod tiles;

use super::html::{Node, Page};
use super::input::{Refusal, Surface, Typed};
use super::spelling::spelled_enum;
use super::{Action, Explorer};
use crate::prepare::{Kind, Vertex};
use kurbo::{Affine, Rect};
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};
use tiles::{MOST_ACROSS, SIDE, Tile, covering};

const OPEN_STREET_MAP: &str = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";
/// What could end a string in CSS.
const UNSAFE_IN_CSS: &AsciiSet = &CONTROLS.add(b'"').add(b'\\').add(b' ');

spelled_enum! {
    MapAction { Toggle = "toggle" }
}

spelled_enum! {
    MapField { Template = "template", Credit = "credit" }
}

#[derive(Default)]
pub struct MapState {
    is_on: bool,
    /// The user's own address of tiles, if any, and what their makers ask to be said.
    template: Option<String>,
    credit: String,
}

fn template(text: &str) -> Result<Option<String>, String> {
    let text = text.trim();
    let is_address = ["https://", "http://"].iter().any(|scheme| text.starts_with(scheme));
    match text {
        "" | OPEN_STREET_MAP => Ok(None),
        _ if is_address && ["{z}", "{x}", "{y}"].iter().all(|part| text.contains(part)) => Ok(Some(text.into())),
        _ => Err("it must begin with https:// or http://, and have {z}, {x} and {y} in it".into()),
    }
}

impl MapState {
    fn template(&self) -> &str {
        self.template.as_deref().unwrap_or(OPEN_STREET_MAP)
    }

    fn server(&self) -> &str {
        self.template().split('/').nth(2).unwrap_or_default()
    }
}

impl Explorer {
    pub(super) fn act_on_map(&mut self, MapAction::Toggle: MapAction) {
        self.map.is_on = !self.map.is_on && self.document.origin.is_some();
    }

    pub(super) fn enter_in_map(&mut self, field: MapField, typed: &Typed) -> Result<(), Refusal> {
        match field {
            // Half an address would name another server.
            MapField::Template if !typed.is_settled => {}
            MapField::Template => self.map.template = typed.read("The address of the tiles", template)?,
            MapField::Credit => self.map.credit.clone_from(&typed.text),
        }
        Ok(())
    }

    pub(super) fn hide_map(&mut self) {
        self.map.is_on = false;
    }

    pub(super) fn keeping_the_map(&mut self, change: impl FnOnce(&mut Self)) {
        let was_on = self.map.is_on;
        change(self);
        self.map.is_on = was_on && self.document.origin.is_some();
    }

    /// OpenStreetMap's tile policy asks for a Referer, which a page that is opened from disk does not send.
    fn lacks_referer(&self) -> bool {
        self.is_opened_from_disk() && self.map.server().ends_with("openstreetmap.org")
    }

    pub fn shows_map(&self) -> bool {
        self.map.is_on && !self.lacks_referer()
    }

    /// Placed on the canvas. Under paths in space they lie on the floor.
    pub(super) fn tiles(&self) -> Vec<Tile> {
        let Some(projection) = self.document.projection().filter(|_| self.shows_map()) else { return Vec::new() };
        let (mapping, axes) = (self.mapping(), self.document.placement(0).axes);
        let (area, floor, scale) = if self.document.kind == Kind::Space {
            let room = self.document.room();
            let fitting = self.size(Surface::Curves).max_side() / room.size().truncate().max_element();
            (Rect::new(room.min.x, room.min.y, room.max.x, room.max.y), room.min.z, mapping.scale.min(2.0 * fitting))
        } else {
            (mapping.seen(self.size(Surface::Curves)), 0.0, mapping.scale)
        };
        let on_screen = |x: f64, y: f64| mapping.to_screen(Vertex::new(x * axes.x, y * axes.y, floor));
        let (origin, area) =
            (on_screen(0.0, 0.0), Affine::scale_non_uniform(1.0 / axes.x, 1.0 / axes.y).transform_rect_bbox(area));
        let [east, north] = [on_screen(1.0, 0.0) - origin, on_screen(0.0, 1.0) - origin];
        let to_screen = Affine::new([east.x, east.y, north.x, north.y, origin.x, origin.y]);
        let tiles = covering(area, scale * axes.x.abs().min(axes.y.abs()), &projection);
        tiles.into_iter().map(|tile| Tile { placement: to_screen * tile.placement, ..tile }).collect()
    }
}

/// A tile keeps its element while the view is panned, since its place in the list depends only on its numbers.
fn elements(explorer: &Explorer) -> Vec<Node> {
    let mut slots = Vec::new();
    for tile in explorer.tiles() {
        let slot = (tile.row.rem_euclid(MOST_ACROSS) * MOST_ACROSS + tile.column.rem_euclid(MOST_ACROSS)) as usize;
        slots.resize(slots.len().max(slot + 1), Node::of("i", []));
        // Half a pixel of overlap hides the seams.
        let matrix =
            (tile.placement * Affine::scale(1.0 + 0.5 / SIDE)).as_coeffs().map(|part| format!("{part:.5}")).join(",");
        let address = utf8_percent_encode(&tile.address(explorer.map.template()), UNSAFE_IN_CSS).to_string();
        slots[slot] = Node::of("div", [])
            .with("--tile", format!("url(\"{address}\")"))
            .with("--place", format!("matrix({matrix})"));
    }
    slots
}

pub fn bind(page: &mut Page, explorer: &Explorer) {
    let (state, button, is_geographic) =
        (&explorer.map, Action::Map(MapAction::Toggle), explorer.document.origin.is_some());
    page.show(button, is_geographic);
    page.show(".map-setting", is_geographic);
    page.attribute(button, "aria-pressed", state.is_on);
    page.attribute(
        button,
        "title",
        format!("Shows a map. Its server, {}, will learn which area you look at.", state.server()),
    );
    page.field("#map-template", state.template());
    page.field("#map-credit", &state.credit);
    page.children("#tiles", elements(explorer));
    page.show("#map-note", state.is_on);
    page.show("#map-note a", explorer.shows_map() && state.template.is_none());
    let credit = if state.template.is_some() && !state.credit.is_empty() {
        format!("{} · ", state.credit)
    } else {
        String::new()
    };
    let note = match explorer.lacks_referer() {
        true => "OpenStreetMap gives no tiles to a page that is opened from disk. Serve the page, as npx outlier-frechet does, or give other tiles under More.".into(),
        false => format!("{credit}{} learns which area you look at.", state.server()),
    };
    page.text("#map-note span", note);
}
