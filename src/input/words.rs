//! Text to words: what separates them, which are numbers, and where each one stands.

use crate::error::FormatError;

/// The text between two separators.
#[derive(Clone, Copy)]
pub struct Word<'a> {
    pub text: &'a str,
    /// Its value, if it is a whole number that fits.
    pub value: Option<u64>,
    pub start: Spot,
}

/// A place in the text.
#[derive(Clone, Copy, Default)]
pub struct Spot {
    pub line: usize,
    offset: usize,
}

impl Word<'_> {
    pub fn end(&self) -> Spot {
        Spot { offset: self.start.offset + self.text.len(), ..self.start }
    }

    /// Whether it was meant as a number, even a bad one: `12`, `1O`, `-3`, `.5`.
    pub fn looks_numeric(&self) -> bool {
        let unsigned = self.text.trim_start_matches(['-', '−', '+', '.']);
        unsigned.starts_with(char::is_numeric)
    }

    /// The word for a message: shortened, in quotes, with control characters escaped.
    pub fn quoted(&self) -> String {
        let shown: String = self.text.chars().take(24).collect();
        let cut = if shown.len() < self.text.len() { "..." } else { "" };
        format!("\"{}{cut}\"", shown.escape_debug())
    }
}

impl Spot {
    pub fn error(self, text: &str, branch: usize, expected: String, found: String) -> FormatError {
        let before = text[..self.offset].chars().rev();
        FormatError {
            line: self.line.max(1),
            column: before.take_while(|&char| !ends_line(char)).count() + 1,
            branch: (branch > 0).then_some(branch),
            expected,
            found,
            title_lines: 0,
            explanation: None,
        }
    }
}

#[derive(Clone)]
pub struct Words<'a> {
    text: &'a str,
    next: Spot,
}

impl<'a> Words<'a> {
    /// The words of `text`, whose first line has the number `line`.
    pub fn new(text: &'a str, line: usize) -> Self {
        Self { text, next: Spot { line, offset: 0 } }
    }

    /// The end of the last word.
    pub fn spot(&self) -> Spot {
        self.next
    }

    /// The most words that can be left. Each needs a separator before it.
    pub fn most_left(&self) -> usize {
        (self.text.len() - self.next.offset) / 2
    }

    /// Takes up to `most` words that are one or two ASCII digits between single spaces. Nearly all
    /// tickets are, and decoding them as Unicode would take as long as solving a contest input.
    pub fn take_plain(&mut self, most: u64, numbers: &mut Vec<u32>) {
        let digit = |byte: u8| u32::from(byte - b'0');
        let mut rest = &self.text.as_bytes()[self.next.offset..];
        for _ in 0..most {
            let (number, length) = match *rest {
                [b' ', a @ b'0'..=b'9', b' ', ..] => (digit(a), 2),
                [b' ', a @ b'0'..=b'9', b @ b'0'..=b'9', b' ', ..] => (10 * digit(a) + digit(b), 3),
                _ => break,
            };
            numbers.push(number);
            rest = &rest[length..];
        }
        self.next.offset = self.text.len() - rest.len();
    }
}

impl<'a> Iterator for Words<'a> {
    type Item = Word<'a>;

    fn next(&mut self) -> Option<Word<'a>> {
        let rest = loop {
            let rest = &self.text[self.next.offset..];
            let char = rest.chars().next()?;
            if !separates(char) && !is_invisible(char) {
                break rest;
            }
            self.next.line += usize::from(ends_line(char) && !rest.starts_with("\r\n"));
            self.next.offset += char.len_utf8();
        };
        let text = rest.split(separates).next()?.trim_end_matches(is_invisible);
        let word = Word { text, value: number(text), start: self.next };
        self.next = word.end();
        Some(word)
    }
}

/// Digits of one kind, such as all Thai. Spreadsheets may add `.0` or `.00`.
/// `.000` is refused, because it could mean a thousand.
fn number(word: &str) -> Option<u64> {
    let digits = word.strip_suffix(".0").or(word.strip_suffix(".00")).unwrap_or(word);
    let zero = match digits.chars().next()? {
        '๐'..='๙' => '๐',
        '０'..='９' => '０',
        _ => '0',
    };
    digits.chars().try_fold(0u64, |value, char| {
        let digit = u64::from(char).checked_sub(zero.into()).filter(|&digit| digit < 10)?;
        value.checked_mul(10)?.checked_add(digit)
    })
}

fn ends_line(char: char) -> bool {
    matches!(char, '\n'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

fn separates(char: char) -> bool {
    char.is_whitespace() || matches!(char, ',' | ';' | '|' | '"' | '`')
}

/// Zero-width marks, direction marks, a byte-order mark and DOS's end of file. They are dropped
/// beside a number. Between two digits they are an error, as it could be one number or two.
fn is_invisible(char: char) -> bool {
    matches!(
        char,
        '\u{1A}' | '\u{AD}' | '\u{180E}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}'
            | '\u{2060}'..='\u{2069}' | '\u{FEFF}'
    )
}
