//! A class list in the forms that coaches save it.

use super::tree::{Node, tree, write};
use crate::class::list::{self, List};
use crate::class::{Class, Request, Rule, wording};
use crate::judge::process::Runner;
use std::io::{Cursor, Write};
use zip::write::{SimpleFileOptions, ZipWriter};

const STUDENTS: &str = "1,สมชาย ใจดี,ชาย\n2,Dao Srisuk,\n3,\"Fah, Jr.\",Name\n";
const CELLS: [[&str; 3]; 3] =
    [["1", "สมชาย ใจดี", "ชาย"], ["2", "Dao Srisuk", ""], ["3", "Fah, Jr.", "Name"]];

fn read(bytes: impl AsRef<[u8]>) -> Result<Vec<List>, String> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("list");
    std::fs::write(&path, bytes).unwrap();
    list::read(&path).map_err(|fault| wording::list_fault(&path, &fault).english)
}

fn cells(bytes: impl AsRef<[u8]>) -> Vec<Vec<String>> {
    read(bytes).unwrap().remove(0).rows.into_iter().map(|row| row.cells).collect()
}

fn names(text: &str) -> String {
    let names: Vec<_> =
        read(text).unwrap().remove(0).rows.into_iter().map(|row| row.name).collect();
    names.join("|")
}

#[test]
fn every_separator_line_end_and_encoding_gives_the_same_cells() {
    let with = |separator: &str| CELLS.map(|row| row.join(separator) + "\r\n").concat();
    let utf16 = |text: String, order: fn(u16) -> [u8; 2]| -> Vec<u8> {
        format!("\u{FEFF}{text}").encode_utf16().flat_map(order).collect()
    };
    let thai_byte = |char: char| if char.is_ascii() { char as u8 } else { char as u8 + 0xA0 };
    for bytes in [
        STUDENTS.into(),
        format!("\u{FEFF}{}", STUDENTS.trim_end()).into(),
        STUDENTS.replace('\n', "\r").into(),
        STUDENTS.replace('\n', ",\n\n,,,\n-,-\n").into(),
        with(";").into(),
        with(" ; ").into(),
        utf16(with("\t"), u16::to_le_bytes),
        utf16(with(";"), u16::to_be_bytes),
        STUDENTS.chars().map(thai_byte).collect(),
    ] {
        assert_eq!(cells(&bytes), CELLS, "{}", String::from_utf8_lossy(&bytes));
    }
}

#[test]
fn a_title_and_a_header_change_nothing() {
    for above in [
        "เลขที่,ชื่อ-สกุล,ชื่อเล่น",
        "No.,Full name,Nickname",
        "Platz,Schüler,Spitzname",
        "#,Pupil,Called",
        "Camp 2",
        ",รายชื่อนักเรียน ม.4/1",
        "sep=,\n,Camp 2\nTeacher,Somsri\n\nID,Name,Nickname",
        "Camp 2,,,,2027\nลำดับที่,ชื่อ - นามสกุล,ชื่อเล่น",
    ] {
        assert_eq!(cells(format!("{above}\n{STUDENTS}")), CELLS, "{above}");
    }
    for title in ["Camp 2", "Carte", "Students", "รายชื่อนักเรียน"] {
        assert_eq!(names(&format!("{title}\nName\nAnan\nBank")), "Anan|Bank", "{title}");
    }
    assert_eq!(
        names("Room 1\nNo,Name\n1,Anan\n2,Bank\nRoom 2\nNo,Name\n1,Chai\n2,Dao"),
        "Anan|Bank|Chai|Dao"
    );
}

#[test]
fn a_row_that_may_be_a_student_is_kept() {
    for (list, expected) in [
        ("Anan\nNick\nสกุลรัตน์\nเลขา", "Anan|Nick|สกุลรัตน์|เลขา"),
        ("Anan\nNote\nA\nB\nC\nD\nF\nName", "Anan|Note|A|B|C|D|F|Name"),
        ("Anan\nBank\nName", "Anan|Bank|Name"),
        ("Nickname\nชาย\nName\nBank", "ชาย|Name|Bank"),
        ("Anan,\n\nBank,B\nChai,C", "Anan|Bank|Chai"),
        ("Anan,Name\nBank,First", "Anan|Bank"),
        ("Anan,No,No,Student\nBank,Yes,No,Student", "Anan|Bank"),
        ("Student 1,Room 1\nStudent 2,Room 1", "Student 1|Student 2"),
        (",Anan\n1,Bank\n2,Chai", "Anan|Bank|Chai"),
        ("No,Name\nnew,Anan\n1,Bank\n2,Chai\nTotal,", "Anan|Bank|Chai|Total"),
        ("Anan,absent\nBank,1\nChai,2", "Anan|Bank|Chai"),
        ("Anan,A\nName,Nickname\nSomchai,S", "Anan|Somchai"),
    ] {
        assert_eq!(names(list), expected, "{list}");
    }
}

#[test]
fn a_line_has_the_students_name_and_no_other_cell() {
    assert_eq!(names("ID,Remarks,First name,Last name\n7,slow,Anan,Dee"), "Anan Dee");
    assert_eq!(names("a@x.example,Mr,Anan,A\nb@x.example,Mr,Bank,B"), "Anan|Bank");
    assert_eq!(names("6501\n6502"), "6501|6502");
}

/// Each sheet has its name, and the XML inside its `worksheet`.
/// The style 1 is a date, and the style 2 has five digits.
fn xlsx(sheets: &[(&str, &str)]) -> Vec<u8> {
    const KIND: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let link = |id: &str, kind: &str, target: &str| {
        format!(r#"<Relationship Id="{id}" Type="{KIND}/{kind}" Target="{target}"/>"#)
    };
    let (mut files, mut listed, mut links) = (Vec::new(), String::new(), String::new());
    for (name, xml) in sheets {
        files.push((format!("xl/worksheets/{name}.xml"), format!("<worksheet>{xml}</worksheet>")));
        listed += &format!(r#"<sheet name="{name}" r:id="{name}"/>"#);
        links += &link(name, "worksheet", &format!("worksheets/{name}.xml"));
    }
    let book = link("book", "officeDocument", "xl/workbook.xml");
    let styles = r#"<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts>
        <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>"#;
    files.extend([
        ("_rels/.rels".into(), format!("<Relationships>{book}</Relationships>")),
        ("xl/_rels/workbook.xml.rels".into(), format!("<Relationships>{links}</Relationships>")),
        ("xl/styles.xml".into(), styles.into()),
        (
            "xl/workbook.xml".into(),
            format!(r#"<workbook xmlns:r="{KIND}"><sheets>{listed}</sheets></workbook>"#),
        ),
    ]);
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in files {
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn text_cell(place: &str, text: &str) -> String {
    format!(r#"<c r="{place}" t="inlineStr"><is><t>{text}</t></is></c>"#)
}

#[test]
fn the_cells_of_an_xlsx_file_are_as_excel_shows_them() {
    let (room, first, second) =
        (text_cell("B2", "m4"), text_cell("XFD2", "ก"), text_cell("XFD9", "ข"));
    let sheet = format!(
        r#"<sheetData>
        <row r="2">{room}<c r="C2"><v>1</v></c><c r="D2" s="2"><v>651</v></c>{first}</row>
        <row r="9"><c r="C9"><f>C2+1</f><v>2</v></c><c r="D9" s="1"><v>46388</v></c>{second}</row>
        </sheetData><mergeCells><mergeCell ref="B2:B1048576"/></mergeCells>"#
    );
    let expected = [["m4", "1", "00651", "ก"], ["m4", "2", "2027-01-01", "ข"]];
    assert_eq!(cells(xlsx(&[("a", &sheet)])), expected);
}

#[test]
fn the_list_is_the_only_sheet_that_fits_a_source() {
    let (runner, folder) = (Runner::new().unwrap(), tempfile::tempdir().unwrap());
    write(folder.path(), "class", &Node::Folder(tree("anan.c bank.c")));
    let (named, path) = ([folder.path().join("class")], folder.path().join("list.xlsx"));
    let find = |names: [&str; 3]| {
        let [a, b, c] = names
            .map(|name| format!("<sheetData><row>{}</row></sheetData>", text_cell("A1", name)));
        std::fs::write(&path, xlsx(&[("a", &a), ("b", &b), ("c", &c)])).unwrap();
        let request = Request {
            named: &named,
            list: Some(&path),
            results: None,
            rule: Rule::ByEvidence,
            is_confined: false,
        };
        Class::find(&runner, &request).map_err(|error| error.english)
    };
    let class = find(["Read me", "Anan", ""]).unwrap();
    assert!(class.students[0].name == "Anan" && class.list_notes[0].english.contains("\"b\""));
    let error = find(["Bank", "Chai", "Anan"]).err().unwrap();
    assert!(error.contains("more than one sheet") && error.contains(": a, c."), "{error}");
}

#[test]
fn a_list_that_cannot_be_read_gets_the_cause() {
    let rows = |count: usize| (0..count).map(|row| format!("p{row}\n")).collect::<String>();
    assert_eq!(cells(rows(10_000)).len(), 10_000);
    assert_eq!(cells("a,".repeat(256))[0].len(), 256);
    let whole = xlsx(&[("a", "<sheetData></sheetData>")]);
    for (bytes, cause) in [
        (rows(10_001).as_bytes(), "too large"),
        ("a,".repeat(257).as_bytes(), "too large"),
        (" ".repeat((8 << 20) + 1).as_bytes(), "too large"),
        (b"", "has no student"),
        (b"No,Name\r\n,\r\n", "has no student"),
        (&whole, "has no student"),
        (&whole[..whole.len() / 2], "is broken"),
        (b"1\0,\0A\0\n\0", "CSV in UTF-8"),
        (b"\xFF\xFE\0\0A\0\0\0", "CSV in UTF-8"),
        (b"%PDF-1.7", "not an .xlsx or a CSV file"),
        (b"\xD0\xCF\x11\xE0", "has a password"),
        (b"1,Anan\r\n\r\n2,\"Bank\r\n3,Chai\r\n", "line 3 of the class list has a \""),
    ] {
        let error = read(bytes).err().unwrap_or_default();
        assert!(error.contains(cause), "{cause}: {error}");
    }
}
