//! The picture of the curves.

mod axes;
mod backdrop;
mod leashes;
mod remarks;
mod room;
mod tracks;

use crate::explorer::Explorer;
use crate::explorer::drawing::figure::Figure;
use crate::explorer::model::frame::Mapping;
use crate::explorer::model::ids::VertexId;
use crate::prepare::Kind;
use crate::solver::Side;
pub use backdrop::grid_step;
use kurbo::Point;
pub use tracks::MOST_DOTS;

struct Drawing<'a> {
    explorer: &'a Explorer,
    mapping: Mapping,
    figure: Figure,
}

impl Drawing<'_> {
    fn at(&self, vertex: VertexId) -> Point {
        self.mapping.to_screen(self.explorer.document.position(vertex))
    }

    fn on(&self, side: Side, index: usize) -> Point {
        self.mapping.to_screen(self.explorer.document.position_on(side, index))
    }

    fn kind(&self) -> Kind {
        self.explorer.document.kind
    }
}

pub fn figure(explorer: &Explorer, blank: Figure) -> Figure {
    let mut drawing = Drawing { explorer, mapping: explorer.mapping_on(blank.size), figure: blank };
    let tracks = drawing.on_screen();
    explorer.shade_region(&mut drawing.figure, drawing.mapping);
    if drawing.kind() == Kind::Space {
        drawing.room()
    } else if drawing.figure.background.is_some() {
        drawing.grid()
    }
    explorer.draw_other_curves(&mut drawing.figure, drawing.mapping);
    explorer.draw_pinned_curves(&mut drawing.figure, drawing.mapping);
    drawing.left_out();
    drawing.under_the_curves();
    drawing.tracks(&tracks);
    drawing.scales();
    drawing.make_room_for_buttons();
    drawing.axes();
    drawing.marks();
    drawing.far_off_fixes();
    drawing.vertex_names(&tracks);
    drawing.bottleneck();
    explorer.name_region(&mut drawing.figure, drawing.mapping);
    explorer.draw_pointed_curve(&mut drawing.figure, drawing.mapping);
    drawing.over_the_curves();
    drawing.figure
}
