//! Asks for memory in ways that can be refused. Rust ends the process when an ordinary request
//! fails, so whatever grows with the input goes through here.

/// The system refused this many bytes.
#[derive(Clone, Copy, Debug)]
pub struct Refused(pub usize);

/// Checks that this much could be had now, for work whose many small requests cannot be checked
/// one by one. No page is touched, so it takes microseconds.
pub fn ensure(bytes: usize) -> Result<(), Refused> {
    let mut block = Vec::<u8>::new();
    block.try_reserve_exact(bytes).map_err(|_| Refused(bytes))?;
    // The compiler would leave out a request that nothing uses.
    std::hint::black_box(&mut block);
    Ok(())
}
