//! Chooses one encoding for the names in a zip that have no flag for UTF-8.
//!
//! Thai Windows writes such names in Windows-874, and other systems write them in UTF-8.
//! One name is not enough to tell: เจน in Windows-874 is also the UTF-8 of the letter ਹ.

use crate::input;
use crate::render::quote::is_thai;

/// Counts the bytes outside ASCII that look like UTF-8, and those that can only be Windows-874.
#[derive(Default)]
pub struct Encoding {
    for_utf8: usize,
    for_windows_874: usize,
}

impl Encoding {
    pub fn count(&mut self, name: &[u8]) {
        match str::from_utf8(name) {
            Ok(text) => {
                let likely = text.chars().filter(|&char| is_likely_utf8(char));
                self.for_utf8 += likely.map(char::len_utf8).sum::<usize>();
            }
            Err(_) => self.for_windows_874 += name.iter().filter(|byte| !byte.is_ascii()).count(),
        }
    }

    pub fn decode(&self, name: &[u8], has_flag: bool) -> String {
        match str::from_utf8(name) {
            Ok(text) if has_flag || self.for_utf8 > self.for_windows_874 => text.into(),
            _ => input::from_windows_874(name),
        }
    }
}

/// Whether this character is more likely than the Thai letters that have the same bytes.
fn is_likely_utf8(char: char) -> bool {
    let is_thai_or_latin = is_thai(char) || ('À'..='ÿ').contains(&char);
    // Windows-874 has no letters in this range.
    let has_other_byte = char.to_string().bytes().any(|byte| (0x80..=0xA0).contains(&byte));
    is_thai_or_latin || has_other_byte
}

#[cfg(test)]
mod tests {
    use super::*;

    fn in_windows_874(name: &str) -> Vec<u8> {
        let byte = |char: char| if char.is_ascii() { char as u8 } else { char as u8 + 0xA0 };
        name.chars().map(byte).collect()
    }

    fn decoded(names: &[Vec<u8>]) -> Vec<String> {
        let mut encoding = Encoding::default();
        names.iter().for_each(|name| encoding.count(name));
        names.iter().map(|name| encoding.decode(name, false)).collect()
    }

    #[test]
    fn names_in_windows_874_are_thai_even_if_they_are_valid_utf8() {
        for names in [&["เจน.c"][..], &["เจน/a.c", "แนน.c", "อบ.c"], &["รถ.c", "สมชาย.c"]]
        {
            let bytes: Vec<_> = names.iter().map(|name| in_windows_874(name)).collect();
            assert!(str::from_utf8(&bytes[0]).is_ok());
            assert_eq!(decoded(&bytes), names);
        }
    }

    #[test]
    fn names_in_utf8_need_no_flag() {
        for name in ["เจน.c", "อร.c", "José.c", "中文.c", "a.c"] {
            assert_eq!(decoded(&[name.into()]), [name]);
        }
        assert_eq!(decoded(&["สมชาย".into(), in_windows_874("ไก่")]), ["สมชาย", "ไก่"]);
    }
}
