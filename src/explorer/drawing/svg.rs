use super::figure::Figure;
use super::shape::{Alignment, FONTS, INDEX_DROP, INDEX_SIZE, Shape, Text};
use crate::formats::write::xml_text;
use kurbo::{BezPath, PathEl, Point};

pub fn hundredths(value: f64) -> f64 {
    (value * 100.0).round() / 100.0
}

/// Path data, to a hundredth of a pixel.
pub fn path_data(path: &BezPath) -> String {
    let at = |point: Point| format!("{} {}", hundredths(point.x), hundredths(point.y));
    let command = |element| match element {
        PathEl::MoveTo(to) => format!("M{}", at(to)),
        PathEl::LineTo(to) => format!("L{}", at(to)),
        PathEl::QuadTo(control, to) => format!("Q{} {}", at(control), at(to)),
        PathEl::CurveTo(first, second, to) => format!("C{} {} {}", at(first), at(second), at(to)),
        PathEl::ClosePath => "Z".into(),
    };
    path.iter().map(command).collect()
}

/// `dy` lowers an index and raises what follows, since many converters ignore `baseline-shift`.
fn markup(text: &Text) -> String {
    let (size, drop) = (INDEX_SIZE * text.size, INDEX_DROP * text.size);
    let piece = |(number, (run, is_index)): (usize, (String, bool))| match (number, is_index) {
        (_, true) => format!("<tspan font-size=\"{size:.1}\" dy=\"{drop:.1}\">{run}</tspan>"),
        (0, false) => xml_text(&run).to_string(),
        (_, false) => format!("<tspan dy=\"-{drop:.1}\">{}</tspan>", xml_text(&run)),
    };
    text.runs().into_iter().enumerate().map(piece).collect()
}

pub fn svg(figure: &Figure, [width, height]: [usize; 2]) -> String {
    let (across, down, paper) = (figure.size.width, figure.size.height, figure.palette.paper);
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {across:.2} {down:.2}\" \
         font-family=\"{FONTS}\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n"
    );
    if let Some(background) = figure.background {
        svg += &format!("<rect width=\"{across:.2}\" height=\"{down:.2}\" fill=\"{background}\"/>\n");
    }
    let opacity = |alpha: f32| if alpha < 1.0 { format!(" opacity=\"{alpha:.2}\"") } else { String::new() };
    for shape in &figure.shapes {
        svg += &match shape {
            Shape::Fill(path, colour) => {
                format!("<path d=\"{}\" fill=\"{colour}\"{}/>\n", path_data(path), opacity(colour.alpha))
            }
            Shape::Stroke(path, pen) => {
                let dash =
                    pen.dash.map_or(String::new(), |[on, off]| format!(" stroke-dasharray=\"{on:.1} {off:.1}\""));
                let (data, opacity) = (path_data(path), opacity(pen.colour.alpha));
                format!(
                    "<path d=\"{data}\" fill=\"none\" stroke=\"{}\" stroke-width=\"{:.2}\"{dash}{opacity}/>\n",
                    pen.colour, pen.width
                )
            }
            Shape::Text(text, at) => {
                let anchor = match text.anchor {
                    Alignment::Start => "start",
                    Alignment::Middle => "middle",
                    Alignment::End => "end",
                };
                let weight = if text.bold { " font-weight=\"600\"" } else { "" };
                let place = format!(
                    "x=\"{:.1}\" y=\"{:.1}\" font-size=\"{:.1}\" text-anchor=\"{anchor}\"{weight}",
                    at.x, at.y, text.size
                );
                // The rim is a copy underneath, since many converters ignore paint-order.
                let content = markup(text);
                format!(
                    "<text {place} fill=\"none\" stroke=\"{paper}\" stroke-width=\"3\" opacity=\"0.8\" aria-hidden=\"true\">{content}</text>\n\
                     <text {place} fill=\"{}\">{content}</text>\n",
                    text.colour
                )
            }
        };
    }
    svg + "</svg>\n"
}
