//! A program's output made fit to show: short, valid UTF-8, and unable to drive a terminal.

const LINE_CHARS: usize = 200;

/// Its first `most` lines.
pub fn start(bytes: &[u8], most: usize) -> String {
    let text = String::from_utf8_lossy(bytes);
    cut(text.trim_end().lines(), most).join("\n")
}

/// Its last `most` lines.
pub fn end(bytes: &[u8], most: usize) -> String {
    let text = String::from_utf8_lossy(bytes);
    let mut shown = cut(text.trim_end().lines().rev(), most);
    shown.reverse();
    shown.join("\n")
}

/// Up to `most` of the lines, then "..." if there are more.
fn cut<'a>(mut lines: impl Iterator<Item = &'a str>, most: usize) -> Vec<String> {
    let mut shown: Vec<_> = lines.by_ref().take(most).map(line).collect();
    shown.extend(lines.next().map(|_| "...".to_owned()));
    shown
}

fn line(text: &str) -> String {
    let mut shown = String::new();
    let mut chars = text.chars();
    for char in chars.by_ref().take(LINE_CHARS) {
        if char.is_control() && char != '\t' {
            shown.extend(char.escape_default());
        } else {
            shown.push(char);
        }
    }
    shown.extend(chars.next().map(|_| "..."));
    shown
}
