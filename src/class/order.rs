//! Sorts names as a school's list of students does.

use crate::render::quote;
use std::path::Path;

/// These vowels are written before their consonant, but a dictionary goes by the consonant.
const LEADING_VOWELS: [char; 5] = ['เ', 'แ', 'โ', 'ใ', 'ไ'];

pub type Key = Vec<[String; 2]>;

/// A key that sorts numbers as people count, and Thai names as a Thai dictionary does.
/// Capital letters make no difference.
pub fn key(path: &Path) -> Key {
    path.iter().map(|name| key_of_name(&quote::path(name.as_ref()))).collect()
}

/// Tone marks decide only between names that have the same letters.
fn key_of_name(name: &str) -> [String; 2] {
    let whole = with_consonants_first(&with_long_numbers(&name.to_lowercase()));
    let is_tone_mark = |char| ('\u{E47}'..='\u{E4C}').contains(&char);
    [whole.replace(is_tone_mark, ""), whole]
}

fn with_consonants_first(name: &str) -> String {
    let mut chars: Vec<char> = name.chars().collect();
    for (index, char) in name.chars().enumerate() {
        if LEADING_VOWELS.contains(&char) && index + 1 < chars.len() {
            chars.swap(index, index + 1);
        }
    }
    chars.into_iter().collect()
}

/// Puts zeros before each number, so that all numbers have the same length.
fn with_long_numbers(name: &str) -> String {
    let chars: Vec<char> = name.chars().collect();
    let mut padded = String::new();
    for part in chars.chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit()) {
        let part: String = part.iter().collect();
        if part.starts_with(|char: char| char.is_ascii_digit()) {
            padded += &format!("{part:0>30}");
        } else {
            padded += &part;
        }
    }
    padded
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_in_the_order_of_a_thai_dictionary() {
        let dictionary = [
            "2",
            "10",
            "anan",
            "Bank",
            "\u{200B}chai",
            "Dao",
            "กบ",
            "ก้อง",
            "กานต์",
            "เก่ง",
            "แก้ม",
            "โก้",
            "ไก่",
            "ขาว",
            "ข่าว",
            "ข้าว",
            "ใจ",
            "ปลา",
            "เปรม",
            "มิ้น",
            "แมว",
            "หมี",
            "ใหม่",
        ];
        let mut names = dictionary;
        names.reverse();
        names.sort_by_key(|name| key(format!("{name}.cpp").as_ref()));
        assert_eq!(names, dictionary);
    }
}
