//! Splits a source's text into tokens. Nothing else has to know what a comment or a string is.

use super::language::Language;
use std::ops::Range;

const LONG_OPERATORS: [&str; 10] = ["++", "--", "<<", ">>", "::", "->", "==", "!=", "<=", ">="];
const TAB_COLUMNS: usize = 4;

/// A word, a mark or a quoted text. Spaces and comments are not tokens.
pub struct Token {
    pub text: String,
    /// Whether it is a string, a character, or a header's name in `< >`. Its text has the quotes.
    pub is_quoted: bool,
    pub range: Range<usize>,
    /// From 1.
    pub line: usize,
    pub column: usize,
    pub starts_its_line: bool,
    /// Whether it is a part of a line such as `#include <vector>`.
    pub is_in_a_directive: bool,
    /// Its index among the tokens that are outside the directives.
    pub index: usize,
    /// The index of the nearest bracket that is still open.
    /// For a closing bracket, this is the bracket that it closes.
    pub inside: Option<usize>,
}

impl Token {
    pub fn is(&self, texts: &[&str]) -> bool {
        texts.contains(&self.text.as_str())
    }

    pub fn is_word(&self) -> bool {
        self.text.starts_with(is_in_a_word)
    }

    /// Keywords count as names.
    pub fn is_name(&self) -> bool {
        self.is_word() && !self.text.starts_with(|char: char| char.is_ascii_digit())
    }

    /// Whether it is outside all brackets.
    pub fn is_global(&self) -> bool {
        self.inside.is_none()
    }

    /// Whether it is in double quotes, as a string or the name of a student's header is.
    pub fn is_string(&self) -> bool {
        self.text.starts_with('"')
    }

    /// The text between its quotes, if it has any.
    pub fn quoted_text(&self) -> Option<&str> {
        let header = self.text.strip_prefix('<').and_then(|rest| rest.strip_suffix('>'));
        self.is_quoted.then(|| header.unwrap_or(self.text.trim_matches(['"', '\''])))
    }
}

/// A word is a name or a number.
pub fn is_in_a_word(char: char) -> bool {
    char.is_ascii_alphanumeric() || char == '_' || !(char.is_ascii() || char.is_whitespace())
}

/// The tokens of a text, one at a time. Its lines must end with `\n`.
pub struct Tokens<'a> {
    text: &'a str,
    language: Language,
    /// The next byte to read, and its place.
    offset: usize,
    line: usize,
    column: usize,
    is_on_a_new_line: bool,
    is_in_a_directive: bool,
    last_token: &'a str,
    /// How many tokens there have been outside the directives.
    count: usize,
    /// The index of each bracket that is open, and the bracket that would close it.
    open_brackets: Vec<(usize, &'static str)>,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str, language: Language) -> Self {
        Self {
            text,
            language,
            offset: 0,
            line: 1,
            column: 0,
            is_on_a_new_line: true,
            is_in_a_directive: false,
            last_token: "",
            count: 0,
            open_brackets: Vec::new(),
        }
    }

    fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    fn advance(&mut self, length: usize) {
        for byte in self.rest()[..length].bytes() {
            match byte {
                b'\n' => (self.line, self.column) = (self.line + 1, 0),
                b'\t' => self.column += TAB_COLUMNS,
                _ => self.column += 1,
            }
        }
        self.offset += length;
    }

    fn skip_spaces_and_comments(&mut self) {
        while let Some(length) = self.space_or_comment_length() {
            let line = self.line;
            // A `\` at the end of a line continues a directive.
            if self.rest().starts_with('\n') && self.last_token != "\\" {
                self.is_in_a_directive = false;
            }
            self.advance(length);
            self.is_on_a_new_line |= self.line > line;
        }
    }

    /// A space such as U+00A0 is a token, because a compiler may refuse it.
    fn space_or_comment_length(&self) -> Option<usize> {
        let rest = self.rest();
        let is_python = self.language == Language::Python;
        if rest.starts_with(|char: char| char.is_ascii() && char.is_whitespace()) {
            Some(1)
        } else if rest.starts_with(if is_python { "#" } else { "//" }) {
            Some(first_line(rest).len())
        } else if rest.starts_with("/*") && !is_python {
            Some(length_to(rest, "*/"))
        } else {
            None
        }
    }

    /// The length of the next token, if it is quoted.
    fn quoted_length(&self, first: char) -> Option<usize> {
        let (before, rest) = self.text.split_at(self.offset);
        let is_python = self.language == Language::Python;
        match first {
            '"' | '\'' if is_python && (rest.starts_with("\"\"\"") || rest.starts_with("'''")) => {
                Some(length_to(rest, &rest[..3]))
            }
            '\'' if self.language == Language::Rust && starts_with_a_lifetime(rest) => None,
            // In 1'000 the quote only separates digits.
            '\'' if !is_python && before.ends_with(|char: char| char.is_ascii_digit()) => None,
            '"' if !is_python && before.ends_with('R') => {
                Some(raw_length(rest).unwrap_or_else(|| string_length(rest, first)))
            }
            '"' | '\'' => Some(string_length(rest, first)),
            '<' if self.is_in_a_directive && self.last_token == "include" => {
                Some(first_line(rest).find('>')? + 1)
            }
            _ => None,
        }
    }

    /// A closing bracket that does not fit the nearest open one closes nothing.
    fn follow_brackets(&mut self, text: &str) {
        match text {
            "(" => self.open_brackets.push((self.count, ")")),
            "[" => self.open_brackets.push((self.count, "]")),
            "{" => self.open_brackets.push((self.count, "}")),
            _ => drop(self.open_brackets.pop_if(|(_, closing)| *closing == text)),
        }
    }
}

impl Iterator for Tokens<'_> {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        self.skip_spaces_and_comments();
        let rest = self.rest();
        let first = rest.chars().next()?;
        if first == '#' && self.is_on_a_new_line && self.language.is_c_family() {
            self.is_in_a_directive = true;
        }
        let quoted_length = self.quoted_length(first);
        let text = &rest[..quoted_length.unwrap_or_else(|| word_or_mark_length(rest, first))];
        let token = Token {
            text: text.into(),
            is_quoted: quoted_length.is_some(),
            range: self.offset..self.offset + text.len(),
            line: self.line,
            column: self.column,
            starts_its_line: self.is_on_a_new_line,
            is_in_a_directive: self.is_in_a_directive,
            index: self.count,
            inside: self.open_brackets.last().map(|&(index, _)| index),
        };
        if !self.is_in_a_directive {
            self.follow_brackets(text);
            self.count += 1;
        }
        self.advance(text.len());
        self.is_on_a_new_line = false;
        self.last_token = text;
        Some(token)
    }
}

fn word_or_mark_length(text: &str, first: char) -> usize {
    if is_in_a_word(first) {
        text.find(|char| !is_in_a_word(char)).unwrap_or(text.len())
    } else if LONG_OPERATORS.iter().any(|operator| text.starts_with(operator)) {
        2
    } else {
        first.len_utf8()
    }
}

/// Such as `'a` or `'static`, but not the character `'a'`.
fn starts_with_a_lifetime(text: &str) -> bool {
    text[1..].starts_with(is_in_a_word) && text.chars().nth(2) != Some('\'')
}

fn first_line(text: &str) -> &str {
    text.split('\n').next().unwrap_or_default()
}

/// The bytes up to the closing mark. The text starts with an opening mark of the same length.
fn length_to(text: &str, closing: &str) -> usize {
    text[closing.len()..].find(closing).map_or(text.len(), |inside| inside + 2 * closing.len())
}

/// A raw string, such as `R"x( ... )x"`, may hold quotes and line breaks.
fn raw_length(text: &str) -> Option<usize> {
    let (label, _) = text[1..].split_once('(')?;
    let end = format!("){label}\"");
    Some(text.find(&end)? + end.len())
}

/// The bytes up to the closing quote, or up to the end of the line if there is none.
fn string_length(text: &str, quote: char) -> usize {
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

#[cfg(test)]
mod tests {
    use super::Language::*;
    use super::*;

    fn texts(text: &str, language: Language) -> Vec<String> {
        Tokens::new(text, language).map(|token| token.text).collect()
    }

    #[test]
    fn a_comment_is_no_token_and_a_string_is_one() {
        for (text, language, expected) in [
            ("a/*\"*/+=b//c\n++ก", Cpp, &["a", "+", "=", "b", "++", "ก"][..]),
            (r#"f("//\"", '"')"#, C, &["f", "(", r#""//\"""#, ",", "'\"'", ")"]),
            ("1'000 R\"x()\")x\"", Cpp, &["1", "'", "000", "R", "\"x()\")x\""]),
            ("\"no end\n;/* no end", Cpp, &["\"no end", ";"]),
            (
                "#include <a//b>\na<b>\u{A0}",
                Cpp,
                &["#", "include", "<a//b>", "a", "<", "b", ">", "\u{A0}"],
            ),
            ("&'a 'a' \"b\"", Rust, &["&", "'", "a", "'a'", "\"b\""]),
            ("a//b # c\n'''\n'#'''", Python, &["a", "/", "/", "b", "'''\n'#'''"]),
        ] {
            assert_eq!(texts(text, language), expected, "{text}");
        }
    }

    #[test]
    fn a_directive_ends_with_its_line_and_opens_no_bracket() {
        let text = "{\n  #define A ( \\\n b /*\n*/ c\n\td # e";
        let outside = Tokens::new(text, Cpp).filter(|token| !token.is_in_a_directive);
        let places: Vec<_> =
            outside.map(|token| (token.line, token.column, token.inside)).collect();
        assert_eq!(places, [(1, 0, None), (5, 4, Some(0)), (5, 6, Some(0)), (5, 8, Some(0))]);
    }
}
