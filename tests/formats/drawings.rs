use crate::{has_notice, outline, read, refusal};

#[test]
fn svg_gives_its_straight_lines_where_they_are_drawn() {
    let file = read(
        r#"<svg><defs><path d="M0 0L9 9"/></defs><polyline id="a" points="1,2 3,4"/>
        <g transform="translate(10 0)"><g><path id="b" transform="scale(2)" d="m1 2h1v1z"/></g><path d="M0 0C1 1 2 2 3 3"/></g>
        <polygon id="c" points="0 0 1 0 1 1"/></svg>"#,
    );
    assert_eq!(outline(&file), [("a", 2), ("b", 4), ("c", 4)]);
    assert_eq!(file.curves[0].points, [[1.0, -2.0], [3.0, -4.0]]);
    assert_eq!(file.curves[1].points, [[12.0, -4.0], [14.0, -4.0], [14.0, -6.0], [12.0, -4.0]]);
    assert!(has_notice(&file, "is skipped (line 2)") && has_notice(&file, "negated"));
    assert!(refusal("<svg><circle r='1'/></svg>").contains("rows of points"));
}

#[test]
fn ipe_and_inkml_give_theirs() {
    let ipe = r#"<ipe><ipestyle><symbol><path>0 0 m 1 1 l</path></symbol></ipestyle>
        <page><group matrix="1 0 0 1 5 0"><path>1 2 m
        3 4 l h</path></group><path>1 0 0 1 0 0 e</path></page></ipe>"#;
    assert_eq!(read(ipe).curves[0].points, [[6.0, 2.0], [8.0, 4.0], [6.0, 2.0]]);
    assert_eq!(read("<ink><trace>1 2 900, 3 4 901</trace></ink>").curves[0].points, [[1.0, -2.0], [3.0, -4.0]]);
    assert!(refusal("<ink><trace>1 2, '3 '4</trace></ink>").contains("rows of points"));
}
