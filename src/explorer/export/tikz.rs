//! A figure as a `tikzpicture`, to `\input`.

use super::latex::{label, on_paper};
use crate::explorer::drawing::figure::Figure;
use crate::explorer::drawing::palette::Colour;
use crate::explorer::drawing::shape::{Alignment, Shape};
use crate::explorer::drawing::svg::hundredths;
use kurbo::{BezPath, PathEl, PathSeg, Point};

/// pdfLaTeX has 5 million words of memory by default. TikZ takes 1.9 million to load, and about 20 for each point drawn.
const MOST_POINTS: usize = 120_000;
/// A path takes several times more while it is built, and time that grows with its square.
const LONGEST_PATH: usize = 2_000;

/// Refuses a figure that pdfLaTeX could not compile.
pub fn tikz(figure: &Figure) -> Result<String, &'static str> {
    let (size, shapes) = on_paper(figure);
    let shapes: Vec<Shape> = shapes.flat_map(in_pieces).collect();
    let points = |shape: &Shape| match shape {
        Shape::Fill(path, _) | Shape::Stroke(path, _) => {
            path.segments().map(|piece| if let PathSeg::Line(_) = piece { 1 } else { 3 }).sum()
        }
        Shape::Text(..) => 0,
    };
    if shapes.iter().map(points).sum::<usize>() > MOST_POINTS {
        return Err(
            "This figure has more lines than pdfLaTeX has memory for. Zoom in, or export it as Ipe, SVG or PNG.",
        );
    }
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
    Ok(format!(
        "% Needs \\usepackage{{tikz}}.\n\\begin{{tikzpicture}}[x=1pt, y=1pt, line cap=round, line join=round, inner sep=0pt]\n\
         {}\\useasboundingbox (0,0) rectangle {};\n{body}\\end{{tikzpicture}}\n",
        definitions.collect::<String>(),
        pair(size.to_vec2().to_point())
    ))
}

/// The same picture in short paths. A fill is cut only between outlines, and only if none of them is a hole.
fn in_pieces(shape: Shape) -> Vec<Shape> {
    match shape {
        Shape::Stroke(path, pen) if path.elements().len() > LONGEST_PATH => {
            let segments: Vec<_> = path.segments().collect();
            let piece = |some: &[PathSeg]| Shape::Stroke(BezPath::from_path_segments(some.iter().copied()), pen);
            segments.chunks(LONGEST_PATH).map(piece).collect()
        }
        Shape::Fill(path, colour) if path.elements().len() > LONGEST_PATH => {
            let outlines: Vec<&[PathEl]> =
                path.elements().chunk_by(|_, next| !matches!(next, PathEl::MoveTo(_))).collect();
            let turns = |sign: f64| outlines.iter().any(|outline| sign * kurbo::Shape::area(outline) > 1e-6);
            if turns(1.0) && turns(-1.0) {
                return vec![Shape::Fill(path, colour)];
            }
            let piece = |some: &[&[PathEl]]| Shape::Fill(BezPath::from_vec(some.concat()), colour);
            outlines.chunks((LONGEST_PATH * outlines.len() / path.elements().len()).max(1)).map(piece).collect()
        }
        Shape::Fill(..) | Shape::Stroke(..) | Shape::Text(..) => vec![shape],
    }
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
