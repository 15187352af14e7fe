use crate::recordings::fit;
use crate::structured::{GPX, KML};
use crate::{has_notice, outline, read, refusal, sizes};
use flate2::Compression;
use flate2::write::{DeflateEncoder, GzEncoder};
use rawzip::{CompressionMethod, ZipArchiveWriter};
use std::io::Write;

pub fn gzip(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes.as_ref()).unwrap();
    encoder.finish().unwrap()
}

pub fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = ZipArchiveWriter::new(Vec::new());
    for &(path, bytes) in files {
        let (mut entry, config) =
            archive.new_file(path).compression_method(CompressionMethod::DEFLATE).start().unwrap();
        let mut writer = config.wrap(DeflateEncoder::new(&mut entry, Compression::fast()));
        writer.write_all(bytes).unwrap();
        let (encoder, descriptor) = writer.finish().unwrap();
        encoder.finish().unwrap();
        entry.finish(descriptor).unwrap();
    }
    archive.finish().unwrap()
}

#[test]
fn a_packed_file_reads_like_the_file() {
    let in_two_streams = [gzip(&GPX[..100]), gzip(&GPX[100..]), vec![0; 9]].concat();
    let beside_clutter = zip(&[("__MACOSX/._a.gpx", b"\0\x05"), ("icon.png", b"\x89PNG"), ("a.gpx", GPX.as_bytes())]);
    for packed in [gzip(GPX), in_two_streams, beside_clutter] {
        assert_eq!(read(packed), read(GPX));
    }
}

#[test]
fn an_export_gives_the_curves_of_all_its_tracks() {
    let (ride, kmz) = (gzip(fit(false)), zip(&[("doc.kml", KML.as_bytes())]));
    let file = read(zip(&[
        ("prices.csv", b"a,b\n1,2\n"),
        ("rides/12.fit.gz", &ride),
        ("map.kmz", &kmz),
        ("notes.txt", b"Hello"),
    ]));
    assert_eq!(outline(&file), [("12", 3), ("line", 2), ("ride", 2)]);
    assert!(has_notice(&file, "prices.csv is skipped") && has_notice(&file, "notes.txt is skipped"));
}

#[test]
fn a_cut_off_gzip_file_gives_its_whole_lines() {
    let packed = gzip((1000..3000).map(|step| format!("{step},{}\n", step * step)).collect::<String>());
    let file = read(&packed[..packed.len() / 2]);
    assert!(sizes(&file)[0] > 500 && has_notice(&file, "cut off"));
    let track = gzip(format!("<gpx><trk>{}", "<trkpt lat='1' lon='2'/>".repeat(9)));
    assert!(has_notice(&read(&track[..track.len() - 4]), "as far as it goes (line 1)."));
    assert!(file.curves[0].points.iter().all(|point| point[1] == point[0] * point[0]));
}

#[test]
fn what_cannot_be_unpacked_is_named() {
    let (kmz, mut garbled) = (zip(&[("doc.kml", KML.as_bytes())]), gzip(GPX));
    let checksum = garbled.len() - 6;
    garbled[checksum] ^= 1;
    for (bytes, cause) in [
        (zip(&[("[Content_Types].xml", b"<a/>"), ("xl/workbook.xml", b"<a/>")]), "Excel workbook cannot be read"),
        (zip(&[("roads.dbf", b""), ("roads.SHP", b"")]), "shapefile"),
        (zip(&[]), "holds no file"),
        (zip(&[("a.csv", b"x,y\n")]), "a.csv: the file has no points"),
        (kmz[..kmz.len() - 30].to_vec(), "cut off or damaged"),
        (garbled, "gzip file is damaged"),
        (gzip(gzip(gzip(gzip(GPX)))), "limit of 3 levels"),
    ] {
        assert!(refusal(&bytes).contains(cause), "{}", refusal(&bytes));
    }
}

#[test]
fn the_size_limit_holds_on_all_that_is_unpacked_together() {
    let (megabyte, limit) = (gzip(vec![b' '; 1_000_000]), "unpacked, it is over the limit of 100 MB");
    assert!(refusal(megabyte.repeat(101)).contains(limit));
    assert!(refusal(zip(&[("a.gz", &megabyte.repeat(60)), ("b.gz", &megabyte.repeat(60))])).contains(limit));
}

#[test]
fn a_member_that_is_not_wanted_does_not_stop_the_tracks() {
    let huge = vec![b' '; 100_000_001];
    let file = read(zip(&[("export.xml", &huge), ("roads.shp", b""), ("routes/a.gpx", GPX.as_bytes())]));
    assert_eq!(file.curves, read(GPX).curves);
    assert!(has_notice(&file, "export.xml is skipped: unpacked") && has_notice(&file, "roads.shp is skipped"));
    assert!(
        refusal(zip(&[("stops.txt", b"stop_lat,stop_lon\n1,2\n"), ("trips.txt", b"")])).contains("without shapes.txt")
    );
}
