//! The markup for a text in both languages. The page's switch hides one of them.

use crate::judge::wording::Text;
use askama::Template;
use askama::filters::{self, Html, HtmlSafe, Safe};

/// The template escapes both texts.
#[derive(Template)]
#[template(
    ext = "html",
    source = r#"<span lang="en">{{ english }}</span><span lang="th">{{ thai }}</span>"#
)]
pub struct Label<'a> {
    english: &'a str,
    thai: &'a str,
}

impl HtmlSafe for Label<'_> {}

pub fn label<'a>(english: &'a str, thai: &'a str) -> Label<'a> {
    Label { english, thai }
}

impl Text {
    pub fn html(&self) -> Label<'_> {
        label(&self.english, &self.thai)
    }
}

/// A sentence in which "Line 7" is a link, and a list of tickets stays on one line.
///
/// `link` has the words for the line, and the id of that line in the page.
pub fn sentence(text: &Text, link: Option<(Text, String)>) -> Safe<String> {
    type Pick = fn(&Text) -> &str;
    let languages: [(&str, Pick); 2] = [("en", |text| &text.english), ("th", |text| &text.thai)];
    let mut both = String::new();
    for (language, pick) in languages {
        // The text is escaped first, so only our own markup is added to it.
        let mut markup = change_ticket_lists(&escape(pick(text)), |list| {
            format!(r#"<span class="tickets">{list}</span>"#)
        });
        if let Some((line, id)) = &link {
            let line = escape(pick(line));
            markup = markup.replacen(&line, &format!(r##"<a href="#{id}">{line}</a>"##), 1);
        }
        both += &format!(r#"<span lang="{language}">{markup}</span>"#);
    }
    Safe(both)
}

/// A compiler's lines, in parts. A part is marked if it shows code with a `^` below it.
/// Such a part must not wrap, or the `^` would point at the wrong place.
pub fn split_at_code(text: &str) -> Vec<(bool, String)> {
    let is_below_code = |line: &&str| {
        line.trim_start().starts_with('|')
            || line.trim_start_matches([' ', '\t', '~']).starts_with('^')
    };
    let lines: Vec<_> = text.split_inclusive('\n').collect();
    let mut parts: Vec<(bool, String)> = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        let is_code = lines[index..].iter().take(2).any(is_below_code);
        match parts.last_mut() {
            Some((was_code, part)) if *was_code == is_code => *part += line,
            _ => parts.push((is_code, (*line).into())),
        }
    }
    parts
}

fn escape(text: &str) -> String {
    let Ok(escaped) = filters::escape(text, Html);
    escaped.to_string()
}

/// Replaces each list such as `[1 2 1]` with what `change` makes of it.
pub fn change_ticket_lists(text: &str, change: impl Fn(&str) -> String) -> String {
    let mut changed = String::new();
    for part in text.split_inclusive(']') {
        let (before, list) = part.split_at(part.rfind('[').unwrap_or(part.len()));
        let is_list = list.ends_with(']')
            && list.chars().all(|char| char.is_ascii_digit() || "[ ]".contains(char));
        changed += before;
        changed += &if is_list { change(list) } else { list.into() };
    }
    changed
}
