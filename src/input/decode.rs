//! Bytes to text. Text is UTF-8, or UTF-16 with a byte-order mark, or else Thai Windows-874.

use encoding_rs::WINDOWS_874;
use std::io;

/// A byte that cannot be decoded becomes U+FFFD, which is not a number or a separator.
/// UTF-32, and UTF-16 with no mark, give a text with null characters.
///
/// It takes ownership of the bytes, so UTF-8 needs no copy.
/// It fails only if there is not enough memory.
pub fn decode(bytes: Vec<u8>) -> io::Result<String> {
    let bytes = match String::from_utf8(bytes) {
        Ok(mut text) => {
            if text.starts_with('\u{FEFF}') {
                text.remove(0);
            }
            return Ok(text);
        }
        Err(error) => error.into_bytes(),
    };
    // If the bytes start with a mark, this decoder changes to the mark's encoding.
    let mut decoder = WINDOWS_874.new_decoder();
    // The crate's simpler functions would end the process if there were no memory.
    let mut text = String::new();
    text.try_reserve_exact(decoder.max_utf8_buffer_length(bytes.len()).unwrap_or(usize::MAX))?;
    let _ = decoder.decode_to_string(&bytes, &mut text, true);
    text.shrink_to_fit();
    Ok(text)
}

#[cfg(feature = "cli")]
pub fn is_utf16(bytes: &[u8]) -> bool {
    encoding_rs::Encoding::for_bom(bytes).is_some_and(|(found, _)| found != encoding_rs::UTF_8)
}

/// For a short text that is known to be in this encoding, even if it is valid UTF-8 too.
#[cfg(feature = "cli")]
pub fn from_windows_874(bytes: &[u8]) -> String {
    WINDOWS_874.decode_without_bom_handling(bytes).0.into_owned()
}
