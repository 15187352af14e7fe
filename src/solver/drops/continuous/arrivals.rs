//! The entries of A and B that edges have brought to the present row. Few columns have any, so they are marked.

use crate::solver::drops::trails::Reach;

const WORD: usize = u64::BITS as usize;

#[derive(Clone, Copy, Default)]
pub struct Arrival {
    /// A: X's walker is at the row's vertex, and Y's on an edge that ends in the column's.
    pub on_y_edge: Reach,
    /// B: Y's walker is at the column's vertex, and X's on an edge that ends in the row's.
    pub on_x_edge: Reach,
}

pub struct Arrivals {
    by_column: Vec<Arrival>,
    /// A bit for each column, and a bit for each word of those that is not 0.
    marks: [Vec<u64>; 2],
    /// The first marked column, or `usize::MAX`.
    pub first: usize,
}

impl Arrivals {
    pub fn new(columns: usize) -> Self {
        let marks = [WORD, WORD * WORD].map(|size| vec![0; columns.div_ceil(size)]);
        Self { by_column: vec![Arrival::default(); columns], marks, first: usize::MAX }
    }

    #[inline]
    pub fn at(&mut self, column: usize) -> &mut Arrival {
        self.marks[0][column / WORD] |= 1 << (column % WORD);
        self.marks[1][column / (WORD * WORD)] |= 1 << (column / WORD % WORD);
        self.first = self.first.min(column);
        &mut self.by_column[column]
    }

    /// Removes what has arrived in a column. Nothing may be left in an earlier one.
    #[inline]
    pub fn take(&mut self, column: usize) -> Arrival {
        if column != self.first {
            return Arrival::default();
        }
        let [columns, words] = &mut self.marks;
        let mut word = column / WORD;
        columns[word] &= columns[word] - 1;
        if columns[word] == 0 {
            words[word / WORD] &= words[word / WORD] - 1;
            let group = (word / WORD..words.len()).find(|&group| words[group] != 0);
            word = group.map_or(usize::MAX, |group| group * WORD + words[group].trailing_zeros() as usize);
        }
        self.first = columns.get(word).map_or(usize::MAX, |bits| word * WORD + bits.trailing_zeros() as usize);
        std::mem::take(&mut self.by_column[column])
    }
}
