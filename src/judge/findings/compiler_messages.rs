//! Reads the warnings that GCC or Clang gave while it built the solution.

use super::context::Context;
use super::evidence::{Evidence, Finding, Warning};
use crate::judge::source::{Place, Sources, Token};
use crate::render::quote;

/// How to know one kind of warning.
struct Signs {
    /// How the names of its flags start.
    flags: &'static [&'static str],
    /// Words that the compiler's message must have.
    in_message: &'static str,
    /// Whether the student's line is of the kind that is meant.
    fits_the_line: fn(&[Token]) -> bool,
}

fn signs(warning: Warning) -> Signs {
    let any = |flags| Signs { flags, in_message: "", fits_the_line: |_| true };
    match warning {
        Warning::MissingReturn => any(&["[-Wreturn-type", "[-Wreturn-mismatch"]),
        Warning::NoValue => {
            any(&["[-Wuninitialized", "[-Wmaybe-uninitialized", "[-Wsometimes-uninitialized"])
        }
        Warning::Format => any(&["[-Wformat=", "[-Wformat]"]),
        Warning::Assignment => Signs { in_message: "assignment", ..any(&["[-Wparentheses]"]) },
        Warning::EmptyBody => any(&["[-Wempty-body"]),
        Warning::Indentation => any(&["[-Wmisleading-indentation"]),
        // `for (i; i < n; i++)` is common, and does no harm.
        Warning::NoEffect => Signs {
            fits_the_line: |line| !starts_a_loop(line),
            ..any(&["[-Wunused-value", "[-Wunused-comparison"])
        },
        Warning::HiddenK => Signs { in_message: "shadows", ..any(&["[-Wshadow"]) },
        Warning::CommaInCin => {
            Signs { fits_the_line: has_comma_in_cin, ..any(&["[-Wunused-value"]) }
        }
        Warning::ShortScanf => Signs {
            fits_the_line: |line| has_name_with(line, "scanf") && !has_name_with(line, "printf"),
            ..any(&["[-Wformat-extra-args"])
        },
    }
}

fn starts_a_loop(line: &[Token]) -> bool {
    line.first().is_some_and(|first| first.text == "for")
}

fn has_name_with(line: &[Token], part: &str) -> bool {
    line.iter().any(|token| token.is_name() && token.text.contains(part))
}

fn has_comma_in_cin(line: &[Token]) -> bool {
    line.split(|token| token.text == ";").any(|statement| {
        let mut rest = statement.iter();
        ["cin", ">>", ","].iter().all(|&next| rest.any(|token| token.text == next))
    })
}

/// `main` may end without a return, and may be declared without a type.
/// A `void` function that returns a value does not lack a return.
const HARMLESS: [&str; 4] = ["'main'", "with no type", "returning void", "should not return"];

pub struct Given {
    pub warning: Warning,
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
    let Signs { flags, in_message, fits_the_line } = signs(warning);
    let lines: Vec<_> = context.compiler_messages.unwrap_or_default().lines().collect();
    let read = |index: usize| {
        let (before, said) = lines[index].split_once(": warning: ")?;
        let (said, _) = flags.iter().find_map(|flag| said.split_once(flag))?;
        let place = context.sources.place_in(before)?;
        let is_harmless = HARMLESS.iter().any(|words| said.contains(words));
        let line = context.sources.tokens_at(&place);
        if is_harmless || !said.contains(in_message) || !fits_the_line(line) {
            return None;
        }
        if warning == Warning::HiddenK && !hides_k(context, &place, &lines[index..]) {
            return None;
        }
        // A macro such as `#define dbg(...) 0` is meant to do nothing.
        if warning == Warning::NoEffect && is_in_a_macro(&lines[index..]) {
            return None;
        }
        Some(Given { warning, said: quote::line(said.trim_end()), place })
    };
    (0..lines.len()).filter_map(read).collect()
}

/// `lines` start at the warning.
fn is_in_a_macro(lines: &[&str]) -> bool {
    let mut below = lines[1..].iter().take_while(|line| !line.contains(": warning: "));
    below.any(|line| line.contains("note: in expansion of") || line.contains("note: expanded from"))
}

/// Whether a warning about a hidden name is about `k` or `K`. `lines` start at the warning.
fn hides_k(context: &Context, place: &Place, lines: &[&str]) -> bool {
    // GCC quotes the name. Clang gives only its column.
    let name = match lines[0].split('\'').nth(1) {
        Some(quoted) if lines[0].contains("declaration of '") => quoted.rsplit(' ').next(),
        _ => token_at_column(context.sources, place, lines[0]),
    };
    // The next note shows the hidden variable. A loop's own `k` is not the capacity.
    let note = lines.iter().find(|line| line.contains(": note: "));
    let hidden = note.and_then(|note| context.sources.place_in(note));
    let hides_a_loop =
        hidden.is_some_and(|hidden| starts_a_loop(context.sources.tokens_at(&hidden)));
    matches!(name, Some("k" | "K")) && !hides_a_loop
}

fn token_at_column<'a>(sources: &'a Sources, place: &Place, message: &str) -> Option<&'a str> {
    let column: usize = message.split(": warning: ").next()?.rsplit(':').next()?.parse().ok()?;
    let offset = sources.code(place.file).line(place.line).start + column.checked_sub(1)?;
    Some(&sources.tokens_at(place).iter().find(|token| token.range.start == offset)?.text)
}
