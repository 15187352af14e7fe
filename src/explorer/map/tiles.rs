//! Which tiles of a web map lie under the curves, and where.

use crate::explorer::model::frame::rect_around;
use crate::geometry::Projection;
use kurbo::{Affine, Point, Rect};
use std::f64::consts::PI;

/// The side of a tile, in its own pixels.
pub const SIDE: f64 = 256.0;
const EQUATOR: f64 = 40_075_016.686;
/// OpenStreetMap has none deeper. Beyond it, tiles are enlarged.
const DEEPEST: f64 = 19.0;
/// Further out, our projection bends a tile too much for it to be placed as a parallelogram.
const WIDEST: f64 = 4.0;
/// Along either side. Near a pole, a view would take all the tiles around the Earth.
pub const MOST_ACROSS: i64 = 20;

#[derive(Debug)]
pub struct Tile {
    pub zoom: u32,
    /// Counted eastwards without wrapping at the date line, so that neighbours have neighbouring numbers.
    pub column: i64,
    pub row: i64,
    /// From its own pixels to metres.
    pub placement: Affine,
}

impl Tile {
    pub fn address(&self, template: &str) -> String {
        let column = self.column.rem_euclid(1 << self.zoom);
        let address = template.replace("{z}", &self.zoom.to_string()).replace("{x}", &column.to_string());
        address.replace("{y}", &self.row.to_string()).replace("{s}", "a")
    }
}

/// Those that cover an area, in metres, at about their own size.
pub fn covering(area: Rect, pixels_per_metre: f64, projection: &Projection) -> Vec<Tile> {
    let [centre_longitude, centre_latitude] = projection.degrees([area.center().x, area.center().y]);
    let zoom = (EQUATOR * centre_latitude.to_radians().cos() * pixels_per_metre / SIDE).log2().round().min(DEEPEST);
    if zoom.is_nan() || zoom < WIDEST {
        return Vec::new();
    }
    let across = 2_f64.powf(zoom);
    let in_tiles = |(x, y): (f64, f64)| {
        let [longitude, latitude] = projection.degrees([x, y]);
        let longitude = centre_longitude + (longitude - centre_longitude + 180.0).rem_euclid(360.0) - 180.0;
        Point::new(longitude / 360.0 + 0.5, 0.5 - latitude.to_radians().tan().asinh() / (2.0 * PI)).to_vec2() * across
    };
    let in_metres = |column: i64, row: i64| {
        let latitude = (PI * (1.0 - 2.0 * row as f64 / across)).sinh().atan().to_degrees();
        let [x, y] = projection.metres([(column as f64 / across - 0.5) * 360.0, latitude]);
        Point::new(x, y)
    };
    let border = [area.x0, area.center().x, area.x1].into_iter().flat_map(|x| [(x, area.y0), (x, area.y1)]);
    let covered = rect_around(border.map(|at| in_tiles(at).to_point()));
    let range = |from: f64, to: f64| {
        from.floor() as i64..(to.ceil() as i64).min((from.floor() as i64).saturating_add(MOST_ACROSS))
    };
    let tile = |column: i64, row: i64| {
        let corner = in_metres(column, row);
        let [east, south] = [in_metres(column + 1, row), in_metres(column, row + 1)].map(|end| (end - corner) / SIDE);
        Tile {
            zoom: zoom as u32,
            column,
            row,
            placement: Affine::new([east.x, east.y, south.x, south.y, corner.x, corner.y]),
        }
    };
    let rows = range(covered.y0.max(0.0), covered.y1.min(across));
    rows.flat_map(|row| range(covered.x0, covered.x1).map(move |column| (column, row)))
        .map(|(column, row)| tile(column, row))
        .collect()
}
