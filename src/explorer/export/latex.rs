//! Labels for the formats that LaTeX typesets, and what else TikZ and Ipe have in common.

use crate::explorer::drawing::figure::Figure;
use crate::explorer::drawing::shape::{Shape, Text};
use crate::explorer::words::names::SUBSCRIPTS;
use kurbo::{Affine, Size, Vec2};

/// A figure of the usual shape is then about as wide as the text of a paper, with labels of 7 to 9 pt.
const POINTS_PER_PIXEL: f64 = 0.55;

/// Letters beyond ASCII that pdfLaTeX sets with no package.
const ACCENTED: &str =
    "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿĂăĆćČčĎďĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŤťŮůŰűŹźŻżŽž";

/// In points with y up, and with the background as the first shape.
pub fn on_paper(figure: &Figure) -> (Size, impl Iterator<Item = Shape>) {
    let size = figure.size * POINTS_PER_PIXEL;
    let flip = Affine::FLIP_Y.then_translate(Vec2::new(0.0, size.height));
    let background = figure.background.map(|colour| Shape::Fill(kurbo::Shape::to_path(&figure.bounds(), 0.1), colour));
    // Bold labels are the ones that lie over cells. LaTeX cannot give them a rim, so they get a pale box.
    let backed = figure.shapes.iter().flat_map(|shape| {
        let is_bold = matches!(shape, Shape::Text(text, _) if text.bold && text.content.len() > 1);
        let backing = || kurbo::Shape::to_path(&shape.bounds().to_rounded_rect(3.0), 0.1);
        is_bold.then(|| Shape::Fill(backing(), figure.palette.paper.faded(0.65))).into_iter().chain([shape.clone()])
    });
    let shapes = background.into_iter().chain(backed).map(move |shape| {
        match shape.placed(POINTS_PER_PIXEL, Vec2::ZERO) {
            Shape::Fill(path, colour) => Shape::Fill(flip * path, colour),
            Shape::Stroke(path, pen) => Shape::Stroke(flip * path, pen),
            // LaTeX's standard fonts come in whole points, and its bold one is wide.
            Shape::Text(text, at) => {
                let size = if text.bold { 0.9 * text.size } else { text.size }.round();
                Shape::Text(Text { size, ..text }, flip * at)
            }
        }
    });
    (size, shapes)
}

pub fn label(text: &Text) -> String {
    let (ours, quoted) = text.content.split_at(text.content.len() - text.quoted);
    let source = notation(ours) + &quoted.chars().map(escaped).collect::<String>();
    if text.bold { format!("\\textbf{{\\boldmath {source}}}") } else { source }
}

/// Our own words, with the names of curves, vertices and numbers in math mode.
fn notation(text: &str) -> String {
    let (characters, mut source, mut index) = (text.chars().collect::<Vec<_>>(), String::new(), 0);
    let digit = |character: &char| SUBSCRIPTS.iter().position(|subscript| subscript == character);
    while let Some(&character) = characters.get(index) {
        let subscript: String =
            characters[index + 1..].iter().map_while(digit).map(|digit| digit.to_string()).collect();
        let mut neighbours = [index.wrapping_sub(1), index + 1].into_iter().filter_map(|index| characters.get(index));
        source += &match character {
            _ if !subscript.is_empty() => format!("${character}_{{{subscript}}}$"),
            'X' | 'Y' | 'Z' | 'k' if !neighbours.any(char::is_ascii_alphabetic) => format!("${character}$"),
            'ε' => "$\\varepsilon$".into(),
            '≤' => "$\\le$".into(),
            '↑' => "$\\uparrow$".into(),
            '→' => "$\\to$".into(),
            '∞' => "$\\infty$".into(),
            '…' => "\\dots{}".into(),
            '’' => "'".into(),
            _ => escaped(character),
        };
        index += 1 + subscript.len();
    }
    source
}

fn escaped(character: char) -> String {
    match character {
        '{' | '}' | '$' | '&' | '#' | '%' | '_' => format!("\\{character}"),
        '\\' => "\\textbackslash{}".into(),
        '^' => "\\textasciicircum{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '<' => "\\textless{}".into(),
        '>' => "\\textgreater{}".into(),
        '|' => "\\textbar{}".into(),
        '"' => "\\texttt{\\char34}".into(),
        // These would join a neighbour in a ligature.
        '-' | '\'' | '`' => format!("{{}}{character}"),
        _ if character.is_whitespace() || character.is_control() => " ".into(),
        _ if character.is_ascii() || ACCENTED.contains(character) => character.into(),
        // pdfLaTeX would stop at it. XeLaTeX and LuaLaTeX set it if the font has it.
        _ => format!("\\ifdefined\\Umathchar {character}\\else?\\fi{{}}"),
    }
}
