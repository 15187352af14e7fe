use super::line::{Line, wrapped};
use serde_json::json;

pub fn geojson(lines: &[Line], geographic: bool) -> String {
    let feature = |Line { role, name, vertices }: &Line| {
        let mut points: Vec<[f64; 2]> = vertices.iter().map(|&(_, point)| point).collect();
        // A LineString needs two positions.
        if points.len() == 1 {
            points.push(points[0]);
        }
        let properties = json!({ "name": if name.is_empty() { role } else { name }, "curve": role });
        let (kind, coordinates) = match &(if geographic { cut_at_date_line(&points) } else { vec![points] })[..] {
            [line] => ("LineString", serde_json::to_string(line).unwrap_or_default()),
            lines => ("MultiLineString", serde_json::to_string(lines).unwrap_or_default()),
        };
        format!(
            r#"{{"type":"Feature","properties":{properties},"geometry":{{"type":"{kind}","coordinates":{coordinates}}}}}"#
        )
    };
    // In the 2008 format a null crs says that none can be assumed. RFC 7946 has no way to say so.
    let crs = if geographic { "" } else { r#""crs":null,"# };
    let features: Vec<String> = lines.iter().map(feature).collect();
    format!("{{\"type\":\"FeatureCollection\",{crs}\"features\":[\n{}\n]}}\n", features.join(",\n"))
}

/// RFC 7946 joins positions by straight lines in longitude and latitude, which would go the long way round the Earth.
fn cut_at_date_line(points: &[[f64; 2]]) -> Vec<Vec<[f64; 2]>> {
    let (mut lines, mut line) = (Vec::new(), Vec::<[f64; 2]>::new());
    for [longitude, latitude] in points.iter().map(|&[longitude, latitude]| [wrapped(longitude), latitude]) {
        if let Some(&[from, from_latitude]) = line.last().filter(|last| (longitude - last[0]).abs() > 180.0) {
            let seam = 180_f64.copysign(from);
            let crossing = from_latitude + (latitude - from_latitude) * (seam - from) / (longitude + 2.0 * seam - from);
            line.push([seam, crossing]);
            lines.push(std::mem::replace(&mut line, vec![[-seam, crossing]]));
        }
        line.push([longitude, latitude]);
    }
    lines.push(line);
    lines
}
