//! A source without its comments and strings. Every byte keeps its place.

/// Each byte of a comment, or inside a string or a character, becomes a space.
pub fn only_code(text: &str) -> String {
    let mut code = String::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let hidden = match first {
            '/' if rest.starts_with("//") => rest.find('\n').unwrap_or(rest.len()),
            '/' if rest.starts_with("/*") => rest[2..].find("*/").map_or(rest.len(), |end| end + 4),
            // In 1'000 the quote only separates digits.
            '\'' if code.ends_with(|char: char| char.is_ascii_digit()) => 0,
            '"' if code.ends_with('R') => raw_length(rest).unwrap_or(quoted_length(rest, first)),
            '"' | '\'' => quoted_length(rest, first),
            _ => 0,
        };
        if hidden == 0 {
            code.push(first);
            rest = &rest[first.len_utf8()..];
            continue;
        }
        let start = code.len();
        code.extend(rest[..hidden].bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' }));
        // A string leaves one quote, so that a line with only a string is not empty.
        if first != '/' {
            code.replace_range(start + hidden - 1.., "\"");
        }
        rest = &rest[hidden..];
    }
    code
}

/// A raw string, such as `R"x( ... )x"`, may hold quotes and line breaks.
fn raw_length(text: &str) -> Option<usize> {
    let (label, _) = text[1..].split_once('(')?;
    let end = format!("){label}\"");
    Some(text.find(&end)? + end.len())
}

/// The bytes up to the closing quote, or up to the end of the line if there is none.
fn quoted_length(text: &str, quote: char) -> usize {
    let mut chars = text.char_indices().skip(1);
    while let Some((at, char)) = chars.next() {
        match char {
            '\\' => drop(chars.next()),
            '\n' => return at,
            _ if char == quote => return at + 1,
            _ => {}
        }
    }
    text.len()
}
