//! Reads the warnings that GCC or Clang gave while it built the solution.

use super::context::Context;
use super::evidence::{Evidence, Finding, Warning};
use crate::judge::source::Place;
use crate::render::quote;

/// For each warning: how the names of its flags start, and words that its message must have.
const FLAGS: [(Warning, &[&str], &str); 6] = [
    (Warning::MissingReturn, &["[-Wreturn-type"], ""),
    (
        Warning::NoValue,
        &["[-Wuninitialized", "[-Wmaybe-uninitialized", "[-Wsometimes-uninitialized"],
        "",
    ),
    (Warning::Format, &["[-Wformat=", "[-Wformat]"], ""),
    (Warning::Assignment, &["[-Wparentheses]"], "assignment"),
    (Warning::EmptyBody, &["[-Wempty-body"], ""),
    (Warning::HiddenK, &["[-Wshadow"], "shadows"),
];

pub struct Given {
    warning: Warning,
    said: String,
    pub place: Place,
}

impl Given {
    pub fn finding(self, is_confirmed: bool) -> Finding {
        let evidence = Evidence::Warning { warning: self.warning, said: self.said, is_confirmed };
        Finding::from(evidence).at(Some(self.place))
    }
}

/// All the warnings of one kind, in the compiler's order.
pub fn given(context: &Context, warning: Warning) -> Vec<Given> {
    let Some((_, flags, words)) = FLAGS.iter().find(|row| row.0 == warning) else {
        return Vec::new();
    };
    let lines: Vec<_> = context.compiler_messages.unwrap_or_default().lines().collect();
    let read = |index: usize| {
        let (before, said) = lines[index].split_once(": warning: ")?;
        let (said, _) = flags.iter().find_map(|flag| said.split_once(flag))?;
        let place = context.sources.place_in(before)?;
        // `main` may end without a return, and may be declared without a type.
        let is_harmless = said.contains("'main'") || said.contains("with no type");
        if is_harmless || !said.contains(words) {
            return None;
        }
        if warning == Warning::HiddenK && !hides_k(context, &place, &lines[index..]) {
            return None;
        }
        Some(Given { warning, said: quote::line(said.trim_end()), place })
    };
    (0..lines.len()).filter_map(read).collect()
}

/// Whether a warning about a hidden name is about `k` or `K`. `lines` start at the warning.
fn hides_k(context: &Context, place: &Place, lines: &[&str]) -> bool {
    // GCC quotes the name. Clang gives only its column.
    let name = match lines[0].split('\'').nth(1) {
        Some(quoted) if lines[0].contains("declaration of '") => quoted.rsplit(' ').next(),
        _ => word_at_column(context.sources.line(place), lines[0]),
    };
    // The next note shows the hidden variable. A loop's own `k` is not the capacity.
    let note = lines.iter().find(|line| line.contains(": note: "));
    let hidden = note.and_then(|note| context.sources.place_in(note));
    let hides_a_loop =
        hidden.is_some_and(|hidden| context.sources.code(&hidden).starts_with("for"));
    matches!(name, Some("k" | "K")) && !hides_a_loop
}

fn word_at_column<'a>(code: &'a str, message: &str) -> Option<&'a str> {
    let column: usize = message.split(": warning: ").next()?.rsplit(':').next()?.parse().ok()?;
    let rest = code.get(column.checked_sub(1)?..)?;
    rest.split(|char: char| !char.is_alphanumeric() && char != '_').next()
}
