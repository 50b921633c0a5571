//! The factor of a matrix that gains or loses k rows and columns, in O(n²k) flops. Triangles are lower ones.

use std::ops::Range;

use choldiff_blas::{Uplo, is_column_major};
use choldiff_kernels::{Scratch, Term};
use ndarray::{ArrayView2, ArrayViewMut2, Axis, ShapeBuilder};

use super::factor::mark_failed;
use super::update::{Sign, Update};
use crate::level3::{Passes, Workspace, block, lower_line, partition};
use crate::plan::tuning::solves_one_by_one;
use crate::storage::{Dense, Storage};
use crate::{Error, Plan, Result, Scalar, Settings, right_looking};

const FITS: &str = "the scratch holds that many entries";

/// The first n rows of `a` hold a factor, and the others the new rows of Σ. Those become the factor's, by the next
/// step of the factorization. The first n rows are never written.
pub fn append<T: Scalar>(settings: Settings, n: usize, a: ArrayViewMut2<T>) -> Result {
    let (order, k) = (a.nrows(), a.nrows() - n);
    let w = &mut Workspace::new(Plan::of_products::<T>(settings, order, [order, order, k]))?;
    let (l11, mut a21, mut a22) = partition(a, &(0..n));
    // A21ᵀ ← conj(L11)⁻¹ A21ᵀ. A few vectors are solved for much faster if they are contiguous.
    let (l11, mut vectors) =
        (Term::lower(l11.view()).conj_if(true), a21.view_mut().reversed_axes());
    if solves_one_by_one::<T>((n, k)) {
        let mut scratch = Scratch::zeros(n * k).ok_or(Error::NoMemory)?;
        let mut copy = ArrayViewMut2::from_shape((n, k).f(), scratch.entries()).expect(FITS);
        copy.assign(&vectors);
        w.solve(l11, copy.view_mut());
        vectors.assign(&copy);
    } else {
        w.solve(l11, vectors);
    }
    // A22 ← A22 − A21 A21ᴴ
    w.herk(a21.view(), a22.view_mut());
    right_looking::factor(w, a22.view_mut()).map_err(|row| {
        mark_failed(&mut a22[(row, row)]);
        Error::NotPositiveDefinite(n + row + 1)
    })
}

/// The position of the first of `rows` that is not below `n`, or that repeats an earlier one.
pub fn first_bad_row(n: usize, rows: &[usize]) -> Option<usize> {
    (0..rows.len()).find(|&k| rows[k] >= n || rows[..k].contains(&rows[k]))
}

/// Overwrites a factor with that of Σ without some distinct `rows`, and fills as many last rows with zeros. If a row
/// that would move is not finite, it fails at that row, and has written nothing.
///
/// With K the kept rows and D the deleted ones, the new Σ is L[K, K] L[K, K]ᴴ + L[K, D] L[K, D]ᴴ, which is an update.
pub fn delete<T: Scalar>(rows: &[usize], mut a: ArrayViewMut2<T>) -> Result {
    let Some(&first) = rows.iter().min() else { return Ok(()) };
    let (n, k) = (a.nrows(), rows.len());
    let (later, moved) = (&(first..n), &(first..n - k));
    let trailing = Dense { n: later.len(), uplo: Uplo::Lower };
    if let Some(row) = trailing.first_not_finite(block(a.view(), later, later)) {
        return Err(Error::NotPositiveDefinite(first + row + 1));
    }
    let mut scratch = Scratch::zeros(moved.len() * k).ok_or(Error::NoMemory)?;
    let mut v = ArrayViewMut2::from_shape((moved.len(), k).f(), scratch.entries()).expect(FITS);
    for (j, &row) in rows.iter().enumerate() {
        for (run, shift) in kept_runs(rows, row..n) {
            let to = &(run.start - shift - first..run.end - shift - first);
            Passes::copy_all(
                block(a.view(), &run, &(row..row + 1)),
                block(v.view_mut(), to, &(j..j + 1)),
            );
        }
    }
    let mut update = Update::new(Sign::Plus, Uplo::Lower, ArrayView2::from(&v))?;
    close_up(rows, a.view_mut());
    (n - k..n).for_each(|row| lower_line(a.view_mut(), row, false).fill(T::zero()));
    update.unchecked(block(a, moved, moved)).map_err(|error| {
        error.row().map_or(error, |row| Error::NotPositiveDefinite(first + row + 1))
    })
}

/// The runs of `range` that have none of `rows`, each with the number of those that come before it.
fn kept_runs(rows: &[usize], range: Range<usize>) -> impl Iterator<Item = (Range<usize>, usize)> {
    let mut start = range.start;
    let runs = std::iter::from_fn(move || {
        let end =
            rows.iter().filter(|&&row| row >= start).fold(range.end, |end, &row| end.min(row));
        let run = (start < range.end).then_some(start..end)?;
        start = end + 1;
        Some((run.clone(), rows.iter().filter(|&&row| row < run.start).count()))
    });
    runs.filter(|(run, _)| !run.is_empty())
}

/// Moves L[K, K] to the leading corner, one contiguous line after another.
fn close_up<T: Scalar>(rows: &[usize], a: ArrayViewMut2<T>) {
    let (n, by_columns) = (a.nrows(), is_column_major(&a));
    let mut lines = if by_columns { a.reversed_axes() } else { a };
    for (from, to) in kept_runs(rows, 0..n).flat_map(|(run, by)| run.map(move |k| (k, k - by))) {
        let (mut before, mut rest) = lines.view_mut().split_at(Axis(0), from);
        let mut line = rest.row_mut(0);
        for (run, shift) in kept_runs(rows, if by_columns { from..n } else { 0..from + 1 }) {
            let target = run.start - shift..run.end - shift;
            if to < from {
                let source = line.slice_axis(Axis(0), run.into());
                before.row_mut(to).slice_axis_mut(Axis(0), target.into()).assign(&source);
            } else if let Some(line) = line.as_slice_mut().filter(|_| shift > 0) {
                line.copy_within(run, target.start);
            } else if shift > 0 {
                run.for_each(|i| line[i - shift] = line[i]);
            }
        }
    }
}
