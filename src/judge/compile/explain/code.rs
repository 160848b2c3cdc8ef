//! One C or C++ file as lines and tokens, and an edited copy of it.

use crate::input;
use crate::judge::source::{only_code, with_line_feeds};
use std::ops::Range;

const LONG_OPERATORS: [&str; 10] = ["++", "--", "<<", ">>", "::", "->", "==", "!=", "<=", ">="];
const TAB_COLUMNS: usize = 4;
/// The usual types of a solution's variables. Many solutions define `ll`.
pub const VALUE_TYPES: [&str; 8] = ["auto", "bool", "char", "double", "int", "ll", "long", "short"];

/// A part of the text, and what to put in its place.
pub type Change = (Range<usize>, String);

pub struct Code {
    /// What the compiler read, without a byte order mark, and with `\n` at the end of each line.
    bytes: Vec<u8>,
    pub text: String,
    /// The same text, with spaces in place of comments and the insides of strings.
    pub bare: String,
    /// Lines such as `#include` have no tokens.
    pub tokens: Vec<Token>,
}

/// A name, a number, a mark or a string. Every string has the text `"`.
pub struct Token {
    pub text: String,
    /// Its index among the tokens.
    pub index: usize,
    pub range: Range<usize>,
    /// From 1.
    pub line: usize,
    pub column: usize,
    /// The index of the nearest bracket that is still open.
    /// For a closing bracket, this is the bracket that it closes.
    pub inside: Option<usize>,
}

impl Token {
    pub fn is(&self, texts: &[&str]) -> bool {
        texts.contains(&self.text.as_str())
    }

    /// Keywords count as names.
    pub fn is_name(&self) -> bool {
        self.text.starts_with(|char: char| is_in_a_word(char) && !char.is_ascii_digit())
    }

    /// Whether it is outside all brackets.
    pub fn is_global(&self) -> bool {
        self.inside.is_none()
    }
}

/// A word is a name or a number.
pub fn is_in_a_word(char: char) -> bool {
    char.is_ascii_alphanumeric() || char == '_' || !(char.is_ascii() || char.is_whitespace())
}

impl Code {
    pub fn new(bytes: &[u8]) -> Self {
        let bytes = bytes.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(bytes);
        let bytes = with_line_feeds(bytes);
        let text = String::from_utf8(bytes.clone()).or_else(|_| input::from_windows_874(&bytes));
        let text = text.unwrap_or_default();
        let bare = only_code(&text);
        Self { bytes, text, tokens: tokens(&bare), bare }
    }

    /// The file with these changes, which must be in order.
    /// It keeps its encoding, because another encoding alone could make an error go away.
    pub fn edited(&self, changes: &[Change]) -> Vec<u8> {
        let is_utf8 = self.text.len() == self.bytes.len();
        // Windows-874 has one byte for each character.
        let characters = |at| self.text.char_indices().take_while(|&(start, _)| start < at).count();
        let in_bytes = |at: usize| if is_utf8 { at } else { characters(at) };
        let mut edited = self.bytes.clone();
        for (range, replacement) in changes.iter().rev() {
            edited.splice(in_bytes(range.start)..in_bytes(range.end), replacement.bytes());
        }
        edited
    }

    /// Where each line is in `text` and in `bare`, without its line break.
    pub fn lines(&self) -> impl Iterator<Item = Range<usize>> {
        let mut start = 0;
        self.text.split('\n').map(move |line| {
            let range = start..start + line.len();
            start = range.end + 1;
            range
        })
    }

    /// `line` counts from 1.
    pub fn line(&self, line: usize) -> Range<usize> {
        self.lines().nth(line - 1).unwrap_or_default()
    }

    pub fn tokens_on(&self, line: usize) -> &[Token] {
        let start = self.tokens.partition_point(|token| token.line < line);
        let end = self.tokens.partition_point(|token| token.line <= line);
        &self.tokens[start..end]
    }

    pub fn lacks_a_bracket(&self) -> bool {
        let differ = |(open, close)| count(&self.tokens, open) != count(&self.tokens, close);
        [("(", ")"), ("[", "]"), ("{", "}")].into_iter().any(differ)
    }

    pub fn main(&self) -> Option<&Token> {
        let is_main = |token: &&Token| token.text == "main" && self.is_followed_by(token, &["("]);
        self.tokens.iter().find(is_main)
    }

    /// Whether this name comes straight after one of these types, anywhere in the file.
    pub fn declares(&self, name: &str, types: &[&str]) -> bool {
        self.tokens.iter().any(|token| token.text == name && self.follows(token, types))
    }

    pub fn before(&self, token: &Token) -> Option<&Token> {
        self.tokens[..token.index].last()
    }

    pub fn after(&self, token: &Token) -> Option<&Token> {
        self.tokens.get(token.index + 1)
    }

    pub fn follows(&self, token: &Token, texts: &[&str]) -> bool {
        self.before(token).is_some_and(|before| before.is(texts))
    }

    pub fn is_followed_by(&self, token: &Token, texts: &[&str]) -> bool {
        self.after(token).is_some_and(|after| after.is(texts))
    }

    pub fn ends_its_line(&self, token: &Token) -> bool {
        self.after(token).is_none_or(|after| after.line > token.line)
    }

    /// The nearest bracket that is open at this token, or the one that this token closes.
    pub fn bracket(&self, token: &Token) -> Option<&Token> {
        token.inside.map(|index| &self.tokens[index])
    }
}

pub fn count(tokens: &[Token], text: &str) -> usize {
    tokens.iter().filter(|token| token.text == text).count()
}

fn tokens(bare: &str) -> Vec<Token> {
    let mut tokens = Vec::new();
    let mut line_start = 0;
    let mut continues_a_directive = false;
    for (line, code) in (1..).zip(bare.split_inclusive('\n')) {
        let is_directive = continues_a_directive || code.trim_start().starts_with('#');
        continues_a_directive = is_directive && code.trim_end().ends_with('\\');
        if !is_directive {
            add_tokens_of_line(&mut tokens, code, line, line_start);
        }
        line_start += code.len();
    }
    match_brackets(&mut tokens);
    tokens
}

fn add_tokens_of_line(tokens: &mut Vec<Token>, code: &str, line: usize, line_start: usize) {
    let mut start = 0;
    let mut column = 0;
    while let Some(first) = code[start..].chars().next() {
        let rest = &code[start..];
        let length = if is_in_a_word(first) {
            rest.find(|char| !is_in_a_word(char)).unwrap_or(rest.len())
        } else if LONG_OPERATORS.iter().any(|operator| rest.starts_with(operator)) {
            2
        } else {
            first.len_utf8()
        };
        if !first.is_whitespace() {
            let range = line_start + start..line_start + start + length;
            let text = rest[..length].into();
            tokens.push(Token { text, index: tokens.len(), range, line, column, inside: None });
        }
        start += length;
        column += if first == '\t' { TAB_COLUMNS } else { length };
    }
}

/// A closing bracket that does not fit the nearest open one closes nothing.
fn match_brackets(tokens: &mut [Token]) {
    let mut open: Vec<(usize, &str)> = Vec::new();
    for token in tokens {
        token.inside = open.last().map(|&(index, _)| index);
        match token.text.as_str() {
            "(" => open.push((token.index, ")")),
            "[" => open.push((token.index, "]")),
            "{" => open.push((token.index, "}")),
            text => drop(open.pop_if(|(_, closing)| *closing == text)),
        }
    }
}
