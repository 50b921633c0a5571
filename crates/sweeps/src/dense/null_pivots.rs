//! Which pivots of a factor from reflections are only rounding error.
//!
//! Row i of M is some sum Σ cⱼMⱼ of the rows above it, plus a remainder whose length is the pivot Lᵢᵢ.
//! Reflections change each row by about ε times its length. So the pivot is uncertain by
//! ε (‖Mᵢ‖ + ‖Σ ±cⱼ‖Mⱼ‖‖), of which the second term is the larger if the rows above are nearly dependent.
//! A few solves with fixed signs estimate that term for every row at once, in O(n²) flops.

use choldiff_kernels::reciprocal;
use ndarray::ArrayView2;
use num_traits::{Float, One, Zero};

use crate::Scalar;
use crate::level3::{real, scaled};

/// A pivot is null if it is at most so many times its uncertainty.
const MARGIN: f64 = 8.0;
/// The number of solves.
const PROBES: usize = 4;

/// Which pivots of one factor are null, with the memory to find that out.
pub struct NullPivots<T> {
    is_null: Vec<bool>,
    /// The solutions of L x = ±‖Lᵢ‖, without the equations of the null pivots.
    probes: Vec<[T; PROBES]>,
}

/// A bit for each probe, which looks random. It is from Knuth's multiplicative hash, squared.
fn signs(row: usize) -> u32 {
    (row as u32 + 1).wrapping_mul(2_654_435_761).wrapping_pow(2) >> (32 - PROBES)
}

impl<T: Scalar> NullPivots<T> {
    /// For factors of order `n`.
    pub fn new(n: usize) -> crate::Result<Self> {
        Ok(Self {
            is_null: crate::collected((0..n).map(|_| false))?,
            probes: crate::collected((0..n).map(|_| [T::zero(); PROBES]))?,
        })
    }

    /// Examines the lower triangle `l`, and returns its first null pivot.
    pub fn find(&mut self, l: ArrayView2<T>) -> Option<usize> {
        let tolerance = real::<T>(MARGIN) * Float::epsilon();
        for (i, row) in l.rows().into_iter().enumerate() {
            let (left, pivot) = (|| row.iter().take(i), row[i].re());
            // The row is scaled, so that nothing overflows or underflows.
            let size = |x: &T| Float::max(Float::abs(x.re()), Float::abs(x.im()));
            let shrink = reciprocal::<T>(left().map(size).fold(pivot, Float::max));
            let (mut sums, mut square) = ([T::zero(); PROBES], (pivot * shrink).powi(2));
            for (entry, known) in left().map(|&x| scaled(x, shrink)).zip(&self.probes) {
                square = square + entry.re().powi(2) + entry.im().powi(2);
                sums.iter_mut().zip(known).for_each(|(sum, &x)| *sum += entry * x);
            }
            let length = Float::sqrt(square);
            let uncertainty = length + sums.iter().map(size).fold(Zero::zero(), Float::max);
            self.is_null[i] =
                pivot < Float::min_positive_value() || pivot * shrink <= tolerance * uncertainty;
            self.probes[i] = std::array::from_fn(|k| {
                let right = if signs(i) >> k & 1 == 0 { length } else { -length };
                match self.is_null[i] {
                    true => T::zero(),
                    false => scaled(T::with_re(right) - sums[k], T::Real::one() / (pivot * shrink)),
                }
            });
        }
        self.rows().next()
    }

    /// The rows of the null pivots that were found.
    pub fn rows(&self) -> impl Iterator<Item = usize> {
        (0..self.is_null.len()).filter(|&i| self.is_null[i])
    }
}
