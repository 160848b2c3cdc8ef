//! `--format html` and `--open`. `.ci/page` tries the page in a browser.

use super::student::*;
use crate::support::*;

#[test]
fn thai_comments_read_correctly_in_every_encoding_and_a_compile_error_gets_a_page() {
    let Some(student) = Student::with("") else { return };
    let text = "// ยก “แม่ครัว” </script>\r\nint main() { return <b>; }\r\n";
    let utf16 = format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let windows_874 = b"// \xC2\xA1 \x93\xE1\xC1\xE8\xA4\xC3\xD1\xC7\x94 </script>\r\nint main() { return <b>; }\r\n";
    for bytes in [text.into(), utf16, windows_874.to_vec()] {
        student.write("a.cpp", bytes);
        let ran = student.command("a.cpp --format html").run();
        assert!(ran.status == Some(2) && ran.err.contains("does not compile"), "{ran:?}");
        for part in
            ["<code>// ยก “แม่ครัว” &#60;/script&#62;</code>", "▶ 2", "คอมไพล์ไม่ผ่าน", "a.cpp:2:"]
        {
            assert!(ran.out.contains(part), "{part}: {}", ran.out);
        }
        assert!(!ran.out.contains("<b>;") && ran.out.matches("</script>").count() == 1);
    }
}

#[test]
fn a_huge_source_is_cut_but_keeps_its_marked_line() {
    let code = format!("{}int main() {{ return missing; }}", "// filler\n".repeat(50_000));
    let Some(student) = Student::with(&code) else { return };
    let page = student.command("a.cpp --format html").run().out;
    assert!(page.len() < 100_000 && page.contains("part of it is cut") && page.contains("▶ 50002"));
}

#[cfg(unix)]
#[test]
fn open_writes_a_new_page_each_time_and_needs_no_browser() {
    let student = Student::new();
    student.write("a.cpp", "");
    let temporary = tempfile::tempdir().unwrap();
    for (count, browser, said) in [
        (1, "/bin/echo", "note: opened the page "),
        (2, "", "no browser could be opened; the page is "),
    ] {
        let mut judge = student.command("a.cpp --open");
        let ran = judge
            .env("PATH", "/absent")
            .env("BROWSER", browser)
            .env("TMPDIR", temporary.path())
            .env_remove("HOME")
            .run();
        let page = ran.err.split_once(said).unwrap_or_else(|| panic!("{ran:?}")).1.trim_end();
        assert!(ran.status == Some(2) && read(page).contains("ไม่พบคอมไพเลอร์"), "{ran:?}");
        assert_eq!(files(&temporary).len(), count);
    }
    let mut judge = student.command("--input 3.in --open --");
    let ran = judge
        .arg(CARTE)
        .env("BROWSER", "false")
        .env_remove("HOME")
        .env("TMPDIR", temporary.path())
        .run();
    assert!(
        ran.status == Some(0)
            && ran.out.starts_with("3.in  accepted")
            && ran.err.contains("no browser"),
        "{ran:?}"
    );
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "slow"]
fn the_page_is_where_a_snap_can_read_it_and_a_late_failure_is_not_called_opened() {
    let student = Student::new();
    student.write("browser.txt", "#!/bin/sh\nsleep 4; exit 1");
    std::process::Command::new("install")
        .args(["browser.txt", "browser"])
        .current_dir(student.path(""))
        .run()
        .ok();
    let mut judge = student.command("absent.cpp --open");
    let ran =
        judge.env("HOME", student.path("")).env_remove("TMPDIR").env("BROWSER", "./browser").run();
    let [page] = &files(student.path("carte-reports"))[..] else { panic!("{ran:?}") };
    assert!(ran.err.contains(page.to_str().unwrap()) && !ran.err.contains("opened"), "{ran:?}");
}
