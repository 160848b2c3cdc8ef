//! A list of numbers that are mostly small, in about a byte each.
//!
//! An input spends at least two bytes on a number, so such a list is never larger than the input.

use crate::memory::{self, Refused};

/// Seven bits of a number go in each byte, the low ones first. This bit says that more follow.
const GOES_ON: u8 = 0x80;

#[derive(Default)]
pub struct Packed(Vec<u8>);

impl Packed {
    pub fn push(&mut self, mut number: usize) -> Result<(), Refused> {
        memory::reserve(&mut self.0, usize::BITS.div_ceil(7) as usize)?;
        while number >= usize::from(GOES_ON) {
            self.0.push(number as u8 | GOES_ON);
            number >>= 7;
        }
        self.0.push(number as u8);
        Ok(())
    }

    pub fn iter(&self) -> impl Iterator<Item = usize> {
        let numbers = self.0.split_inclusive(|&byte| byte < GOES_ON);
        numbers.map(|bytes| {
            bytes.iter().rfold(0, |high, &byte| (high << 7) + usize::from(byte & !GOES_ON))
        })
    }
}
