//! Bytes to text.
//! A byte that cannot be decoded becomes U+FFFD, which is not a number or a separator.

use std::char::REPLACEMENT_CHARACTER;
use std::io;

/// It takes ownership of the bytes, so plain UTF-8 needs no copy.
/// It fails only if there is not enough memory.
pub fn decode(mut bytes: Vec<u8>) -> io::Result<String> {
    if let Some(text) = wide(&bytes) {
        return text;
    }
    let is_marked = bytes.starts_with(&[0xEF, 0xBB, 0xBF]);
    if is_marked {
        bytes.drain(..3);
    }
    String::from_utf8(bytes).or_else(|error| {
        if is_marked { damaged_utf8(error.as_bytes()) } else { from_windows_874(error.as_bytes()) }
    })
}

/// The text of UTF-16 or UTF-32, or `None` for any other encoding.
#[cfg(feature = "cli")]
pub fn from_wide_encoding(bytes: &[u8]) -> Option<String> {
    wide(bytes)?.ok()
}

fn wide(bytes: &[u8]) -> Option<io::Result<String>> {
    Some(match bytes {
        [0xEF, 0xBB, 0xBF, ..] => return None,
        [0xFF, 0xFE, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, rest @ ..] => utf32(rest, u32::from_be_bytes),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ => utf16(bytes, unmarked_utf16(bytes)?),
    })
}

/// In UTF-16 every separator has a zero byte, always on the same side.
fn unmarked_utf16(bytes: &[u8]) -> Option<fn([u8; 2]) -> u16> {
    if !bytes.contains(&0) {
        return None;
    }
    let (units, _) = bytes.as_chunks::<2>();
    let has_break = |order: fn([u8; 2]) -> u16| {
        let breaks = units.iter().filter(|&&unit| matches!(order(unit), 9..=13 | 32 | 44 | 59));
        breaks.count() >= 2
    };
    [u16::from_le_bytes, u16::from_be_bytes].into_iter().find(|&order| has_break(order))
}

fn utf16(bytes: &[u8], order: fn([u8; 2]) -> u16) -> io::Result<String> {
    let (units, cut) = bytes.as_chunks();
    let chars = char::decode_utf16(units.iter().map(|&unit| order(unit)));
    collect(chars.map(Result::ok), cut)
}

fn utf32(bytes: &[u8], order: fn([u8; 4]) -> u32) -> io::Result<String> {
    let (units, cut) = bytes.as_chunks();
    collect(units.iter().map(|&unit| char::from_u32(order(unit))), cut)
}

fn damaged_utf8(bytes: &[u8]) -> io::Result<String> {
    let chars = bytes.utf8_chunks().flat_map(|chunk| {
        let damage = chunk.invalid().first().map(|_| None);
        chunk.valid().chars().map(Some).chain(damage)
    });
    collect(chars, &[])
}

/// Thai Windows saves in code page 874, whose upper half is Unicode's Thai block in order.
pub fn from_windows_874(bytes: &[u8]) -> io::Result<String> {
    let chars = bytes.iter().map(|&byte| match byte {
        ..=0x7F | 0xA0 => Some(char::from(byte)),
        0xA1..=0xFB => char::from_u32(0x0E00 + u32::from(byte - 0xA0)),
        0x80 => Some('€'),
        0x85 => Some('…'),
        0x91..=0x97 => "‘’“”•–—".chars().nth(usize::from(byte - 0x91)),
        _ => None,
    });
    collect(chars, &[])
}

/// `cut` is what remains of a last character that was cut short.
fn collect(chars: impl Iterator<Item = Option<char>> + Clone, cut: &[u8]) -> io::Result<String> {
    let chars = chars.chain(cut.first().map(|_| None));
    let chars = chars.map(|char| char.unwrap_or(REPLACEMENT_CHARACTER));
    let mut text = String::new();
    text.try_reserve_exact(chars.clone().map(char::len_utf8).sum())?;
    chars.for_each(|char| text.push(char));
    Ok(text)
}
