//! How long carte takes to read a class, find its students and compare their code.

use crate::process::carte;
use rustix::process::{Pid, Signal, kill_process};
use std::fs;
use std::io::{self, BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

const ROUNDS: usize = 9;
const STUDENTS_IN_A_ROOM: usize = 40;

/// The students hand in these files in turn. `#` is the student's number, and `@` is their name.
const WORKS: [&[&str]; 5] = [
    &["#/carte.cpp"],
    &["# @/carte.cpp", "# @/shot.png"],
    &["@/src/main.cpp", "@/tests/1.in"],
    &["@_carte.cpp", "@_carte.exe"],
    &["late/นาย@.cpp"],
];

pub fn print(folder: &Path, filter: &str) {
    if !"grouping".contains(filter) {
        return;
    }
    println!("\n| sources and rows | finding, ms | with the list |\n|--:|--:|--:|");
    for students in [250, 1000, 4000] {
        let [alone, with_list] = finding_ms(folder, students);
        println!("| {students} | {alone:.0} | {with_list:.0} |");
    }
}

/// The median time without the class list, and with it. The two take turns.
fn finding_ms(folder: &Path, students: usize) -> [f64; 2] {
    let (class, list) = write_school(folder, students);
    let mut judges = [(); 2].map(|()| carte("judge --compiler absent --format csv"));
    judges[0].arg(&class);
    judges[1].arg(&class).arg("--students").arg(list);
    let grades = String::from_utf8(judges[1].output().unwrap().stdout).unwrap();
    assert_eq!(grades.matches("has the same code").count(), students);
    // A source that was on no row would add a line.
    assert_eq!(grades.lines().count(), 1 + students);

    let mut times = [Vec::new(), Vec::new()];
    for _ in 0..ROUNDS {
        for (judge, times) in judges.iter_mut().zip(&mut times) {
            times.push(seconds_to_find(judge) * 1e3);
        }
    }
    times.map(|mut times| {
        times.sort_by(f64::total_cmp);
        times[ROUNDS / 2]
    })
}

/// Gives the folder and its class list. Every room has the same numbers.
fn write_school(folder: &Path, students: usize) -> (PathBuf, PathBuf) {
    let source = fs::read_to_string("solutions/accepted/carte.cpp").unwrap();
    let class = folder.join(format!("school-{students}"));
    let mut list = String::from("ห้อง,เลขที่,ชื่อ,นามสกุล\n");
    for (student, work) in WORKS.iter().cycle().take(students).enumerate() {
        let room = format!("room {}", student / STUDENTS_IN_A_ROOM);
        let number = (1 + student % STUDENTS_IN_A_ROOM).to_string();
        // Many students have the same first name.
        let (first, last) = (thai_word(student % 50), thai_word(1000 + student));
        list += &format!("{room},{number},{first},{last}\n");
        for file in *work {
            let name = file.replace('#', &number).replace('@', &format!("{first} {last}"));
            let path = class.join(&room).join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            // Every student has the same code as one other.
            let code = format!("{source}int pair = {};", student / 2);
            fs::write(path, if file.ends_with(".cpp") { &code } else { "" }).unwrap();
        }
    }
    let path = class.with_extension("csv");
    fs::write(&path, list).unwrap();
    (class, path)
}

/// A different word for each number.
fn thai_word(number: usize) -> String {
    const SYLLABLES: [&str; 10] = ["กิ", "จา", "ชู", "ดี", "ธน", "พล", "มา", "รส", "วง", "สุ"];
    let digits = format!("{number:03}").into_bytes();
    digits.iter().map(|digit| SYLLABLES[usize::from(digit - b'0')]).collect()
}

/// The seconds until the note about confinement.
/// That note comes when the students have been found and their code has been compared.
fn seconds_to_find(judge: &mut Command) -> f64 {
    let start = Instant::now();
    let mut child = judge.stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
    let mut notes = BufReader::new(child.stderr.take().unwrap());
    assert!((&mut notes).lines().any(|note| note.unwrap().contains("confined")));
    let finding = start.elapsed().as_secs_f64();
    // The judging that follows is not timed, and would take minutes.
    kill_process(Pid::from_child(&child), Signal::TERM).unwrap();
    io::copy(&mut notes, &mut io::sink()).unwrap();
    child.wait().unwrap();
    finding
}
