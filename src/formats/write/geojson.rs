use super::line::{Line, WrittenVertex, wrapped};
use serde_json::json;

pub fn geojson(lines: &[Line], geographic: bool) -> String {
    // In the 2008 format a null crs says that none can be assumed. RFC 7946 has no way to say so.
    let crs = if geographic { "" } else { r#""crs":null,"# };
    let features: Vec<String> = lines.iter().map(|line| feature(line, geographic)).collect();
    format!("{{\"type\":\"FeatureCollection\",{crs}\"features\":[\n{}\n]}}\n", features.join(",\n"))
}

fn feature(Line { role, name, vertices }: &Line, geographic: bool) -> String {
    // A LineString needs two positions.
    let vertices = if vertices.len() == 1 { vertices.repeat(2) } else { vertices.clone() };
    let has_times = vertices.iter().any(|vertex| vertex.time.is_some());
    let parts = if geographic { cut_at_date_line(&vertices) } else { vec![vertices] };
    // In the shape of the coordinates.
    let nested = |item: fn(&WrittenVertex) -> String| {
        let lists: Vec<_> = parts.iter().map(|part| part.iter().map(item).collect::<Vec<_>>().join(",")).collect();
        if let [list] = &lists[..] { format!("[{list}]") } else { format!("[[{}]]", lists.join("],[")) }
    };
    let coordinates = nested(|&WrittenVertex { point: [x, y], height, .. }| {
        serde_json::to_string(&[x, y].into_iter().chain(height).collect::<Vec<_>>()).unwrap_or_default()
    });
    // GeoJSON has no place for times. This one is where the converters from GPX put them.
    let times = match has_times {
        true => {
            let times = nested(|vertex| vertex.time.map_or("null".into(), |time| format!("\"{time}\"")));
            format!(r#","coordinateProperties":{{"times":{times}}}"#)
        }
        false => String::new(),
    };
    let (name, kind) = (json!(if name.is_empty() { role } else { name }), if parts.len() == 1 { "" } else { "Multi" });
    format!(
        r#"{{"type":"Feature","properties":{{"curve":"{role}","name":{name}{times}}},"geometry":{{"type":"{kind}LineString","coordinates":{coordinates}}}}}"#
    )
}

/// RFC 7946 joins positions by straight lines in longitude and latitude, which would go the long way round the Earth.
fn cut_at_date_line(vertices: &[WrittenVertex]) -> Vec<Vec<WrittenVertex>> {
    let (mut lines, mut line) = (Vec::new(), Vec::<WrittenVertex>::new());
    for vertex in vertices {
        let [longitude, latitude] = [wrapped(vertex.point[0]), vertex.point[1]];
        if let Some(&last) = line.last().filter(|last| (longitude - last.point[0]).abs() > 180.0) {
            let seam = 180_f64.copysign(last.point[0]);
            let share = (seam - last.point[0]) / (longitude + 2.0 * seam - last.point[0]);
            let between = |from: f64, to: f64| from + (to - from) * share;
            let height = last.height.zip(vertex.height).map(|(from, to)| between(from, to));
            let crossing = |side| WrittenVertex {
                point: [side, between(last.point[1], latitude)],
                height,
                ..WrittenVertex::default()
            };
            line.push(crossing(seam));
            lines.push(std::mem::replace(&mut line, vec![crossing(-seam)]));
        }
        line.push(WrittenVertex { point: [longitude, latitude], ..*vertex });
    }
    lines.push(line);
    lines
}
