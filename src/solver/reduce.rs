//! Makes the pulls that are always right, and leaves runs.
//!
//! It is always optimal to pull K neighbouring tickets of one dish.
//! It is never better to split a run.
//! `docs/algorithm.md` proves both.

use super::packed::Packed;
use crate::error::{Error, MAX_RUNS};
use crate::memory::{self, Refused};

/// Neighbouring tickets of one dish, fewer than the capacity.
#[derive(Clone, Copy)]
pub struct Run {
    pub dish: u32,
    /// Its tickets.
    pub weight: u32,
}

/// The runs of the branch at `index`.
/// `pulled` is called with the index of each ticket that completes a full pull.
pub fn reduce(
    index: usize,
    tickets: &[u32],
    capacity: u64,
    mut pulled: impl FnMut(usize),
) -> Result<Vec<Run>, Error> {
    let refused = |refused: Refused| refused.in_branch(index);
    let mut runs: Vec<Run> = Vec::new();
    memory::clear_for(&mut runs, tickets.len().min(2 * MAX_RUNS)).map_err(refused)?;
    // Millions of runs may pile up before later tickets clear them. All but the top ones are
    // packed away, `MAX_RUNS` to a layer.
    let mut layers = Vec::new();
    for (place, &dish) in tickets.iter().enumerate() {
        let weight = match runs.last_mut() {
            // If a run's count would overflow, a second run starts.
            // The table can join the two again.
            Some(top) if top.dish == dish && top.weight != u32::MAX => {
                top.weight += 1;
                top.weight
            }
            _ => {
                if runs.len() == 2 * MAX_RUNS {
                    bury(&mut runs, &mut layers).map_err(refused)?;
                }
                runs.push(Run { dish, weight: 1 });
                1
            }
        };
        if u64::from(weight) == capacity {
            runs.pop();
            pulled(place);
            if runs.is_empty() {
                layers.pop().inspect(|layer| unpack(layer, &mut runs));
            }
        }
    }
    match runs.len() + layers.len() * MAX_RUNS {
        ..=MAX_RUNS => Ok(runs),
        runs => Err(Error::TooManyRuns { branch: index + 1, runs }),
    }
}

/// Moves the bottom runs into a new layer.
#[cold]
fn bury(runs: &mut Vec<Run>, layers: &mut Vec<Packed>) -> Result<(), Refused> {
    let mut layer = Packed::default();
    for run in runs.drain(..MAX_RUNS) {
        layer.push(run.dish as usize)?;
        layer.push(run.weight as usize)?;
    }
    memory::reserve(layers, 1)?;
    layers.push(layer);
    Ok(())
}

#[cold]
fn unpack(layer: &Packed, runs: &mut Vec<Run>) {
    let mut numbers = layer.iter().map(|number| number as u32);
    while let Some((dish, weight)) = numbers.next().zip(numbers.next()) {
        runs.push(Run { dish, weight });
    }
}
