//! Splits what a compiler printed into its errors and warnings, and chooses which to show.

use super::messages::{is_error, is_fatal};
use crate::judge::error::CompileError;
use crate::judge::source::{Place, Sources};
use crate::render::quote;

const SHOWN_LINES: usize = 40;
/// One error can have hundreds of notes.
const SHOWN_LINES_BELOW_AN_ERROR: usize = 10;

/// These warnings often appear for right code. They would hide the errors.
const MINOR_WARNINGS: [&str; 4] =
    ["[-Wshadow", "[-Wparentheses]", "[-Wempty-body]", "[-Wmisleading-indentation]"];

/// A line such as "In function 'main'" belongs to the error, warning or note that follows it.
const LEADS_IN: [&str; 7] =
    [": In ", ": At ", "In file included", "   required ", "ld: ", "ld.exe: ", "undefined ref"];

/// An error or a warning, with its quoted code and its notes.
pub struct Message<'a> {
    pub lines: Vec<&'a str>,
    /// The index of the line that says "error" or "warning".
    head: usize,
}

impl<'a> Message<'a> {
    /// What follows "error: ".
    pub fn words(&self) -> &'a str {
        self.lines[self.head].split_once("error: ").map_or("", |(_, words)| words)
    }

    /// The student's line that the message is about.
    /// For an error inside a macro or a library, this is usually the line that uses it.
    pub fn place(&self, sources: &Sources) -> Option<Place> {
        let place_in = |line: &&str| sources.place_in(line);
        let own_lines = &self.lines[self.head..];
        if !is_error(own_lines[0]) {
            // rustc and Python may give the place below the first line.
            return own_lines.iter().find_map(place_in);
        }
        if self.is_at_a_wrong_mark()
            && let Some(place) = place_in(&own_lines[0])
        {
            return Some(place);
        }
        let notes = own_lines.iter().filter(|line| line.contains(": note: "));
        let outermost_macro = notes
            .take_while(|note| note.contains(" of macro "))
            .filter(|note| note.contains("in expansion of"))
            .last();
        let uses_of_the_library = self
            .lines
            .iter()
            .filter(|line| line.contains("required from here") || line.contains("requested here"));
        let mut lines =
            outermost_macro.into_iter().chain([&own_lines[0]]).chain(uses_of_the_library);
        lines.find_map(place_in)
    }

    /// Whether GCC has stopped at a mark such as `;` or `=`. In a macro, as in `#define N 405;`,
    /// the macro itself is then wrong. But a right macro may start with a bracket.
    fn is_at_a_wrong_mark(&self) -> bool {
        let words = self.words();
        let is_at_a_bracket = words.ends_with("'(' token") || words.ends_with("'{' token");
        (words.starts_with("expected") && words.ends_with("' token") && !is_at_a_bracket)
            || words.starts_with("declaration does not declare anything")
    }

    fn is_error(&self) -> bool {
        starts_an_error(self.lines[self.head])
    }

    fn is_minor(&self) -> bool {
        !self.is_error() && MINOR_WARNINGS.iter().any(|flag| self.lines[self.head].contains(flag))
    }
}

/// GCC and Clang start the line with a place. rustc starts it with "error".
fn starts_an_error(line: &str) -> bool {
    is_error(line) || line.starts_with("error: ") || line.starts_with("error[")
}

fn split(printed: &str) -> Vec<Message<'_>> {
    let mut messages: Vec<Message> = Vec::new();
    let mut waiting = Vec::new();
    for line in printed.lines() {
        let leads_in = !waiting.is_empty() || LEADS_IN.iter().any(|mark| line.contains(mark));
        waiting.push(line);
        if starts_an_error(line) || line.contains(": warning: ") {
            messages.push(Message { head: waiting.len() - 1, lines: std::mem::take(&mut waiting) });
        } else if (!leads_in || line.contains(": note: "))
            && let Some(last) = messages.last_mut()
        {
            last.lines.append(&mut waiting);
        }
    }
    match messages.last_mut() {
        Some(last) => last.lines.append(&mut waiting),
        // Python prints one message, without the word "error: ".
        None if !waiting.is_empty() => messages.push(Message { lines: waiting, head: 0 }),
        None => {}
    }
    messages
}

pub fn errors(printed: &str) -> Vec<Message<'_>> {
    split(printed).into_iter().filter(Message::is_error).collect()
}

/// The compiler's own words, with the errors above the warnings. It has no explanation yet.
pub fn compile_error(printed: &str, sources: &Sources) -> CompileError {
    let mut messages = split(printed);
    messages.retain(|message| !message.is_minor());
    messages.sort_by_key(|message| !message.is_error());

    let show = |lines: &[&str], most: usize| {
        // One more line than is shown tells the reader that the rest is cut.
        let start = lines[..lines.len().min(most + 1)].join("\n");
        let renamed = sources.with_own_names(&sources.without_folders(&start));
        quote::with_dotted_circles(&quote::start(renamed.as_bytes(), most))
    };
    let first = messages.first();
    let place = first.and_then(|first| first.place(sources));
    let head = first.map_or("", |first| first.lines[first.head]);
    let starts_in_other_code = is_error(head) && sources.place_in(head) != place;
    let first_error = first.map(|first| {
        // The report shows the student's line, so the list of calls that lead from it is left out.
        let start = if starts_in_other_code { first.head } else { 0 };
        let most = first.head - start + 1 + SHOWN_LINES_BELOW_AN_ERROR;
        let most = if first.is_error() { most.min(SHOWN_LINES) } else { SHOWN_LINES };
        show(&first.lines[start..], most)
    });
    let later: Vec<_> = messages.iter().skip(1).flat_map(|later| later.lines.clone()).collect();
    CompileError {
        source: sources.main_file().path.shown.clone(),
        first_error: first_error.unwrap_or_default(),
        later_messages: show(&later, SHOWN_LINES),
        blames_a_line: place.is_some() && !is_fatal(head) && !head.contains(": warning: "),
        starts_in_other_code,
        place,
        explanation: None,
        standard: None,
        advice: None,
        others_file: None,
        has_untested_standard: false,
        doubt: None,
    }
}
