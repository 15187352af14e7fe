use super::line::{Line, wrapped};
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
        for &(_, [longitude, latitude]) in vertices {
            let longitude = wrapped(longitude);
            text += &format!("      <trkpt lat=\"{latitude}\" lon=\"{longitude}\"/>\n");
        }
        text += "    </trkseg>\n  </trk>\n";
    }
    text + "</gpx>\n"
}
