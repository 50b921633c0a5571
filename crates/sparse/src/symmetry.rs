//! Which triangle of a stored matrix is read, and whether the other agrees with it.

use choldiff_sweeps::Scalar;
use num_traits::{Float, ToPrimitive};

use crate::lists::repeated;
use crate::pattern::Mirrors;
use crate::{Fault, Pattern, Result};

/// The entries off the diagonal that are read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Reading {
    /// Those below it, and those above it whose mirror images are not stored.
    #[default]
    Either,
    /// Only those below it.
    Lower,
    /// Only those above it.
    Upper,
}

impl Pattern {
    /// Tells whether entry `k`, which has this row and column, is one that is not read.
    pub(crate) fn spare_entries(
        &self,
        reading: Reading,
    ) -> Result<impl Fn(usize, (usize, usize)) -> bool> {
        let has_both = reading == Reading::Either && self.stores == [true; 2];
        let mirrors = has_both.then(|| self.mirrors()).transpose()?;
        Ok(move |k, (i, j)| match reading {
            Reading::Either => mirrors.is_some_and(|mirrors| mirrors.is_hidden(k)),
            Reading::Lower => i < j,
            Reading::Upper => i > j,
        })
    }

    /// Whether some value below the diagonal is not zero, and whether some value above it is not.
    fn filled<T: Scalar>(&self, values: &[T]) -> Result<[bool; 2]> {
        Fault::unless_length("values", values.len(), self.indices().len())?;
        let mut filled = [false; 2];
        for ((i, j), x) in self.entries().zip(values) {
            if i != j && !x.is_zero() {
                filled[usize::from(i < j)] = true;
                if filled == [true; 2] || filled[0] && !self.stores[1] {
                    break;
                }
            }
        }
        Ok(filled)
    }

    /// How to read these values, or `None` if they are zero off the diagonal. An upper triangle is
    /// not hidden by zeros below it, such as those with which SciPy pads its blocks.
    pub fn reading<T: Scalar>(&self, values: &[T]) -> Result<Option<Reading>> {
        Ok(match self.filled(values)? {
            [false, false] => None,
            [false, true] if self.stores[0] => {
                let mirrors = self.mirrors()?;
                let hides =
                    values.iter().enumerate().any(|(k, x)| !x.is_zero() && mirrors.is_hidden(k));
                Some(if hides { Reading::Upper } else { Reading::Either })
            }
            _ => Some(Reading::Either),
        })
    }

    /// That a matrix with values in both triangles is Hermitian, to ε^⅔ of √(Σᵢᵢ Σⱼⱼ). The diagonal of
    /// a `direction` may be zero, so its scale is its largest entry.
    pub fn check_hermitian<T: Scalar>(&self, values: &[T], is_direction: bool) -> Result {
        if self.filled(values)? != [true; 2] {
            return Ok(());
        }
        let Mirrors { lower, slots, .. } = self.mirrors()?;
        let mut sums = repeated(T::zero(), 2 * lower.items.len())?;
        slots.iter().zip(values).for_each(|(&slot, &x)| sums[slot] += x);
        let wide = |x: T::Real| x.to_f64().unwrap_or(f64::NAN);
        let size = |x: T| wide(x.re()).abs().max(wide(x.im()).abs());
        let mut roots = repeated(0.0, self.order())?;
        if is_direction {
            roots.fill(values.iter().map(|&x| size(x)).fold(0.0, f64::max).sqrt());
        } else {
            let has_diagonal = |&j: &usize| lower.list(j).first() == Some(&j);
            let root = |j: usize| wide(sums[2 * lower.starts[j]].re()).abs().sqrt();
            (0..self.order()).filter(has_diagonal).for_each(|j| roots[j] = root(j));
        }
        let tolerance = wide(T::Real::epsilon()).powf(2.0 / 3.0);
        let differs = |&((j, i), pair): &((usize, usize), &[T; 2])| {
            i != j && size(pair[0] - pair[1].conj()) > tolerance * roots[i] * roots[j]
        };
        match lower.pairs().zip(sums.as_chunks().0).find(differs) {
            Some(((column, row), _)) => Err(Fault::NotHermitian { row, column }),
            None => Ok(()),
        }
    }
}
