//! Takes this computer's folders out of a text, because a report may go to another person.
//!
//! Do this before a long line is cut. A part of a path cannot be recognised.

use std::path::{self, Component, Path, is_separator};

/// The text with only the last name of each whole path, such as one in a compiler's message.
///
/// `source` is the file that was judged. Its own path is found even on a network drive.
pub fn without_folders(text: &str, source: Option<&Path>) -> String {
    let text = match source.and_then(|source| path::absolute(source).ok()) {
        Some(whole) => {
            let name = whole.file_name().unwrap_or_default().to_string_lossy();
            text.replace(&*whole.to_string_lossy(), &name)
        }
        None => text.into(),
    };
    let mut kept = String::new();
    let mut rest = &*text;
    while let Some(char) = rest.chars().next() {
        // A text that is quoted on one line has `\n` in place of each line break.
        let is_inside_a_word = kept.ends_with(char::is_alphanumeric) && !kept.ends_with("\\n");
        match if is_inside_a_word { None } else { after_folders(rest) } {
            Some(after) => rest = after,
            None => {
                kept.push(char);
                rest = &rest[char.len_utf8()..];
            }
        }
    }
    kept
}

/// What follows the folders that the text starts with, if it starts with any.
///
/// A name may have spaces, so only the disk can tell a folder from other words.
fn after_folders(text: &str) -> Option<&str> {
    // On Windows, looking up a path with no drive could reach another computer.
    let is_whole_path = match text.as_bytes() {
        [drive, b':', b'/' | b'\\', ..] => cfg!(windows) && drive.is_ascii_alphabetic(),
        [b'/', second, ..] => cfg!(unix) && *second != b'/',
        _ => false,
    };
    if !is_whole_path {
        return None;
    }
    let ends = text.match_indices(is_separator).map(|(index, _)| index + 1);
    let end = ends.take_while(|&end| Path::new(&text[..end]).is_dir()).last()?;
    let (folders, rest) = text.split_at(end);
    let has_a_name =
        Path::new(folders).components().any(|part| matches!(part, Component::Normal(_)));
    // The judge's own folders are gone by now. Their names have no spaces.
    let word = rest.split(char::is_whitespace).next().unwrap_or_default();
    has_a_name.then(|| &rest[word.rfind(is_separator).map_or(0, |index| index + 1)..])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_folders_of_this_computer_are_removed() {
        let folder = tempfile::Builder::new().prefix("ครู A's class ").tempdir().unwrap();
        let source = folder.path().join("my carte.py");
        let program = folder.path().join("gone").join("solution");
        let (source, program) = (source.display(), program.display());
        let text = format!("File \"{source}\", line 1\n{program}: ({source}) 2\\n{source}");
        let expected = "File \"my carte.py\", line 1\nsolution: (my carte.py) 2\\nmy carte.py";
        assert_eq!(without_folders(&text, None), expected);
        let code = "a /b/ c // d/e /./ 1/2 / D:/absent/in.txt /";
        assert_eq!(without_folders(code, None), code);
    }

    #[test]
    fn the_sources_own_path_is_removed_with_no_look_at_the_disk() {
        let source = if cfg!(windows) { r"\\absent\class\a.py" } else { "/absent/class/a.py" };
        assert_eq!(without_folders(&format!("({source})"), Some(source.as_ref())), "(a.py)");
    }
}
