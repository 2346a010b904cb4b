//! .xlsx and .ods files. The two in tests/inputs were saved by LibreOffice; the others are put together here.
#![cfg(feature = "workbooks")]

mod common;
use common::{assert_noted, assert_refused, fields, import, path};
use serde_json::json;
use std::io::{Cursor, Write};
use zip::write::{SimpleFileOptions, ZipWriter};

fn archive(entries: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in entries {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn ods_of(tables: &str) -> Vec<u8> {
    let content = format!(
        "<office:document-content><office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body></office:document-content>"
    );
    let manifest = ("META-INF/manifest.xml", "<manifest:manifest></manifest:manifest>");
    archive(&[("mimetype", "application/vnd.oasis.opendocument.spreadsheet"), manifest, ("content.xml", &content)])
}

/// Sheets by name, with bars between their cells.
fn ods(sheets: &[(&str, &str)]) -> Vec<u8> {
    let cell = |text: &str| match text.parse::<f64>() {
        _ if text.is_empty() => "<table:table-cell/>".into(),
        Ok(number) if number.is_finite() => {
            format!(r#"<table:table-cell office:value-type="float" office:value="{text}"/>"#)
        }
        _ => format!(r#"<table:table-cell office:value-type="string"><text:p>{text}</text:p></table:table-cell>"#),
    };
    let row =
        |row: &str| format!("<table:table-row>{}</table:table-row>", row.split('|').map(cell).collect::<String>());
    let table = |(name, rows): &(&str, &str)| {
        format!(r#"<table:table table:name="{name}">{}</table:table>"#, rows.lines().map(row).collect::<String>())
    };
    ods_of(&sheets.iter().map(table).collect::<String>())
}

/// One sheet, whose first row is x, y and close. Style 1 is a time of day, and 2 a date with one.
fn xlsx(rows: &str) -> Vec<u8> {
    let titles = ["x", "y", "close"].map(|title| format!(r#"<c t="inlineStr"><is><t>{title}</t></is></c>"#)).concat();
    let link = |kind: &str, target: &str| {
        let kind = format!("http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}");
        format!(r#"<Relationships><Relationship Id="rId1" Type="{kind}" Target="{target}"/></Relationships>"#)
    };
    archive(&[
        ("_rels/.rels", &link("officeDocument", "xl/workbook.xml")),
        ("xl/workbook.xml", r#"<workbook><sheets><sheet name="Day" sheetId="1" r:id="rId1"/></sheets></workbook>"#),
        ("xl/_rels/workbook.xml.rels", &link("worksheet", "worksheets/sheet1.xml")),
        (
            "xl/styles.xml",
            r#"<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="20"/><xf numFmtId="22"/></cellXfs></styleSheet>"#,
        ),
        (
            "xl/worksheets/sheet1.xml",
            &format!(
                "<worksheet><sheetData><row>{titles}</row><row><c><v>0</v></c><c><v>0</v></c></row>{rows}</sheetData></worksheet>"
            ),
        ),
    ])
}

fn closing(cell: &str) -> Vec<u8> {
    xlsx(&format!("<row><c><v>1.234</v></c><c><v>4</v></c>{cell}</row>"))
}

const STOPS: (&str, &str) = ("Stops", "name|service\nDepot|\nA|5\nB|6");

#[test]
fn times_merged_cells_and_a_sheet_of_travel_times_are_read() {
    for name in ["two-sheets.xlsx", "two-sheets.ods"] {
        let file = std::fs::read(path(&format!("tests/inputs/{name}"))).unwrap();
        let day = fields(&file);
        assert_eq!(day["travel_times"], json!([[0, 20, 10], [21, 0, 5], [11, null, 0]]), "{name}");
        assert_eq!(day["customers"][0]["name"], "Müller, Sohn");
        assert_eq!(day["customers"][0]["service"]["value"], 7.5);
        assert_eq!(day["customers"][1]["window"], json!([540, 550]));
        assert_eq!(import(&file).warnings, []);
        assert_noted(&file, "Ignored sheets: \"Read me\"");
    }
}

#[test]
fn a_cell_is_read_by_its_value_and_its_format() {
    let close = |cell: &str| fields(closing(cell))["customers"][0]["window"][1].clone();
    assert_eq!(close(r#"<c s="1"><v>0.39583333333333331</v></c>"#), 570);
    assert_eq!(close(r#"<c s="1"><v>1.0625</v></c>"#), 1530);
    assert_eq!(close(r#"<c s="2"><v>45720.395833333328</v></c>"#), 570);
    assert_eq!(close("<c><f>40+2</f><v>42</v></c>"), 42);
    assert_eq!(fields(closing(r#"<c t="inlineStr"><is><t>90,5</t></is></c>"#))["customers"][0]["x"], 1.234);
    assert_refused(closing("<c><f>40+2</f></c>"), &["sheet \"Day\"", "line 3", "=40+2"]);
    assert_refused(closing(r#"<c t="e"><v>#REF!</v></c>"#), &["line 3", "#REF!"]);
}

#[test]
fn a_matrix_may_have_labels_on_either_side_or_none() {
    for matrix in [
        "0|1|2\n3|0|4\n5|6|0",
        "Minutes\n\n||0|1|2\n|0|0|1|2\n|1|3|0|4\n|2|5|6|0",
        "to_0|to_1|to_2\n|1|2\n3||4\n5|6|",
        "B|0|5|6\nDepot|2|0|1\nA|4|3|0",
    ] {
        let file = ods(&[("Other", matrix), STOPS]);
        assert_eq!(fields(&file)["travel_times"], json!([[0, 1, 2], [3, 0, 4], [5, 6, 0]]), "{matrix}");
        assert_eq!(import(&file).warnings, [], "{matrix}");
    }
    assert_eq!(fields(ods(&[("Only", "|D|A\nD|0|1\nA|2|0")]))["travel_times"], json!([[0, 1], [2, 0]]));
}

#[test]
fn a_matrix_that_may_not_be_what_it_seems_gets_a_word() {
    let warning = |stops, name, matrix| import(ods(&[stops, (name, matrix)])).warnings[0].to_string();
    assert!(warning(STOPS, "Distances", "0|1|2\n3|0|4\n5|6|0").contains("distances"));
    assert!(warning(STOPS, "Times", "|P|Q|R\nP|0|1|2\nQ|3|0|4\nR|5|6|0").contains("not the places' names"));
    assert!(warning(("Stops", "x|y\n0|0\n1|1\n2|2"), "Other", "0|1\n2|0").contains("each of the 3 places"));
    assert_refused(ods(&[STOPS, ("Times", "0|1|2\n3|0|\n5|6|0")]), &["sheet \"Times\"", "line 2", "inf"]);
}

#[test]
fn what_unpacks_past_the_limits_is_refused() {
    let cell =
        r#"<table:table-cell table:number-columns-repeated="16000" office:value-type="float" office:value="1"/>"#;
    let rows = format!(r#"<table:table-row table:number-rows-repeated="1000000">{cell}</table:table-row>"#);
    assert_refused(ods_of(&format!(r#"<table:table table:name="S">{rows}</table:table>"#)), &["4 million cells"]);
    let far = (1000..2000).map(|row| format!(r#"<row r="{row}"><c r="XFD{row}"><v>1</v></c></row>"#));
    assert_refused(xlsx(&far.collect::<String>()), &["4 million cells"]);
    assert_refused(archive(&[("xl/workbook.xml", &" ".repeat(150_000_001))]), &["150 MB"]);
}

#[test]
fn a_damaged_file_or_another_archive_says_what_it_is() {
    assert_refused(archive(&[("word/document.xml", "")]), &["no .xlsx or .ods"]);
    assert_refused(&closing("")[..200], &["damaged"]);
    assert_refused(ods(&[("Empty", "")]), &["no sheet"]);
    assert_refused(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", &[".xls", "password"]);
}

#[test]
fn a_workbook_of_projects_may_have_its_budget_on_another_sheet() {
    let book =
        ods(&[("Settings", "Budget|150"), ("List", "Ideas\nProject|Cost|Profit|Hours\nA|100|30|5\nB|80.125|20|2")]);
    let import = paretour::formats::read_any(&book, &Default::default()).unwrap();
    let paretour::AnyInstance::Portfolio(portfolio) = import.instance else { panic!("it was read as a day") };
    assert_eq!((portfolio.budget(), portfolio.projects()[1].cost), (150.0, 80.125));
}
