use super::line::{Axes, Line, WrittenVertex};

/// A spreadsheet runs a cell that starts like a formula, even in quotes. An apostrophe makes it text.
///
/// Where the list separator is a semicolon, a spreadsheet also starts a new cell after each one.
pub fn cell(text: &str) -> String {
    let defuse = |part: &str| {
        let is_formula = part.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@']);
        format!("{}{}", if is_formula { "'" } else { "" }, part.replace('"', "\"\""))
    };
    format!("\"{}\"", text.replace(char::is_control, " ").split(';').map(defuse).collect::<Vec<_>>().join(";"))
}

fn text_of(part: Option<impl ToString>) -> String {
    part.map(|part| part.to_string()).unwrap_or_default()
}

/// The columns of times and of heights are there if any vertex has one.
pub fn csv(lines: &[Line], axes: Axes) -> String {
    let all = || lines.iter().flat_map(|line| &line.vertices);
    let are_there = [all().any(|vertex| vertex.time.is_some()), all().any(|vertex| vertex.height.is_some())];
    let further = |cells: [String; 2]| -> String {
        cells.into_iter().zip(are_there).filter(|&(_, is_there)| is_there).map(|(cell, _)| format!(",{cell}")).collect()
    };
    let (names, coordinates) = match axes {
        Axes::Degrees => ("longitude,latitude", 0..2),
        Axes::Plane | Axes::Space => ("x,y", 0..2),
        Axes::TimeAndValue => ("t,value", 0..2),
        Axes::Value => ("value", 1..2),
    };
    let height = if axes == Axes::Space { "z" } else { "height" };
    // The byte-order mark makes Excel read names as UTF-8.
    let mut text = format!("\u{feff}curve,source,vertex,{names}{}\r\n", further(["time".into(), height.into()]));
    for Line { role, name, vertices } in lines {
        let name = cell(name);
        for &WrittenVertex { point, number, time, height } in vertices {
            let further = further([text_of(time), text_of(height)]);
            let point = Vec::from_iter(point[coordinates.clone()].iter().map(f64::to_string)).join(",");
            text += &format!("{role},{name},{},{point}{further}\r\n", text_of(number));
        }
    }
    text
}
