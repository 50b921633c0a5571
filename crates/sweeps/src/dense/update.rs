//! The factor L′ of LLᴴ ± VVᴴ and its rules, in O(n²k) flops on one thread.
//!
//! The kernel has the equations. Here are the passes that each routine makes, and their memory.

use std::ops::Range;

use choldiff_blas::Uplo;
use choldiff_kernels::{KEPT, Kernels, Pass, Scratch, TriangleMask, fold, tile_side};
use ndarray::{ArrayView2, ArrayViewMut2, Axis, ShapeBuilder};
use num_traits::One;

use crate::level3::{Passes, block, steps};
use crate::{Error, Result, Scalar};

/// Whether VVᴴ is added to Σ or taken from it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sign {
    /// An update: Σ + VVᴴ.
    Plus,
    /// A downdate: Σ − VVᴴ.
    Minus,
}

/// V, and the memory to work in. Triangles are seen as lower ones.
pub struct Update<'a, T> {
    kernels: Kernels,
    sign: Sign,
    /// Upper storage is seen as the conjugate of L, so V is conjugated too.
    conj: bool,
    v: ArrayView2<'a, T>,
    /// The [`parts`](Self::parts), and a column more by which to align them.
    spare: Scratch<T>,
}

impl<'a, T: Scalar> Update<'a, T> {
    /// The parts that hold V and its sensitivity.
    const Y: usize = 0;
    const Z: usize = 1;

    /// For a factor that was stored in `uplo`.
    pub fn new(sign: Sign, uplo: Uplo, v: ArrayView2<'a, T>) -> Result<Self> {
        let ((n, k), side) = (v.dim(), tile_side::<T>());
        let folded = k.saturating_mul(2).saturating_add(KEPT).saturating_mul(n.div_ceil(side));
        let entries = folded.saturating_add(3 * n.min(side) + 1).saturating_mul(side);
        let spare = Scratch::zeros(entries).ok_or(Error::NoMemory)?;
        Ok(Self { kernels: Kernels::new(), sign, conj: uplo == Uplo::Upper, v, spare })
    }

    /// Writes L′. What a failure leaves is of no use.
    pub fn write(&mut self, l: ArrayView2<T>, new: ArrayViewMut2<T>) -> Result {
        self.pass(Pass::Update, &[l], Some(new))
    }

    /// L → L′. A failure leaves L whole: whatever might fail has a dry run, with the same arithmetic.
    pub fn in_place(&mut self, l: ArrayViewMut2<T>) -> Result {
        let is_finite =
            self.kernels.is_finite(self.v, TriangleMask::ALL) && Passes::is_finite(l.view());
        if self.sign == Sign::Minus || !is_finite {
            self.pass(Pass::DryRun, &[l.view()], None)?;
        }
        self.unchecked(l)
    }

    /// L → L′. What a failure leaves is of no use.
    pub(super) fn unchecked(&mut self, l: ArrayViewMut2<T>) -> Result {
        self.pass(Pass::Update, &[], Some(l))
    }

    /// Overwrites `a`, which holds L̇, with L̇′.
    pub fn forward(
        &mut self,
        [l, new]: [ArrayView2<T>; 2],
        v_dot: ArrayView2<T>,
        a: ArrayViewMut2<T>,
    ) -> Result {
        self.load(Self::Z, v_dot);
        self.pass(Pass::Forward, &[l.view(), new.view()], Some(a))
    }

    /// Overwrites `a`, which holds L̄′, with L̄, and writes V̄.
    pub fn reverse(
        &mut self,
        [l, new]: [ArrayView2<T>; 2],
        a: ArrayViewMut2<T>,
        mut v_bar: ArrayViewMut2<T>,
    ) -> Result {
        Self::parts(&mut self.spare, self.v.dim())[Self::Z].fill(T::zero());
        self.pass(Pass::Replay, &[l.view(), new.view()], None)?;
        self.pass(Pass::Reverse, &[l.view(), new.view()], Some(a))?;
        let (folds, [_, z, ..]) = (self.folds(), Self::parts(&mut self.spare, self.v.dim()));
        for (own, [rows, cols]) in folds {
            let (from, to) =
                (block(z.view(), &rows, &cols), v_bar.slice_axis_mut(Axis(0), own.into()));
            self.kernels.copy((One::one(), self.conj), from, to, TriangleMask::ALL);
        }
        Ok(())
    }

    /// Y, Z, the rotations and the spare tiles. Every column starts on a cache line.
    fn parts(spare: &mut Scratch<T>, (n, k): (usize, usize)) -> [ArrayViewMut2<'_, T>; 4] {
        let (side, entries) = (tile_side::<T>(), spare.entries());
        let (cols, first) = (entries.len() / side, entries.as_ptr().addr().wrapping_neg() % 64);
        let entries = &mut entries[first / size_of::<T>()..];
        let all = ArrayViewMut2::from_shape((side, cols - 1).f(), entries)
            .expect("a column is left over");
        let (y, rest) = all.split_at(Axis(1), n.div_ceil(side) * k);
        let (z, rest) = rest.split_at(Axis(1), y.ncols());
        let (kept, tiles) = rest.split_at(Axis(1), n.div_ceil(side) * KEPT);
        [y, z, kept, tiles]
    }

    /// Each tile's rows of a matrix like V, and where they lie in Y or Z.
    fn folds(&self) -> impl Iterator<Item = (Range<usize>, [Range<usize>; 2])> + use<T> {
        let (n, k) = self.v.dim();
        steps(n, tile_side::<T>()).map(move |rows| (rows.clone(), fold::<T>(&rows, k)))
    }

    /// Copies a matrix like V into one of the [`parts`](Self::parts).
    fn load(&mut self, part: usize, x: ArrayView2<T>) {
        let (folds, mut parts) = (self.folds(), Self::parts(&mut self.spare, x.dim()));
        for (own, [rows, cols]) in folds {
            let (from, to) =
                (x.slice_axis(Axis(0), own.into()), block(parts[part].view_mut(), &rows, &cols));
            self.kernels.copy((One::one(), self.conj), from, to, TriangleMask::ALL);
        }
    }

    /// `factors` are L and L′, or as many of them as the pass reads. With none, L is in `a`.
    fn pass(
        &mut self,
        pass: Pass,
        factors: &[ArrayView2<T>],
        a: Option<ArrayViewMut2<T>>,
    ) -> Result {
        if pass != Pass::Reverse {
            self.load(Self::Y, self.v);
        }
        let sign = if self.sign == Sign::Plus { T::Real::one() } else { -T::Real::one() };
        let factors = [0, 1].map(|which| factors.get(which).copied());
        let scratch = Self::parts(&mut self.spare, self.v.dim());
        let failed = self.kernels.rotate((pass, sign, self.v.ncols()), factors, a, scratch);
        failed.map_or(Ok(()), |j| Err(Error::NotPositiveDefinite(j + 1)))
    }
}
