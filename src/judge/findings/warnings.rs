//! `compiler_warning`: the compiler warned of something that often means a bug.

use super::inquiry::{Finding, Inquiry};
use crate::judge::build::Compiler;
use crate::judge::quote;

struct Warning {
    /// How the names of its flags start, in GCC and in Clang.
    flags: &'static [&'static str],
    mistake: &'static str,
    advice: &'static str,
}

const MISSING_RETURN: Warning = Warning {
    flags: &["[-Wreturn-type"],
    mistake: "ends a function that may not return a value",
    advice: "add the missing return, or make the function void",
};

/// The likeliest to be a bug first.
const WARNINGS: [Warning; 3] = [
    MISSING_RETURN,
    Warning {
        flags: &["[-Wuninitialized", "[-Wmaybe-uninitialized", "[-Wsometimes-uninitialized"],
        mistake: "may use a variable that has no value yet",
        advice: "give it a first value",
    },
    Warning {
        flags: &["[-Wformat=", "[-Wformat]"],
        mistake: "has a format that does not fit its argument",
        advice: "use %d for int and %lld for long long, and put & before each scanf argument",
    },
];

/// One warning of each kind, but none for a line that an earlier finding shows.
pub fn check(inquiry: &Inquiry, earlier: &[Finding]) -> Vec<Finding> {
    let Some(compiler) = &inquiry.solution.compiler else { return Vec::new() };
    let is_new = |finding: &Finding| earlier.iter().all(|other| other.place != finding.place);
    WARNINGS.iter().filter_map(|warning| first(compiler, warning)).filter(is_new).collect()
}

pub fn missing_return(compiler: &Compiler) -> Option<Finding> {
    first(compiler, &MISSING_RETURN)
}

fn first(compiler: &Compiler, warning: &Warning) -> Option<Finding> {
    let Warning { flags, mistake, advice } = warning;
    let mut lines = compiler.messages.lines();
    lines.find_map(|line| {
        let (before, said) = line.split_once(": warning: ")?;
        let (said, _) = flags.iter().find_map(|flag| said.split_once(flag))?;
        // `main` may end without a return, and may be declared without a type.
        if said.contains("'main'") || said.contains("with no type") {
            return None;
        }
        let place = compiler.copies.place_in(before)?;
        let message = format!(
            "{} {mistake}, as the compiler warns (\"{}\"), so {advice}.",
            place.subject(),
            quote::line(said.trim_end())
        );
        Some(Finding { kind: "compiler_warning", message, place: Some(place) })
    })
}
