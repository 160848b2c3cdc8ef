//! A file's bytes as lines. A compiler takes `\n`, `\r\n`, or a `\r` alone, as the end of a line.

use crate::input;

/// The text of a file, with `\n` at the end of each line.
pub fn text_of(bytes: &[u8]) -> String {
    input::decode(bytes.into()).unwrap_or_default().replace("\r\n", "\n").replace('\r', "\n")
}

/// The same, in the file's own encoding.
pub fn with_line_feeds(bytes: &[u8]) -> Vec<u8> {
    let lines = bytes.split(|&byte| byte == b'\n');
    let lines: Vec<_> = lines.map(|line| line.strip_suffix(b"\r").unwrap_or(line)).collect();
    lines.join(&b'\n').into_iter().map(|byte| if byte == b'\r' { b'\n' } else { byte }).collect()
}
