//! Finds the files that a compiler names, in its lists and in its messages.

use std::path::{Path, PathBuf};

pub fn is_assembly(file: &Path) -> bool {
    file.extension().is_some_and(|ending| ending == "s")
}

/// Whether a line of LLVM's code is assembly that reads a file. A string's line starts with `@`.
pub fn asks_for_a_file(line: &str) -> bool {
    let line = line.to_ascii_lowercase();
    let is_assembly = line.contains(" asm ") && !line.starts_with('@');
    is_assembly && (line.contains(".incbin") || line.contains(".include"))
}

/// The files after the colon of a rule for `make`.
pub fn files_in_a_rule(rule: &str) -> Vec<PathBuf> {
    let rule = rule.replace("\\ ", "\0").replace("\\#", "#").replace("$$", "$");
    let words = rule.split([' ', '\r', '\n']).filter(|word| !["", "\\"].contains(word));
    let files = words.skip_while(|word| !word.ends_with(':')).skip(1);
    files.map(|file| file.replace('\0', " ").into()).collect()
}

/// Takes the numbers off `FILE:LINE` or `FILE:LINE:COLUMN`.
pub fn file_of_a_place(place: &str) -> Option<&str> {
    fn without_number(text: &str) -> Option<&str> {
        let (start, number) = text.rsplit_once(':')?;
        number.parse::<u64>().is_ok().then_some(start)
    }
    let shorter = without_number(place)?;
    Some(without_number(shorter).unwrap_or(shorter))
}

/// The file in a line such as `FILE:3:1: error: …`, and the rest of that line.
pub fn file_of_a_message(line: &str) -> Option<(&Path, &str)> {
    let mut ends = line.match_indices(": ").map(|(end, _)| end);
    let end = ends.find(|&end| line[..end].ends_with(|char: char| char.is_ascii_digit()))?;
    Some((file_of_a_place(&line[..end])?.as_ref(), &line[end..]))
}

/// GCC starts a line of code with a space or with its number.
pub fn without_quoted_code(said: &str) -> String {
    let is_code = |line: &str| line.starts_with(|char: char| char == ' ' || char.is_ascii_digit());
    said.split_inclusive('\n').filter(|line| !is_code(line)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rule_may_have_drives_escapes_and_several_lines() {
        let rule = "C:\\Som\\ Chai\\a.o: a.cpp C:/a\\ b/\\#$$.h \\\r\n D:\\คะแนน.txt\r\n";
        let expected = ["a.cpp", "C:/a b/#$.h", "D:\\คะแนน.txt"].map(PathBuf::from);
        assert_eq!(files_in_a_rule(rule), expected);
    }

    #[test]
    fn only_a_message_with_a_line_names_a_file() {
        let file = |line| file_of_a_message(line).and_then(|(file, _)| file.to_str());
        assert_eq!(file("C:/a/m 2.txt:1:9: error: b.h:2: c"), Some("C:/a/m 2.txt"));
        assert_eq!(file("/a/m.txt:1: Error: no such instruction"), Some("/a/m.txt"));
        assert_eq!(file("In file included from /a/../b.h:5:"), None);
        assert_eq!(file("collect2: error: ld returned 1 exit status"), None);
    }
}
