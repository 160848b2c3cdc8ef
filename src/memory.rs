//! Asks for memory in a way that gives an error if there is none.
//! Rust ends the process when an ordinary request fails.
//! So all that grows with the input uses this file.

use crate::error::Error;

/// The system refused this many bytes.
#[derive(Clone, Copy, Debug)]
pub struct Refused(pub usize);

impl Refused {
    /// The error for a request made for the branch at `index`, from 0.
    pub fn in_branch(self, index: usize) -> Error {
        Error::OutOfMemory { branch: index + 1, bytes: self.0 }
    }
}

/// Checks that this much memory is available now. It is for work that makes many small requests.
/// No page is touched, so it takes only microseconds.
pub fn ensure(bytes: usize) -> Result<(), Refused> {
    let mut block = Vec::<u8>::new();
    block.try_reserve_exact(bytes).map_err(|_| Refused(bytes))?;
    // The compiler would leave out a request that nothing uses.
    std::hint::black_box(&mut block);
    Ok(())
}

/// Empties `buffer`, and gives it room for `length` items.
pub fn clear_for<T>(buffer: &mut Vec<T>, length: usize) -> Result<(), Refused> {
    if buffer.capacity() < length {
        // The old block is freed first, so both are never in memory together.
        *buffer = Vec::new();
    }
    buffer.clear();
    buffer.try_reserve_exact(length).map_err(|_| Refused(length.saturating_mul(size_of::<T>())))
}

/// Makes `buffer` exactly `length` copies of `filler`.
pub fn refill<T: Clone>(buffer: &mut Vec<T>, length: usize, filler: T) -> Result<(), Refused> {
    clear_for(buffer, length)?;
    buffer.resize(length, filler);
    Ok(())
}

/// Makes `buffer` at least `length` long, for a use that does not care what it holds.
pub fn grow<T: Clone>(buffer: &mut Vec<T>, length: usize, filler: T) -> Result<(), Refused> {
    if buffer.capacity() < length {
        clear_for(buffer, length)?;
    }
    buffer.resize(length.max(buffer.len()), filler);
    Ok(())
}

/// Makes room for `more` items at the end of `buffer`, which grows by steps as it does on `push`.
#[inline(always)]
pub fn reserve<T>(buffer: &mut Vec<T>, more: usize) -> Result<(), Refused> {
    let length = buffer.len();
    buffer
        .try_reserve(more)
        .map_err(|_| Refused(length.saturating_add(more).saturating_mul(size_of::<T>())))
}
