//! What the solver is asked for, and what it gives back.

use super::packed::Packed;
use crate::schedule::Pull;
use std::ops::Range;

/// What is wanted besides the minutes of the slowest branch.
pub struct Goal {
    /// The minutes of every branch.
    pub each: bool,
    /// The plans of the branches with these indices.
    pub plans: Range<usize>,
}

impl Goal {
    pub const SLOWEST: Self = Self::plans(0..0);
    pub const EACH: Self = Self { each: true, plans: 0..0 };

    pub const fn plans(plans: Range<usize>) -> Self {
        Self { each: false, plans }
    }

    /// Whether a branch must be solved even if it cannot be the slowest.
    pub fn needs(&self, index: usize) -> bool {
        self.each || self.plans.contains(&index)
    }
}

#[derive(Default)]
pub struct Answer {
    /// The minutes of the slowest branch.
    pub slowest: usize,
    /// The minutes of every branch, if the goal asks for them.
    pub each: Packed,
    /// Of the branches that the goal names.
    pub plans: Vec<Vec<Pull>>,
}
