//! Makes random classes whose true students are known, in every form that coaches receive.

use super::tree::{Node, Tree, pick, room};
use oorandom::Rand32;

/// There are few, so that many students share one.
const NAMES: [&str; 4] = ["bank", "เจน", "dao", "ไก่"];

const LATE_FOLDERS: [&str; 5] = ["late/", "ส่งเพิ่ม/", "LateWork/", "New folder/", "more/"];

/// How a room's work was collected.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Way {
    Moodle,
    FlatMoodle,
    Canvas,
    Forms,
    Teams,
    Repositories,
    Projects,
    /// This many in ten students make a folder or a zip. The others copy one loose file.
    ByHand(u32),
}

#[derive(Debug)]
pub struct Student {
    pub name: String,
    /// Their number on the class list.
    pub number: usize,
    pub way: Way,
    /// What their sources have after `AUTHOR:`.
    pub author: Option<String>,
    /// The room or the folder for late work that they share with others. It is empty or ends in `/`.
    pub room: String,
    /// Their files, from the top of the class.
    pub files: Vec<String>,
}

pub fn is_source(file: &str) -> bool {
    file.ends_with(".cpp") || file.ends_with(".py")
}

/// The student's name, and their files in the room.
fn hand_in(random: &mut Rand32, way: Way, id: usize, is_first: bool) -> (String, Vec<String>) {
    // Two names show that a download is from Canvas, so the first two students differ.
    let shared_name = if is_first { "anan" } else { pick(random, &NAMES) }.to_owned();
    let own_name = format!("{shared_name} {id}");
    // A room with no source at all shows too little about how it was collected.
    let choices: [&[&str]; 5] = [
        &["carte.cpp"],
        &["carte.cpp", "old.cpp", "shot.png"],
        &["carte.cpp", "brute.cpp", "gen.cpp", "notes.pdf"],
        &["shot.png"],
        &["carte.rar", "notes.pdf"],
    ];
    let work = pick(random, if is_first { &choices[..3] } else { &choices });
    let each = |path: &dyn Fn(usize, &str) -> String| -> Vec<String> {
        work.iter().enumerate().map(|(index, file)| path(index, file)).collect()
    };
    match way {
        Way::Moodle | Way::FlatMoodle => {
            let between = if way == Way::Moodle { pick(random, &["/", "_/"]) } else { "_" };
            let start = format!("{shared_name}_{id}_assignsubmission");
            let mut files = each(&|_, file| format!("{start}_file{between}{file}"));
            files.push(format!("{start}_onlinetext{between}onlinetext.html"));
            (shared_name, files)
        }
        Way::Canvas => {
            let start = format!("{shared_name}{}_{id}", pick(random, &["", "_LATE"]));
            let mut files = each(&|index, file| format!("{start}_{}_{file}", 9_000 + index));
            files.push(format!("{start}_text.html"));
            (shared_name, files)
        }
        Way::Forms => {
            let files = each(&|index, file| {
                let (stem, end) = file.split_once('.').unwrap();
                let copy = if index == 0 { String::new() } else { format!("({index})") };
                format!("Code (File responses)/{stem} - {own_name}{copy}.{end}")
            });
            (own_name, files)
        }
        Way::Teams => {
            let start = format!("Submitted files/{own_name}/Carte");
            (own_name, each(&|index, file| format!("{start}/Version {}/{file}", index + 1)))
        }
        Way::Repositories | Way::Projects => {
            let top = format!("{own_name}{}", pick(random, &["", ".zip", "/Carte"]));
            let mark = if way == Way::Projects { "carte.cbp" } else { ".git/HEAD" };
            let mut files = each(&|index, file| format!("{top}/{}{file}", ["", "src/"][index % 2]));
            files.extend([mark, "README.md", "tests/1.in"].map(|file| format!("{top}/{file}")));
            (own_name, files)
        }
        Way::ByHand(with_folders) if random.rand_range(0..10) < with_folders => {
            let files = untidy_folder(random, &own_name, id);
            (own_name, files)
        }
        Way::ByHand(_) => {
            let (_, end) = work[0].split_once('.').unwrap();
            let stem = pick(random, &[&own_name, &own_name, &format!("carte({id})")]).clone();
            (own_name, vec![format!("{stem}.{end}")])
        }
    }
}

/// A source with backups, screenshots, a generator and tests.
fn untidy_folder(random: &mut Rand32, name: &str, id: usize) -> Vec<String> {
    const SOURCES: [&str; 6] =
        ["carte.cpp", "carte.cpp", "main.cpp", "dp.cpp", "src/carte.cpp", "Carte/main.cpp"];
    const EXTRAS: [&str; 10] = [
        "old.cpp",
        "old/carte.cpp",
        "backup.zip/carte.cpp",
        "carte - Copy.cpp",
        "brute.cpp",
        "gen.py",
        "shot.png",
        "pictures/shot.png",
        "tests/1.in",
        "carte.exe",
    ];
    let mut files = vec![pick(random, &SOURCES)];
    // Each extra file has this chance in ten.
    let chance = pick(random, &[0, 0, 1, 1, 3, 8]);
    files.extend(EXTRAS.into_iter().filter(|_| random.rand_range(0..10) < chance));
    let top = match random.rand_range(0..8) {
        0 => format!("{name}.zip"),
        1 => format!("{name}.zip/{name}"),
        // Only `AUTHOR:` can say whose this is.
        2 if files.len() == 1 => format!("carte({id}).zip"),
        _ => name.into(),
    };
    files.iter().map(|file| format!("{top}/{file}")).collect()
}

fn student(random: &mut Rand32, way: Way, room: &str, id: usize, is_first: bool) -> Student {
    let (name, files) = hand_in(random, way, id, is_first);
    // Some have copied the comment of the room's first student.
    let authors = [Some(&*name), Some(&*name), Some("anan 100"), Some("YourName"), None];
    let author = pick(random, &authors).map(String::from);
    let files = files.iter().map(|file| format!("{room}{file}")).collect();
    Student { name, number: id, way, author, room: room.into(), files }
}

pub fn random_class(random: &mut Rand32) -> Vec<Student> {
    use Way::*;
    let rooms: [&[&str]; 4] =
        [&[""], &["homework/"], &["m4/", "m5.zip/"], &["year/m4-1/", "year/m4-2/", "other/"]];
    let mut class = Vec::new();
    for (room_index, room) in pick(random, &rooms).iter().enumerate() {
        let first_number = 100 + 20 * room_index;
        let by_hand = ByHand(pick(random, &[0, 5, 9, 10, 10]));
        let other = [Moodle, FlatMoodle, Canvas, Forms, Teams, Repositories, Projects];
        let other = pick(random, &other);
        let way = pick(random, &[by_hand, other]);
        for index in 0..random.rand_range(2..9) as usize {
            class.push(student(random, way, room, first_number + index, index == 0));
        }
        if random.rand_range(0..2) == 0 {
            let late = format!("{room}{}", pick(random, &LATE_FOLDERS));
            let way = ByHand(pick(random, &[0, 5, 10]));
            for index in 0..random.rand_range(1..4) as usize {
                class.push(student(random, way, &late, first_number + 10 + index, false));
            }
        }
    }
    // A student may drop their work into the folder of the student before them.
    if let [.., host, guest] = &mut class[..]
        && matches!((host.way, guest.way), (ByHand(_), ByHand(_)))
        && let Some((folder, _)) = host.files[0][host.room.len()..].split_once('/')
        && guest.files[0].contains(&guest.name)
    {
        let room = format!("{}{folder}/", host.room);
        for file in &mut guest.files {
            *file = format!("{room}{}", &file[guest.room.len()..]);
        }
        guest.room = room;
    }
    class
}

/// A row for each student, with their number and the name that many share.
pub fn list_of(class: &[Student]) -> String {
    let row = |student: &Student| {
        format!("{},{}\n", student.number, student.name.split(' ').next().unwrap())
    };
    class.iter().map(row).collect()
}

pub fn tree_of(class: &[Student]) -> Tree {
    let mut tree = Tree::new();
    for student in class {
        let text = student.author.iter().map(|author| format!("// AUTHOR: {author}\n"));
        let text: String = text.collect();
        for path in &student.files {
            let mut folders: Vec<_> = path.split('/').collect();
            let name = folders.pop().unwrap();
            room(&mut tree, &folders).insert(name.into(), Node::File(text.clone()));
        }
    }
    tree
}
