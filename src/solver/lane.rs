//! The integers that a table's values are kept in.

use fearless_simd::SimdIntElement;

/// An unsigned integer. Half the bits make the kernel twice as fast.
pub trait Lane: SimdIntElement + Into<u64> + Send + Sync {
    /// Above every real value, and kept there by saturating addition.
    const NEVER: Self;

    /// `value` must fit.
    fn of(value: u64) -> Self;

    /// Saturating addition.
    fn plus(self, other: Self) -> Self;
}

macro_rules! lane {
    ($($integer:ty),*) => {$(
        impl Lane for $integer {
            const NEVER: Self = Self::MAX;

            fn of(value: u64) -> Self {
                debug_assert!(Self::try_from(value).is_ok());
                value as Self
            }

            fn plus(self, other: Self) -> Self {
                self.saturating_add(other)
            }
        }
    )*};
}

lane!(u16, u32, u64);
