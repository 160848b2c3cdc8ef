//! Does what the advice says, as a student would. It knows only the advice's words.

use super::tokens::{texts, tokens};

/// Advice with these words says what was seen, or names no single edit.
const WITHOUT_AN_EDIT: [&str; 9] = [
    "is not declared there",
    "is not closed",
    "The place of the mistake is not known",
    "To read, cin needs",
    "no function called main",
    "does not define it",
    "cannot find that header",
    "arrays are too large",
    "This code compiles as C++",
];

/// The file's name and its text after the edit, or `None` if the advice has no edit.
pub fn follow(advice: &str, name: &str, source: &str) -> Option<(String, String)> {
    let only_names_a_character = advice.ends_with("outside a string or a comment.")
        || advice.ends_with("often does.")
        || advice.ends_with("with pasted text.");
    let has_no_edit = WITHOUT_AN_EDIT.iter().any(|words| advice.contains(words));
    if advice.is_empty() || only_names_a_character || has_no_edit {
        return None;
    }
    if advice.contains("Rename it to end in .cpp") {
        return Some((format!("{name}pp"), source.into()));
    }
    let number: usize = between(advice, "Line ", " ").expect(advice).parse().unwrap();
    let mut lines: Vec<String> = source.lines().map(String::from).collect();
    if let Some(taken) = between(advice, "Rename the program's own \"", "\"") {
        lines = lines.iter().map(|line| rename(line, taken)).collect();
    } else if advice.contains("between /* and */") {
        let last = lines.iter().position(|line| line.contains("Center:")).unwrap();
        lines[last] += " */";
        lines[number - 1].insert_str(0, "/* ");
        lines.retain(|line| line != "*/");
    } else if advice.contains("top of the file") {
        if advice.contains("using namespace std;") {
            let last_include = lines[..number].iter().rposition(|line| line.starts_with("#inc"));
            lines.insert(last_include.map_or(0, |last| last + 1), "using namespace std;".into());
        }
        if let Some(header) = between(advice, "#include <", ">") {
            lines.insert(0, format!("#include <{header}>"));
        }
    } else {
        lines[number - 1] = change_line(advice, &lines[number - 1]);
    }
    Some((name.into(), lines.join("\n") + "\n"))
}

fn change_line(advice: &str, line: &str) -> String {
    let replace_others = |with| line.replace(|char: char| !char.is_ascii(), with);
    if advice.contains("needs a ;") {
        with_semicolon(line)
    } else if advice.contains("needs a #") {
        format!("#{line}")
    } else if let Some(header) = between(advice, "Change that line to #include <", ">") {
        format!("#include <{header}>")
    } else if advice.contains("Remove that line") {
        String::new()
    } else if let Some(start) = between(advice, "Write \"", "\"") {
        format!("{start}{}", line.split_once("main").unwrap().1)
    } else if let Some(mark) = between(advice, "ype ", " in its place") {
        replace_others(mark)
    } else if advice.contains("Delete it") {
        replace_others("")
    } else if advice.contains("spaces again") {
        replace_others(" ")
    } else {
        panic!("this test cannot follow: {advice}")
    }
}

/// It goes at the end of the line, or before the `}` of a block that is all on this line.
fn with_semicolon(line: &str) -> String {
    let mut tokens = tokens(line);
    tokens.retain(|token| &line[token.clone()] != "//");
    let is_a_block = line.contains("return") && line.trim_end().ends_with('}');
    let end = tokens[tokens.len() - 1 - usize::from(is_a_block)].end;
    format!("{};{}", &line[..end], &line[end..])
}

/// A name after `::` is the library's.
fn rename(line: &str, name: &str) -> String {
    let (texts, mut renamed) = (texts(line), line.to_owned());
    for (index, token) in tokens(line).into_iter().enumerate().rev() {
        if texts[index] == name && texts[..index].last() != Some(&"::") {
            renamed.insert_str(token.start, "my_");
        }
    }
    renamed
}

fn between<'a>(text: &'a str, start: &str, end: &str) -> Option<&'a str> {
    Some(text.split_once(start)?.1.split_once(end)?.0)
}
