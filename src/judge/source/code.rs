//! One file's list of tokens. Every rule about a source's code reads this list.

use super::language::Language;
use super::tokens::{Token, Tokens};
use std::ops::Range;

pub struct Code {
    pub text: String,
    /// The tokens that are outside the directives.
    pub tokens: Vec<Token>,
    /// The tokens of lines such as `#include <vector>`.
    directives: Vec<Token>,
}

impl Code {
    /// The lines of `text` must end with `\n`.
    pub fn new(text: String, language: Language) -> Self {
        let (directives, tokens) =
            Tokens::new(&text, language).partition(|token| token.is_in_a_directive);
        Self { text, tokens, directives }
    }

    /// The tokens and those of the directives, in the order of the text.
    pub fn with_directives(&self) -> Vec<&Token> {
        let mut all: Vec<_> = self.tokens.iter().chain(&self.directives).collect();
        all.sort_by_key(|token| token.range.start);
        all
    }

    /// The first place where these tokens follow each other, in the code or else in a directive.
    pub fn find(&self, texts: &[&str]) -> Option<&Token> {
        let mut rows = self.tokens.windows(texts.len()).chain(self.directives.windows(texts.len()));
        let row =
            rows.find(|row| row.iter().map(|token| token.text.as_str()).eq(texts.iter().copied()));
        row?.first()
    }

    pub fn has(&self, texts: &[&str]) -> bool {
        self.find(texts).is_some()
    }

    /// The name in each `#include <name>` or `#include "name"`, with its line.
    pub fn headers(&self) -> impl Iterator<Item = (&str, usize)> {
        let includes = self.directives.array_windows().filter(|[word, _]| word.text == "include");
        includes.filter_map(|[_, name]| Some((name.quoted_text()?, name.line)))
    }

    /// The `<name>` or the `"name"` that this line includes.
    pub fn header_on(&self, line: usize) -> Option<&Token> {
        let [_, word, header, ..] = on_line(&self.directives, line) else { return None };
        let is_closed = matches!(header.text.as_bytes(), [b'"', .., b'"'] | [b'<', .., b'>']);
        (word.text == "include" && is_closed).then_some(header)
    }

    /// Where a line is in `text`, without its line break. `line` counts from 1.
    pub fn line(&self, line: usize) -> Range<usize> {
        let mut lines = self.text.split('\n');
        let start = lines.by_ref().take(line - 1).map(|above| above.len() + 1).sum();
        lines.next().map_or(0..0, |text| start..start + text.len())
    }

    /// The tokens of each line that has any.
    pub fn lines(&self) -> impl Iterator<Item = &[Token]> {
        self.tokens.chunk_by(|first, second| first.line == second.line)
    }

    pub fn tokens_on(&self, line: usize) -> &[Token] {
        on_line(&self.tokens, line)
    }

    /// The same, even if the line is a directive.
    pub fn all_tokens_on(&self, line: usize) -> &[Token] {
        match self.tokens_on(line) {
            [] => on_line(&self.directives, line),
            tokens => tokens,
        }
    }

    pub fn lacks_a_bracket(&self) -> bool {
        let differ = |(open, close)| count(&self.tokens, open) != count(&self.tokens, close);
        [("(", ")"), ("[", "]"), ("{", "}")].into_iter().any(differ)
    }

    pub fn main(&self) -> Option<&Token> {
        self.find(&["main", "("]).filter(|main| !main.is_in_a_directive)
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
        self.after(token).is_none_or(|after| after.starts_its_line)
    }

    /// The nearest bracket that is open at this token, or the one that this token closes.
    pub fn bracket(&self, token: &Token) -> Option<&Token> {
        token.inside.map(|index| &self.tokens[index])
    }
}

fn on_line(tokens: &[Token], line: usize) -> &[Token] {
    let start = tokens.partition_point(|token| token.line < line);
    let end = tokens.partition_point(|token| token.line <= line);
    &tokens[start..end]
}

pub fn count(tokens: &[Token], text: &str) -> usize {
    tokens.iter().filter(|token| token.text == text).count()
}
