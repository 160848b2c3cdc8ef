//! Bytes to text. What cannot be decoded becomes U+FFFD, which is no number and no separator.

use std::borrow::Cow;
use std::char::REPLACEMENT_CHARACTER;

pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    match bytes {
        [0xEF, 0xBB, 0xBF, rest @ ..] => String::from_utf8_lossy(rest),
        [0xFF, 0xFE, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes).into(),
        [0, 0, 0xFE, 0xFF, rest @ ..] => utf32(rest, u32::from_be_bytes).into(),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes).into(),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes).into(),
        _ => match (unmarked_utf16(bytes), std::str::from_utf8(bytes)) {
            (Some(order), _) => utf16(bytes, order).into(),
            (None, Ok(text)) => text.into(),
            (None, Err(_)) => legacy(bytes).into(),
        },
    }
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

fn utf16(bytes: &[u8], order: fn([u8; 2]) -> u16) -> String {
    let (units, cut) = bytes.as_chunks();
    let chars = char::decode_utf16(units.iter().map(|&unit| order(unit)));
    collect(chars.map(Result::ok), cut)
}

fn utf32(bytes: &[u8], order: fn([u8; 4]) -> u32) -> String {
    let (units, cut) = bytes.as_chunks();
    collect(units.iter().map(|&unit| char::from_u32(order(unit))), cut)
}

/// `cut` is what remains of a last character that was cut short.
fn collect(chars: impl Iterator<Item = Option<char>>, cut: &[u8]) -> String {
    let chars = chars.chain(cut.first().map(|_| None));
    chars.map(|char| char.unwrap_or(REPLACEMENT_CHARACTER)).collect()
}

/// Thai Windows saves in code page 874, whose upper half is Unicode's Thai block in order.
fn legacy(bytes: &[u8]) -> String {
    let chars = bytes.iter().map(|&byte| match byte {
        ..=0x7F | 0xA0 => Some(char::from(byte)),
        0xA1..=0xFB => char::from_u32(0x0E00 + u32::from(byte - 0xA0)),
        _ => None,
    });
    collect(chars, &[])
}
