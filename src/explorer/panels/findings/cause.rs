//! Why a distance is what it is: the kinds of cause, their sentences and their remedies.

use crate::explorer::model::document::Document;
use crate::explorer::model::ids::VertexId;
use crate::explorer::words::lengths::Lengths;
use crate::explorer::words::names::CURVE_NAMES;
use crate::prepare::Change;
use crate::solver::{Side, Variant};
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// `after` is the distance once the remedy is applied.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Cause {
    /// `k` drops them all.
    BadFixes {
        k: usize,
        after: f64,
    },
    /// `count` of them are `off` from their track or more. Two on different curves may be kept, and matched.
    FarOff {
        count: usize,
        off: f64,
        /// How many others `k` drops.
        others: usize,
        k: usize,
        after: f64,
    },
    /// Bad fixes of X, under a variant that drops from Y alone.
    Undroppable {
        indices: Vec<usize>,
        after: f64,
    },
    Opposite {
        after: f64,
    },
    /// The vertices of X and of Y in the part that they share.
    Partial {
        common: [Range<usize>; 2],
        after: f64,
    },
    /// `shortcuts` is the k to try, if a shortcut can get past it. If not, the other curve is not straight there either.
    Detour {
        track: usize,
        /// Of X and of Y, while they are apart.
        vertices: [Range<usize>; 2],
        /// The gap elsewhere, if the curves are mostly together.
        usual: Option<f64>,
        shortcuts: Option<usize>,
    },
    Unrelated {
        usual: f64,
    },
    /// Nothing stands out.
    Scatter {
        usual: f64,
    },
}

impl Cause {
    pub fn sentence(&self, document: &Document, lengths: &Lengths) -> String {
        let bad = |number: usize, kind: &str| document.count_of(number).replacen(' ', &format!(" {kind} "), 1);
        let is = |number: usize| if number == 1 { "is" } else { "are" };
        match self {
            Self::BadFixes { k, after } => {
                format!(
                    "This distance is due to {}. With k = {k} the distance is {}.",
                    bad(*k, "bad"),
                    lengths.needed(*after)
                )
            }
            Self::FarOff { count, off, others, k, after } => format!(
                "{} {} {} off{}{}. With k = {k} the distance is {}.",
                document.count_of(*count),
                is(*count),
                lengths.rough(*off),
                if count + others > *k {
                    format!(" ({} of them match each other, and can stay)", count + others - k)
                } else {
                    String::new()
                },
                if *others > 0 { format!(", and {others} more {} bad", is(*others)) } else { String::new() },
                lengths.needed(*after)
            ),
            Self::Undroppable { indices, after } => format!(
                "X has {} ({}), but this variant drops from Y alone. Without those the distance is {}.",
                bad(indices.len(), "bad"),
                indices
                    .iter()
                    .take(4)
                    .map(|&index| document.vertex_of(0, index))
                    .chain((indices.len() > 4).then(|| "…".into()))
                    .collect::<Vec<_>>()
                    .join(", "),
                lengths.needed(*after)
            ),
            Self::Opposite { after } => {
                format!(
                    "The curves run in opposite directions. With Y reversed the distance is {}.",
                    lengths.needed(*after)
                )
            }
            Self::Partial { common, after } => {
                let [x, y] = [0, 1].map(|track| document.counts()[track] - common[track].len());
                let [on_x, on_y] = [0, 1].map(|track| 10 * [x, y][track] > [x, y][1 - track] && [x, y][track] > 0);
                let what = match (on_x, on_y) {
                    (true, false) => format!("Y covers only part of X, which has {} beyond it", document.count_of(x)),
                    (false, true) => format!("X covers only part of Y, which has {} beyond it", document.count_of(y)),
                    _ => "The curves start or end in different places".into(),
                };
                format!("{what}. On the common part the distance is {}.", lengths.needed(*after))
            }
            Self::Detour { track, vertices, usual, shortcuts } => {
                let stretch = |track: usize| {
                    let vertices = &vertices[track];
                    let clocks = document.clock(track, vertices.start).zip(document.clock(track, vertices.end - 1));
                    let when = clocks.map_or_else(
                        || document.vertices_from(track, vertices.clone()),
                        |(from, to)| format!("{from} to {to}"),
                    );
                    format!("{} ({when})", document.count_of(vertices.len()))
                };
                // Which of two ways is the usual one cannot be told from two curves.
                if shortcuts.is_none() && !vertices[1 - track].is_empty() {
                    return format!(
                        "The curves take different ways: a detour of X for {}, or of Y for {}.",
                        stretch(0),
                        stretch(1)
                    );
                }
                let elsewhere =
                    usual.map(|usual| format!(" Mostly the curves are about {} apart.", lengths.rough(usual)));
                format!(
                    "{} makes a detour of {}.{}",
                    CURVE_NAMES[*track],
                    stretch(*track),
                    elsewhere.unwrap_or_default()
                )
            }
            Self::Unrelated { usual } => {
                format!("The curves are apart nearly all the way, typically by {}.", lengths.rough(*usual))
            }
            Self::Scatter { usual } => {
                format!(
                    "Nothing more stands out: what is kept of the curves is typically {} apart, and never far.",
                    lengths.rough(*usual)
                )
            }
        }
    }

    /// What its button says.
    pub fn remedy(&self) -> Option<String> {
        Some(match self {
            Self::BadFixes { k, .. } | Self::FarOff { k, .. } => format!("Set k to {k}"),
            Self::Undroppable { .. } => "Delete from X".into(),
            Self::Opposite { .. } => "Reverse Y".into(),
            Self::Partial { .. } => "Crop to the common part".into(),
            Self::Detour { track: 0, shortcuts: Some(k), .. } => format!("Swap, try shortcuts, k = {k}"),
            Self::Detour { shortcuts: Some(k), .. } => format!("Try shortcuts, k = {k}"),
            Self::Detour { shortcuts: None, .. } | Self::Unrelated { .. } | Self::Scatter { .. } => return None,
        })
    }

    pub fn mend(&self, document: &mut Document) {
        match self {
            Self::BadFixes { k, .. } | Self::FarOff { k, .. } => document.k = *k,
            Self::Undroppable { indices, .. } => {
                indices.iter().rev().for_each(|&index| document.remove_vertex(VertexId { track: 0, index }))
            }
            Self::Opposite { .. } => _ = document.change_steps(|steps| steps.reverse(Side::Y)),
            Self::Partial { common, .. } => {
                let ends = Side::BOTH.into_iter().flat_map(|side| {
                    let (track, common) = (&document.tracks[side as usize], &common[side as usize]);
                    [0..common.start, common.end..track.count()].map(|end| Change::LeaveOut(track.pieces(side, end)))
                });
                let ends: Vec<Change> = ends.collect();
                _ = document.change_steps(|steps| ends.into_iter().for_each(|end| steps.set(end)));
            }
            Self::Detour { track, shortcuts: Some(k), .. } => {
                if *track == 0 {
                    document.swap();
                }
                document.variant = Variant::Shortcut;
                document.k = *k;
            }
            Self::Detour { shortcuts: None, .. } | Self::Unrelated { .. } | Self::Scatter { .. } => {}
        }
    }
}
