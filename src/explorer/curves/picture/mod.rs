//! The picture of the curves.

mod backdrop;
mod leashes;
mod remarks;
mod tracks;

use crate::explorer::Explorer;
use crate::explorer::drawing::figure::Figure;
use crate::explorer::model::document::{Vertex, point};
use crate::explorer::model::frame::Mapping;
pub use backdrop::grid_step;
use kurbo::Point;
pub use tracks::{MOST_DOTS, MOST_NAMES};

struct Drawing<'a> {
    explorer: &'a Explorer,
    mapping: Mapping,
    figure: Figure,
}

impl Drawing<'_> {
    fn at(&self, vertex: Vertex) -> Point {
        self.mapping.to_screen(point(vertex))
    }
}

pub fn figure(explorer: &Explorer, blank: Figure) -> Figure {
    let mut drawing = Drawing { explorer, mapping: explorer.view.frame.on(blank.size), figure: blank };
    let tracks = drawing.on_screen();
    explorer.shade_region(&mut drawing.figure, drawing.mapping);
    drawing.grid();
    drawing.under_the_curves();
    drawing.tracks(&tracks);
    drawing.scales();
    drawing.make_room_for_buttons();
    drawing.marks();
    drawing.far_off_fixes();
    drawing.vertex_names(&tracks);
    drawing.bottleneck();
    explorer.name_region(&mut drawing.figure, drawing.mapping);
    drawing.over_the_curves();
    drawing.figure
}
