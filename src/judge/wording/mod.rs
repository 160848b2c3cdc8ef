//! The judge's findings, errors, notes and verdicts, in English and in Thai.
//!
//! Each sentence is written whole in both languages, so neither has to follow the other's grammar.
//! A gap in a sentence takes a name, a number, a noun such as "Line 7", or a whole clause.
//! A finding says "the program", because a coach reads it too.
//! The Thai uses the statement's terms. The page's own headings and labels are in `templates/`.

mod compile;
mod computer;
mod conventions;
mod crashes;
mod errors;
mod examples;
mod files;
mod findings;
mod models;
mod notes;
mod other_judges;
mod patterns;
mod phrases;
mod possible_causes;
mod text;
mod time_and_memory;
mod titles;
mod verdicts;
mod warnings;
mod wrong_answers;

pub use compile::{compile_notes, explanation, first_error_is_at};
pub use computer::not_judged_here;
pub use errors::{computers_error, error, error_detail, nothing_to_judge};
pub use findings::{finding, finding_title, finding_with_times};
pub use notes::{conditions, names, note, score_note, short_score_note};
pub use phrases::line;
pub(crate) use text::say;
pub use text::{Text, list};
pub use time_and_memory::{bars_caption, time};
pub use titles::{cut_short_title, error_title};
pub use verdicts::{cut_short, group, group_limits, hint, seconds, test_name, verdict};
