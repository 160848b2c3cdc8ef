//! Puts what a build with run-time checks complained of into a student's words.

use super::inquiry::Finding;
use super::{stack, warnings};
use crate::judge::build::{Compiler, Place};
use crate::judge::process::End;
use crate::judge::quote;
use crate::judge::trial::{Trial, Verdict};

struct Meaning {
    /// Words of the complaint, from any of the checks.
    marks: &'static [&'static str],
    mistake: &'static str,
    advice: &'static str,
}

const NO_RETURN: &str = "without returning a value";

/// The first that fits is taken.
const MEANINGS: [Meaning; 6] = [
    Meaning {
        marks: &[NO_RETURN],
        mistake: "starts a function that ends without returning a value",
        advice: "add the missing return",
    },
    Meaning {
        marks: &["out of bounds", "out-of-bounds", "-buffer-", "insufficient space", "size()"],
        mistake: "uses an index outside an array",
        advice: "check the index, and that the array has room for 400 tickets and 30 branches",
    },
    Meaning {
        marks: &["empty"],
        mistake: "takes an item from an empty container",
        advice: "check its size first",
    },
    Meaning {
        marks: &["integer overflow"],
        mistake: "computes a number too large for its type",
        advice: "use a smaller value for infinity, or long long",
    },
    Meaning {
        marks: &["division by zero"],
        mistake: "divides by zero",
        advice: "check the divisor first",
    },
    Meaning {
        marks: &["use-after", "double-free"],
        mistake: "uses memory that is gone",
        advice: "check what the pointer or reference leads to",
    },
];

const UNKNOWN: Meaning = Meaning {
    marks: &[],
    mistake: "does something that the language forbids",
    advice: "check its indices and pointers",
};

/// `checked` is the checked build's run on the input of `failed`.
pub fn read(compiler: &Compiler, failed: &Trial, checked: &Trial) -> Option<Finding> {
    if checked.execution.end == End::Exited(0) {
        return None;
    }
    let stderr = String::from_utf8_lossy(&checked.execution.stderr);
    let mut report = stderr.lines().skip_while(|line| !is_complaint(compiler, line)).peekable();
    let complaint = essence(report.peek()?);
    // A trace lists the innermost call first.
    let place = report.find_map(|line| compiler.copies.place_in(line));
    if complaint.contains("stack-overflow") {
        // The checks make frames larger, so they alone may overflow a program that ends well.
        let finding = stack::finding("as a build with run-time checks shows");
        return (failed.verdict() != Verdict::WrongAnswer).then_some(Finding { place, ..finding });
    }
    if complaint.contains(NO_RETURN)
        && let Some(warning) = warnings::missing_return(compiler)
    {
        return Some(warning);
    }

    let fits = |meaning: &&Meaning| meaning.marks.iter().any(|mark| complaint.contains(mark));
    let Meaning { mistake, advice, .. } = MEANINGS.iter().find(fits).unwrap_or(&UNKNOWN);
    let subject = place.as_ref().map_or("Your program".into(), Place::subject);
    let message = format!(
        "{subject} {mistake} on a failing input, as a build with run-time checks shows (\"{}\"), \
         so {advice}.",
        quote::line(&complaint)
    );
    Some(Finding { kind: "undefined_behaviour", message, place })
}

/// Whether a check wrote this line. The program's own failed `assert`, an exception that it does
/// not catch and a request for too much memory stop it too, but are not undefined.
fn is_complaint(compiler: &Compiler, line: &str) -> bool {
    const DEFINED: [&str; 4] = [": ABRT", "allocat", "out of memory", "out-of-memory"];
    let is_defined = DEFINED.iter().any(|words| line.contains(words));
    // libstdc++ writes "Assertion" and libc++ "assertion". Both live in a folder named "c++".
    let is_from_library = line.contains("ssertion") && line.contains("c++");
    line.contains(": runtime error: ")
        || line.contains("ERROR: AddressSanitizer: ") && !is_defined
        || is_from_library && compiler.copies.place_in(line).is_none()
        || line.contains("attempt to subscript container")
}

/// A complaint without its source, and without addresses, which change from run to run.
fn essence(line: &str) -> String {
    const LEADS: [&str; 3] = ["runtime error: ", "AddressSanitizer: ", "ssertion "];
    let said = LEADS.iter().find_map(|lead| line.split_once(lead)).map_or(line, |(_, said)| said);
    let said = said.split(" on address").next().unwrap_or(said);
    let said = said.split(" on unknown address").next().unwrap_or(said);
    let words = said.trim_end_matches('.').split(' ').filter(|word| !word.contains("0x"));
    Vec::from_iter(words).join(" ")
}
