//! One branch's table, filled strip by strip.
//!
//! A strip needs nothing from those left of it but the cost of each link. So the table keeps just
//! these, a σ-th of its cells for σ dishes, and any strip can be had again from them.

use super::kernel;
use super::lane::Lane;
use super::shape::Shape;
use super::strip::{CHUNK, Cells, Strip, WIDTH};
use fearless_simd::Level;

/// A table's memory. It serves one branch after another, as fresh pages cost more than filling them.
pub struct Memory<L> {
    costs: Vec<L>,
    strip: Strip<L>,
}

impl<L: Lane> Memory<L> {
    pub fn new() -> Self {
        Self { costs: Vec::new(), strip: Strip::new() }
    }
}

/// The system refused this many bytes.
pub struct Refused(pub usize);

pub struct Table<'a, L> {
    pub shape: &'a Shape,
    /// For row l, F(l+1,k) of each of its links k.
    pub costs: Vec<&'a mut [L]>,
    /// The strip that was filled last.
    pub strip: &'a mut Strip<L>,
}

impl<'a, L: Lane> Table<'a, L> {
    pub fn fill(
        shape: &'a Shape,
        memory: &'a mut Memory<L>,
        level: Level,
    ) -> Result<Self, Refused> {
        let lengths = || shape.rows.iter().map(|row| shape.links(row) + CHUNK);
        let mut free = room(&mut memory.costs, lengths().sum(), L::NEVER)?;
        let mut costs = Vec::with_capacity(shape.rows.len());
        costs.extend(lengths().filter_map(|length| free.split_off_mut(..length)));
        let strip = &mut memory.strip;
        room(&mut strip.g, shape.rows.len(), Cells([L::NEVER; WIDTH]))?;
        for columns in shape.strips() {
            strip.open(shape, columns.clone());
            kernel::fill(level, shape, strip, 0, &mut costs[..columns.end]);
        }
        Ok(Self { shape, costs, strip })
    }

    /// F(0,n) in minutes.
    pub fn minutes(&self) -> usize {
        let lane = self.strip.lane(self.shape, self.shape.rows.len() - 1);
        (self.strip.f.0[lane].into() / self.shape.scale.minute) as usize
    }
}

/// Makes `buffer` at least `length` long. Its contents do not matter.
fn room<T: Copy>(buffer: &mut Vec<T>, length: usize, filler: T) -> Result<&mut [T], Refused> {
    if buffer.capacity() < length {
        // The old block goes first, so that the two never add up.
        *buffer = Vec::new();
        buffer.try_reserve_exact(length).map_err(|_| Refused(length * size_of::<T>()))?;
    }
    buffer.resize(length.max(buffer.len()), filler);
    Ok(buffer)
}
