use super::line::{Line, WrittenVertex, wrapped};
use super::xml::xml_text;

pub fn gpx(lines: &[Line]) -> String {
    let mut text = String::from(concat!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n",
        "<gpx version=\"1.1\" creator=\"Outlier Fréchet\" xmlns=\"http://www.topografix.com/GPX/1/1\">\n"
    ));
    for Line { role, name, vertices } in lines {
        text += &format!(
            "  <trk>\n    <name>{}</name>\n    <trkseg>\n",
            xml_text(if name.is_empty() { role } else { name })
        );
        for &WrittenVertex { point: [longitude, latitude], time, height, .. } in vertices {
            let longitude = wrapped(longitude);
            let height = height.map(|height| format!("<ele>{height}</ele>")).unwrap_or_default();
            let time = time.map(|time| format!("<time>{time}</time>")).unwrap_or_default();
            let end =
                if height.is_empty() && time.is_empty() { "/>".into() } else { format!(">{height}{time}</trkpt>") };
            text += &format!("      <trkpt lat=\"{latitude}\" lon=\"{longitude}\"{end}\n");
        }
        text += "    </trkseg>\n  </trk>\n";
    }
    text + "</gpx>\n"
}
