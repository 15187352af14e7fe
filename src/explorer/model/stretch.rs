//! Axes that give some stretches of the curves more room than others.
//!
//! A free space diagram stays one under any increasing map of its axes: what is free, connected or reachable does not
//! change. A *position* is index + fraction along a curve, and its *place on the axis* is where that is drawn. Both
//! run from 0 to the last vertex.

use std::rc::Rc;

/// One axis. The default is even: each position is its own place.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Axis(Option<Rc<Table>>);

#[derive(Debug, PartialEq)]
struct Table {
    /// The places of evenly spaced positions, from the first vertex to the last.
    places: Vec<f64>,
    steps_per_edge: usize,
}

/// No number is NaN. Saying so lets an `Rc` see that a table equals itself without reading it.
impl Eq for Table {}

impl Axis {
    /// Each edge is cut into so many steps, and each step has a positive width, in any unit.
    pub fn with_widths(widths: &[f64], steps_per_edge: usize) -> Self {
        let last = (widths.len() / steps_per_edge) as f64;
        let mut places = vec![0.0];
        widths.iter().for_each(|width| places.push(places[places.len() - 1] + width));
        let total = places[widths.len()];
        places.iter_mut().for_each(|place| *place = *place / total * last);
        Self((!widths.is_empty()).then(|| Rc::new(Table { places, steps_per_edge })))
    }

    pub fn is_even(&self) -> bool {
        self.0.is_none()
    }

    /// Beyond its ends an axis is even.
    pub fn place(&self, position: f64) -> f64 {
        let Some(table) = &self.0 else { return position };
        let steps = position * table.steps_per_edge as f64;
        match table.places.get(steps as usize..steps as usize + 2) {
            Some(&[from, to]) if position >= 0.0 => from + (to - from) * steps.fract(),
            _ => position,
        }
    }

    /// The inverse of [`Self::place`].
    pub fn position(&self, place: f64) -> f64 {
        let Some(table) = &self.0 else { return place };
        let after = table.places.partition_point(|&other| other <= place);
        if after == 0 || after == table.places.len() {
            return place;
        }
        let [from, to] = [table.places[after - 1], table.places[after]];
        ((after - 1) as f64 + (place - from) / (to - from)) / table.steps_per_edge as f64
    }

    /// How many times its even width the edge at a position has.
    pub fn magnification(&self, position: f64) -> f64 {
        self.place(position.floor() + 1.0) - self.place(position.floor())
    }

    fn towards(&self, other: &Self, t: f64) -> Self {
        let Some(table) = other.0.as_ref().or(self.0.as_ref()).filter(|_| self != other) else { return self.clone() };
        let steps_per_edge = table.steps_per_edge;
        let positions = (0..table.places.len()).map(|step| step as f64 / steps_per_edge as f64);
        let places = positions.map(|position| self.place(position) * (1.0 - t) + other.place(position) * t).collect();
        Self(Some(Rc::new(Table { places, steps_per_edge })))
    }
}

/// The axes of X and of Y.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Stretch(pub [Axis; 2]);

impl Stretch {
    pub const EVEN: &Self = &Self([Axis(None), Axis(None)]);

    pub fn is_even(&self) -> bool {
        self.0.iter().all(Axis::is_even)
    }

    pub fn places(&self, positions: [f64; 2]) -> [f64; 2] {
        [0, 1].map(|side| self.0[side].place(positions[side]))
    }

    pub fn positions(&self, places: [f64; 2]) -> [f64; 2] {
        [0, 1].map(|side| self.0[side].position(places[side]))
    }

    /// A share of the way to other axes of the same curves.
    pub fn towards(&self, other: &Self, t: f64) -> Self {
        Self([0, 1].map(|side| self.0[side].towards(&other.0[side], t)))
    }
}
