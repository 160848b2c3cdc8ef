//! The notes about students with the same code or the same author.

use super::*;

/// Judges these files, and gives each student's name and notes.
fn notes(coach: &Student, files: &[(&str, &str)]) -> Vec<[String; 3]> {
    files.iter().for_each(|(name, text)| coach.write(&format!("class/{name}"), text));
    report(coach, "class --results out --one-per-folder");
    let grades = cells(&read(coach.path("out/grades.csv")));
    assert_eq!(grades[0][10..12], ["note", "note in Thai"]);
    grades[1..].iter().map(|line| [0, 10, 11].map(|column| line[column].clone())).collect()
}

#[test]
fn only_code_that_differs_in_comments_and_spaces_is_the_same() {
    for (ending, first, second, is_the_same) in [
        (
            "cpp",
            "// a\nint main() { f(1); }",
            "int main()\r\n{\r\n\tf( 1 ); /* b\r\n */\r\n}",
            true,
        ),
        ("cpp", "f('\"'); // a", "\u{FEFF}f('\"'); // b", true),
        ("cpp", "f(1'000); // a", "f(1'000); // b", true),
        ("py", "# a\nprint(7 // 2)  # b", "print(7//2)", true),
        (
            "py",
            "if a:\n  f(1,\n    2)\n    # b\n  g()",
            "if a:\r\n\tf(1, 2)\r\n\r\n\tg()\r\n",
            true,
        ),
        ("py", "for a in b:\n  f(a)\n  print(a)", "for a in b:\n  f(a)\nprint(a)", false),
        ("py", "print(a, end=' ')", "print(a, end='')", false),
        ("cpp", "printf(\"%d \", a);", "printf(\"%d\", a);", false),
        ("rs", "fn main() {} // a", "fn main() {\n}", true),
        ("cpp", "int a;", "int b;", false),
        ("cpp", "puts(\"1\");", "puts(\"2\");", false),
        ("cpp", "puts(\"// a\");", "puts(\"// b\");", false),
        ("cpp", "#define A 1", "#define A 2", false),
        ("py", "print(7 // 2)", "print(7 // 3)", false),
        ("py", "print('#1')", "print('#2')", false),
        ("py", "'''\n#1'''", "'''\n#2'''", false),
        ("cpp", "// no code yet", "", false),
    ] {
        let names = ["anan", "chai"].map(|name| format!("{name}.{ending}"));
        let lines = notes(&Student::new(), &[(&names[0], first), (&names[1], second)]);
        let names_the_other = [lines[0][1].contains("chai"), lines[1][1].contains("anan")];
        assert_eq!(names_the_other, [is_the_same; 2], "{first}: {lines:?}");
    }
}

#[test]
fn a_header_is_part_of_the_code_and_a_students_own_backup_is_no_copy() {
    let source = "#include \"my.h\"";
    let files = [
        ("a/carte.c", source),
        ("a/old.c", source),
        ("a/my.h", "int a;"),
        ("b/carte.c", source),
        ("b/my.h", "int b;"),
    ];
    let lines = notes(&Student::new(), &files);
    assert!(lines.len() == 2 && !format!("{lines:?}").contains("same code"), "{lines:?}");
}

#[test]
fn only_the_coach_is_told_and_in_both_languages() {
    let coach = Student::new();
    let lines = notes(
        &coach,
        &[
            ("student-a/carte.c", "// AUTHOR: Jane Doe\nint a;"),
            ("student-b/carte.c", "int b;"),
            ("student-b/old.c", "int a;"),
            ("student-c/carte.c", "// AUTHOR: jane  doe\nint c;"),
            ("student-d/carte.c", "// AUTHOR: YourName\nint d;"),
            ("student-e/carte.c", "// AUTHOR: YourName\nint e;"),
        ],
    );
    let expected: [&[&str]; 5] = [
        &["carte.c has the same code as a source from student-b", "also has AUTHOR: Jane Doe"],
        &["old.c has the same code as a source from student-a"],
        &["another line also has AUTHOR: jane  doe, so this may be the same student, or a copy"],
        &[],
        &[],
    ];
    let page = read(coach.path("out/class.html"));
    for ([name, english, thai], notes) in lines.iter().zip(expected) {
        assert!(
            notes.iter().all(|note| english.contains(note) && page.contains(note)),
            "{english}"
        );
        let count = |note: &str| note.matches("student-").chain(note.matches("AUTHOR")).count();
        assert_eq!([count(english), count(thai)], [notes.len(); 2], "{english}");
        assert!(thai.contains(|letter| ('ก'..='ฮ').contains(&letter)), "{thai}");
        let report = read(coach.path(&format!("out/reports/{name}.html")));
        assert!(!report.replace(name, "").contains("student-"), "{report}");
    }
}

#[test]
fn a_note_names_only_five_of_the_students_with_the_same_code() {
    let names: Vec<_> = (1..=9).map(|number| format!("p{number}.c")).collect();
    let files: Vec<_> = names.iter().map(|name| (&**name, "int a;")).collect();
    let lines = notes(&Student::new(), &files);
    assert!(lines[1][1].contains("from p1, p3, p4, p5, p6 and 3 more"), "{lines:?}");
}
