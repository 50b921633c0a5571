//! The order in which rows are eliminated.

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::sparse::SymbolicSparseColMatRef;
use faer::sparse::linalg::amd;

use crate::lists::{Lists, collected, repeated};
use crate::{Fault, Result};

/// How the rows are ordered for elimination, which decides how much the factor fills.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ordering<'a> {
    /// Approximate minimum degree, from faer. It is quick, and good for most matrices.
    #[default]
    Amd,
    /// Nested dissection, from METIS. It takes longer, and fills less on large meshes. It needs the
    /// feature `metis`.
    Metis,
    /// `Amd`, unless its factor is costly and that of `Metis` takes fewer flops. Without the feature
    /// `metis` it is `Amd`.
    Auto,
    /// The matrix's own order.
    Natural,
    /// Row `k` of the factor is row `permutation[k]` of the matrix.
    Given(&'a [usize]),
}

impl Ordering<'_> {
    /// That of the first to try.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Amd | Self::Auto => "AMD",
            Self::Metis => "METIS",
            Self::Natural => "natural",
            Self::Given(_) => "given",
        }
    }

    /// The first to try, for the matrix with this lower triangle. A given one is not yet known to be a permutation.
    pub(crate) fn permutation(self, lower: &Lists) -> Result<Vec<usize>> {
        let n = lower.count();
        match self {
            Self::Given(rows) => {
                Fault::unless_length("rows in the permutation", rows.len(), n)?;
                collected(rows.iter().copied())
            }
            Self::Natural => collected(0..n),
            #[cfg(feature = "metis")]
            Self::Metis => super::metis::nested_dissection(lower),
            #[cfg(not(feature = "metis"))]
            Self::Metis => Err(Fault::NoMetis),
            Self::Amd | Self::Auto => {
                let (mut rows, mut inverse) = (repeated(0, n)?, repeated(0, n)?);
                let size = amd::order_scratch::<usize>(n, lower.items.len());
                let memory = &mut MemBuffer::try_new(size).or(Err(Fault::NoMemory))?;
                amd::order(
                    &mut rows,
                    &mut inverse,
                    SymbolicSparseColMatRef::new_checked(n, n, &lower.starts, None, &lower.items),
                    amd::Control { dense: hub_degree(lower)?, ..amd::Control::default() },
                    MemStack::new(memory),
                )
                .or(Err(Fault::NoMemory))?;
                Ok(rows)
            }
        }
    }
}

/// The number of neighbours, as a multiple of √n, above which AMD sets a row aside and orders it last.
///
/// AMD goes through a row's neighbours each time that one is eliminated, so its time grows as the square of their
/// number. Its own bound is 10√n, which misses the groups of a large nested design. So up to √n rows that have far
/// more neighbours than the others are set aside too. Their own block of the factor then has at most n/2 entries.
fn hub_degree(lower: &Lists) -> Result<f64> {
    /// With fewer neighbours than this, a row costs AMD little.
    const FEW: usize = 400;
    let (n, usual) = (lower.count(), amd::Control::default().dense);
    let mut degrees = repeated(0_usize, n)?;
    lower
        .pairs()
        .filter(|(j, i)| i != j)
        .for_each(|(j, i)| [i, j].into_iter().for_each(|k| degrees[k] += 1));
    if n <= FEW {
        return Ok(usual);
    }
    let mean = 2 * lower.items.len() / n;
    let next_largest = *degrees.select_nth_unstable(n - 1 - n.isqrt()).1;
    Ok(usual.min((FEW.max(20 * mean).max(next_largest) + 1) as f64 / (n as f64).sqrt()))
}
