//! A figure as a document of the drawing editor Ipe.

use super::latex::{label, on_paper};
use crate::explorer::drawing::figure::Figure;
use crate::explorer::drawing::palette::Colour;
use crate::explorer::drawing::shape::{Alignment, Shape};
use crate::explorer::drawing::svg::hundredths;
use crate::formats::write::xml_text;
use kurbo::{BezPath, PathEl, Point};

pub fn ipe(figure: &Figure) -> String {
    let (size, shapes) = on_paper(figure);
    // An opacity has to be named in a style sheet.
    let (mut percentages, mut body) = (Vec::new(), String::new());
    let mut paint = |attribute: &str, colour: Colour| {
        let [red, green, blue] = colour.rgb.map(|channel| f64::from(channel) / 255.0);
        let percentage = (100.0 * colour.alpha).round().max(1.0) as u8;
        if !percentages.contains(&percentage) {
            percentages.push(percentage);
        }
        format!("{attribute}=\"{red:.3} {green:.3} {blue:.3}\" opacity=\"{}\"", opacity_name(percentage))
    };
    for shape in shapes {
        body += &match shape {
            Shape::Fill(path, colour) => {
                format!("<path {} fillrule=\"wind\">\n{}</path>\n", paint("fill", colour), steps(&path))
            }
            Shape::Stroke(path, pen) => {
                let dash = pen.dash.map_or(String::new(), |[on, off]| format!(" dash=\"[{on:.2} {off:.2}] 0\""));
                let (paint, steps) = (paint("stroke", pen.colour), steps(&path));
                format!("<path {paint} pen=\"{:.2}\" cap=\"1\" join=\"1\"{dash}>\n{steps}</path>\n", pen.width)
            }
            Shape::Text(text, at) => {
                let align = match text.anchor {
                    Alignment::Start => "left",
                    Alignment::Middle => "center",
                    Alignment::End => "right",
                };
                format!(
                    "<text {} transformations=\"translations\" type=\"label\" pos=\"{}\" size=\"{}\" halign=\"{align}\" valign=\"baseline\">{}</text>\n",
                    paint("stroke", text.colour),
                    pair(at),
                    text.size,
                    xml_text(&label(&text))
                )
            }
        };
    }
    let opacities = percentages.iter().map(|&percentage| {
        format!("<opacity name=\"{}\" value=\"{}\"/>\n", opacity_name(percentage), f64::from(percentage) / 100.0)
    });
    format!(
        "<?xml version=\"1.0\"?>\n<!DOCTYPE ipe SYSTEM \"ipe.dtd\">\n<ipe version=\"70218\" creator=\"Outlier Fréchet\">\n\
         <ipestyle name=\"outlier-frechet\">\n<layout paper=\"{size}\" origin=\"0 0\" frame=\"{size}\"/>\n{}</ipestyle>\n\
         <page>\n{body}</page>\n</ipe>\n",
        opacities.collect::<String>(),
        size = pair(size.to_vec2().to_point())
    )
}

fn opacity_name(percentage: u8) -> String {
    if percentage == 100 { "opaque".into() } else { format!("{percentage}%") }
}

fn pair(at: Point) -> String {
    format!("{} {}", hundredths(at.x), hundredths(at.y))
}

fn steps(path: &BezPath) -> String {
    let step = |element| match element {
        PathEl::MoveTo(to) => format!("{} m\n", pair(to)),
        PathEl::LineTo(to) => format!("{} l\n", pair(to)),
        PathEl::QuadTo(control, to) => format!("{} {} c\n", pair(control), pair(to)),
        PathEl::CurveTo(first, second, to) => format!("{} {} {} c\n", pair(first), pair(second), pair(to)),
        PathEl::ClosePath => "h\n".into(),
    };
    path.iter().map(step).collect()
}
