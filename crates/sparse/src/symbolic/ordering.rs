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
                    amd::Control::default(),
                    MemStack::new(memory),
                )
                .or(Err(Fault::NoMemory))?;
                Ok(rows)
            }
        }
    }
}
