//! Finds the calls that open a file in a source. It reads the text, and runs nothing.

use super::language::Language;
use super::only_code::only_code;

/// The functions and types of C, C++, Python and Rust that open or make a file.
const CALLS: [&str; 20] = [
    "open",
    "openat",
    "creat",
    "fopen",
    "freopen",
    "tmpfile",
    "mkstemp",
    "mkdtemp",
    "fstream",
    "ifstream",
    "ofstream",
    "wofstream",
    "TemporaryFile",
    "NamedTemporaryFile",
    "TemporaryDirectory",
    "write_text",
    "write_bytes",
    "File::create",
    "File::create_new",
    "fs::write",
];

/// How a source opens a file. The later value is the wider one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Opening {
    /// It only reads the file, or the file is in the folder where the program runs.
    StaysInside,
    MayWriteOutside,
}

/// The widest way in which this text opens a file, or `None` if it opens no file.
pub fn find(text: &str, language: Option<Language>) -> Option<Opening> {
    let code = only_code(text);
    let mut widest = None;
    for call in CALLS {
        for (start, _) in code.match_indices(call) {
            let line_start = code[..start].rfind('\n').map_or(0, |end| end + 1);
            let before = &code[line_start..start];
            let is_comment = language == Some(Language::Python) && before.contains('#');
            if is_comment || before.ends_with(is_in_a_name) {
                continue;
            }
            if let Some(rest) = after_bracket(call, &code[start + call.len()..]) {
                // The code has no strings, so the arguments are read from the text.
                widest = widest.max(opening(call, &text[text.len() - rest.len()..]));
            }
        }
    }
    widest
}

fn is_in_a_name(char: char) -> bool {
    char.is_alphanumeric() || char == '_'
}

/// What follows the bracket of `fopen(` or `ofstream log(`, or `None` if the word is not a call.
fn after_bracket<'a>(call: &str, mut rest: &'a str) -> Option<&'a str> {
    if call.ends_with("fstream") {
        rest = rest.trim_start().trim_start_matches(is_in_a_name);
    }
    rest.trim_start().strip_prefix(['(', '{'])
}

fn opening(call: &str, rest: &str) -> Option<Opening> {
    let arguments = rest.split([')', '}']).next().unwrap_or_default().trim();
    // In Python, `open(0)` is the standard input.
    if arguments.starts_with(|char: char| char.is_ascii_digit()) {
        return None;
    }
    let only_reads = call == "ifstream" || arguments.contains("\"r\"");
    // A name such as "log.txt" has a dot, and a mode such as "w" has none.
    let first = arguments.strip_prefix(['"', '\'']).and_then(|rest| rest.split(['"', '\'']).next());
    let is_inside =
        |name: &str| name.contains('.') && !name.starts_with('/') && !name.contains("..");
    if only_reads || first.is_some_and(is_inside) {
        Some(Opening::StaysInside)
    } else {
        Some(Opening::MayWriteOutside)
    }
}

#[cfg(test)]
mod tests {
    use super::Opening::*;
    use super::*;

    #[test]
    fn only_a_real_call_opens_a_file() {
        for (text, expected) in [
            ("#include <fstream>\nint temp, open[9], reopen(1);", None),
            ("// freopen(\"/a\", \"w\", stdout);\n/* tmpfile() */ puts(\"fopen(\");", None),
            ("freopen(\"in.txt\", \"r\", stdin);", Some(StaysInside)),
            ("freopen(\"/Users/a/in.txt\", \"r\", stdin);", Some(StaysInside)),
            ("/* ไทย */ std::ofstream log(\"log.txt\");", Some(StaysInside)),
            ("ifstream in(name);", Some(StaysInside)),
            ("fopen(\"a\", \"r\"); FILE* f = tmpfile ();", Some(MayWriteOutside)),
            ("fopen(\"../log\", \"w\")", Some(MayWriteOutside)),
            ("fopen(name, \"r+\")", Some(MayWriteOutside)),
            ("ofstream log; log.open(\"/tmp/log\");", Some(MayWriteOutside)),
            ("std::fs::File::create(\"/tmp/log\")", Some(MayWriteOutside)),
        ] {
            assert_eq!(find(text, Some(Language::Cpp)), expected, "{text}");
        }
        for (text, expected) in [
            ("data = open(0).read()\n# open('/tmp/log', 'w')", None),
            ("open('input.txt')", Some(StaysInside)),
            ("path.open('w')", Some(MayWriteOutside)),
            ("tempfile.TemporaryFile('w')", Some(MayWriteOutside)),
        ] {
            assert_eq!(find(text, Some(Language::Python)), expected, "{text}");
        }
    }
}
