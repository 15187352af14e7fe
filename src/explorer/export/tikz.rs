//! A figure as a `tikzpicture`, to `\input`.

use super::latex::{label, on_paper};
use crate::explorer::drawing::figure::Figure;
use crate::explorer::drawing::palette::Colour;
use crate::explorer::drawing::shape::{Alignment, Shape};
use crate::explorer::drawing::svg::hundredths;
use kurbo::{BezPath, PathEl, Point};

pub fn tikz(figure: &Figure) -> String {
    let (size, shapes) = on_paper(figure);
    let (mut colours, mut body) = (Vec::new(), String::new());
    let mut paint = |colour: Colour| {
        let number = colours.iter().position(|&rgb| rgb == colour.rgb).unwrap_or_else(|| {
            colours.push(colour.rgb);
            colours.len() - 1
        });
        let opacity = if colour.alpha < 1.0 { format!(", opacity={:.2}", colour.alpha) } else { String::new() };
        format!("frechet{number}{opacity}")
    };
    for shape in shapes {
        body += &match shape {
            Shape::Fill(path, colour) => format!("\\fill[{}]{};\n", paint(colour), steps(&path)),
            Shape::Stroke(path, pen) => {
                let dash =
                    pen.dash.map_or(String::new(), |[on, off]| format!(", dash pattern=on {on:.2}pt off {off:.2}pt"));
                format!("\\draw[{}, line width={:.2}pt{dash}]{};\n", paint(pen.colour), pen.width, steps(&path))
            }
            Shape::Text(text, at) => {
                let anchor = match text.anchor {
                    Alignment::Start => "base west",
                    Alignment::Middle => "base",
                    Alignment::End => "base east",
                };
                let font = format!("\\fontsize{{{0}}}{{{0}}}\\selectfont", text.size);
                format!(
                    "\\node[{}, anchor={anchor}, font={font}] at {} {{{}}};\n",
                    paint(text.colour),
                    pair(at),
                    label(&text)
                )
            }
        };
    }
    let definitions = colours.iter().enumerate().map(|(number, [red, green, blue])| {
        format!("\\definecolor{{frechet{number}}}{{RGB}}{{{red},{green},{blue}}}\n")
    });
    format!(
        "% Needs \\usepackage{{tikz}}.\n\\begin{{tikzpicture}}[x=1pt, y=1pt, line cap=round, line join=round, inner sep=0pt]\n\
         {}\\useasboundingbox (0,0) rectangle {};\n{body}\\end{{tikzpicture}}\n",
        definitions.collect::<String>(),
        pair(size.to_vec2().to_point())
    )
}

fn pair(at: Point) -> String {
    format!("({},{})", hundredths(at.x), hundredths(at.y))
}

fn steps(path: &BezPath) -> String {
    let step = |(index, element): (usize, PathEl)| {
        // TeX reads a line at a time, into a buffer of a fixed size.
        let space = if index % 8 == 7 { "\n  " } else { " " };
        match element {
            PathEl::MoveTo(to) => format!("{space}{}", pair(to)),
            PathEl::LineTo(to) => format!("{space}-- {}", pair(to)),
            PathEl::QuadTo(control, to) => format!("{space}.. controls {} .. {}", pair(control), pair(to)),
            PathEl::CurveTo(first, second, to) => {
                format!("{space}.. controls {} and {} .. {}", pair(first), pair(second), pair(to))
            }
            PathEl::ClosePath => " -- cycle".into(),
        }
    };
    path.iter().enumerate().map(step).collect()
}
