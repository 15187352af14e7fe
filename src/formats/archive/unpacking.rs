use super::member::{Member, Packing};
use crate::formats::error::{Parsed, ReadError};
use crate::formats::foreign;
use crate::formats::words::shortened;
use crate::limits::{MAX_ARCHIVE_NESTING, MAX_FILE_BYTES};
use flate2::bufread::{DeflateDecoder, GzDecoder};
use rawzip::{CompressionMethod, ZipArchive};
use std::io::{self, ErrorKind, Read};

/// What lies beside the tracks in a KMZ file or an export, and is not unpacked.
const PICTURES_AND_PAGES: [&str; 14] =
    ["png", "jpg", "jpeg", "gif", "bmp", "tif", "tiff", "svg", "heic", "mp4", "dae", "html", "pdf", "xsd"];

struct Unpacker<'a> {
    members: Vec<Member<'a>>,
    /// Bytes that may still be unpacked, on all levels together.
    allowance: usize,
}

pub fn unpack(file: Member) -> Parsed<Vec<Member>> {
    let mut unpacker = Unpacker { members: Vec::new(), allowance: MAX_FILE_BYTES };
    unpacker.add(file, 0)?;
    if unpacker.members.is_empty() {
        return Err(ReadError::Invalid("the zip archive holds no file that could be a track".into()));
    }
    Ok(unpacker.members)
}

fn broken_zip(error: impl std::fmt::Display) -> ReadError {
    ReadError::Invalid(format!("the zip archive is cut off or damaged ({error}): fetch or pack it again"))
}

fn is_of_use(path: &str) -> bool {
    let name = path.rsplit('/').next().unwrap_or_default();
    let is_picture = |ending: &str| PICTURES_AND_PAGES.iter().any(|known| known.eq_ignore_ascii_case(ending));
    !name.is_empty() && !name.starts_with('.') && !name.rsplit_once('.').is_some_and(|(_, ending)| is_picture(ending))
}

impl<'a> Unpacker<'a> {
    fn add(&mut self, member: Member<'a>, depth: usize) -> Parsed<()> {
        let Some((bytes, packing)) = member.bytes.as_ref().ok().and_then(|bytes| Some((bytes, Packing::of(bytes)?)))
        else {
            self.members.push(member);
            return Ok(());
        };
        let unpacked = match packing {
            _ if depth == MAX_ARCHIVE_NESTING => Err(ReadError::TooLarge(format!(
                "its archives are nested deeper than the limit of {MAX_ARCHIVE_NESTING} levels"
            ))),
            Packing::Gzip => self.gunzip(bytes, member.path.clone(), depth),
            Packing::Zip => self.unzip(bytes, depth),
        };
        match unpacked {
            // One bad member leaves the others readable.
            Err(error @ ReadError::Invalid(_)) => self.members.push(Member { bytes: Err(error), ..member }),
            other => return other,
        }
        Ok(())
    }

    fn spend(&mut self, bytes: usize) -> Parsed<()> {
        self.allowance = self.allowance.checked_sub(bytes).ok_or_else(|| {
            ReadError::TooLarge(format!(
                "unpacked, it is over the limit of {} MB: unpack it, and open a part of it",
                MAX_FILE_BYTES / 1_000_000
            ))
        })?;
        Ok(())
    }

    /// Appends to `bytes`, which keep what came before a fault.
    fn inflate(&mut self, packed: &mut dyn Read, bytes: &mut Vec<u8>) -> Parsed<io::Result<()>> {
        let mut piece = [0; 1 << 14];
        loop {
            match packed.read(&mut piece) {
                Ok(0) => return Ok(Ok(())),
                Ok(length) => {
                    self.spend(length)?;
                    bytes.extend_from_slice(&piece[..length]);
                }
                Err(error) => return Ok(Err(error)),
            }
        }
    }

    fn gunzip(&mut self, mut packed: &[u8], path: Option<String>, depth: usize) -> Parsed<()> {
        let (mut bytes, mut is_cut_off) = (Vec::new(), false);
        // A logger may append one stream to another, and pad the last.
        while Packing::of(packed) == Some(Packing::Gzip) && !is_cut_off {
            match self.inflate(&mut GzDecoder::new(&mut packed), &mut bytes)? {
                Ok(()) => {}
                Err(error) if error.kind() == ErrorKind::UnexpectedEof && !bytes.is_empty() => is_cut_off = true,
                Err(error) => return Err(ReadError::Invalid(format!("the gzip file is damaged ({error})"))),
            }
        }
        self.add(Member { path, bytes: Ok(bytes.into()), is_cut_off }, depth + 1)
    }

    fn unzip(&mut self, packed: &[u8], depth: usize) -> Parsed<()> {
        let archive = ZipArchive::from_slice(packed).map_err(broken_zip)?;
        let mut headers = Vec::new();
        for header in archive.entries() {
            let header = header.map_err(broken_zip)?;
            let path = String::from_utf8_lossy(header.file_path().as_ref()).replace('\\', "/");
            foreign::check_path(&path)?;
            if is_of_use(&path) {
                headers.push((shortened(&path, 200), header));
            }
        }
        for (path, header) in headers {
            let entry = archive.get_entry(header.wayfinder()).map_err(broken_zip)?;
            let (mut data, mut bytes) = (entry.data(), Vec::new());
            let refuse = |reason: &str| Err(ReadError::Invalid(format!("{reason}: unpack it first")));
            let read = match header.compression_method() {
                _ if header.flags().is_encrypted() => refuse("it has a password"),
                CompressionMethod::STORE => self.inflate(&mut data, &mut bytes)?.map_err(broken_zip),
                CompressionMethod::DEFLATE => {
                    self.inflate(&mut DeflateDecoder::new(data), &mut bytes)?.map_err(broken_zip)
                }
                _ => refuse("it is packed by another method than Deflate"),
            };
            // Entries can share their data, so work that gives few bytes has to be paid for too.
            self.spend(entry.data().len().max(1000).saturating_sub(bytes.len()))?;
            let mut checksum = flate2::Crc::new();
            checksum.update(&bytes);
            let bytes = match read {
                Ok(()) if checksum.sum() != header.crc32() => Err(broken_zip("a checksum is wrong")),
                read => read.map(|()| bytes.into()),
            };
            self.add(Member { path: Some(path), bytes, is_cut_off: false }, depth + 1)?;
        }
        Ok(())
    }
}
