//! Makes other people's text safe to show:
//! short, valid UTF-8, with no invisible characters or control codes.

use crate::input;
use std::path::Path;

const LINE_CHARS: usize = 200;

/// Its first `most` lines.
pub fn start(bytes: &[u8], most: usize) -> String {
    cut(bytes, most, 0)
}

/// Its first `most` lines after any blank ones. Each line break is shown as `\n`.
pub fn start_in_one_line(bytes: &[u8], most: usize) -> String {
    start(bytes.trim_ascii(), most).replace('\n', "\\n")
}

/// Its first and last lines, `most` in all. The cause of a crash may be at either end, and
/// Python's takes the last four lines.
pub fn both_ends(bytes: &[u8], most: usize) -> String {
    cut(bytes, most / 3, most - most / 3)
}

/// The `first` and the `last` lines, with "..." in place of any others.
fn cut(bytes: &[u8], first: usize, last: usize) -> String {
    let text = String::from_utf8_lossy(bytes.trim_ascii_end());
    let mut lines: Vec<&str> = text.lines().collect();
    if lines.len() > first + last {
        lines.splice(first..lines.len() - last, ["..."]);
    }
    lines.into_iter().map(line).collect::<Vec<_>>().join("\n")
}

/// Whether showing `most` lines of it leaves anything out.
pub fn is_cut(bytes: &[u8], most: usize) -> bool {
    let text = String::from_utf8_lossy(bytes.trim_ascii_end());
    text.lines().count() > most || text.lines().any(|line| line.chars().count() > LINE_CHARS)
}

pub fn path(path: &Path) -> String {
    escape(&without_zero_widths(&path_text(path)))
}

/// Thai text often has a character with no width, which marks where a line may break.
pub fn without_zero_widths(text: &str) -> String {
    text.replace(|char| matches!(char, '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}'), "")
}

/// A path as text, not yet escaped. A name that is not UTF-8 is read as Thai Windows-874.
pub fn path_text(path: &Path) -> String {
    if cfg!(windows) || path.to_str().is_some() {
        return path.to_string_lossy().into_owned();
    }
    let names = path.as_os_str().as_encoded_bytes().split(|&byte| byte == b'/');
    let names: Vec<_> = names.map(|name| input::decode(name.into()).unwrap_or_default()).collect();
    names.join("/")
}

/// One line, without its middle if it is long.
pub fn line(text: &str) -> String {
    let mut chars: Vec<char> = text.chars().collect();
    if chars.len() > LINE_CHARS {
        chars.splice(LINE_CHARS * 3 / 4..chars.len() - LINE_CHARS / 4, "...".chars());
    }
    escape(&chars.into_iter().collect::<String>())
}

/// All of a text, with each invisible character written as an escape. That includes line breaks.
pub fn escape(text: &str) -> String {
    let mut shown = String::new();
    for char in text.chars() {
        if is_invisible(char) {
            shown.extend(char.escape_default());
        } else {
            shown.push(char);
        }
    }
    shown
}

/// Whether it is a Thai letter, mark or digit.
pub fn is_thai(char: char) -> bool {
    ('ก'..='๛').contains(&char)
}

/// Puts a dotted circle under each Thai vowel or tone mark that has no letter to sit on.
/// Without it, the mark is drawn on top of its neighbour.
pub fn with_dotted_circles(text: &str) -> String {
    let is_mark = |char| matches!(char, '\u{E31}' | '\u{E33}'..='\u{E3A}' | '\u{E47}'..='\u{E4E}');
    let mut shown = String::new();
    for char in text.chars() {
        let has_a_letter = shown.ends_with(|last| matches!(last, 'ก'..='ฮ' | '◌') || is_mark(last));
        if is_mark(char) && !has_a_letter {
            shown.push('◌');
        }
        shown.push(char);
    }
    shown
}

fn is_invisible(char: char) -> bool {
    match char {
        '\t' | ' '..='~' => false,
        // Fillers and variation selectors, which Unicode counts as printable.
        '\u{34F}' | '\u{115F}' | '\u{1160}' | '\u{2800}' | '\u{3164}' | '\u{FFA0}' => true,
        '\u{FE00}'..='\u{FE0F}' => true,
        // After a letter, the standard library escapes what is unprintable, but no Thai vowel.
        _ => format!("a{char}").escape_debug().count() > 2,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn invisible_characters_are_escaped_and_thai_is_not() {
        let shown = start("\u{FEFF}ที่ 1\u{200B}\0\"\\\u{A0}\r\n".as_bytes(), 9);
        assert_eq!(shown, r#"\u{feff}ที่ 1\u{200b}\u{0}"\\u{a0}"#);
    }

    #[test]
    fn a_name_loses_what_has_no_width_but_shows_what_could_disguise_it() {
        assert_eq!(path("สม\u{200B}ชาย\u{FEFF}\u{202E}.c".as_ref()), r"สมชาย\u{202e}.c");
    }

    #[test]
    fn only_a_lone_thai_vowel_gets_a_dotted_circle() {
        assert_eq!(with_dotted_circles("n\u{E34}; \"\u{E48}\""), "n◌\u{E34}; \"◌\u{E48}\"");
        assert_eq!(with_dotted_circles("ที่น้ำ ◌\u{E34} เ"), "ที่น้ำ ◌\u{E34} เ");
    }

    #[test]
    fn a_long_text_keeps_both_ends() {
        assert_eq!(both_ends(b"1\n2\n3\n4\n5\n", 4), "1\n...\n3\n4\n5");
        assert_eq!(both_ends(b"1\n2\n3\n4\n", 4), "1\n2\n3\n4");
        let shown = line(&format!("start{}end", "x".repeat(999)));
        assert!(shown.starts_with("start") && shown.ends_with("end") && shown.len() < 210);
    }
}
