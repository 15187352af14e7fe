use super::line::{Line, WrittenVertex};

/// A spreadsheet runs a cell that starts like a formula, even in quotes. An apostrophe makes it text.
///
/// Where the list separator is a semicolon, a spreadsheet also starts a new cell after each one.
fn cell(text: &str) -> String {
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
pub fn csv(lines: &[Line], geographic: bool) -> String {
    let all = || lines.iter().flat_map(|line| &line.vertices);
    let are_there = [all().any(|vertex| vertex.time.is_some()), all().any(|vertex| vertex.height.is_some())];
    let further = |cells: [String; 2]| -> String {
        cells.into_iter().zip(are_there).filter(|&(_, is_there)| is_there).map(|(cell, _)| format!(",{cell}")).collect()
    };
    let axes = if geographic { "longitude,latitude" } else { "x,y" };
    // The byte-order mark makes Excel read names as UTF-8.
    let mut text = format!("\u{feff}curve,source,vertex,{axes}{}\r\n", further(["time".into(), "height".into()]));
    for Line { role, name, vertices } in lines {
        let name = cell(name);
        for &WrittenVertex { point: [x, y], number, time, height } in vertices {
            let further = further([text_of(time), text_of(height)]);
            text += &format!("{role},{name},{},{x},{y}{further}\r\n", text_of(number));
        }
    }
    text
}
