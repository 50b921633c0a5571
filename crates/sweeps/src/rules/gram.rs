//! The factor L of the Gram matrix M Mᴴ, which is never formed, and its rules.
//!
//! With M = LQ, where Q has orthonormal rows, each rule has Q where the usual sweep has a second solve
//! with L. So it does not square M's condition number. Φ keeps a lower triangle, and halves its diagonal.
//! Upper storage holds the transpose of the factor for the conjugate of M, so M is conjugated as it is copied.

use choldiff_blas::{Uplo, as_lower};
use choldiff_kernels::Term;
use ndarray::{ArrayView2, ArrayView3, ArrayViewMut2, ArrayViewMut3, Axis};
use num_traits::One;

use crate::dense::reflections::{scratch_for, triangulate};
use crate::level3::{Passes, Worker, bad_diagonal, conjugate, halve_diagonal, workspace};
use crate::storage::{Dense, Division, Storage};
use crate::{Report, Result, Scalar, Settings};

/// What is written for each matrix of a batch, with the arrays that only it has.
#[derive(Clone, Copy)]
pub enum GramRule<'a, T> {
    /// L, whose diagonal is not negative.
    Value,
    /// L̇, given L and Ṁ.
    Forward(ArrayView3<'a, T>, ArrayView3<'a, T>),
    /// M̄, given L and L̄.
    Reverse(ArrayView3<'a, T>, ArrayView3<'a, T>),
}

/// Applies a rule to each matrix of `m`. A derivative whose factor has a bad diagonal is reported, and
/// its result is not written. Of a triangle, only the one that `storage` has is written.
pub fn gram<T: Scalar>(
    storage: Dense,
    settings: Settings,
    (rule, m): (GramRule<T>, ArrayView3<T>),
    results: ArrayViewMut3<T>,
    report: Report,
) -> Result {
    let run = precompiled!(
        in_shares
            as fn(
                Dense,
                Settings,
                (GramRule<T>, ArrayView3<T>),
                ArrayViewMut3<T>,
                Report,
            ) -> Result
    );
    run(storage, settings, (rule, m), results, report)
}

fn in_shares<T: Scalar>(
    storage: Dense,
    settings: Settings,
    (rule, m): (GramRule<T>, ArrayView3<T>),
    mut results: ArrayViewMut3<T>,
    report: Report,
) -> Result {
    let (count, n, k) = m.dim();
    if count == 0 || n == 0 {
        return Ok(());
    }
    let division = Division::new::<T>(storage, settings, count, k.saturating_mul(4));
    let beside_q =
        if matches!(rule, GramRule::Value) { scratch_for(n) } else { n.saturating_mul(n + k) };
    let member = || -> Result<_> {
        Ok(Gram {
            w: division.worker()?,
            storage,
            space: workspace(beside_q.saturating_add(n.saturating_mul(k)))?,
        })
    };
    let work = |gram: &mut Gram<T>, (share, mut results): (usize, ArrayViewMut3<T>)| {
        for (index, result) in (share * division.share..).zip(results.outer_iter_mut()) {
            let (l, given) = match rule {
                GramRule::Value => {
                    gram.value(m.index_axis(Axis(0), index), result);
                    continue;
                }
                GramRule::Forward(l, given) | GramRule::Reverse(l, given) => (l, given),
            };
            let [l, m, given] =
                [l.view(), m.view(), given.view()].map(|a| a.index_axis_move(Axis(0), index));
            match (bad_diagonal(l), rule) {
                (Some(entry), _) => report(index, entry),
                (None, GramRule::Forward(..)) => gram.forward([l, m, given], result),
                (None, _) => gram.reverse([l, m, given], result),
            }
        }
    };
    let shares = results.axis_chunks_iter_mut(Axis(0), division.share).enumerate();
    choldiff_threads::share(division.threads, &mut member()?, || member().ok(), shares, work);
    Ok(())
}

/// The memory for one matrix at a time.
struct Gram<T> {
    w: Worker,
    storage: Dense,
    space: Vec<T>,
}

/// A row-major matrix from the start of `space`.
fn take<'a, T>(space: &mut &'a mut [T], shape: (usize, usize)) -> ArrayViewMut2<'a, T> {
    let entries = space.split_off_mut(..shape.0 * shape.1).expect("it was reserved");
    ArrayViewMut2::from_shape(shape, entries).expect("it is that long")
}

/// A copy of M or Ṁ there, for the lower triangle.
fn copy<'a, T: Scalar>(
    space: &mut &'a mut [T],
    uplo: Uplo,
    m: ArrayView2<T>,
) -> ArrayViewMut2<'a, T> {
    let mut copy = take(space, m.dim());
    Passes::copy_all(m, copy.view_mut());
    conjugate(uplo == Uplo::Upper, &mut copy);
    copy
}

impl<T: Scalar> Gram<T> {
    fn value(&mut self, m: ArrayView2<T>, l: ArrayViewMut2<T>) {
        let (uplo, mut space) = (self.storage.uplo, &mut self.space[..]);
        let m = copy(&mut space, uplo, m);
        triangulate(&mut self.w, m, as_lower(uplo, l), space);
    }

    fn forward(&mut self, [l, m, m_dot]: [ArrayView2<T>; 3], mut l_dot: ArrayViewMut2<T>) {
        let (Self { w, storage, space }, one) = (self, T::Real::one());
        let (uplo, space) = (storage.uplo, &mut &mut space[..]);
        let (mut q, mut y, mut c) =
            (copy(space, uplo, m), copy(space, uplo, m_dot), take(space, l.dim()));
        let l = Term::lower(as_lower(uplo, l));
        // Q = L⁻¹M, and Y = L⁻¹Ṁ
        w.solve(l, q.view_mut());
        w.solve(l, y.view_mut());
        // C = Φ(Y Qᴴ + Q Yᴴ)
        c.fill(T::zero());
        w.add_lower(one, Term::full(y.view()), Term::full(q.view()).adjoint(), c.view_mut());
        w.add_lower(one, Term::full(q.view()), Term::full(y.view()).adjoint(), c.view_mut());
        halve_diagonal(&mut c);
        // L̇ = L C
        storage.clear(l_dot.view_mut());
        w.add_lower(one, l, Term::lower(c.view()), as_lower(uplo, l_dot));
    }

    fn reverse(&mut self, [l, m, l_bar]: [ArrayView2<T>; 3], mut m_bar: ArrayViewMut2<T>) {
        let (Self { w, storage, space }, one) = (self, T::Real::one());
        let (uplo, space) = (storage.uplo, &mut &mut space[..]);
        let (mut q, mut c) = (copy(space, uplo, m), take(space, l.dim()));
        let [l, l_bar] = [l, l_bar].map(|a| Term::lower(as_lower(uplo, a)));
        // Q = L⁻¹M, and C = Φ(LᴴL̄)
        w.solve(l, q.view_mut());
        c.fill(T::zero());
        w.add_lower(one, l.adjoint(), l_bar, c.view_mut());
        halve_diagonal(&mut c);
        // M̄ = L⁻ᴴ (C + Cᴴ) Q
        m_bar.fill(T::zero());
        w.add(one, Term::symmetrized(c.view()), Term::full(q.view()), m_bar.view_mut());
        w.solve(l.adjoint(), m_bar.view_mut());
        conjugate(uplo == Uplo::Upper, &mut m_bar);
    }
}
