use crate::formats::table::cells::Row;
use std::collections::HashMap;

/// Rows in groups, which are numbered in the order in which they first appear.
#[derive(Clone)]
pub struct Partition {
    /// For each row.
    pub groups: Vec<u32>,
    /// For each group.
    pub sizes: Vec<u32>,
}

impl Partition {
    pub fn whole(rows: usize) -> Self {
        Self { groups: vec![0; rows], sizes: vec![rows as u32] }
    }

    /// Each group split by the values of a column. `None` if that gives more than `most` groups.
    pub fn split<'a>(&self, rows: &mut dyn Iterator<Item = Row<'a>>, column: usize, most: usize) -> Option<Self> {
        let mut split = Self { groups: Vec::with_capacity(self.groups.len()), sizes: Vec::new() };
        let (mut numbers, mut last) = (HashMap::new(), None);
        for (&group, row) in self.groups.iter().zip(rows) {
            let (key, next) = ((group, row.cell(column)), numbers.len() as u32);
            let number = match last {
                Some((last_key, number)) if last_key == key => number,
                _ => *numbers.entry(key).or_insert(next),
            };
            last = Some((key, number));
            split.push(number);
            if split.count() > most {
                return None;
            }
        }
        Some(split)
    }

    /// Adds a row to a group that exists, or to the next.
    pub fn push(&mut self, group: u32) {
        if group as usize == self.sizes.len() {
            self.sizes.push(0);
        }
        self.sizes[group as usize] += 1;
        self.groups.push(group);
    }

    pub fn count(&self) -> usize {
        self.sizes.len()
    }

    /// Each row with the one before it in its group, when they are taken in some order.
    pub fn steps<'s>(&'s self, order: &'s [usize]) -> impl Iterator<Item = (usize, usize)> + 's {
        let mut last = vec![None; self.count()];
        order.iter().filter_map(move |&row| Some((last[self.groups[row] as usize].replace(row)?, row)))
    }
}
