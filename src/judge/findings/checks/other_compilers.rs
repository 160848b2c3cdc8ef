//! `other_judges`: the compiler only warned about C that another compiler refuses.

use crate::judge::compile::library;
use crate::judge::findings::context::Context;
use crate::judge::findings::evidence::{Difference, Evidence, Finding, OldC};
use crate::judge::source::Language;
use crate::render::quote;

pub fn check(context: &Context) -> Vec<Finding> {
    let (Some(messages), Some(Language::C)) =
        (context.compiler_messages, context.sources.language())
    else {
        return Vec::new();
    };
    let mut fixes = Vec::new();
    let mut variable_as_size = None;
    for (before, said) in messages.lines().filter_map(|line| line.split_once(": warning: ")) {
        let Some(place) = context.sources.place_in(before) else { continue };
        if said.contains("folded to constant array") {
            variable_as_size.get_or_insert(place);
        } else if let Some(old) = old_c(said, messages)
            && fixes.iter().all(|(known, _)| *known != old)
        {
            fixes.push((old, place));
        }
    }
    let old = fixes.first().cloned().map(|(_, place)| (Difference::OldC(fixes), place));
    let size = variable_as_size.map(|place| (Difference::VariableAsSize, place));
    let finding = |(difference, at)| Finding::from(Evidence::OtherJudges(difference)).at(Some(at));
    old.into_iter().chain(size).map(finding).collect()
}

/// What a warning is about. GCC 12 names no flag for some of these, so its words are used.
fn old_c(said: &str, messages: &str) -> Option<OldC> {
    let says = |marks: &[&str]| marks.iter().any(|mark| said.contains(mark));
    if says(&["[-Wimplicit-function-declaration]"]) {
        let name = said.split('\'').nth(1)?;
        let header = library::headers_with(name, false, messages).into_iter().next();
        Some(header.map_or_else(|| OldC::NoDeclaration(quote::line(name)), OldC::NoHeader))
    } else if says(&["[-Wimplicit-int]", "parameter names (without types)"]) {
        Some(OldC::NoType)
    } else if says(&["[-Wint-conversion]", "pointer-types]", "pointer type mismatch"]) {
        Some(OldC::WrongPointer)
    } else if says(&["'return' with ", "should return a value", "should not return a value"]) {
        Some(OldC::WrongReturn)
    } else {
        None
    }
}
