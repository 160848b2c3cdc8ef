//! Every word that the judge says, in English and in Thai.
//!
//! Each sentence is written whole in both, so that neither has to follow the other's grammar. The
//! Thai keeps to the statement's terms.

/// One text in the locale that is asked for. It does not compile without both.
macro_rules! say {
    ($locale:expr, $english:literal, $thai:literal $(,)?) => {
        match $locale {
            $crate::judge::wording::Locale::English => format!($english),
            $crate::judge::wording::Locale::Thai => format!($thai),
        }
    };
}

mod errors;
mod findings;
mod limits;
mod other_judges;
mod recurrences;
mod titles;
mod verdicts;

pub use errors::{compile_notes, error, note};
pub use findings::finding;
pub use limits::time;
pub use titles::{cut_short_title, error_title, finding_title};
pub use verdicts::{cut_short, group, hint, seconds, test_name, verdict};

#[derive(Clone, Copy, PartialEq)]
pub enum Locale {
    English,
    Thai,
}

/// "a, b and c"
fn list(items: &[impl AsRef<str>], locale: Locale) -> String {
    let Some((last, others)) = items.split_last() else { return String::new() };
    let last = last.as_ref();
    if others.is_empty() {
        return last.into();
    }
    let others = others.iter().map(AsRef::as_ref).collect::<Vec<_>>().join(", ");
    say!(locale, "{others} and {last}", "{others} และ {last}")
}

/// One after another, without any that are empty.
fn sentences<const N: usize>(all: [String; N]) -> String {
    all.into_iter().filter(|sentence| !sentence.is_empty()).collect::<Vec<_>>().join(" ")
}
