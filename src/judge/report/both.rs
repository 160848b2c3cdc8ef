//! One text in both languages, for the page. The page's switch hides one of them.

use crate::judge::wording::Locale;
use askama::Template;
use askama::filters::{self, Html, HtmlSafe};
use std::fmt;

/// The template escapes both texts.
#[derive(Template, Clone, PartialEq, Eq, PartialOrd, Ord)]
#[template(
    ext = "html",
    source = r#"<span lang="en">{{ english }}</span><span lang="th">{{ thai }}</span>"#
)]
pub struct Both {
    pub english: String,
    pub thai: String,
}

impl HtmlSafe for Both {}

pub fn both(text: impl Fn(Locale) -> String) -> Both {
    Both { english: text(Locale::English), thai: text(Locale::Thai) }
}

/// For a list of texts, or for a text that may be absent.
pub fn each_in_both<T: IntoIterator<Item = String>>(texts: impl Fn(Locale) -> T) -> Vec<Both> {
    let pairs = texts(Locale::English).into_iter().zip(texts(Locale::Thai));
    pairs.map(|(english, thai)| Both { english, thai }).collect()
}

/// For a template's own labels.
pub fn label(english: &str, thai: &str) -> Both {
    Both { english: english.into(), thai: thai.into() }
}

/// A sentence in which "Line 7" is a link, and a list of tickets stays on one line.
pub struct Message {
    pub text: Both,
    /// The words for the line, and the id of that line in the page.
    pub link: Option<(Both, String)>,
}

impl HtmlSafe for Message {}

impl fmt::Display for Message {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        type Pick = fn(&Both) -> &str;
        let languages: [(&str, Pick); 2] =
            [("en", |both| &both.english), ("th", |both| &both.thai)];
        for (language, pick) in languages {
            // The text is escaped first, so only our own markup is added to it.
            let mut markup = change_ticket_lists(&escape(pick(&self.text)), |list| {
                format!(r#"<span class="tickets">{list}</span>"#)
            });
            if let Some((line, id)) = &self.link {
                let line = escape(pick(line));
                markup = markup.replacen(&line, &format!(r##"<a href="#{id}">{line}</a>"##), 1);
            }
            write!(out, r#"<span lang="{language}">{markup}</span>"#)?;
        }
        Ok(())
    }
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
