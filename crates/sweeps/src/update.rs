//! The factor L′ of LLᴴ ± VVᴴ and its rules, in O(n²k) flops on one thread.
//!
//! The kernel has the equations. It takes a panel of columns at a time, and one whose columns are
//! not contiguous is copied for it.

use choldiff_blas::Uplo;
use choldiff_kernels::{Band, Kernels, MAX_ROTATIONS, Pass};
use ndarray::{Array2, ArrayView2, ArrayViewMut2, Axis};
use num_traits::One;

use crate::level3::{Passes, block, steps, zeros};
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
    /// Copies of V and of its sensitivity, and of three panels.
    spare: Array2<T>,
}

impl<'a, T: Scalar> Update<'a, T> {
    /// Columns start on a cache line, and lie an odd number of these apart, to spread over the cache.
    const UNIT: usize = 16;

    /// For a factor that was stored in `uplo`.
    pub fn new(sign: Sign, uplo: Uplo, v: ArrayView2<'a, T>) -> Result<Self> {
        let (n, k) = v.dim();
        let rows = (n.next_multiple_of(Self::UNIT) + Self::UNIT) | Self::UNIT;
        let spare =
            zeros((rows, k.saturating_mul(2).saturating_add(3 * n.min(MAX_ROTATIONS))), true)?;
        Ok(Self { kernels: Kernels::new(), sign, conj: uplo == Uplo::Upper, v, spare })
    }

    /// Writes L′. What a failure leaves is of no use.
    pub fn write(&mut self, l: ArrayView2<T>, new: ArrayViewMut2<T>) -> Result {
        self.pass(Pass::Update, &[l], Some(new))
    }

    /// L → L′. A failure leaves L whole: whatever might fail is rehearsed, with the same arithmetic.
    pub fn in_place(&mut self, l: ArrayViewMut2<T>) -> Result {
        let is_finite = self.kernels.is_finite(self.v, Band::ALL) && Passes::is_finite(l.view());
        if self.sign == Sign::Minus || !is_finite {
            self.pass(Pass::Update, &[l.view()], None)?;
        }
        self.pass(Pass::Update, &[], Some(l))
    }

    /// Overwrites `a`, which holds L̇, with L̇′.
    pub fn forward(
        &mut self,
        [l, new]: [ArrayView2<T>; 2],
        v_dot: ArrayView2<T>,
        a: ArrayViewMut2<T>,
    ) -> Result {
        let [_, z, _] = Self::parts(&mut self.spare, self.v.dim());
        self.kernels.copy((One::one(), self.conj), v_dot, z, Band::ALL);
        self.pass(Pass::Forward, &[l.view(), new.view()], Some(a))
    }

    /// Overwrites `a`, which holds L̄′, with L̄, and writes V̄.
    pub fn reverse(
        &mut self,
        [l, new]: [ArrayView2<T>; 2],
        a: ArrayViewMut2<T>,
        v_bar: ArrayViewMut2<T>,
    ) -> Result {
        Self::parts(&mut self.spare, self.v.dim())[1].fill(T::zero());
        self.pass(Pass::Replay, &[l.view(), new.view()], None)?;
        self.pass(Pass::Reverse, &[l.view(), new.view()], Some(a))?;
        let [_, z, _] = Self::parts(&mut self.spare, self.v.dim());
        self.kernels.copy((One::one(), self.conj), z.view(), v_bar, Band::ALL);
        Ok(())
    }

    /// Y, Z and the panels.
    fn parts(spare: &mut Array2<T>, (n, k): (usize, usize)) -> [ArrayViewMut2<'_, T>; 3] {
        let first = spare.as_ptr().addr().wrapping_neg() % 64 / size_of::<T>();
        let all = spare.slice_axis_mut(Axis(0), (first..first + n).into());
        let (y, rest) = all.split_at(Axis(1), k);
        let (z, panels) = rest.split_at(Axis(1), k);
        [y, z, panels]
    }

    /// `factors` are L and L′, or as many of them as the pass reads. With none, L is in `a`.
    fn pass(
        &mut self,
        pass: Pass,
        factors: &[ArrayView2<T>],
        mut a: Option<ArrayViewMut2<T>>,
    ) -> Result {
        let (Self { kernels, sign, conj, v, spare }, one) = (self, T::Real::one());
        let ((n, k), sign) = (v.dim(), if *sign == Sign::Plus { one } else { -one });
        let [mut y, mut z, mut spare] = Self::parts(spare, (n, k));
        if pass != Pass::Reverse {
            kernels.copy((one, *conj), v.view(), y.view_mut(), Band::ALL);
        }
        let mut panels = steps(n, MAX_ROTATIONS);
        while let Some(panel) =
            if pass == Pass::Reverse { panels.next_back() } else { panels.next() }
        {
            let rows = &(panel.start..n);
            let copies = spare.axis_chunks_iter_mut(Axis(1), n.min(MAX_ROTATIONS));
            let mut copies = copies.map(|copy| block(copy, rows, &(0..panel.len())));
            let [mut first, mut second, mut third] =
                [(); 3].map(|()| copies.next().expect("there are three"));
            let [old, new] = [(0, &mut first), (1, &mut second)].map(|(which, copy)| {
                let x = block(factors.get(which)?.view(), rows, &panel);
                if x.strides()[0] == 1 {
                    return Some(x);
                }
                Passes::copy_trapezoid(x, copy.view_mut());
                Some(copy.view())
            });
            let (mut work, home) = match a.as_mut().map(|a| block(a.view_mut(), rows, &panel)) {
                Some(own) if own.strides()[0] == 1 => (own, None),
                own => (third.view_mut(), own),
            };
            if let Some(home) = home.as_ref().filter(|_| pass != Pass::Update || old.is_none()) {
                Passes::copy_trapezoid(home.view(), work.view_mut());
            }
            let vectors = [y.view_mut(), z.view_mut()].map(|x| block(x, rows, &(0..k)));
            if let Some(j) = kernels.rotate(pass, sign, [old, new], work.view_mut(), vectors) {
                return Err(Error::NotPositiveDefinite(panel.start + j + 1));
            }
            home.into_iter().for_each(|home| Passes::copy_trapezoid(work.view(), home));
        }
        Ok(())
    }
}
