//! Each kind of download, from the command to the grade book.

use super::*;

/// In place of a file's contents.
const RIGHT: &str = "right";
const WRONG: &str = "int puts(); int main() { puts(\"1\"); }";
const BROKEN: &str = "int main() { oops }";
const OTHER: &str = "";

/// Its name, its files, and each student with their score. A name that ends in `/` is a folder.
type Download = (&'static str, &'static [(&'static str, &'static str)], &'static str);

const MOODLE: &[(&str, &str)] = &[
    ("p1 x_101_assignsubmission_file/carte.c", RIGHT),
    ("p1 x_101_assignsubmission_onlinetext/onlinetext.html", OTHER),
    ("p2 x_102_assignsubmission_file/carte.c", WRONG),
    ("p2 x_102_assignsubmission_file/carte_v2.c", RIGHT),
    ("p2 x_103_assignsubmission_file/carte.c", BROKEN),
    ("p4 x_104_assignsubmission_file/shot.png", OTHER),
];

const DOWNLOADS: [Download; 10] = [
    ("moodle.zip", MOODLE, "p1 x: 100, p2 x (102): 100, p2 x (103): 0, p4 x: "),
    ("moodle-flat.zip", MOODLE, "p1 x: 100, p2 x (102): 100, p2 x (103): 0, p4 x: "),
    (
        "forms.zip",
        &[
            ("Carte (File responses)/Code (File responses)/carte - p1 x.c", RIGHT),
            ("Carte (File responses)/Code (File responses)/carte - p2 x.c", WRONG),
            ("Carte (File responses)/Code (File responses)/carte - p2 x(1).c", RIGHT),
            ("Carte (File responses)/Code (File responses)/IMG_20 - p3 x.png", OTHER),
        ],
        "carte - p1 x: 100, carte - p2 x: 0, carte - p2 x(1): 100, IMG_20 - p3 x: ",
    ),
    (
        "canvas.zip",
        &[
            ("xp1_41_9001_carte.c", RIGHT),
            ("xp2_LATE_42_9002_carte-1.c", WRONG),
            ("xp2_LATE_42_9003_run.png", OTHER),
            ("xp3_43_text.html", OTHER),
        ],
        "xp1: 100, xp2: 0, xp3: ",
    ),
    (
        "teams.zip",
        &[
            ("Submitted files/p1 x/Carte/Version 1/carte.c", WRONG),
            ("Submitted files/p1 x/Carte/Version 2/carte.c", RIGHT),
            ("Submitted files/p2 x/Carte/Version 1/shot.png", OTHER),
            ("Submitted files/p2 x/Carte/Version 2/carte.c", WRONG),
            ("Submitted files/p3 x/Carte/", OTHER),
        ],
        "p1 x: 100, p2 x: 0, p3 x: ",
    ),
    (
        "teams-term.zip",
        &[
            ("Submitted files/p1/Carte/Version 1/carte.c", RIGHT),
            ("Submitted files/p1/Lab 1/Version 1/sort.c", BROKEN),
            ("Submitted files/p2/Lab 1/Version 1/sort.c", BROKEN),
            ("Submitted files/p3/Carte/Version 1/shot.png", OTHER),
            ("Submitted files/p3/Lab 1/Version 1/sort.c", BROKEN),
        ],
        "p1: 100, p1/Lab 1: 0, p2/Lab 1: 0, p3: , p3/Lab 1: 0",
    ),
    (
        "classroom.zip",
        &[
            ("Carte/carte.c", "// AUTHOR: p1\nright"),
            ("Carte/carte(1).c", "// AUTHOR: YourName\nright"),
            ("Carte/carte(2).c", "// AUTHOR: YourName\nint main() {}"),
            ("Carte/carte(3).c", WRONG),
        ],
        "carte(1): 100, carte(2): 0, carte(3): 0, p1: 100",
    ),
    (
        "github",
        &[
            ("carte-p1/.git/HEAD", OTHER),
            ("carte-p1/README.md", OTHER),
            ("carte-p1/carte.c", RIGHT),
            ("carte-p1/img/run.png", OTHER),
            ("carte-p1/tests/1.in", OTHER),
            ("carte-p2/.git/HEAD", OTHER),
            ("carte-p2/README.md", OTHER),
            ("carte-p2/src/carte.c", WRONG),
            ("carte-p3/.git/HEAD", OTHER),
            ("carte-p3/brute.c", WRONG),
            ("carte-p3/carte.c", RIGHT),
            ("carte-p3/gen.c", BROKEN),
            ("carte-p4/.git/HEAD", OTHER),
            ("carte-p4/README.md", OTHER),
            ("carte-p4/tests/1.in", OTHER),
        ],
        "carte-p1: 100, carte-p2: 0, carte-p3: 100, carte-p4: ",
    ),
    (
        "usb",
        &[
            ("p1/Carte/Carte.sln", OTHER),
            ("p1/Carte/Carte/Carte.c", RIGHT),
            ("p2/src/carte.c", RIGHT),
            ("p2/tests/1.in", OTHER),
            ("p3/a.c", WRONG),
            ("p3/a.c.save", WRONG),
            ("System Volume Information/WPSettings.dat", OTHER),
            ("$RECYCLE.BIN/S-1/$R1.c", WRONG),
            ("LOST.DIR/", OTHER),
        ],
        "p1: 100, p2: 100, p3/a.c: 0, p3/a.c.save: 0",
    ),
    (
        "rooms",
        &[
            ("room1/p1.c", RIGHT),
            ("room1/p2.c", WRONG),
            ("room1/p3.c", WRONG),
            ("room2/p4/carte.c", RIGHT),
            ("room2/p5/carte.c", WRONG),
            ("room3/p6.c", "// AUTHOR: p6\nright"),
            ("room3/p7.c", "// AUTHOR: p7\nint main() {}"),
        ],
        "room1/p1: 100, room1/p2: 0, room1/p3: 0, room2/p4: 100, room2/p5: 0, room3/p6: 100, room3/p7: 0",
    ),
];

fn write(coach: &Student, (name, files, _): Download) {
    let right = read("solutions/accepted/carte.c").replace("AUTHOR", "");
    let between = if name.contains("flat") { "_" } else { "/" };
    let files: Vec<_> = files
        .iter()
        .map(|(path, text)| (path.replace('/', between), text.replace(RIGHT, &right)))
        .collect();
    if name.ends_with(".zip") {
        let files: Vec<_> = files.iter().map(|(path, text)| (&**path, text.as_bytes())).collect();
        return coach.write(name, zip(&files));
    }
    for (path, text) in files {
        let path = format!("{name}/{path}");
        if path.ends_with('/') {
            std::fs::create_dir_all(coach.path(&path)).unwrap();
        } else {
            coach.write(&path, text);
        }
    }
}

#[test]
#[ignore = "slow"]
fn every_kind_of_download_gives_its_students_and_their_scores() {
    if !has_tool("gcc", "the scores of each kind of download") {
        return;
    }
    for download @ (name, _, expected) in DOWNLOADS {
        let coach = Student::new();
        write(&coach, download);
        let ran = coach.command(&format!("{name} --results out")).run();
        let grades = cells(&read(coach.path("out/grades.csv")));
        let scores: Vec<_> = grades[1..].iter().map(|line| line[..2].join(": ")).collect();
        assert_eq!(scores.join(", "), expected, "{ran:?}");
        assert_eq!(files(coach.path("out/reports")).len(), scores.len(), "{name}");
    }
}
