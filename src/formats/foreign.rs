//! Formats that people bring and that are not read. A refusal names the format, and what to do.

use super::error::{Parsed, ReadError};

type Foreign = (&'static str, &'static str);

const AS_CSV: &str = "save its table as CSV";
const AS_XLSX: &str = "save it as XLSX or CSV";
const BY_GIS: &str = "export it as GeoJSON or CSV, with QGIS or ogr2ogr";
const BY_GPSBABEL: &str = "convert it to GPX, with GPSBabel";
const UNPACK: &str = "unpack it first, as only gzip and zip are read";
const NO_TRACK: &str = "open the track that it was made from";
const SHAPEFILE: Foreign = ("part of a shapefile", BY_GIS);
const UBX: Foreign = ("a u-blox log (UBX) without NMEA fixes", "convert it to NMEA or GPX");

/// By the bytes at an offset.
const SIGNATURES: [(usize, &[u8], Foreign); 23] = [
    (0, b"\0\0\x27\x0a", SHAPEFILE),
    (0, b"SQLite format 3\0", ("an SQLite database, such as a GeoPackage", BY_GIS)),
    (0, b"fgb\x03", ("FlatGeobuf", BY_GIS)),
    (0, b"PAR1\x15", ("a Parquet file", AS_CSV)),
    (0, b"ARROW1\0", ("an Arrow or Feather file", AS_CSV)),
    (0, b"\xd0\xcf\x11\xe0", ("an old Excel workbook (XLS), one with a password, or another Office file", AS_XLSX)),
    (0, b"\x89HDF", ("an HDF5 or NetCDF file", AS_CSV)),
    (0, b"CDF\x01", ("a NetCDF file", AS_CSV)),
    (0, b"CDF\x02", ("a NetCDF file", AS_CSV)),
    (0, b"\x93NUMPY", ("a NumPy array", AS_CSV)),
    (0, b"MATLAB 5.0 MAT", ("a MATLAB file", AS_CSV)),
    (0, b"X\n\0\0\0", ("an R data file", AS_CSV)),
    (0, b"MsRcf\0", ("a Garmin database (GDB)", BY_GPSBABEL)),
    (0, b"7z\xbc\xaf", ("a 7z archive", UNPACK)),
    (0, b"Rar!\x1a", ("a RAR archive", UNPACK)),
    (0, b"\xfd7zXZ", ("an xz archive", UNPACK)),
    (0, b"\x28\xb5\x2f\xfd", ("a Zstandard archive", UNPACK)),
    (4, b"1AY&SY", ("a bzip2 archive", UNPACK)),
    (257, b"ustar\0", ("a tar archive", UNPACK)),
    (257, b"ustar  \0", ("a tar archive", UNPACK)),
    (0, b"%PDF-", ("a PDF document", NO_TRACK)),
    (0, b"\x89PNG", ("a PNG picture", NO_TRACK)),
    (0, b"\xff\xd8\xff", ("a JPEG picture", NO_TRACK)),
];

/// Documents that are zip archives, by how the path of a file in them ends.
const DOCUMENTS: [(&str, Foreign); 4] = [
    ("xl/workbook.bin", ("an Excel workbook (XLSB)", AS_XLSX)),
    ("word/document.xml", ("a Word document", AS_CSV)),
    ("meta-inf/manifest.xml", ("an OpenDocument file (ODS)", AS_XLSX)),
    ("index/document.iwa", ("a Numbers spreadsheet", AS_XLSX)),
];

/// By how a text starts.
const OPENINGS: [(&str, Foreign); 6] = [
    ("!AIVD", ("a log of raw AIS messages", "decode it to CSV first")),
    ("OziExplorer Waypoint", ("an OziExplorer waypoint file", BY_GPSBABEL)),
    ("OziExplorer Route", ("an OziExplorer route file", BY_GPSBABEL)),
    ("PROJCS[", SHAPEFILE),
    ("GEOGCS[", SHAPEFILE),
    ("version https://git-lfs", ("a Git LFS pointer", "fetch the file that it stands for")),
];

fn check(found: Option<Foreign>) -> Parsed<()> {
    found.map_or(Ok(()), |(what, advice)| Err(ReadError::Invalid(format!("it is {what}, which is not read: {advice}"))))
}

/// Whether it has u-blox's binary messages of navigation. A log may begin in the middle of one.
fn is_ubx(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\xb5\x62")
        || bytes.windows(3).take(10_000).filter(|&three| three == b"\xb5\x62\x01").count() > 1
}

pub fn check_bytes(bytes: &[u8]) -> Parsed<()> {
    let has = |offset: usize, signature: &[u8]| bytes.get(offset..).is_some_and(|rest| rest.starts_with(signature));
    let is_dbase = matches!(bytes, [3, _, 1..=12, 1..=31, ..]);
    let found = SIGNATURES.iter().find(|&&(offset, signature, _)| has(offset, signature));
    check(found.map(|&(_, _, foreign)| foreign).or(is_dbase.then_some(SHAPEFILE)).or(is_ubx(bytes).then_some(UBX)))
}

pub fn check_path(path: &str) -> Parsed<()> {
    check(path.to_ascii_lowercase().ends_with(".shp").then_some(("a shapefile", BY_GIS)))
}

pub fn check_document(path: &str) -> Parsed<()> {
    let path = path.to_ascii_lowercase();
    check(DOCUMENTS.iter().find(|(ending, _)| path.ends_with(ending)).map(|&(_, foreign)| foreign))
}

pub fn check_text(text: &str) -> Parsed<()> {
    check(OPENINGS.iter().find(|(opening, _)| text.trim_start().starts_with(opening)).map(|&(_, foreign)| foreign))
}

pub fn unknown_xml(root: &str) -> ReadError {
    let advice = match root {
        "osm" => "it is OpenStreetMap data, so export the way as GPX or GeoJSON",
        "featurecollection" => "it is GML, so export it as GeoJSON, with QGIS or ogr2ogr",
        "workbook" => "it is a spreadsheet, so save its table as CSV",
        "html" => "it is a web page, so download the track itself",
        _ => "convert it to GPX if it is a track, or else save its points as rows of a CSV file",
    };
    ReadError::Invalid(format!("it is XML that starts with <{root}>, which is not read: {advice}"))
}

/// What a table's cell holds, if it is a position that is not read, and what to do.
pub fn in_cell(cell: &str) -> Option<Foreign> {
    const TO_DEGREES: &str = "convert them to longitude and latitude, or to eastings and northings";
    let tight = cell.get(..cell.len().min(60))?.replace(' ', "");
    let square = tight.trim_start_matches(|digit: char| digit.is_ascii_digit());
    let digits = square.trim_start_matches(|letter: char| letter.is_ascii_uppercase());
    let (zone, letters) = (tight.len() - square.len(), square.len() - digits.len());
    let are_digits = digits.bytes().all(|byte| byte.is_ascii_digit());
    let is_grid = are_digits && digits.len() % 2 == 0;
    let is_hex = cell.len() >= 42 && cell.bytes().all(|byte| byte.is_ascii_hexdigit());
    match (zone, letters, digits.len()) {
        (0, 2, 6..=10) if is_grid && tight.starts_with(['H', 'N', 'O', 'S', 'T']) => {
            Some(("Ordnance Survey grid references", TO_DEGREES))
        }
        (1..=2, 3, 4..=10) if is_grid => Some(("MGRS grid references", TO_DEGREES)),
        (1..=2, 1, 12..=13) if cell.matches(' ').count() >= 2 && are_digits => {
            Some(("UTM grid references", TO_DEGREES))
        }
        _ if is_hex && (cell.starts_with("010") || cell.starts_with("000")) => {
            Some(("geometries as WKB", "export them as WKT, with ST_AsEWKT"))
        }
        _ => None,
    }
}
