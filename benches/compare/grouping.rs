//! How long carte takes to read a class, find its students and compare their code.

use crate::judging::{BITS, CLASS, write_class};
use crate::process::carte;
use std::fs;
use std::io::{self, BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

const ROUNDS: usize = 5;

/// The students hand in these files in turn. `@` is the student's name.
const WORKS: [&[&str]; 5] = [
    &["@/carte.cpp"],
    &["@/carte.cpp", "@/old/carte.cpp", "@/shot.png"],
    &["@/src/main.cpp", "@/tests/1.in"],
    &["@.cpp", "@.exe"],
    &["late/@.cpp"],
];

pub fn print(folder: &Path, filter: &str) {
    if "grouping".contains(filter) {
        by_students(folder);
        share_of_a_class(folder);
    }
}

fn by_students(folder: &Path) {
    println!("\n| students | finding, ms | for each student |\n|--:|--:|--:|");
    let source = fs::read_to_string(CLASS[0]).unwrap();
    for students in [100, 400, 1600] {
        let class = folder.join(format!("untidy-{students}"));
        for (student, work) in WORKS.iter().cycle().take(students).enumerate() {
            for file in *work {
                let path = class.join(file.replace('@', &format!("student {student}")));
                fs::create_dir_all(path.parent().unwrap()).unwrap();
                // Every student has the same code as one other.
                let code = format!("{source}int pair = {};", student / 2);
                fs::write(path, if file.ends_with(".cpp") { &code } else { "" }).unwrap();
            }
        }
        let mut judge = carte("judge --compiler absent");
        let table = String::from_utf8(judge.arg(&class).output().unwrap().stdout).unwrap();
        assert_eq!(table.matches("has the same code").count(), students);

        let mut all: Vec<_> = (0..ROUNDS).map(|_| finding_and_whole(&mut judge).0).collect();
        all.sort_by(f64::total_cmp);
        let ms = all[ROUNDS / 2] * 1e3;
        println!("| {students} | {ms:.1} | {:.3} |", ms / students as f64);
    }
}

fn share_of_a_class(folder: &Path) {
    let class = write_class(folder, 30, &CLASS, BITS);
    let (finding, whole) = finding_and_whole(carte("judge").arg(class));
    println!("\n| a class | finding | whole command | share |\n|---|--:|--:|--:|");
    println!("| 30 students | {finding:.3} | {whole:.2} | {:.3}% |", 100.0 * finding / whole);
}

/// The seconds until the note about the sandbox, and until the end.
/// That note comes when the students have been found and their code has been compared.
fn finding_and_whole(judge: &mut Command) -> (f64, f64) {
    let start = Instant::now();
    let mut child = judge.stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
    let mut notes = BufReader::new(child.stderr.take().unwrap());
    assert!((&mut notes).lines().any(|note| note.unwrap().contains("not a sandbox")));
    let finding = start.elapsed().as_secs_f64();
    io::copy(&mut notes, &mut io::sink()).unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(1));
    (finding, start.elapsed().as_secs_f64())
}
