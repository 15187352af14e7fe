//! gzip and zip, and so KMZ and Excel workbooks.

#[cfg(feature = "archives")]
mod choosing;
mod member;
#[cfg(feature = "archives")]
mod unpacking;
#[cfg(feature = "archives")]
mod workbook;

use super::error::Parsed;
pub use member::Member;

pub fn is_archive(bytes: &[u8]) -> bool {
    member::Packing::of(bytes).is_some()
}

/// The files in an archive, one or more. Any other file is its own only member.
#[cfg(feature = "archives")]
pub fn unpack(bytes: &[u8]) -> Parsed<Vec<Member<'_>>> {
    unpacking::unpack(Member::whole(bytes))
}

#[cfg(not(feature = "archives"))]
pub fn unpack(bytes: &[u8]) -> Parsed<Vec<Member<'_>>> {
    let Some(packing) = member::Packing::of(bytes) else { return Ok(vec![Member::whole(bytes)]) };
    let name = if packing == member::Packing::Gzip { "gzip" } else { "zip" };
    Err(super::error::ReadError::Invalid(format!(
        "it is a {name} archive, and this build lacks the feature \"archives\": unpack it first"
    )))
}
