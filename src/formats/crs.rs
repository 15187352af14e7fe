//! Coordinate reference systems, for WKT and GeoJSON alike.

use super::words::shortened;
use std::fmt;

const WGS_84: u32 = 4326;

/// Stretches of EPSG codes whose systems are longitude and latitude in degrees from Greenwich, with none projected.
/// From version 11.022 of the EPSG dataset.
#[rustfmt::skip]
const GEOGRAPHIC: [[u16; 2]; 150] = [
    [3819, 3824], [3888, 3889], [3906, 3906], [4001, 4025], [4027, 4036], [4040, 4047], [4052, 4055], [4074, 4081],
    [4120, 4216], [4218, 4388], [4463, 4466], [4469, 4470], [4472, 4472], [4475, 4483], [4490, 4490], [4555, 4558],
    [4600, 4646], [4657, 4765], [4823, 4824], [4883, 4900], [4907, 5013], [5132, 5132], [5228, 5228], [5233, 5233],
    [5245, 5246], [5251, 5252], [5263, 5264], [5323, 5324], [5340, 5342], [5353, 5354], [5359, 5360], [5364, 5365],
    [5370, 5381], [5392, 5393], [5451, 5451], [5464, 5464], [5467, 5467], [5488, 5489], [5524, 5527], [5545, 5546],
    [5560, 5561], [5592, 5593], [5681, 5681], [5830, 5830], [5885, 5886], [6134, 6135], [6207, 6207], [6310, 6311],
    [6318, 6325], [6364, 6365], [6667, 6668], [6705, 6706], [6782, 6783], [6881, 6883], [6892, 6892], [6894, 6894],
    [6979, 6983], [6986, 6990], [7034, 7042], [7072, 7073], [7084, 7088], [7133, 7139], [7372, 7373], [7657, 7686],
    [7797, 7798], [7816, 7816], [7843, 7844], [7880, 7881], [7885, 7886], [7900, 7931], [8085, 8086], [8231, 8255],
    [8351, 8351], [8399, 8431], [8449, 8449], [8542, 8545], [8684, 8685], [8694, 8699], [8817, 8818], [8860, 8902],
    [8906, 8907], [8916, 8949], [8972, 9019], [9053, 9140], [9147, 9148], [9152, 9153], [9183, 9184], [9248, 9248],
    [9251, 9251], [9253, 9253], [9267, 9267], [9293, 9294], [9299, 9299], [9308, 9309], [9332, 9333], [9364, 9364],
    [9372, 9372], [9379, 9384], [9403, 9403], [9453, 9453], [9469, 9470], [9474, 9475], [9546, 9547], [9695, 9696],
    [9701, 9702], [9739, 9739], [9754, 9758], [9763, 9763], [9776, 9784], [9866, 9866], [9871, 9871], [9893, 9893],
    [9939, 9939], [9964, 9964], [9969, 9969], [9974, 9974], [9989, 10158], [10175, 10178], [10185, 10185],
    [10191, 10191], [10196, 10196], [10204, 10204], [10209, 10209], [10214, 10214], [10219, 10219], [10224, 10224],
    [10229, 10229], [10237, 10237], [10249, 10249], [10252, 10252], [10256, 10256], [10260, 10260], [10265, 10265],
    [10268, 10268], [10272, 10272], [10277, 10277], [10283, 10284], [10298, 10305], [10307, 10312], [10327, 10328],
    [10345, 10414], [10468, 10468], [10474, 10475], [10570, 10571], [10605, 10606], [10623, 10623], [10628, 10628],
    [10670, 10673], [20033, 20041], [20045, 20046],
];

#[derive(PartialEq)]
pub enum System {
    Epsg(u32),
    /// By its name, which may be empty.
    Other(String),
}

impl System {
    /// From a code, or a name such as `EPSG:4326`, `urn:ogc:def:crs:OGC:1.3:CRS84` or a URL.
    pub fn named(name: &str) -> Self {
        let name = name.trim().to_ascii_uppercase();
        let last = name.trim_end_matches('/').rsplit([':', '/', '#']).next().unwrap_or_default().replace(' ', "");
        match (last.as_str(), last.parse()) {
            // 4979 adds a height to 4326.
            ("CRS84" | "CRS84H" | "WGS84" | "84" | "4979", _) => Self::Epsg(WGS_84),
            ("CRS83", _) => Self::Epsg(4269),
            ("CRS27", _) => Self::Epsg(4267),
            (_, Ok(code)) => Self::Epsg(code),
            _ => Self::Other(shortened(&name, 60)),
        }
    }

    pub fn is_geographic(&self) -> bool {
        let Self::Epsg(code) = self else { return false };
        GEOGRAPHIC.iter().any(|&[first, last]| (first.into()..=last.into()).contains(code))
    }

    /// What a user should know about how it is read, as the end of a sentence.
    pub fn caveat(&self) -> Option<&'static str> {
        match self {
            Self::Epsg(WGS_84) => None,
            _ if self.is_geographic() => Some("is read as WGS 84, with no shift of the datum"),
            _ => Some("is not known as longitude and latitude, so it is read as plane coordinates"),
        }
    }
}

impl fmt::Display for System {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Epsg(code) => write!(formatter, "{code}"),
            Self::Other(name) if name.is_empty() => formatter.write_str("unnamed"),
            Self::Other(name) => formatter.write_str(name),
        }
    }
}
