use super::line::Line;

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

pub fn csv(lines: &[Line], geographic: bool) -> String {
    // The byte-order mark makes Excel read names as UTF-8.
    let mut text = format!("\u{feff}curve,source,vertex,{}\r\n", if geographic { "longitude,latitude" } else { "x,y" });
    for Line { role, name, vertices } in lines {
        let name = cell(name);
        text.extend(vertices.iter().map(|(index, [x, y])| format!("{role},{name},{index},{x},{y}\r\n")));
    }
    text
}
