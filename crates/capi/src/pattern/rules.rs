//! The functions on a pattern's triangles, for each scalar type.

use std::ffi::{c_char, c_int};

use choldiff_sparse::{Placement, Weights};
use choldiff_sweeps::structured::{Solve, Step};
use choldiff_sweeps::{Passes, Routine, Scalar, Settings};
use ndarray::{ArrayView2, ArrayViewMut2};
use num_complex::{Complex32, Complex64};

use super::{Pattern, elements};
use crate::arguments::{Info, MEMORY_ERROR, guarded, info_of, require};
use crate::rectangle::{Rectangle, dimension, is_by_columns};
use crate::routines::Matrix;

/// Exports `choldiff_<x>pattern_<name>(pattern, ...)` for each type `T`. The body gives an [`Info`].
macro_rules! export {
    ($name:literal, $pattern:ident, $parameters:tt => $body:expr) => {
        export!(@one "s", f32, $name, $pattern, $parameters => $body);
        export!(@one "d", f64, $name, $pattern, $parameters => $body);
        export!(@one "c", Complex32, $name, $pattern, $parameters => $body);
        export!(@one "z", Complex64, $name, $pattern, $parameters => $body);
    };
    (@one $x:literal, $t:ty, $name:literal, $pattern:ident, ($($parameter:ident: $type:ty),*) => $body:expr) => {
        const _: () = {
            type T = $t;
            // SAFETY: the prefix `choldiff_` is this library's alone.
            #[unsafe(export_name = concat!("choldiff_", $x, "pattern_", $name))]
            unsafe extern "C" fn function(pattern: *const Pattern, $($parameter: $type),*) -> i64 {
                // SAFETY: the caller keeps the crate's contract.
                guarded(|| unsafe {
                    let $pattern = Pattern::at(pattern)?;
                    let done: Info = $body;
                    done.map(|()| 0)
                })
            }
        };
    };
}

impl Pattern {
    /// What `entries`, the second argument, names.
    fn entries(&self, entries: c_int) -> Info<(&Placement, Weights)> {
        let analysis = self.analysis()?;
        match entries {
            0 => Ok((&analysis.entries, Weights::Read)),
            1 => Ok((&analysis.entries, Weights::Halved)),
            2 => Ok((&analysis.entries, Weights::Whole)),
            3 => Ok((analysis.factor_entries().or(Err(MEMORY_ERROR))?, Weights::Read)),
            _ => Err(-2),
        }
    }

    /// Arguments 3 to 5 of a solve.
    fn solve<T: Scalar>(&self, job: c_char, layout: c_int, count: i64) -> Info<(Solve, Rectangle)> {
        let solve = match job.to_ne_bytes()[0].to_ascii_uppercase() {
            b'S' => Solve::Full,
            b'L' => Solve::Triangular,
            b'H' => Solve::Adjoint,
            _ => return Err(-3),
        };
        let by_columns = is_by_columns(layout, 4)?;
        Ok((
            solve,
            Rectangle { shape: (self.structure::<T>().order(), dimension(count, 5)?), by_columns },
        ))
    }
}

/// Arguments 6 to 9 of a solve's rule: the solution, and the sensitivity that is overwritten.
///
/// # Safety
///
/// The crate's contract.
unsafe fn vectors<'a, T>(
    stored: Rectangle,
    x: Matrix<T>,
    b: Matrix<T>,
) -> Info<(ArrayView2<'a, T>, ArrayViewMut2<'a, T>)> {
    // SAFETY: the caller lends one to be read and the other to be written.
    unsafe {
        let solution = stored.array(x, 6)?.deref_into_view();
        require(solution.is_empty() || x.0 != b.0, 8)?;
        Ok((solution, stored.array(b, 8)?.deref_into_view_mut()))
    }
}

export!("scatter", p, (entries: c_int, values: *const T, a: *mut T) => {
    let (entries, weights) = p.entries(entries)?;
    let (from, mut a) = (&*elements(values, entries.size(), 3)?, p.output(a, 4, &[values])?);
    a.fill(T::default());
    entries.scatter(weights, from, a.into_slice().ok_or(-4)?).or(Err(-3))
});

export!("gather", p, (entries: c_int, a: *const T, values: *mut T) => {
    let ((entries, weights), from) = (p.entries(entries)?, p.input(a, 3)?.to_slice().ok_or(-3)?);
    require(from.is_empty() || a != values, 4)?;
    let to = elements(values, entries.size(), 4)?.cast::<T>();
    entries.gather(weights, from).enumerate().for_each(|(k, x)| to.add(k).write(x));
    Ok(())
});

export!("trf", p, (a: *mut T) => {
    p.structure().sweep(Settings::default(), Step::Factor, &[], p.output(a, 2, &[])?).map_err(info_of)
});

export!("fwd", p, (l: *const T, a: *mut T) => p.factor(l)?.sweep(Routine::Forward, p.output(a, 3, &[l])?).map_err(info_of));

export!("rev", p, (l: *const T, a: *mut T) => p.factor(l)?.sweep(Routine::Reverse, p.output(a, 3, &[l])?).map_err(info_of));

export!("rev_fwd", p, (l: *const T, dot: *const T, t: *const T, a: *mut T) => {
    let (factor, inputs, a) = (p.factor(l)?, [p.input(dot, 3)?, p.input(t, 4)?], p.output(a, 5, &[l, dot, t])?);
    let t_dot = factor.rev_fwd(inputs[0], inputs[1], a.view()).map_err(info_of)?;
    factor.structure.copy(t_dot.view(), a);
    Ok(())
});

export!("logdet", p, (l: *const T, out: *mut f64) => {
    let factor = p.factor(l)?;
    elements(out, 1, 3).map(|out| out.cast::<f64>().write(factor.log_det() as _))
});

export!("logdet_fwd", p, (l: *const T, dot: *const T, out: *mut f64) => {
    let (factor, l_dot) = (p.factor(l)?, p.input(dot, 3)?);
    elements(out, 1, 4).map(|out| out.cast::<f64>().write(factor.log_det_fwd(l_dot) as _))
});

export!("logdet_rev", p, (l: *const T, weight: f64, bar: *mut T) => {
    p.factor(l)?.log_det_rev(weight as _, p.output(bar, 4, &[l])?);
    Ok(())
});

export!("solve", p, (l: *const T, job: c_char, layout: c_int, count: i64, b: *mut T, ldb: i64) => {
    let (factor, (solve, stored)) = (p.factor(l)?, p.solve::<T>(job, layout, count)?);
    let b = stored.array((b, ldb), 6)?.deref_into_view_mut();
    factor.solve(solve, b.view()).map(|x| Passes::copy_all(x.view(), b)).map_err(info_of)
});

export!("solve_fwd", p,
    (l: *const T, job: c_char, layout: c_int, count: i64, x: *const T, ldx: i64, b: *mut T, ldb: i64, dot: *const T) => {
    let (factor, (solve, stored)) = (p.factor(l)?, p.solve::<T>(job, layout, count)?);
    let ((x, b), l_dot) = (vectors(stored, (x, ldx), (b, ldb))?, p.input(dot, 10)?);
    factor.solve_fwd(solve, x, l_dot, b.view()).map(|x_dot| Passes::copy_all(x_dot.view(), b)).map_err(info_of)
});

export!("solve_rev", p,
    (l: *const T, job: c_char, layout: c_int, count: i64, x: *const T, ldx: i64, b: *mut T, ldb: i64, bar: *mut T) => {
    let (factor, (solve, stored)) = (p.factor(l)?, p.solve::<T>(job, layout, count)?);
    let ((x, b), l_bar) = (vectors(stored, (x, ldx), (b, ldb))?, p.output(bar, 10, &[l])?);
    factor.solve_rev(solve, x, b.view(), l_bar).map(|b_bar| Passes::copy_all(b_bar.view(), b)).map_err(info_of)
});

export!("selinv", p, (l: *const T, z: *mut T) => {
    let (factor, out) = (p.factor(l)?, p.output(z, 3, &[l])?);
    factor.selected_inverse().map(|z| factor.structure.copy(z.view(), out)).map_err(info_of)
});

export!("selinv_fwd", p, (l: *const T, z: *const T, dot: *const T, out: *mut T) => {
    let (factor, inputs, out) = (p.factor(l)?, [p.input(z, 3)?, p.input(dot, 4)?], p.output(out, 5, &[l, z, dot])?);
    let z_dot = factor.selected_inverse_fwd(inputs[0], inputs[1]);
    z_dot.map(|z_dot| factor.structure.copy(z_dot.view(), out)).map_err(info_of)
});

export!("selinv_rev", p, (l: *const T, z: *const T, z_bar: *const T, bar: *mut T) => {
    let (factor, inputs) = (p.factor(l)?, [p.input(z, 3)?, p.input(z_bar, 4)?]);
    factor.selected_inverse_rev(inputs[0], inputs[1], p.output(bar, 5, &[l, z, z_bar])?).map_err(info_of)
});
