use crate::archives::zip;
use crate::{TEN_O_CLOCK, has_notice, outline, read, refusal};

/// Each sheet is its name and its rows. Style 1 is a date.
fn workbook(sheets: &[(&str, &str)], texts: &str) -> Vec<u8> {
    let relation = |id: &str, kind: &str, target: &str| {
        let kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        format!(r#"<Relationship Id="{id}" Type="{kinds}/{kind}" Target="{target}"/>"#)
    };
    let each = |part: &dyn Fn(&str) -> String| String::from_iter(sheets.iter().map(|(name, _)| part(name)));
    let listed = each(&|name| format!(r#"<sheet name="{name}" r:id="{name}"/>"#));
    let related = each(&|name| relation(name, "worksheet", &format!("worksheets/{name}.xml")));
    let mut files = vec![
        (
            "_rels/.rels".into(),
            format!("<Relationships>{}</Relationships>", relation("a", "officeDocument", "xl/workbook.xml")),
        ),
        ("xl/workbook.xml".into(), format!("<workbook><sheets>{listed}</sheets></workbook>")),
        ("xl/_rels/workbook.xml.rels".into(), format!("<Relationships>{related}</Relationships>")),
        (
            "xl/styles.xml".into(),
            r#"<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>"#.into(),
        ),
        ("xl/sharedStrings.xml".to_string(), texts.to_string()),
    ];
    let sheet = |(name, rows): &(&str, &str)| {
        (format!("xl/worksheets/{name}.xml"), format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"))
    };
    files.extend(sheets.iter().map(sheet));
    zip(&Vec::from_iter(files.iter().map(|(path, text)| (&path[..], text.as_bytes()))))
}

const TEXTS: &str = r#"<sst uniqueCount="3"><si><t>when</t></si><si><t>x</t></si><si><t>y</t></si></sst>"#;
const ROWS: &str = r#"<row r="2"><c r="B2" t="s"><v>0</v></c><c r="C2" t="s"><v>1</v></c><c r="D2" t="s"><v>2</v></c></row>
<row r="3"><c r="B3" s="1"><v>44259.41666666666</v></c><c r="C3"><v>1.234</v></c><c r="D3"><f>1+1</f><v>2</v></c></row>
<row r="5"><c r="B5" s="1"><v>44259.5</v></c><c r="C5" t="e"><v>#N/A</v></c><c r="D5"><v>3</v></c></row>
<row r="6"><c r="B6" s="1"><v>44260</v></c><c r="C6"><v>3</v></c><c r="D6"><v>4</v></c></row>"#;

#[test]
fn each_sheet_is_a_table() {
    let notes = r#"<row r="1"><c r="A1" t="s"><v>0</v></c></row>"#;
    let file = read(workbook(&[("Notes", notes), ("Run 1.5", ROWS), ("Empty", ""), ("Again", ROWS)], TEXTS));
    assert_eq!(outline(&file), [("Run 1.5", 2), ("Again", 2)]);
    assert_eq!(file.curves[0].points, [[1.234, 2.0], [3.0, 4.0]]);
    assert_eq!(file.curves[0].times, Some(vec![Some(TEN_O_CLOCK), Some(TEN_O_CLOCK + 14 * 3_600_000)]));
    assert!(has_notice(&file, "sheet \"Notes\" is skipped") && has_notice(&file, "is skipped (line 5)"));
    assert_eq!(read(zip(&[("runs.xlsx", &workbook(&[("Sheet1", ROWS)], TEXTS))])).curves[0].name, "runs");
}

#[test]
fn a_workbook_cannot_ask_for_more_memory_than_the_limit() {
    let long = format!("<sst><si><t>{}</t></si></sst>", "a".repeat(1_000_000));
    let repeated = format!("<row>{}</row>", r#"<c t="s"><v>0</v></c>"#.repeat(101));
    assert!(refusal(workbook(&[("a", &repeated)], &long)).contains("limit of 100 MB"));
    assert!(refusal(workbook(&[("a", ROWS)], &TEXTS.replace("\"3\"", "\"4000000000\""))).contains("claims more texts"));
    let corner = r#"<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>"#;
    assert_eq!(read(workbook(&[("a", corner)], TEXTS)).curves[0].points, [[1.0]]);
    assert!(
        refusal(workbook(&[("a", &ROWS.replace("<v>2</v></c></row>", "<v>9</v></c></row"))], TEXTS))
            .contains("cannot be read")
    );
}
