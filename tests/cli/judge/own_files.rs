//! On every system, a program is made only of its own files.

use super::student::*;
use crate::support::*;
use serde_json::Value;

/// Each is right for `3.in`. No other text has the comment.
const RIGHT_C: &str = "#include <stdio.h>\nint main() { puts(\"7\"); } // anans_own_words\n";
const RIGHT_PYTHON: &str = "print(7) # anans_own_words\n";
const RIGHT_RUST: &str = "fn main() { println!(\"7\") } // anans_own_words\n";

const HEADER: &str =
    "#include <stdio.h>\n// Call this from main().\nvoid solve() { puts(\"7\"); }\n";

fn using(header: &str) -> String {
    format!("#include \"{header}\"\nint main() {{ solve(); }}\n")
}

fn coach_with(files: &[(&str, &str)]) -> Student {
    let coach = Student::new();
    files.iter().for_each(|(name, text)| coach.write(&format!("class/{name}"), text));
    coach
}

/// The row whose source ends like this.
#[track_caller]
fn row(ran: &Ran, source: &str) -> Value {
    let rows = ran.json()["solutions"].take();
    let is_it = |row: &&Value| row["source"].as_str().unwrap().replace('\\', "/").ends_with(source);
    rows.as_array()
        .unwrap()
        .iter()
        .find(is_it)
        .unwrap_or_else(|| panic!("{source}: {ran:?}"))
        .clone()
}

#[track_caller]
fn assert_accepted(ran: &Ran, source: &str) {
    assert_eq!(row(ran, source)["report"]["verdict"], "accepted", "{ran:?}");
}

#[track_caller]
fn assert_lacks_a_file(ran: &Ran, source: &str) {
    let row = row(ran, source);
    let said = row.to_string();
    assert!(row["report"]["verdict"] != "accepted" && said.contains(ONE_FILE), "{said}");
    assert!(!said.contains("anans_own_words"), "{said}");
}

#[test]
fn a_classmates_source_cannot_be_included_or_imported() {
    let through_a_macro = "#define FILE_NAME \"../anan/carte.c\"\n#include FILE_NAME\n";
    for (tool, anans, right, thieves) in [
        (
            "gcc",
            "anan/carte.c",
            RIGHT_C,
            &[
                ("bank/carte.c", "#include \"../anan/carte.c\"\n"),
                ("chai/carte.c", through_a_macro),
                ("dao.c", "#include \"anan/carte.c\"\n"),
                ("fah.c", "#include <anan/carte.c>\n"),
            ][..],
        ),
        ("python3", "anan.py", RIGHT_PYTHON, &[("bank.py", "import anan\n")]),
        (
            "rustc",
            "anan.rs",
            RIGHT_RUST,
            &[("bank.rs", "include!(\"anan.rs\");\n"), ("chai.rs", "mod anan;\nfn main() {}\n")],
        ),
    ] {
        if has_tool(tool, "including a classmate's source") {
            let ran =
                coach_with(&[thieves, &[(anans, right)]].concat()).judge("class --input 3.in");
            assert_accepted(&ran, anans);
            thieves.iter().for_each(|(name, _)| assert_lacks_a_file(&ran, name));
        }
    }
}

#[test]
fn the_coachs_note_names_the_file_and_the_report_has_none_of_it() {
    let coach = coach_with(&[
        ("anan.c", RIGHT_C),
        ("bank.c", "#include \"anan.c\"\n"),
        ("chai.c", "#include \"marks.txt\"\nint main() {}\n"),
        ("marks.txt", "anans_own_words 100\n"),
    ]);
    if has_tool("gcc", "the note on an included file") {
        coach.command("class --results out").run();
        let lines = cells(&read(coach.path("out/grades.csv")));
        for (line, file) in [(&lines[2], "anan.c"), (&lines[3], "marks.txt")] {
            assert!(line[1] == "0" && line[10].contains(&format!("includes {file},")), "{line:?}");
            let report = read(coach.path(&format!("out/reports/{}.html", line[0])));
            assert!(report.contains(ONE_FILE) && !report.contains("anans_own_words"), "{report}");
        }
    }
}

#[test]
fn a_sources_own_words_do_not_bring_the_advice_about_another_file() {
    let words = "error: couldn't read: Error: file not found";
    let coach = coach_with(&[
        ("a.c", &format!("char* text = \"{words}\" oops;")),
        ("a.py", &format!("print(\"{words}\"")),
    ]);
    if has_tool("gcc", "words in a source") && has_tool("python3", "words in a source") {
        let said = coach.judge("class").out;
        assert!(
            said.matches("does not compile").count() == 2 && !said.contains(ONE_FILE),
            "{said}"
        );
    }
}

#[test]
#[ignore = "slow"]
fn a_classmates_file_does_not_hide_a_standard_module() {
    let anans = "import copy\nprint(copy.copy(7))\n";
    let coach = coach_with(&[("anan.py", anans), ("copy.py", "print('a classmate')\n")]);
    if has_tool("python3", "a classmate's copy.py") {
        assert_accepted(&coach.judge("class --input 3.in"), "anan.py");
    }
}

#[test]
fn a_header_is_the_students_own_only_if_it_is_near_and_on_no_other_line() {
    let through_a_macro = "#define NAME \"lib/dp.h\"\n#include NAME\nint main() { solve(); }\n";
    let coach = coach_with(&[
        ("for-all.h", HEADER),
        ("loose.c", &using("for-all.h")),
        ("beside/carte.c", &using("dp.h")),
        ("beside/dp.h", HEADER),
        ("below/carte.c", through_a_macro),
        ("below/lib/dp.h", HEADER),
        ("above/carte.c", &using("../for-all.h")),
        ("takes-from-a-folder.c", &using("beside/dp.h")),
        ("whole.h", RIGHT_C),
        ("takes-a-line.c", "#include \"whole.h\"\n"),
    ]);
    if has_tool("gcc", "headers in a class") {
        let ran = coach.judge("class --input 3.in");
        for source in ["loose.c", "beside/carte.c", "below/carte.c", "whole.h"] {
            assert_accepted(&ran, source);
        }
        for source in ["above/carte.c", "takes-from-a-folder.c", "takes-a-line.c"] {
            assert_lacks_a_file(&ran, source);
        }
        assert_eq!(ran.json()["solutions"].as_array().unwrap().len(), 7, "{ran:?}");
        // These headers are not named, so they are not in the class.
        let named = coach.judge("class/loose.c class/beside/carte.c --input 3.in");
        assert_eq!(named.status, Some(0), "{named:?}");
    }
}

#[test]
fn evidence_joins_a_students_other_files_and_keeps_them_from_others() {
    let coach = coach_with(&[
        ("bank/src/carte.c", &using("../include/dp.h")),
        ("bank/include/dp.h", HEADER),
        ("chai/carte.c", &using("dp.c")),
        ("chai/dp.c", HEADER),
        ("dao.h", HEADER),
        ("dao.c", &using("dao.h")),
        ("fah.c", &using("dao.h")),
    ]);
    coach.write("list.csv", "Name\nBank\nChai\nDao\nFah\n");
    if has_tool("gcc", "a student's other files") {
        let ran = coach.judge("class --input 3.in");
        assert_lacks_a_file(&ran, "bank/src/carte.c");
        assert_lacks_a_file(&ran, "chai/carte.c");

        let ran = coach.judge("class --input 3.in --one-per-folder");
        assert_accepted(&ran, "bank/src/carte.c");
        assert_accepted(&ran, "chai/carte.c");

        let ran = coach.judge("class --input 3.in --students list.csv");
        assert_accepted(&ran, "bank/src/carte.c");
        assert_accepted(&ran, "chai/carte.c");
        assert_accepted(&ran, "dao.c");
        assert_lacks_a_file(&ran, "fah.c");
        assert!(!ran.err.contains("dao.h"), "{ran:?}");
    }
}

#[test]
fn a_header_that_a_service_has_renamed_keeps_its_first_name_for_its_own_student() {
    if !has_tool("gcc", "a renamed header") {
        return;
    }
    for [own, header, other, thief] in [
        ["an_41_901_carte.c", "an_LATE_41_902_dp.h", "bee_42_903_carte.c", "cat_43_904_carte.c"],
        ["an_41_901_carte-1.c", "an_41_902_dp-1.h", "bee_42_903_carte.c", "cat_43_904_carte.c"],
        [
            "An_41_assignsubmission_file_carte.c",
            "An_41_assignsubmission_file_dp.h",
            "Bee_42_assignsubmission_file_carte.c",
            "Cat_43_assignsubmission_file_carte.c",
        ],
        ["carte - An.c", "dp - An.h", "carte - Bee.c", "carte - Cat.c"],
    ] {
        let coach = Student::new();
        let (uses_dp, takes_it) = (using("dp.h"), using(header));
        for (name, text) in
            [(own, &*uses_dp), (header, HEADER), (other, &uses_dp), (thief, &takes_it)]
        {
            coach.write(&format!("class/Code (File responses)/{name}"), text);
        }
        let ran = coach.judge("class --input 3.in");
        assert_accepted(&ran, own);
        assert_lacks_a_file(&ran, other);
        assert_lacks_a_file(&ran, thief);
        assert_eq!(ran.json()["solutions"].as_array().unwrap().len(), 3, "{ran:?}");
    }
}

#[cfg(unix)]
#[test]
fn a_link_that_leads_out_of_a_students_work_is_not_followed() {
    let coach = coach_with(&[("anan/v2.c", RIGHT_C), ("fah/carte.c", &using("dp.h"))]);
    coach.write("model/carte.c", RIGHT_C.replace("anans_own", "the_models"));
    coach.write("model/dp.h", HEADER);
    for (link, target) in [
        ("anan/carte.c", "v2.c"),
        ("bank/carte.c", "../../model/carte.c"),
        ("chai/carte.c", "../anan/v2.c"),
        ("dao/work", "../../model"),
        ("fah/dp.h", "../../model/dp.h"),
    ] {
        let link = coach.path(&format!("class/{link}"));
        std::fs::create_dir_all(link.parent().unwrap()).unwrap();
        std::os::unix::fs::symlink(target, link).unwrap();
    }
    if has_tool("gcc", "links in a class") {
        let ran = coach.judge("class --input 3.in");
        assert_accepted(&ran, "anan/carte.c");
        assert_lacks_a_file(&ran, "fah/carte.c");
        for link in ["bank/carte.c", "chai/carte.c", "dao/work"] {
            assert_says(&row(&ran, link)["error"], "was not followed");
        }
        let named = coach.judge("class/anan/carte.c class/bank/carte.c --input 3.in");
        assert_says(&row(&named, "bank/carte.c")["error"], "was not followed");
        let page = coach.command("class --input 3.in --format html").run().out;
        assert!(page.contains("was not followed") && !page.contains("the_models_words"), "{page}");
    }
}

#[test]
fn alone_a_source_has_its_own_headers_and_modules_but_no_other_file() {
    let through_a_macro = "#define NAME \"lib/dp.h\"\n#include NAME\nint main() { solve(); }\n";
    let rust = "mod lib;\nfn main() { println!(\"{}\", lib::inner::SEVEN) }";
    let student = coach_with(&[
        ("shared.h", HEADER),
        ("me/above.c", &using("../shared.h")),
        ("me/macro.c", through_a_macro),
        ("me/lib/dp.h", HEADER),
        ("me/a.py", "import helper\nprint(helper.SEVEN)"),
        ("me/helper.py", "from lib import (\ninner)\nSEVEN = inner.SEVEN"),
        ("me/lib/__init__.py", "FOUR = 4"),
        ("me/lib/inner.py", "from . import FOUR\nSEVEN = FOUR + 3"),
        ("me/a.rs", rust),
        ("me/lib/mod.rs", "pub mod inner;"),
        ("me/lib/inner.rs", "pub const SEVEN: u8 = 7;"),
        ("me/reads.rs", "fn main() { print!(\"{}\", include_str!(\"marks.csv\")) }"),
        ("me/reads.c", "#include \"marks.csv\"\n"),
        ("me/marks.csv", "anans_own_words,100\n"),
    ]);
    let judge = |source: &str| student.judge(&format!("class/me/{source} --input 3.in"));
    for (tool, source) in
        [("gcc", "above.c"), ("gcc", "macro.c"), ("python3", "a.py"), ("rustc", "a.rs")]
    {
        if has_tool(tool, "a source's own files") {
            assert_eq!(judge(source).status, Some(0), "{:?}", judge(source));
        }
    }
    for (tool, source) in [("gcc", "reads.c"), ("rustc", "reads.rs")] {
        if has_tool(tool, "another file beside a source") {
            let ran = judge(source);
            assert!(!ran.err.contains("anans_own_words"), "{ran:?}");
            ran.fails_with_notes(2, ONE_FILE);
        }
    }
}

#[test]
fn a_program_has_none_of_the_users_variables_and_no_path_to_carte() {
    let prints = "#include <stdio.h>\n#include <stdlib.h>\n\
                  int main() { puts(getenv(\"SECRET\") ? getenv(\"SECRET\") : \"7\"); }";
    let rust = "fn main() { println!(\"{}\", option_env!(\"SECRET\").unwrap_or(\"7\")) }";
    let python = "import os\nprint(os.environ.get('SECRET', 7))";
    let calls_carte = "#include <stdlib.h>\nint main() { return system(\"carte\"); }";
    let mut folders: Vec<_> = std::env::split_paths(&std::env::var_os("PATH").unwrap()).collect();
    folders.push(std::path::Path::new(CARTE).parent().unwrap().into());
    for (tool, name, code, status) in [
        ("gcc", "a.c", prints, 0),
        ("rustc", "a.rs", rust, 0),
        ("python3", "a.py", python, 0),
        ("gcc", "b.c", calls_carte, 1),
    ] {
        if has_tool(tool, "a program's variables") {
            let coach = coach_with(&[(name, code)]);
            let mut command = coach.command("class --input 3.in --unconfined");
            command.env("SECRET", "8").env("PATH", std::env::join_paths(&folders).unwrap());
            assert_eq!(command.run().status, Some(status), "{name}");
        }
    }
}

#[test]
fn files_in_a_subfolder_count_towards_the_output_limit() {
    let code = r#"
        #include <sys/stat.h>
        #include <unistd.h>
        #ifdef _WIN32
        #define mkdir(name, mode) mkdir(name)
        #endif
        int main() {
            mkdir("a", 0700), mkdir("a/b", 0700);
            std::vector<char> block(8 << 20);
            for (char name[] = "a/b/0"; name[4] <= '9'; name[4]++) {
                FILE* file = std::fopen(name, "wb");
                std::fwrite(block.data(), 1, block.size(), file), std::fclose(file);
            }
            std::puts("7");
        }"#;
    let Some(report) = report("--input 3.in", code) else { return };
    assert_eq!(report["verdict"], "output_limit_exceeded");
}

#[cfg(unix)]
#[test]
fn other_users_cannot_open_the_temporary_folder() {
    let student = Student::new();
    let mut judge = student.command("--input 3.in --format json -- sh -c");
    let ran = judge.arg(r#"ls -ld "$TMPDIR"/carte-*"#).env("TMPDIR", student.path("")).run();
    assert_says(&ran.json()["failure"]["output"], "drwx------");
}
