//! Distances that are shown side by side. They are found on the spot, so only for small curves.

use crate::explorer::Explorer;
use crate::explorer::html::Page;
use crate::explorer::model::document::Document;
use crate::solver::{Variant, distance};

const MOST_VERTICES: usize = 60;

pub fn between(document: &Document, tracks: [usize; 2], k: usize, variant: Variant) -> Option<f64> {
    let [x, y] = [document.tracks.get(tracks[0])?.points(), document.tracks.get(tracks[1])?.points()];
    (x.len() + y.len() <= MOST_VERTICES)
        .then(|| distance(&document.kind.coordinates(x), &document.kind.coordinates(y), k, variant).ok())
        .flatten()
        .map(|result| result.distance)
}

/// X to Y and Y to Z with k each, and X to Z with 2k.
pub fn triangle(document: &Document) -> Option<[f64; 3]> {
    let side = |tracks, k| between(document, tracks, k, document.variant);
    let third = side([0, 2], 2 * document.k)?;
    Some([side([0, 1], document.k)?, side([1, 2], document.k)?, third])
}

pub(super) fn bind(page: &mut Page, explorer: &Explorer) {
    let (document, lengths) = (&explorer.document, explorer.lengths());
    let sides = if document.visible().len() == 3 { triangle(document) } else { None };
    page.show("#triangle", sides.is_some() && explorer.view.lesson.is_none());
    let values = sides.map(|[xy, yz, xz]| [xy, yz, xz, xy + yz]);
    for (index, name) in ["xy", "yz", "xz", "xy+yz"].into_iter().enumerate() {
        page.live(name, values.map_or("–".into(), |values| lengths.needed(values[index])));
    }
    page.live("twice-k", 2 * document.k);
    page.live("inequality", if sides.is_some_and(|[xy, yz, xz]| xz > xy + yz) { "fails" } else { "holds" });
}
