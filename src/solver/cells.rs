//! The sizes of a strip, and one row of it.

/// Four AVX2 registers of 16-bit lanes. Twice that wastes more on the diagonal than it saves.
pub const WIDTH: usize = 64;

/// Link costs are copied this many at a time, so their buffers have this much extra room.
pub const CHUNK: usize = 16;

/// One row of a strip, aligned so that no load crosses a cache line.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub struct Cells<L, const N: usize = WIDTH>(pub [L; N]);
