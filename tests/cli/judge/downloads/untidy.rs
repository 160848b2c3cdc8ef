//! Classes from a USB stick, a chat or late work, from the command to each student's report.

use super::*;
use base64::prelude::{BASE64_STANDARD, Engine};

/// The option, the files with a space between them, and each line's name.
/// In a file, `+` is a space, and `=p1` names its author. `*2` counts a line's sources.
type Example = (&'static str, &'static str, &'static str);

const UNTIDY: &str = "p1/carte.c p2/main.c p3/dp.c p4/carte/main.c p4/carte/carte.cbp p4/shot.png \
    p5/carte.c p5/brute.c p5/gen.c p6/carte.c p6/old/carte.c p7/carte.c p7/carte.zip/carte.c";

const EXAMPLES: [Example; 11] = [
    (
        "",
        "p1/carte.c p2/carte.c p3/carte.c LateWork/p4.c LateWork/p5.c ส่งทีหลัง/p6/carte.c",
        "LateWork/p4, LateWork/p5, p1, p2, p3, ส่งทีหลัง/p6",
    ),
    (
        "",
        "p1/carte.c p2/carte.c p3/carte.c p3/p4/carte.c ploy/carte.c ploy/carte+(2).c",
        "p1, p2, p3, p3/p4, ploy, ploy/carte (2)",
    ),
    (
        "",
        "m4-1/01/carte.c m4-1/02/carte.c m4-2/01/carte.c m4-2/02/carte.c",
        "m4-1/01, m4-1/02, m4-2/01, m4-2/02",
    ),
    (
        "",
        "p1/carte.c=p2 p1/old.c=p1~ late/p3.c=p3 01_bank.c=Bank 05_bank.c=Bank carte(1).c=p4",
        "01_bank, 05_bank, late/p3, p1, p1/old, p4",
    ),
    ("", UNTIDY, "p1, p2, p3/dp, p4, p5, p5/brute, p5/gen, p6, p6/old, p7, p7/carte.zip"),
    ("--one-per-folder", UNTIDY, "p1, p2, p3, p4, p5*3, p6*2, p7*2"),
    ("", "p1/carte.c p1/old.c p2/carte.c p2/dp.c", "p1, p1/old, p2, p2/dp"),
    (
        "",
        "p1.c=YourName+YourLastName p2.c=- carte.zip/main.c=p3 carte(1).zip/carte.c=p4",
        "p1, p2, p3, p4",
    ),
    (
        "",
        "room/carte.cbp room/carte(1).c=p1 room/carte(2).c=p2 p3/carte.c=p3",
        "p3, room/carte(1), room/carte(2)",
    ),
    (
        "",
        "m4_1_12341_p1.c m4_1_12342_p2.c m4_2_12343_p3.c",
        "m4_1_12341_p1, m4_1_12342_p2, m4_2_12343_p3",
    ),
    (
        "",
        "Code+(File+responses)/carte+-+p1.c Code+(File+responses)/carte+-+05+-+p1.c",
        "carte - 05 - p1, carte - p1",
    ),
];

/// Each file holds this mark, which a report shows with the source.
const MARK: &str = "a_students_source";

fn write(coach: &Student, files: &str) {
    for file in files.split(' ').map(|file| file.replace('+', " ")) {
        let (path, author) = file.split_once('=').unwrap_or((&file, ""));
        let text = format!("// AUTHOR: {author}\n{MARK}");
        match path.split_once(".zip/") {
            Some((name, inside)) => {
                coach.write(&format!("class/{name}.zip"), zip(&[(inside, text.as_bytes())]));
            }
            None => coach.write(&format!("class/{path}"), text),
        }
    }
}

/// What the page's button for this file saves.
fn saved_by_button(page: &str, name: &str) -> Vec<u8> {
    let (_, rest) = page.split_once(&format!(r#"data-name="{name}" data-bytes=""#)).unwrap();
    BASE64_STANDARD.decode(rest.split('"').next().unwrap()).unwrap()
}

#[test]
#[ignore = "slow"]
fn each_line_shows_whose_it_is_and_its_report_has_only_its_own_sources() {
    for (option, class, expected) in EXAMPLES {
        let coach = Student::new();
        write(&coach, class);
        let ran = coach
            .command(&format!("class --results out --format csv {option} {NO_COMPILER}"))
            .run();
        let grades = read(coach.path("out/grades.csv"));
        assert_eq!(ran.out, grades);
        let lines = expected.split(", ").map(|line| line.split_once('*').unwrap_or((line, "1")));
        let expected: Vec<_> = lines.collect();
        let names: Vec<_> = cells(&grades)[1..].iter().map(|line| line[0].clone()).collect();
        assert_eq!(names, expected.iter().map(|(name, _)| *name).collect::<Vec<_>>());

        let page = read(coach.path("out/class.html"));
        assert!(!page.contains("one-per-folder") && !ran.err.contains("one-per-folder"), "{ran:?}");
        assert_eq!(saved_by_button(&page, "grades.csv"), grades.as_bytes());
        let mut saved =
            zip::ZipArchive::new(Cursor::new(saved_by_button(&page, "reports.zip"))).unwrap();
        assert_eq!(saved.len(), expected.len());
        for (name, sources) in expected {
            let file = format!("{}.html", name.replace('/', "-"));
            let report = read(coach.path(&format!("out/reports/{file}")));
            assert_eq!(report.matches(MARK).count().to_string(), sources, "{name}");
            assert_eq!(std::io::read_to_string(saved.by_name(&file).unwrap()).unwrap(), report);
        }
    }
}

#[test]
fn the_lines_from_a_blind_moodle_download_show_the_ids_and_the_reports_keep_moodles_names() {
    let coach = Student::new();
    let folders = [55, 56].map(|id| format!("Participant_{id}_assignsubmission_file"));
    write(&coach, &format!("{}/carte.c {}/carte.c", folders[0], folders[1]));
    let lines = cells(&report(&coach, "class --results out --format csv"));
    assert_eq!([&lines[1][0], &lines[2][0]], ["Participant (55)", "Participant (56)"]);
    assert!(folders.iter().all(|folder| coach.path(&format!("out/reports/{folder}")).exists()));
}

#[test]
fn files_that_are_named_from_different_folders_keep_their_folders_names() {
    let coach = Student::new();
    write(&coach, "p1/carte.c p2/carte.c");
    let json = judge(&coach, "class/p1/carte.c class/p2/carte.c").json();
    assert_eq!([0, 1].map(|row| &json["solutions"][row]["student"]), ["p1", "p2"]);
}

#[test]
fn a_long_folder_name_leaves_room_for_the_students_name_in_their_report() {
    let (coach, long) = (Student::new(), "r".repeat(60));
    write(&coach, &format!("p1.c {long}/p2.c {long}/p3.c"));
    report(&coach, "class --results out");
    assert!(coach.path(&format!("out/reports/{}-p3.html", &long[..25])).exists());
}

#[test]
fn whole_paths_that_share_no_folder_do_not_put_the_coachs_folders_in_a_name() {
    let coach = Student::new();
    write(&coach, "m4/p1.c m5/p2.c");
    let mut judge = coach.command(&format!("class/m4 --format csv {NO_COMPILER}"));
    let lines = cells(&judge.arg(coach.path("class/m5")).run().out);
    assert_eq!([&lines[1][0], &lines[2][0]], ["m4/p1", "m5/p2"]);
}
