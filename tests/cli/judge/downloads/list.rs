//! `--students`: from the class list to the grade book and the reports.

use super::*;

const LIST: &str = "\u{FEFF}รายชื่อนักเรียน ค่าย 2,,

เลขที่,ชื่อ-สกุล,ชื่อเล่น
1,นายกิตติพัฒน์ ใจดี,แบงค์
2,นายจิรายุ ศรีสุข,เจ
3,นายชยพล วงศ์ทอง,ไอซ์
4,นายณัฐวุฒิ แก้วมณี,นัท
5,นายธนกฤต บุญมา,แบงค์
6,นางสาวภัทรธิดา ยอดยิ่ง,น้ำ
7,นางสาววริศรา ชัยชนะ,เอิร์น
";

/// Each line has its name, its sources, and some words of its note.
const LINES: [(&str, &[&str], &str); 10] = [
    ("นายกิตติพัฒน์ ใจดี", &["01 แบงค์/carte.c", "01 แบงค์/old/carte.c"], "also sent old"),
    ("นายจิรายุ ศรีสุข", &["02/dp.c"], ""),
    ("นายชยพล วงศ์ทอง", &["ส่งช้า/ชยพล วงศ์ทอง.c"], ""),
    ("นายณัฐวุฒิ แก้วมณี", &["carte (1).c"], "only its AUTHOR:"),
    ("นายธนกฤต บุญมา", &[], "no work was found; the line แบงค์ may be"),
    ("นางสาวภัทรธิดา ยอดยิ่ง", &["06_น้ำ/carte.c"], ""),
    ("นางสาววริศรา ชัยชนะ", &[], "no work was found"),
    ("06_น้ำ/07 เอิร์น", &["06_น้ำ/07 เอิร์น/carte.c"], "its names disagree"),
    ("New folder/4", &["New folder/4.c"], "fits no row"),
    ("แบงค์", &["แบงค์/carte.c"], "นายกิตติพัฒน์ ใจดี and นายธนกฤต บุญมา"),
];

#[test]
fn the_grade_book_has_the_lists_students_and_each_report_has_only_their_sources() {
    let coach = Student::new();
    coach.write("class/list.csv", LIST);
    for (index, (_, sources, _)) in LINES.iter().enumerate() {
        for source in *sources {
            let author =
                if index == 3 { "ณัฐวุฒิ แก้วมณี" } else { "" };
            coach.write(&format!("class/{source}"), format!("// AUTHOR: {author}\nline_{index}"));
        }
    }
    let json = report(&coach, "class --students class/list.csv --results out --format json");
    assert_eq!(json.matches("\"student\":").count(), 9);
    let grades = cells(&read(coach.path("out/grades.csv")));
    assert_eq!(grades[0][12..], ["author", "first finding", "เลขที่", "ชื่อ-สกุล", "ชื่อเล่น"]);
    assert_eq!(grades.len(), 1 + LINES.len());
    let list = cells(LIST);
    for (index, ((name, sources, note), line)) in LINES.iter().zip(&grades[1..]).enumerate() {
        assert!(line[0] == *name && line[10].contains(note), "{line:?}");
        assert_eq!(line[7].replace('\\', "/"), *sources.first().unwrap_or(&""));
        assert_eq!(line[14..], *list.get(2 + index).unwrap_or(&vec![String::new(); 3]));
        let report = read(coach.path(&format!("out/reports/{}.html", name.replace('/', "-"))));
        let counts = ["line_", &format!("line_{index}")].map(|code| report.matches(code).count());
        assert_eq!(counts, [sources.len(); 2], "{name}");
        assert!(!report.contains("may be this student"), "{report}");
    }
}

#[test]
#[ignore = "slow"]
fn a_student_has_their_best_score_and_one_with_no_work_has_none() {
    if !has_tool("gcc", "the scores with a class list") {
        return;
    }
    let coach = Student::new();
    coach.write("list.csv", "Dao\nBank\nAnan\n");
    coach.write("class/Anan Dee_7_assignsubmission_file/anan.c", "?");
    coach.write("class/late/anan.c", read("solutions/accepted/carte.c"));
    coach.write("class/bank.c", "!");
    let ran = coach.command("class --students list.csv --format csv --results out").run();
    let scores: Vec<_> = cells(&ran.out)[1..].iter().map(|line| line[..3].join(" ")).collect();
    assert_eq!(scores, ["Dao  ", "Bank 0 0", "Anan 100 10"], "{ran:?}");
    assert!(coach.path("out/reports/Anan Dee_7_assignsubmission_file/report.html").exists());

    coach.write("list.csv", "Anan\n");
    let judge = || coach.command("class/late --students list.csv").run().status;
    assert_eq!(judge(), Some(0));
    coach.write("list.csv", "Anan\nDao\n");
    assert_eq!(judge(), Some(1));
}

#[test]
fn the_lists_cells_stay_text_and_its_headings_differ_from_ours() {
    let coach = Student::new();
    coach.write("class/007.c", "?");
    coach.write("list.csv", "ID,Name,Score,=x,\n007,<b>A</b>,=1+1,4/1,\"a\n\u{1B}b\"\n");
    let grades = cells(&report(&coach, "class --students list.csv --format csv --results out"));
    assert_eq!(grades[0][14..], ["ID", "Name", "Score (list)", "'=x", "list 5"]);
    assert_eq!(grades[1][14..], ["'007", "<b>A</b>", "'=1+1", "'4/1", r"a \u{1b}b"]);
    let page = read(coach.path("out/class.html"));
    assert!(!page.contains("<b>A") && page.contains("007 · =1+1 · 4/1"), "{page}");
    assert!(!read(coach.path("out/reports/-b-A--b-.html")).contains("=1+1"));
}

#[test]
fn a_list_inside_the_class_is_not_a_student() {
    let coach = Student::new();
    coach.write("class/02.c", "?");
    coach.write("class/list.csv", LIST);
    coach.write("other/02.c", "?");
    coach.write("other/coach/names.txt", LIST);
    coach.write("class.zip", zip(&[("m4/02.c", b"?"), ("m4/list.csv", LIST.as_bytes())]));
    for (args, lines) in [
        ("class", 1),
        ("class.zip --students class/list.csv", 7),
        ("class/02.c class/list.csv --students ./class/list.csv", 7),
        ("other --students other/coach/names.txt", 7),
    ] {
        assert_eq!(
            cells(&report(&coach, &format!("{args} --format csv"))).len(),
            1 + lines,
            "{args}"
        );
    }
}

#[test]
fn a_list_that_cannot_be_used_stops_carte_before_anything_is_judged_or_written() {
    let coach = Student::new();
    coach.write("class/x.c", "?");
    coach.write("list.csv", LIST);
    for (args, cause) in [
        ("class --students absent.csv", "absent.csv: cannot read the class list"),
        ("class --students class", "class: cannot read the class list"),
        ("class --students list.csv", "list.csv: the class list fits no source"),
        ("absent.zip --students list.csv", "nothing to judge"),
    ] {
        coach.judge(&format!("{args} --results out")).fails(2, cause);
    }
    let ran = coach.command("class --students list.csv --format html").run();
    assert!(ran.status == Some(2) && ran.out.contains("ไม่ตรงกับงานชิ้นใดเลย"), "{ran:?}");
}
