//! The largest input that is accepted. `docs/formats.md` lists these for users.

/// Vertices on one curve.
pub const MAX_VERTICES: usize = 1_000_000;
/// Vertices on one curve where a shortcut may have any span, which takes quadratic time or more.
pub const MAX_VERTICES_ANY_SPAN: usize = 50_000;
/// Coordinates of one vertex. The cross product takes time quadratic in them.
pub const MAX_DIMENSION: usize = 4_096;
/// Coordinates of all the vertices of one curve together.
pub const MAX_COORDINATES: usize = 8_000_000;
/// The greatest k.
pub const MAX_K: usize = 1_000;
/// The greatest magnitude of a coordinate: its square is still a double.
pub const MAX_COORDINATE: f64 = 1e150;
/// The working memory of one pass over the free space, in bytes. A phone's browser can still allocate it.
pub const MAX_MEMORY: usize = 256 << 20;
/// Cells, intervals and points in one diagram.
pub const MAX_DIAGRAM_PARTS: usize = 2_000_000;
/// Candidate events that are examined to list every critical value.
pub const MAX_CRITICAL_CANDIDATES: usize = 10_000_000;
/// Bytes in a file.
pub const MAX_FILE_BYTES: usize = 100_000_000;
/// Points in a file, on all its curves together.
pub const MAX_FILE_POINTS: usize = 10_000_000;
/// Curves in a file.
pub const MAX_FILE_CURVES: usize = 250_000;
/// Cells in one row of a table. A row may be a whole series.
pub const MAX_ROW_CELLS: usize = MAX_VERTICES + 1;
/// Archives in one another. An export may be a zip archive of KMZ or gzip files.
pub const MAX_ARCHIVE_NESTING: usize = 3;
/// Levels of nesting in XML, JSON and WKT. Real files have about ten.
pub const MAX_NESTING: usize = 100;
