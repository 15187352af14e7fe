/// Where the coordinates are, if the format says so and no name has to.
pub struct Given {
    pub coordinates: [usize; 2],
    pub height: Option<usize>,
    pub geographic: Option<bool>,
    /// Whether a user cannot choose others. The first row is then the header.
    pub is_fixed: bool,
}

/// Columns that are made from another, and stand after the table's own.
pub struct Appended {
    pub first: usize,
    pub names: Vec<String>,
    /// A row for each of the table's.
    pub cells: Table,
}

/// Rows of trimmed text, stored end to end. Empty rows are left out.
pub struct Table {
    /// What a row's number counts: "line", "item" or "feature".
    pub unit: &'static str,
    /// None for JSON.
    pub delimiter: Option<u8>,
    /// The first and last line of each row that has line ends inside quotes.
    pub spanning_rows: Vec<(usize, usize)>,
    /// Whether the last row has none, and so may be cut off.
    pub lacks_line_end: bool,
    pub given: Option<Given>,
    pub appended: Option<Box<Appended>>,
    text: String,
    /// Where each cell starts in `text`, and at last where they end.
    cell_starts: Vec<u32>,
    /// Likewise for each row in `cell_starts`.
    row_starts: Vec<u32>,
    numbers: Vec<u32>,
}

#[derive(Clone, Copy)]
pub struct Row<'a> {
    table: &'a Table,
    pub index: usize,
    pub number: usize,
}

impl Table {
    pub fn new(unit: &'static str, delimiter: Option<u8>) -> Self {
        Self {
            unit,
            delimiter,
            spanning_rows: Vec::new(),
            lacks_line_end: false,
            given: None,
            appended: None,
            text: String::new(),
            cell_starts: vec![0],
            row_starts: vec![0],
            numbers: Vec::new(),
        }
    }

    pub fn push_row(&mut self, number: usize, cells: &mut dyn Iterator<Item = &str>) {
        let mut filled = self.cell_starts.len();
        for cell in cells {
            // Quotes are still there where a blank came before them.
            let cell = cell.trim();
            let cell = cell.strip_prefix('"').and_then(|cell| cell.strip_suffix('"')).map_or(cell, str::trim);
            self.text.push_str(cell);
            self.cell_starts.push(self.text.len() as u32);
            filled = if cell.is_empty() { filled } else { self.cell_starts.len() };
        }
        self.cell_starts.truncate(filled);
        if self.row_starts.last() != Some(&(filled as u32 - 1)) {
            self.row_starts.push(filled as u32 - 1);
            self.numbers.push(number as u32);
        }
    }

    /// A record with nothing in it is kept and reported, where an empty row would not be.
    pub fn push_record(&mut self, number: usize, cells: &[impl AsRef<str>]) {
        let before = self.row_count();
        self.push_row(number, &mut cells.iter().map(AsRef::as_ref));
        if self.row_count() == before {
            self.push_row(number, &mut ["null"].into_iter());
        }
    }

    pub fn row_count(&self) -> usize {
        self.numbers.len()
    }

    pub fn row(&self, index: usize) -> Row<'_> {
        Row { table: self, index, number: self.numbers[index] as usize }
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> + Clone {
        (0..self.row_count()).map(|index| self.row(index))
    }
}

impl<'a> Row<'a> {
    /// What its number counts.
    pub fn unit(self) -> &'static str {
        self.table.unit
    }

    /// Up to the last cell that is not empty.
    pub fn width(self) -> usize {
        (self.table.row_starts[self.index + 1] - self.table.row_starts[self.index]) as usize
    }

    #[inline]
    pub fn cell(self, column: usize) -> &'a str {
        let (table, column) = match &self.table.appended {
            Some(appended) if column >= appended.first => (&appended.cells, column - appended.first),
            _ => (self.table, column),
        };
        let cell = (table.row_starts[self.index] as usize).saturating_add(column);
        if cell >= table.row_starts[self.index + 1] as usize {
            return "";
        }
        &table.text[table.cell_starts[cell] as usize..table.cell_starts[cell + 1] as usize]
    }

    pub fn cells(self) -> impl Iterator<Item = &'a str> + Clone {
        (0..self.width()).map(move |column| self.cell(column))
    }

    /// A spreadsheet's last row may hold sums, which would pass for a vertex.
    pub fn is_total(self) -> bool {
        let is_label = |cell: &str| {
            ["total", "totals", "sum", "average", "mean"].iter().any(|label| cell.eq_ignore_ascii_case(label))
        };
        self.index + 1 == self.table.numbers.len() && is_label(self.cell(0).trim_end_matches(':'))
    }

    pub fn is_comment(self) -> bool {
        self.table.delimiter.is_some() && matches!(self.cell(0).as_bytes(), [b'#' | b'%', ..] | [b'/', b'/', ..])
    }
}
