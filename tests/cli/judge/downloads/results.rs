//! `--results`: the grade book, and a report for each student.

use super::*;
use std::fs;

/// The paths of the reports, from their folder.
fn report_names(coach: &Student) -> Vec<String> {
    let folder = coach.path("out/reports");
    let name = |path: &std::path::PathBuf| {
        path.strip_prefix(&folder).unwrap().to_str().unwrap().replace('\\', "/")
    };
    files(&folder).iter().map(name).collect()
}

#[test]
fn a_moodle_download_with_thai_names_gives_a_grade_book_and_reports_to_upload() {
    if !has_tool("gcc", "a grade book") {
        return;
    }
    let right = format!("{}// the best version", read("solutions/accepted/carte.c"));
    let class: [(&str, &[u8]); 7] = [
        ("สม\u{200B}ชาย ใจดี_101_assignsubmission_file/a.c", right.as_bytes()),
        ("สม\u{200B}ชาย ใจดี_101_assignsubmission_file/b.c", b"an_older_version"),
        ("สม\u{200B}ชาย ใจดี_101_assignsubmission_file/c.rar", b""),
        ("สม\u{200B}ชาย ใจดี_101_assignsubmission_onlinetext/onlinetext.html", b""),
        ("สมชาย ใจดี_102_assignsubmission_file/a.c", b"the_other_students"),
        ("=ไก่_103_assignsubmission_file/a.rar", b""),
        ("เจน_104_assignsubmission_onlinetext/onlinetext.html", b""),
    ];
    let coach = Student::new();
    coach.write("ห้อง.zip", zip(&class));
    let ran = coach.command("ห้อง.zip --format csv --results out").run();
    assert_eq!(ran.status, Some(1), "{ran:?}");
    assert_eq!(ran.out, read(coach.path("out/grades.csv")));

    let expected = "\u{FEFF}student,score,subtask 1,subtask 2,subtask 3,subtask 4,subtask 5,\
        source,finding in Thai,finding in English,note,note in Thai,author,first finding\r\n\
        '=ไก่,,,,,,,'=ไก่_103_assignsubmission_file/a.rar,\
        ต้องแตกไฟล์ก่อน,Extract it first,extract it first; an archive that is not a zip,\
        ต้องแตกไฟล์ก่อน; ไฟล์บีบอัดที่ไม่ใช่ zip,,extract it first\r\n\
        เจน,,,,,,,เจน_104_assignsubmission_onlinetext,\
        ไม่มีไฟล์โค้ด,No source file,no source file; it holds onlinetext.html,\
        ไม่มีไฟล์โค้ด; มีเพียง onlinetext.html,,no source file\r\n\
        สมชาย ใจดี (101),100,10,10,20,20,40,สมชาย ใจดี_101_assignsubmission_file/a.c,\
        ,,also sent b.c: does not compile; also sent c.rar: extract it first,\
        ส่งมาอีกไฟล์คือ b.c: คอมไพล์ไม่ผ่าน; ส่งมาอีกไฟล์คือ c.rar: ต้องแตกไฟล์ก่อน,,\r\n\
        สมชาย ใจดี (102),0,0,0,0,0,0,สมชาย ใจดี_102_assignsubmission_file/a.c,\
        คอมไพล์ไม่ผ่าน,Does not compile,,,,does not compile\r\n";
    assert_eq!(read(coach.path("out/grades.csv")).replace('\\', "/"), expected);

    let names = ["=ไก่_103", "สมชาย ใจดี_101", "สมชาย ใจดี_102", "เจน_104"];
    let names = names.map(|name| format!("{name}_assignsubmission_file/report.html"));
    assert_eq!(report_names(&coach), names);
    let works = ["the best version", "an_older_version", "the_other_students"];
    let holds = |name: &str| works.map(|work| read(coach.path(name)).contains(work));
    assert_eq!(holds(&format!("out/reports/{}", names[1])), [true, true, false]);
    assert_eq!(holds(&format!("out/reports/{}", names[2])), [false, false, true]);
    assert_eq!(holds("out/class.html"), [true; 3]);
    let page = read(coach.path("out/class.html"));
    assert!(page.contains("<b>50.0</b>") && !page.contains("u{200b}"), "{page}");
}

#[test]
fn a_reports_folder_ends_as_the_names_in_its_moodle_download_do() {
    for (file, end) in [
        ("file/a.c", "file"),
        ("onlinetext/onlinetext.html", "file"),
        ("file_/a.c", "file_"),
        ("onlinetext_/onlinetext.html", "file_"),
        ("file_a.c", "file_"),
    ] {
        let coach = Student::new();
        coach.write("class/B_2_assignsubmission_file/a.c", "?");
        coach.write(&format!("class/A_1_assignsubmission_{file}"), "?");
        report(&coach, "class --results out");
        assert_eq!(report_names(&coach)[0], format!("A_1_assignsubmission_{end}/report.html"));
    }
}

#[test]
fn a_students_number_is_marked_as_text_only_if_excel_would_change_it() {
    let coach = Student::new();
    for name in ["007.c", "12.c", "65012/carte.c", "1234567890123.c"] {
        coach.write(&format!("class/{name}"), "?");
    }
    report(&coach, "class --results out");
    let grades = cells(&read(coach.path("out/grades.csv")));
    let names: Vec<_> = grades[1..].iter().map(|line| &line[0]).collect();
    assert_eq!(names, ["'007", "12", "65012", "'1234567890123"]);
}

#[test]
fn of_two_sources_with_the_same_result_the_line_has_the_later_version() {
    let versions = [
        ("1", "a.c", "a(1).c"),
        ("2", "a.c", "a (2).c"),
        ("3", "a.c", "a-1.c"),
        ("4", "a_v9.c", "a_v10.c"),
        ("5", "old/a.c", "a.c"),
    ];
    let coach = Student::new();
    for (student, earlier, later) in versions {
        coach.write(&format!("class/{student}/{earlier}"), "?");
        coach.write(&format!("class/{student}/{later}"), "?");
    }
    report(&coach, "class --results out --one-per-folder");
    let grades = cells(&read(coach.path("out/grades.csv")));
    let sources: Vec<_> = grades[1..].iter().map(|line| line[7].replace('\\', "/")).collect();
    assert_eq!(sources, versions.map(|(student, _, later)| format!("{student}/{later}")));
}

#[test]
fn every_report_has_its_own_name_that_windows_and_moodle_accept() {
    let long = "ก".repeat(150);
    let authors = [".hidden", "a/b\\c:d?", "Bank", "bank", "CON", "~x.", &long];
    let coach = Student::new();
    for (index, author) in authors.iter().enumerate() {
        coach.write(&format!("class/carte({index}).c"), format!("// AUTHOR: {author}\n"));
    }
    coach.write("class/~.c", "");
    report(&coach, "class --results out");
    let long = "ก".repeat(50);
    let names = ["Bank", "_CON", "a-b-c-d-", "bank (2)", "hidden", "student", "x.", &long];
    assert_eq!(report_names(&coach), names.map(|name| format!("{name}.html")));
    assert!(read(coach.path("out/reports/bank (2).html")).contains("carte(3).c"));
    let grades = cells(&read(coach.path("out/grades.csv")));
    let line = grades.iter().find(|line| line[0] == "bank").unwrap();
    assert!(line[10].ends_with("the report is bank (2).html"), "{line:?}");
}

#[test]
#[ignore = "slow"]
fn a_report_shows_no_folder_of_the_coachs_and_no_source_of_another_student() {
    if !has_tool("g++", "paths in a report") || !has_tool("python3", "paths in a report") {
        return;
    }
    let class = [
        ("a.py", "open(__file__ + '.in')"),
        ("b.py", "print(__file__)"),
        ("c.c", "#include <stdio.h>\nint main(int, char** words) { puts(*words); }"),
        ("d.cpp", "#include <algorithm>\nstruct S {} s[2];\nint main() { std::sort(s, s + 2); }"),
        ("e.c", "int f();\nint main() { return f(); }"),
        ("f.c", "#include \"g.c\""),
        ("g.c", "// only in g\n\nint main() { oops }"),
        ("h.png", ""),
        ("i.zip", "broken"),
    ];
    let coach = Student::new();
    class.iter().for_each(|(name, text)| coach.write(&format!("my class/{name}"), text));
    coach.write("class.zip", zip(&class.map(|(name, text)| (name, text.as_bytes()))));
    let temporary = std::env::temp_dir().display().to_string();
    for name in ["my class", "class.zip"] {
        let ran = coach.command("--results out").arg(coach.path(name)).run();
        assert!(read(coach.path("out/class.html")).contains(&temporary), "{ran:?}");
        for path in files(coach.path("out/reports")) {
            let page = read(&path);
            for folder in [&temporary, "งาน $(x)", name, "/usr/", "carte-"] {
                assert!(!page.contains(folder), "{folder} is in {path:?}: {page}");
            }
            assert_eq!(page.contains("only in g"), path.ends_with("g.html"), "{path:?}");
        }
        assert!(read(coach.path("out/reports/a.html")).contains("File &#34;a.py&#34;, line 1"));
        fs::remove_dir_all(coach.path("out")).unwrap();
    }
}

#[test]
#[ignore = "slow"]
fn a_long_path_is_not_cut_before_its_folders_are_removed() {
    if !has_tool("g++", "long paths") || !has_tool("python3", "long paths") {
        return;
    }
    let coach = Student::new();
    let class = format!("{}class", "private folder/".repeat(16));
    for (name, text) in [
        ("a.py", "open(__file__ + '.in')"),
        ("b.py", "print(__file__)"),
        ("c.c", "#define NAME \"c.inc\"\n#include NAME"),
        ("c.inc", "int main() { oops }"),
    ] {
        coach.write(&format!("{class}/{name}"), text);
    }
    let ran = coach.command("--results out").arg(&class).run();
    for (name, shown) in [("a", "a.py.in"), ("b", "prints &#34;b.py"), ("c", "c.inc:1:")] {
        let page = read(coach.path(&format!("out/reports/{name}.html")));
        assert!(page.contains(shown), "{ran:?} {page}");
        assert!(!page.contains("private") && !page.contains("$(x)"), "{page}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn on_a_full_disk_each_file_is_whole_or_absent_and_the_absent_ones_are_named() {
    use crate::judge::memory_and_disk::with_a_small_disk;
    let coach = Student::new();
    for id in 1..=9 {
        coach.write(&format!("class/A_{id}_assignsubmission_file/a.png"), "");
    }
    report(&coach, "class --results whole");
    let command = coach.command("class --results small/out");
    let Some(mut command) = with_a_small_disk("64k", &command, "cp -r small/out out") else {
        return;
    };
    let ran = command.run();
    let mut written = 0;
    for whole in files(coach.path("whole")) {
        let name = whole.strip_prefix(coach.path("whole")).unwrap();
        let path = coach.path("out").join(name);
        let is_named =
            ran.err.contains(&format!("  {}: cannot write it: No space", name.display()));
        assert_eq!(is_named, !path.exists(), "{name:?}: {ran:?}");
        if path.exists() {
            assert_eq!(read(path), read(whole));
            written += 1;
        }
    }
    assert!(ran.err.contains(&format!("lack {} of their 11 files", 11 - written)), "{ran:?}");
    assert_eq!((ran.status, files(coach.path("out")).len()), (Some(2), written));
    // One of the files is the grade book. Each of the others has a folder, and no folder is empty.
    assert_eq!(fs::read_dir(coach.path("out/reports")).unwrap().count(), written - 1);
}

#[test]
fn what_cannot_work_is_refused_before_anything_is_judged_or_written() {
    let coach = Student::new();
    coach.write("class/a.c", SOURCE);
    coach.write("used/grades.csv", "mine");
    for (args, reason) in [
        ("class --results used", "needs a new or empty folder"),
        ("class --results 1.in", "needs a new or empty folder"),
        ("class --results 1.in/out", "1.in/out: "),
        ("class --results out --subtask 1", "--subtask gives no score"),
        ("class --results out --input 1.in", "--input gives no score"),
        ("class/a.c --results out --save x.in", "--save is for one source"),
        ("--results out -- program", "not for a command"),
        ("absent.zip --results out", "nothing to judge"),
    ] {
        coach.judge(args).fails(2, reason);
    }
    assert!(!coach.path("out").exists() && read(coach.path("used/grades.csv")) == "mine");
}

#[test]
fn results_inside_the_class_are_not_students_and_one_source_is_a_class() {
    let coach = Student::new();
    coach.write("class/06301234.c", SOURCE);
    fs::create_dir(coach.path("class/first")).unwrap();
    for (named, folder) in
        [("class", "first"), ("class", "second"), ("class/06301234.c", "x/y.zip")]
    {
        report(&coach, &format!("{named} --results class/{folder}"));
        let grades = cells(&read(coach.path(&format!("class/{folder}/grades.csv"))));
        assert_eq!((grades.len(), &*grades[1][0]), (2, "'06301234"), "{grades:?}");
    }
}

#[cfg(unix)]
#[test]
fn a_file_that_appears_while_the_class_is_judged_is_kept() {
    let coach = Student::new();
    coach.write("class/a.c", "?");
    let line = format!("echo mine > '{}'", coach.path("out/grades.csv").display());
    crate::judge::unix::wrap_compiler(&coach, &format!("{line}; exit 1"));
    let ran = coach.command("class --compiler ./cc --results out --unconfined").run();
    assert!(ran.status == Some(2) && ran.err.contains("grades.csv: cannot write"), "{ran:?}");
    assert_eq!(read(coach.path("out/grades.csv")), "mine\n");
    assert_eq!(report_names(&coach), ["a.html"]);
}

#[cfg(unix)]
#[test]
fn after_ctrl_c_a_student_with_a_source_that_was_not_reached_has_no_score() {
    use std::io::{BufRead, BufReader};
    if !has_tool("gcc", "Ctrl-C with --results") {
        return;
    }
    let coach = Student::new();
    let endless = ["int main() { for (;;) {} }", "int main() { while (1) {} }"];
    for (name, text) in
        [("a/a.c", "?"), ("b/1.c", "!"), ("b/2.c", endless[0]), ("c/a.c", endless[1])]
    {
        coach.write(&format!("class/{name}"), text);
    }
    let mut judge = coach.command("class --one-per-folder --format json --results out");
    let mut judge = judge.stdout(std::process::Stdio::piped()).spawn().unwrap();
    let mut rows = BufReader::new(judge.stdout.take().unwrap()).lines();
    assert!(rows.any(|row| row.unwrap().contains("b/1.c")));
    // The reader of the output goes away too, as it does in a shell's pipe.
    drop(rows);
    crate::judge::unix::signal("INT", judge.id());
    assert_eq!(judge.wait().unwrap().code(), None);
    let grades = cells(&read(coach.path("out/grades.csv")));
    let lines: Vec<_> = grades[1..].iter().map(|line| [&line[0], &line[1], &line[10]]).collect();
    let note =
        "not reached; joined 2 sources that are in one folder; also sent 1.c: does not compile";
    assert_eq!(lines, [["a", "0", ""], ["b", "", note], ["c", "", "not reached"]]);
    assert_eq!(report_names(&coach), ["a.html", "b.html", "c.html"]);
    assert!(read(coach.path("out/class.html")).contains("Not reached"));
}
