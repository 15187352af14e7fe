//! Which decimal mark a table uses.

use super::layout::Layout;
use super::number::{COMMA, DecimalMark, POINT};
use crate::formats::error::{Parsed, ReadError};
use crate::formats::notices::Notices;

impl DecimalMark {
    /// For a column that gives the order. If no cell settles it, it is the mark under which the column falls less often.
    pub fn of_order(layout: &Layout, column: usize) -> Self {
        let cells = || layout.records().map(|row| row.cell(column));
        if layout.table.delimiter.is_none() || !cells().any(|cell| cell.contains(',')) {
            return POINT;
        }
        let misfit = |mark: &Self| {
            let values = Vec::from_iter(cells().filter_map(|cell| mark.parse_strictly(cell)));
            (std::cmp::Reverse(values.len()), values.windows(2).filter(|pair| pair[1] < pair[0]).count())
        };
        [POINT, COMMA].into_iter().min_by_key(misfit).unwrap_or(POINT)
    }

    /// The mark that the cells which can be read only one way use.
    pub fn of(layout: &Layout, columns: &[usize], notices: &mut Notices) -> Parsed<Self> {
        let Some(delimiter) = layout.table.delimiter else { return Ok(POINT) };
        let (mut has_point, mut has_comma, mut in_doubt) = (false, false, [None, None]);
        for row in layout.rows().filter(|row| !row.is_comment()) {
            // Once decimal points are certain, only a comma can change anything.
            for cell in columns.iter().map(|&column| row.cell(column)).filter(|cell| cell.contains(['.', ','])) {
                if has_point && !has_comma && !cell.contains(',') {
                    continue;
                }
                match [POINT, COMMA].map(|mark| mark.parse_strictly(cell)) {
                    [Some(_), None] => has_point = true,
                    [None, Some(_)] => has_comma = true,
                    [Some(_), Some(_)] => {
                        _ = in_doubt[usize::from(cell.contains(','))].get_or_insert((cell, row.number))
                    }
                    [None, None] => {}
                }
            }
        }
        let unclear = |(cell, line): (&str, usize)| {
            let advice = "save the file with decimal points and without thousands separators";
            Err(ReadError::Invalid(format!(
                "\"{cell}\" in line {line} can be read as thousands or as a decimal: {advice}"
            )))
        };
        match (has_point, has_comma, in_doubt) {
            (true, false, _) | (_, _, [None, None]) => Ok(POINT),
            (false, true, _) => Ok(COMMA),
            (false, false, [Some((_, line)), None]) => {
                if delimiter == b';' {
                    notices.at_line("Points in numbers are read as decimal points, not as thousands separators", line);
                }
                Ok(POINT)
            }
            (false, false, [None, Some((_, line))]) if delimiter != b',' => {
                notices.at_line("Commas in numbers are read as decimal commas, not as thousands separators", line);
                Ok(COMMA)
            }
            (_, _, [_, Some(doubt)] | [Some(doubt), None]) => unclear(doubt),
        }
    }
}
