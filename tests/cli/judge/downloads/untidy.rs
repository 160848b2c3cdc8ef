//! Classes from a USB stick, a chat or late work, from the command to each student's report.

use super::*;
use base64::prelude::{BASE64_STANDARD, Engine};

/// The option, the files, and each line's name with its sources. `=p1` names a file's author.
type Example = (&'static str, &'static [&'static str], &'static [(&'static str, usize)]);

const ALL_UNTIDY: &[&str] =
    &["p1/carte.c", "p1/dp.c", "p1/slow.c", "p2/1/a.c", "p2/2/a.c", "p3/a.c"];

const EXAMPLES: [Example; 10] = [
    (
        "",
        &["p1.c", "p2.c", "p3.c", "more/p4.c", "more/p5.c"],
        &[("more/p4", 1), ("more/p5", 1), ("p1", 1), ("p2", 1), ("p3", 1)],
    ),
    (
        "",
        &[
            "p1/carte.c",
            "p2/carte.c",
            "p3/carte.c",
            "ส่งช้า/p4.c",
            "ส่งช้า/p5.c",
            "more/p6/carte.c",
            "more/p7/carte.c",
        ],
        &[
            ("more/p6", 1),
            ("more/p7", 1),
            ("p1", 1),
            ("p2", 1),
            ("p3", 1),
            ("ส่งช้า/p4", 1),
            ("ส่งช้า/p5", 1),
        ],
    ),
    (
        "",
        &[
            "p1/carte.c",
            "p2/main.c",
            "p3/dp.c",
            "p4/carte/main.c",
            "p4/carte/carte.cbp",
            "p4/shot.png",
            "p5/carte.c",
            "p5/brute.c",
            "p5/gen.c",
            "p6/carte.c",
            "p6/old/carte.c",
            "p7/carte.c",
            "p7/carte.zip/carte.c",
        ],
        &[("p1", 1), ("p2", 1), ("p3", 1), ("p4", 1), ("p5", 3), ("p6", 2), ("p7", 2)],
    ),
    ("", &["p1/carte.c", "p1/old.c", "p2/carte.c", "p2/dp.c"], &[("p1", 2), ("p2", 2)]),
    (
        "",
        ALL_UNTIDY,
        &[("p1/carte", 1), ("p1/dp", 1), ("p1/slow", 1), ("p2/1", 1), ("p2/2", 1), ("p3", 1)],
    ),
    ("--one-per-folder", ALL_UNTIDY, &[("p1", 3), ("p2", 2), ("p3", 1)]),
    (
        "",
        &[
            "p1.c=YourName YourLastName",
            "p2.c=YourName YourLastName",
            "p3.c=-",
            "carte.zip/main.c=p4",
            "carte(1).zip/carte.c=p5",
        ],
        &[("p1", 1), ("p2", 1), ("p3", 1), ("p4", 1), ("p5", 1)],
    ),
    (
        "",
        &["room/carte.cbp", "room/carte(1).c=p1", "room/carte(2).c=p2", "p3/carte.c=p3"],
        &[("p3", 1), ("p1", 1), ("p2", 1)],
    ),
    (
        "",
        &["m4_1_12341_p1.c", "m4_1_12342_p2.c", "m4_2_12343_p3.c"],
        &[("m4_1_12341_p1", 1), ("m4_1_12342_p2", 1), ("m4_2_12343_p3", 1)],
    ),
    (
        "",
        &[
            "Code (File responses)/carte - p1.c",
            "Code (File responses)/carte - 05 - p1.c",
            "Code (File responses)/carte - 12 - p1.c",
        ],
        &[("05 - p1", 1), ("12 - p1", 1), ("p1", 1)],
    ),
];

/// Each file holds this mark, which a report shows with the source.
const MARK: &str = "a_students_source";

fn write(coach: &Student, files: &[&str]) {
    for file in files {
        let (path, author) = file.split_once('=').unwrap_or((file, ""));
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
fn each_line_shows_whose_it_is_and_its_report_has_only_its_own_sources() {
    for (option, class, expected) in EXAMPLES {
        let coach = Student::new();
        write(&coach, class);
        report(&coach, &format!("class --results out {option}"));
        let grades = read(coach.path("out/grades.csv"));
        let names: Vec<_> = cells(&grades)[1..].iter().map(|line| line[0].clone()).collect();
        assert_eq!(names, expected.iter().map(|(name, _)| *name).collect::<Vec<_>>());

        let page = read(coach.path("out/class.html"));
        assert_eq!(saved_by_button(&page, "grades.csv"), grades.as_bytes());
        let mut saved =
            zip::ZipArchive::new(Cursor::new(saved_by_button(&page, "reports.zip"))).unwrap();
        assert_eq!(saved.len(), expected.len());
        for (name, sources) in expected {
            let file = format!("{}.html", name.replace('/', "-"));
            let report = read(coach.path(&format!("out/reports/{file}")));
            assert_eq!(report.matches(MARK).count(), *sources, "{name}");
            assert_eq!(std::io::read_to_string(saved.by_name(&file).unwrap()).unwrap(), report);
        }
    }
}

#[test]
fn one_note_names_the_folders_that_were_split_and_the_option() {
    let coach = Student::new();
    write(&coach, ALL_UNTIDY);
    let ran = judge(&coach, "class");
    let notes: Vec<_> = ran.err.lines().filter(|line| line.contains("--one-per-folder")).collect();
    assert!(notes.len() == 1 && notes[0].contains(": p1, p2."), "{ran:?}");
    assert!(!judge(&coach, "class --one-per-folder").err.contains("--one-per-folder"));
}

#[test]
fn files_that_are_named_from_different_folders_keep_their_folders_names() {
    let coach = Student::new();
    write(&coach, &["p1/carte.c", "p2/carte.c"]);
    let json = judge(&coach, "class/p1/carte.c class/p2/carte.c").json();
    assert_eq!([0, 1].map(|row| &json["solutions"][row]["student"]), ["p1/carte", "p2/carte"]);
}

#[test]
fn a_long_folder_name_leaves_room_for_the_students_name_in_their_report() {
    let (coach, long) = (Student::new(), "r".repeat(60));
    write(&coach, &["p1.c", &format!("{long}/p2.c"), &format!("{long}/p3.c")]);
    report(&coach, "class --results out");
    assert!(coach.path(&format!("out/reports/{}-p3.html", &long[..25])).exists());
}
