//! `other_judges`: the compiler has warned about old C that newer compilers refuse.

use crate::judge::compile::{library, messages};
use crate::judge::findings::context::Context;
use crate::judge::findings::evidence::{Difference, Evidence, Finding, OldC};
use crate::judge::source::Language;
use crate::render::quote;

pub fn check(context: &Context) -> Option<Finding> {
    if context.sources.language() != Some(Language::C) {
        return None;
    }
    let printed = context.compiler_messages?;
    let mut fixes = Vec::new();
    for (before, said) in printed.lines().filter_map(|line| line.split_once(": warning: ")) {
        let Some((old, place)) = old_c(said, printed).zip(context.sources.place_in(before)) else {
            continue;
        };
        let serves_every_line = matches!(old, OldC::NoHeader(_) | OldC::NoDeclaration(_));
        if !fixes.iter().any(|(known, at)| *known == old && (serves_every_line || *at == place)) {
            fixes.push((old, place));
        }
    }
    let first = fixes.first()?.1.clone();
    Some(Finding::from(Evidence::OtherJudges(Difference::OldC(fixes))).at(Some(first)))
}

/// What a warning is about. GCC 12 names no flag for some of these, so its words are used.
fn old_c(said: &str, printed: &str) -> Option<OldC> {
    let says = |marks: &[&str]| marks.iter().any(|mark| said.contains(mark));
    if let Some(name) = messages::undeclared_function(said) {
        let mut headers = library::headers_with(name, false).into_iter();
        let header = headers.next().or_else(|| header_in_a_note(name, printed));
        Some(header.map_or_else(|| OldC::NoDeclaration(quote::line(name)), OldC::NoHeader))
    } else if says(&["[-Wimplicit-int]", "parameter names (without types)"]) {
        Some(OldC::NoType)
    } else if says(&["[-Wint-conversion]", "pointer type mismatch"])
        || (says(&["[-Wincompatible-"]) && says(&["pointer-types]"]))
    {
        Some(OldC::WrongPointer)
    } else if says(&["'return' with ", "should return a value", "should not return a value"]) {
        Some(OldC::WrongReturn)
    } else {
        None
    }
}

/// The compiler knows more of the library's functions than our table does.
fn header_in_a_note(name: &str, printed: &str) -> Option<String> {
    let mut notes = printed.lines().filter_map(|line| line.split_once(": note: include "));
    let (_, note) = notes.find(|(_, note)| note.ends_with(&format!("'{name}'")))?;
    Some(quote::line(note.split_once('<')?.1.split_once('>')?.0))
}
