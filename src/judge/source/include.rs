//! Reads a line such as `#include "name"` or `#include <name>`.

use std::ops::Range;

pub struct Include {
    /// Where the name stands in the line, without its quotes or brackets.
    pub name: Range<usize>,
    pub is_quoted: bool,
}

impl Include {
    pub fn on(line: &[u8]) -> Option<Self> {
        let rest = line.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(line);
        let rest = rest.trim_ascii_start().strip_prefix(b"#")?;
        let rest = rest.trim_ascii_start().strip_prefix(b"include")?;
        let (closing, rest) = match rest.trim_ascii_start() {
            [b'"', rest @ ..] => (b'"', rest),
            [b'<', rest @ ..] => (b'>', rest),
            _ => return None,
        };
        let start = line.len() - rest.len();
        let length = rest.iter().position(|&byte| byte == closing)?;
        Some(Self { name: start..start + length, is_quoted: closing == b'"' })
    }
}
