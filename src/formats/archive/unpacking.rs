use super::choosing::{is_track, keep_useful};
use super::member::{Member, Packing};
use super::workbook;
use crate::formats::error::{Parsed, ReadError};
use crate::formats::foreign;
use crate::formats::words::shortened;
use crate::limits::{MAX_ARCHIVE_NESTING, MAX_FILE_BYTES};
use flate2::bufread::{DeflateDecoder, GzDecoder};
use rawzip::{CompressionMethod, ZipArchive, ZipFileHeaderRecord, ZipSliceArchive};
use std::io::{self, ErrorKind, Read};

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

pub fn too_large() -> ReadError {
    ReadError::TooLarge(format!(
        "unpacked, it is over the limit of {} MB: open a part of it",
        MAX_FILE_BYTES / 1_000_000
    ))
}

fn broken_zip(error: impl std::fmt::Display) -> ReadError {
    ReadError::Invalid(format!("the zip archive is cut off or damaged ({error}): fetch or pack it again"))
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
            Packing::Zip => self.unzip(bytes, member.path.as_deref(), depth),
        };
        match unpacked {
            // One bad member leaves the others readable.
            Err(error @ ReadError::Invalid(_)) => self.members.push(Member { bytes: Err(error), ..member }),
            other => return other,
        }
        Ok(())
    }

    fn spend(&mut self, bytes: usize) -> Parsed<()> {
        self.allowance = self.allowance.checked_sub(bytes).ok_or_else(too_large)?;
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
        self.add(Member { is_cut_off, ..Member::at(path, Ok(bytes.into())) }, depth + 1)
    }

    /// `own_path` is that of the archive itself, if it is in another.
    fn unzip(&mut self, packed: &[u8], own_path: Option<&str>, depth: usize) -> Parsed<()> {
        let archive = ZipArchive::from_slice(packed).map_err(broken_zip)?;
        let mut headers = Vec::new();
        for header in archive.entries() {
            let header = header.map_err(broken_zip)?;
            let path = String::from_utf8_lossy(header.file_path().as_ref()).replace('\\', "/");
            foreign::check_document(&path)?;
            headers.push((shortened(&path, 200), header));
        }
        if headers.iter().any(|(path, _)| workbook::is_its_index(path)) {
            // The reader of workbooks has no limits of its own, so it only gets one that is known to be within ours.
            for (_, header) in &headers {
                workbook::check_part(&self.extract(&archive, header)??)?;
            }
            let sheets = workbook::sheets(packed, own_path, self.allowance)?;
            self.spend(sheets.iter().flat_map(|sheet| &sheet.bytes).map(|text| text.len()).sum())?;
            self.members.extend(sheets);
            return Ok(());
        }
        keep_useful(&mut headers)?;
        let size =
            |header: &ZipFileHeaderRecord| usize::try_from(header.uncompressed_size_hint()).unwrap_or(usize::MAX);
        let tracks = headers.iter().filter(|(path, _)| is_track(path)).map(|(_, header)| size(header));
        let (has_tracks, mut room) = (tracks.clone().count() > 0, tracks.fold(self.allowance, usize::saturating_sub));
        for (path, header) in headers {
            let is_extra = has_tracks && !is_track(&path);
            let bytes = match foreign::check_path(&path) {
                Err(error) => Err(error),
                Ok(()) if is_extra && size(&header) > room => Err(too_large()),
                Ok(()) => self.extract(&archive, &header)?.map(Into::into),
            };
            room -= if is_extra && bytes.is_ok() { size(&header) } else { 0 };
            self.add(Member::at(Some(path), bytes), depth + 1)?;
        }
        Ok(())
    }

    /// The outer error ends all unpacking, and the inner one is about this file alone.
    fn extract(&mut self, archive: &ZipSliceArchive<&[u8]>, header: &ZipFileHeaderRecord) -> Parsed<Parsed<Vec<u8>>> {
        let entry = archive.get_entry(header.wayfinder()).map_err(broken_zip)?;
        let (mut data, mut bytes) = (entry.data(), Vec::new());
        let refuse = |reason: &str| Err(ReadError::Invalid(format!("{reason}: unpack it first")));
        let read = match header.compression_method() {
            _ if header.flags().is_encrypted() => refuse("it has a password"),
            CompressionMethod::STORE => self.inflate(&mut data, &mut bytes)?.map_err(broken_zip),
            CompressionMethod::DEFLATE => self.inflate(&mut DeflateDecoder::new(data), &mut bytes)?.map_err(broken_zip),
            _ => refuse("it is packed by another method than Deflate"),
        };
        // Entries can share their data, so work that gives few bytes has to be paid for too.
        self.spend(entry.data().len().max(1000).saturating_sub(bytes.len()))?;
        let mut checksum = flate2::Crc::new();
        checksum.update(&bytes);
        Ok(match read {
            Ok(()) if checksum.sum() != header.crc32() => Err(broken_zip("a checksum is wrong")),
            read => read.map(|()| bytes),
        })
    }
}
