//! The routines, for either language. Each checks its call, reserves its memory, and then applies a rule.
//!
//! # Safety
//!
//! Each asks that the arrays are as their descriptors say if those are legal, and that an operand which it writes
//! may be written and overlaps no other.

use std::ffi::c_int;

use choldiff_blas::Op::Adjoint;
use choldiff_blas::Uplo;
use choldiff_sweeps::rules::{Factored, Solve};
use choldiff_sweeps::storage::Banded;
use choldiff_sweeps::{Routine, Settings, steps, workspace, zeros};
use ndarray::{Array2, ArrayView2, s};

use crate::Scalar;
use crate::checks::Role::{ReadsTriangle, ReadsVectors, WritesTriangle, WritesVectors};
use crate::checks::{self, Info, Role, Start};
use crate::descriptor::{Descriptor, Place};
use crate::local::Shared;
use crate::operand::Operand;
use crate::pblas::Pblas;
use crate::sweeps::Sweeper;

/// What UPLO means, among the letters of a [`Start`].
pub fn meaning(uplo: Uplo) -> c_int {
    c_int::from(uplo == Uplo::Upper)
}

/// Checks the arguments and then the factor's diagonal. The triangle is the first letter's, or else the lower.
unsafe fn factor<'a, T: Scalar, const COUNT: usize>(
    start: Start,
    operands: [(Operand<T>, Role); COUNT],
) -> Info<(Place, Uplo, Shared<'a, T>)> {
    let place = checks::arguments(start, operands)?;
    let uplo = if start.letters.first() == Some(&Some(meaning(Uplo::Upper))) {
        Uplo::Upper
    } else {
        Uplo::Lower
    };
    // SAFETY: its descriptor is legal, and the caller vouches for the rest.
    let l = unsafe { operands[0].0.local(place, uplo, start.n).shared() };
    checks::diagonal(place, &l).map(|()| (place, uplo, l))
}

/// Overwrites `a`: Σ̇ with L̇, or L̄ with T.
pub unsafe fn sweep<T: Scalar>(
    routine: Routine,
    start: Start,
    l: Operand<T>,
    a: Operand<T>,
) -> Info {
    // SAFETY: the caller keeps this module's contract, and `a` is used only once it has been checked.
    let (place, l, a) = unsafe {
        let (place, uplo, l) = factor(start, [(l, ReadsTriangle), (a, WritesTriangle)])?;
        (place, l, a.local(place, uplo, start.n).exclusive())
    };
    let sweeper = checks::memory(place, Sweeper::new(a.layout))?;
    match routine {
        Routine::Forward => sweeper.forward(l, a),
        Routine::Reverse => sweeper.reverse(l, a),
    }
    Ok(())
}

/// Overwrites B with X.
pub unsafe fn solve<T: Scalar>(solve: Solve, start: Start, l: Operand<T>, b: Operand<T>) -> Info {
    // SAFETY: the caller keeps this module's contract, and the PBLAS get the operands that have been checked.
    let mut w = unsafe {
        let (place, uplo, local) = factor(start, [(l, ReadsTriangle), (b, WritesVectors)])?;
        checks::memory(place, Pblas::new(place, uplo, local.layout.n, local.layout.nb))?
    };
    w.columns = start.second.unwrap_or(0) as usize;
    solve.apply(&mut w, l, b);
    Ok(())
}

/// A solve's rule. Its operands are L, L̇, X and Ḃ in forward mode, and L, X, X̄ and L̄ in reverse.
pub unsafe fn solve_rule<T: Scalar>(
    routine: Routine,
    solve: Solve,
    start: Start,
    operands: [Operand<T>; 4],
) -> Info {
    /// The columns of Y = LᴴX at a time, which a full solve's rule needs.
    const WIDTH: usize = 1024;
    let (roles, [l, other, x, b]) = match routine {
        Routine::Forward => ([ReadsTriangle, ReadsTriangle, ReadsVectors, WritesVectors], operands),
        Routine::Reverse => (
            [ReadsTriangle, ReadsVectors, WritesVectors, WritesTriangle],
            [0, 3, 1, 2].map(|k| operands[k]),
        ),
    };
    // SAFETY: the caller keeps this module's contract.
    let (place, uplo, local) =
        unsafe { factor::<T, 4>(start, std::array::from_fn(|k| (operands[k], roles[k]))) }?;
    let (n, nb, count) = (local.layout.n, local.layout.nb, start.second.unwrap_or(0) as usize);
    let width = if solve == Solve::Full { count.min(WIDTH) } else { 0 };
    let descriptor = Descriptor::new(place, [start.n, width as c_int], nb as c_int, l.owner(place));
    let len = descriptor.leading as usize * descriptor.cycle(place, 1).count(width);
    // SAFETY: the PBLAS get the operands that have been checked, and Y, which is as its descriptor says.
    let reserved =
        unsafe { Pblas::new(place, uplo, n, nb) }.and_then(|w| Ok((w, workspace::<T>(len)?)));
    let (mut w, mut spare) = checks::memory(place, reserved)?;
    // With no vectors there is still one pass, which makes the diagonal of L̄ real.
    for columns in steps(count.max(1), if solve == Solve::Full { WIDTH } else { count }) {
        let [x, b] = [x, b].map(|a| a.from(0, columns.start));
        let mut y = x;
        w.columns = columns.len().min(count);
        if solve == Solve::Full {
            spare.fill(T::zero());
            y = Operand { data: spare.as_mut_ptr(), first: [1; 2], descriptor };
            w.multiply(T::one(), Adjoint, [l, x, y]);
        }
        match routine {
            Routine::Forward => solve.forward(&mut w, [l, other], [x, y], b),
            Routine::Reverse => solve.reverse(&mut w, l, [x, y], b, other),
        }
    }
    Ok(())
}

/// The real diagonal of a triangle, as a band with no other, which every process gets.
fn diagonal<T: Scalar>(place: Place, a: &Shared<T>) -> Info<Array2<T>> {
    let mut band = checks::memory(place, zeros::<T>((1, a.layout.n), false))?;
    for (own, panel) in a.layout.panels().filter_map(|panel| Some((a.diagonal(&panel)?, panel))) {
        band.slice_mut(s![0, panel]).zip_mut_with(&own.diag(), |to, d| *to = T::with_re(d.re()));
    }
    a.layout.lines.into_iter().for_each(|line| line.sum(None, band.view_mut()));
    Ok(band)
}

/// The serial rules of such a band, which are all that a log-determinant needs.
fn serial<T: Scalar>(l: ArrayView2<T>) -> Factored<T, Banded> {
    Factored {
        storage: Banded { n: l.ncols(), kd: 0, uplo: Uplo::Lower },
        settings: Settings::default(),
        l,
    }
}

/// log det Σ.
pub unsafe fn log_det<T: Scalar>(start: Start, l: Operand<T>) -> Info<f64> {
    // SAFETY: the caller keeps this module's contract.
    let (place, _, l) = unsafe { factor(start, [(l, ReadsTriangle)]) }?;
    Ok(serial(diagonal(place, &l)?.view()).log_det())
}

/// The tangent of log det Σ, from L̇.
pub unsafe fn log_det_fwd<T: Scalar>(start: Start, l: Operand<T>, l_dot: Operand<T>) -> Info<f64> {
    // SAFETY: the caller keeps this module's contract, and L̇ is used only once it has been checked.
    let (place, l, l_dot) = unsafe {
        let (place, uplo, l) = factor(start, [(l, ReadsTriangle), (l_dot, ReadsTriangle)])?;
        (place, l, l_dot.local(place, uplo, start.n).shared())
    };
    Ok(serial(diagonal(place, &l)?.view()).log_det_fwd(diagonal(place, &l_dot)?.view()))
}

/// Adds to L̄ the gradient of `weight` · log det Σ.
pub unsafe fn log_det_rev<T: Scalar>(
    start: Start,
    weight: T::Real,
    l: Operand<T>,
    l_bar: Operand<T>,
) -> Info {
    // SAFETY: the caller keeps this module's contract, and L̄ is used only once it has been checked.
    let (place, l, mut l_bar) = unsafe {
        let (place, uplo, l) = factor(start, [(l, ReadsTriangle), (l_bar, WritesTriangle)])?;
        (place, l, l_bar.local(place, uplo, start.n).exclusive())
    };
    let l = diagonal(place, &l)?;
    for panel in l_bar.layout.panels() {
        if let Some(own) = l_bar.diagonal_mut(&panel) {
            serial(l.slice(s![.., panel]))
                .log_det_rev(weight, own.into_diag().insert_axis(ndarray::Axis(0)));
        }
    }
    Ok(())
}
