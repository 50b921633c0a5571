//! Making a pattern, asking about it, and freeing it.

use std::ffi::{c_char, c_int, c_void};
use std::sync::Arc;

use choldiff_sparse::{Analysis, DEFAULT_MEMORY_LIMIT, Fault, Ordering, collected};
use choldiff_sweeps::structured::Storage;

use super::{Kind, Pattern, elements};
use crate::arguments::{Info, MEMORY_ERROR, guarded, require};
use crate::rectangle::{Rectangle, dimension, is_by_columns};

const LIMIT_ERROR: i64 = -1020;

/// The INFO of a fault, where the pointers are argument 4 and the permutation is `permutation`.
fn info_of(fault: Fault, permutation: i64) -> i64 {
    match fault {
        Fault::NoMemory => MEMORY_ERROR,
        Fault::MemoryLimit { .. } => LIMIT_ERROR,
        Fault::Pointer { .. } | Fault::TooLarge => -4,
        Fault::NotAPermutation { .. } => -permutation,
        _ => -5,
    }
}

/// The first five arguments.
///
/// # Safety
///
/// The crate's contract.
unsafe fn compressed(
    layout: c_int,
    n: i64,
    index_size: c_int,
    arrays: [*const c_void; 2],
) -> Info<Arc<choldiff_sparse::Pattern>> {
    unsafe fn of<I: Copy + Into<i64> + TryInto<i64>>(
        by_columns: bool,
        n: usize,
        [pointers, indices]: [*const c_void; 2],
    ) -> Info<Arc<choldiff_sparse::Pattern>> {
        // SAFETY: there are n + 1 pointers, and as many indices as they say, if they rise.
        let (pointers, indices) = unsafe {
            let pointers = &*elements(pointers.cast::<I>(), n + 1, 4)?;
            require(pointers[0].into() == 0 && pointers.is_sorted_by_key(|&k| k.into()), 4)?;
            (
                pointers,
                &*elements(indices.cast::<I>(), pointers[n].into().try_into().or(Err(-4))?, 5)?,
            )
        };
        choldiff_sparse::Pattern::new(n, pointers, indices, by_columns)
            .map(Arc::new)
            .map_err(|fault| info_of(fault, 0))
    }
    let (by_columns, n) = (is_by_columns(layout, 1)?, dimension(n, 2)?);
    match index_size {
        // SAFETY: the caller's promise is the same.
        4 => unsafe { of::<i32>(by_columns, n, arrays) },
        // SAFETY: as above.
        8 => unsafe { of::<i64>(by_columns, n, arrays) },
        _ => Err(-3),
    }
}

/// # Safety
///
/// `rows`, which is argument `position`, is null or has `n` integers.
unsafe fn permutation_of(rows: *const i64, n: usize, position: i64) -> Info<Vec<usize>> {
    // SAFETY: the caller's promise is the same.
    let rows = unsafe { &*elements(rows, n, position)? };
    collected(rows.iter().map(|&row| row.try_into().unwrap_or(usize::MAX))).or(Err(MEMORY_ERROR))
}

impl Pattern {
    fn sparse(analysis: Analysis) -> Self {
        let (shape, kind) = (analysis.tree.shape(), Kind::Sparse(Box::new(analysis)));
        Self { kind, stored: Rectangle { shape, by_columns: true }, ld: shape.0.max(1) as i64 }
    }

    /// Gives the caller the pattern that `make` returns, in argument `position`.
    ///
    /// # Safety
    ///
    /// `out` is null or writable.
    unsafe fn give(out: *mut *mut Self, position: i64, make: impl FnOnce() -> Info<Self>) -> i64 {
        guarded(|| {
            let pattern = make()?;
            // SAFETY: the caller's promise is the same.
            unsafe { (*elements(out, 1, position)?)[0] = Box::into_raw(Box::new(pattern)) };
            Ok(0)
        })
    }
}

// SAFETY, for each name here: the prefix `choldiff_` is this library's alone.
#[unsafe(no_mangle)]
unsafe extern "C" fn choldiff_sparse_pattern(
    layout: c_int,
    n: i64,
    index_size: c_int,
    pointers: *const c_void,
    indices: *const c_void,
    ordering: c_int,
    permutation: *const i64,
    limit: i64,
    out: *mut *mut Pattern,
) -> i64 {
    // SAFETY: the caller keeps the crate's contract.
    unsafe {
        Pattern::give(out, 9, || {
            let (entries, given) =
                (compressed(layout, n, index_size, [pointers, indices])?, &mut Vec::new());
            let ordering = match ordering {
                0 => Ordering::Amd,
                1 => Ordering::Metis,
                2 => Ordering::Natural,
                3 => {
                    *given = permutation_of(permutation, entries.order(), 7)?;
                    Ordering::Given(given)
                }
                _ => return Err(-6),
            };
            require(limit >= 0, 8)?;
            let limit = if limit == 0 {
                DEFAULT_MEMORY_LIMIT / size_of::<f64>()
            } else {
                limit.try_into().unwrap_or(usize::MAX)
            };
            let analysis = Analysis::new(entries, ordering)
                .and_then(|analysis| analysis.check_memory(1, limit).map(|()| analysis));
            analysis.map(Pattern::sparse).map_err(|fault| info_of(fault, 7))
        })
    }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn choldiff_factor_pattern(
    layout: c_int,
    n: i64,
    index_size: c_int,
    pointers: *const c_void,
    indices: *const c_void,
    permutation: *const i64,
    out: *mut *mut Pattern,
) -> i64 {
    // SAFETY: the caller keeps the crate's contract.
    unsafe {
        Pattern::give(out, 7, || {
            let entries = compressed(layout, n, index_size, [pointers, indices])?;
            let given = (!permutation.is_null())
                .then(|| permutation_of(permutation, entries.order(), 6))
                .transpose()?;
            Analysis::of_factor(entries, given.as_deref())
                .map(Pattern::sparse)
                .map_err(|fault| info_of(fault, 6))
        })
    }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn choldiff_band_pattern(
    layout: c_int,
    uplo: c_char,
    n: i64,
    kd: i64,
    ld: i64,
    out: *mut *mut Pattern,
) -> i64 {
    let make = || {
        let (band, stored) = Rectangle::band(layout, uplo, n, kd)?;
        stored.extent::<f32>(ld).map(|_| Pattern { kind: Kind::Band(band), stored, ld }).ok_or(-5)
    };
    // SAFETY: the caller keeps the crate's contract.
    unsafe { Pattern::give(out, 6, make) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn choldiff_pattern_free(pattern: *mut Pattern) {
    if !pattern.is_null() {
        // SAFETY: `give` made it from a box, and the caller uses it no more.
        drop(unsafe { Box::from_raw(pattern) });
    }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn choldiff_pattern_size(pattern: *const Pattern) -> i64 {
    guarded(|| {
        // SAFETY: the caller keeps the crate's contract.
        let pattern = unsafe { Pattern::at(pattern) }?;
        Ok(pattern.stored.extent::<u8>(pattern.ld).ok_or(-1)? as i64)
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn choldiff_pattern_factor(
    pattern: *const Pattern,
    permutation: *mut i64,
    pointers: *mut i64,
    indices: *mut i64,
) -> i64 {
    // SAFETY: the caller keeps the crate's contract.
    guarded(|| unsafe {
        let analysis = Pattern::at(pattern)?.analysis()?;
        let l = &analysis.factor_entries().or(Err(MEMORY_ERROR))?.pattern;
        let arrays = [
            (permutation, &analysis.permutation[..]),
            (pointers, l.pointers()),
            (indices, l.indices()),
        ];
        (2..).zip(arrays).try_for_each(|(position, (to, _))| require(to.is_aligned(), position))?;
        for (to, from) in arrays.into_iter().filter(|(to, _)| !to.is_null()) {
            from.iter().enumerate().for_each(|(k, &x)| to.add(k).write(x as i64));
        }
        Ok(l.indices().len() as i64)
    })
}
