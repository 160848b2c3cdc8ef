//! Which row of the class list each work gets.

use super::tree::{Found, find_by, tree};
use crate::class::Rule;
use crate::judge::process::Runner;
use std::path::Path;

const LIST: &str = "\
เลขที่,ชื่อ,นามสกุล,ชื่อเล่น,รหัส,e-mail,grade
1,นายกิตติ,ใจดี,แบงค์,06501,,
2,Mr. Jirayu,Srisuk,Jay,06502,jay@school.example,
3,ด.ญ.ภัทร,ยอดยิ่ง,Nan,06503,,F
4,นางสาววริศรา,ชัยชนะ,มิ้นท์,06504,,
12,ธนกฤต,บุญมา,แบงค์,06512,,
";

fn find(rule: Rule, list: &str, name: &str, files: &str) -> Result<Found, String> {
    find_by(rule, Some(list), &Runner::new().unwrap(), &tree(files), name, None)
}

/// For each file, the first cell of its line's row, or else that line's note.
fn places(rule: Rule, list: &str, name: &str, files: &str) -> Vec<String> {
    let found = find(rule, list, name, files).unwrap();
    let place = |file: &str| {
        let file = file.split('=').next().unwrap().replace('+', " ");
        let has_it =
            |(_, rows): &(_, Vec<_>)| rows.iter().any(|row| Path::new(&file).starts_with(row));
        let Some(line) = found.students.iter().position(has_it) else { return "no line".into() };
        found.cells[line].first().unwrap_or(&found.notes[line]).clone()
    };
    files.split(' ').map(place).collect()
}

/// Each example has files, and for each of them a student's number or some words of the reason.
/// The class also has a source of student 4.
#[track_caller]
fn check(examples: &[(&str, &[&str])]) {
    for (files, expected) in examples {
        let places = places(Rule::ByEvidence, LIST, "class", &format!("{files} 06504.c"));
        assert_eq!(places.len(), expected.len() + 1);
        for (place, expected) in places.iter().zip(*expected) {
            let is_a_number = expected.parse::<u32>().is_ok();
            assert!(
                place == expected || (!is_a_number && place.contains(expected)),
                "{files}: {places:?}"
            );
        }
    }
}

#[test]
fn a_name_fits_a_row_if_it_is_made_only_of_its_cells() {
    for (names, number) in [
        ("02 2_JAY jay-carte CarteJay toi16_carte_002 Jay+(2) Jay+-+Copy 6502 ๐๒", "2"),
        ("jirayu+srisuk srisukjirayu Mr+Jirayu jay@school.example 2jay J\u{200B}ay", "2"),
        ("กิตติ นาย+กิตติ+ใจดี 01_นายกิตติใจดี แบงค์1", "1"),
        ("ภัทร เด็กหญิงภัทร น.ส.ภัทร nan+f", "3"),
        ("04_มิ้นท์_ร้านอาหารตามสั่ง", "4"),
        ("12+แบงค์ 012", "12"),
        ("jayy ja jay+dp jay+3 nanf มินท์ 1+2 2+2 650 นาย carte", "fits no row"),
        ("แบงค์", "several rows of the class list: นายกิตติ ใจดี and ธนกฤต บุญมา"),
    ] {
        for name in names.split(' ') {
            check(&[(&format!("{name}.c {name}/dp.c {name}.zip/x/dp.c"), &[number; 3])]);
        }
    }
}

#[test]
fn a_number_fits_however_the_sheet_has_saved_it() {
    let list = "1.0,A\n2E+00,B\n３,C\n๔,D\n5.5,E\n";
    let places = places(Rule::ByEvidence, list, "class", "1.c 2.c 3.c 4.c 5.c");
    assert_eq!(places[..4], ["1.0", "2E+00", "３", "๔"]);
    assert!(places[4].contains("fits no row"), "{places:?}");
}

#[test]
fn each_name_on_a_path_narrows_the_rows() {
    check(&[
        ("late/jay.c jay/old/a.c แบงค์/บุญมา.c", &["2", "2", "12"]),
        ("jay/nan/carte.c jay/carte.c", &["names disagree", "2"]),
    ]);
    let rooms = "a,m4/1,1\nb,m4/1,2\nc,m4/2,1\n";
    let places = |name, files| places(Rule::ByEvidence, rooms, name, files);
    assert_eq!(places("class", "m4-1/01.c m4-2/01.c M4_1_2.c"), ["a", "c", "b"]);
    assert_eq!(places("m4-1", "01.c 02.c"), ["a", "b"]);
}

#[test]
fn a_short_number_alone_counts_only_if_every_folder_above_it_fits() {
    check(&[
        ("แบงค์/12.c jay/old/3.c x/6503.c x/3+nan.c", &["12", "2", "3", "3"]),
        ("x/3.c carte/3.c jay/3.c", &["fits no row", "fits no row", "names disagree"]),
    ]);
}

#[test]
fn a_folder_around_the_whole_class_counts_only_if_it_may_be_a_students() {
    let places = |name, files| places(Rule::ByEvidence, LIST, name, files);
    assert_eq!(places("class.zip", "homework/02.c homework/03/dp.c"), ["2", "3"]);
    assert_eq!(places("4", "02.c 03.c"), ["2", "3"]);
    assert_eq!(places("class", "02/a.c 02/b.c"), ["2", "2"]);
    assert_eq!(places("jay", "a.c"), ["2"]);
    let in_jays = places("jay", "nan.c x.c");
    assert!(in_jays[0] == "3" && in_jays[1].contains("fits no row"), "{in_jays:?}");
    assert!(places("class", "jay/1.c jay/3.c").iter().all(|place| place.contains("disagree")));
}

#[test]
fn an_author_counts_only_if_the_path_names_nobody_and_never_joins() {
    let another = "may have sent another source";
    check(&[
        ("carte.c=Jay x/dp.c=ภัทร", &["2", "3"]),
        ("jay.c=Nan แบงค์.c=ธนกฤต", &["2", "several rows"]),
        ("jay.c carte.c=Jay", &["2", another]),
        ("carte.c=Jay carte(1).c=2", &[another, another]),
        ("carte.c=Jay jay.png", &["2", "no line"]),
        ("carte.c=แบงค์ carte(1).c=Jayy", &["several rows", "fits no row"]),
    ]);
}

#[test]
fn a_services_name_narrows_the_rows_and_two_accounts_are_never_joined() {
    let moodle = |name: &str, file| format!("{name}_assignsubmission_file/{file}");
    let (form, teams) = ("Q+(File+responses)", "Submitted+files/Jay");
    check(&[
        (&[moodle("Jirayu+Srisuk_3", "1.c"), moodle("X_7", "nan.c")].join(" "), &["2", "3"]),
        (&[moodle("Jay_7", "a.c"), moodle("Jay_8", "a.c")].join(" "), &["several accounts"; 2]),
        (&[moodle("Jay_7", "a.c"), moodle("Jay_7", "nan.c")].join(" "), &["names disagree"; 2]),
        (&format!("{} late/jay.c", moodle("Jay_7", "a.c")), &["2", "2"]),
        ("srisukjirayu_3_900_a.c x_2_901_a.c", &["2", "fits no row"]),
        (&format!("{form}/a+-+Jay.c {form}/1+-+Jay(1).c {form}/3+-+X.c"), &["2", "2", "no row"]),
        (&format!("{teams}/Carte/Version+1/a.c {teams}/Lab/Version+1/a.c"), &["2", "assignment"]),
    ]);
}

#[test]
fn what_is_joined_already_stays_together() {
    check(&[("jay/.git/ jay/1.c jay/3.c", &["no line", "2", "2"])]);
    let places = places(Rule::OnePerFolder, LIST, "class", "02/1.c 02/3.c x/nan.c x/a.c");
    assert_eq!(places, ["2", "2", "3", "3"]);
}

#[test]
fn the_lines_are_in_the_lists_order_and_a_doubt_is_on_each_line_that_it_concerns() {
    let list = "9,Nan\n5,Bank\n7,Jay\n1,Bank\n";
    let found = find(Rule::ByEvidence, list, "class", "x.c bank.c jay.c jay/a.c nan.png").unwrap();
    assert_eq!(found.lines(), "Nan: 1, Bank (5): 0, Jay: 2, Bank (1): 0, bank: 1, x: 1");
    let has_the_doubt: Vec<_> = found.notes.iter().map(|note| note.contains("line bank")).collect();
    assert_eq!(has_the_doubt, [false, true, false, true, false, false]);
    assert!(found.doubts.len() == 1 && found.doubts[0].contains(": bank, x. "), "{found:?}");
}

#[test]
fn a_list_that_fits_no_source_is_an_error() {
    let error = find(Rule::ByEvidence, LIST, "class", "x.c jay.png").unwrap_err();
    assert!(error.contains("fits no source") && error.contains("1, นายกิตติ"), "{error}");
    assert!(find(Rule::ByEvidence, LIST, "class", "แบงค์.c").is_ok());
}
