//! `choldiff_pattern`: the handle of any storage scheme.

use std::sync::Arc;

use choldiff_blas::MAX_DIMENSION;
use choldiff_sparse::{Analysis, Fault, Places, Reading};
use choldiff_sweeps::Scalar;
use choldiff_sweeps::rules::Gradient;
use choldiff_sweeps::storage::{Banded, BlockTridiagonal, Dense, Storage};
use ndarray::Axis;

use super::call::{Call, Lapack};
use crate::arguments::{Arguments, Language, Rectangle};
use crate::info::{Info, MEMORY_ERROR};

pub enum Scheme {
    Dense(Dense),
    Band(Banded),
    Blocks(BlockTridiagonal),
    Sparse(Arc<Analysis>),
}

/// What C holds a pointer to.
pub struct Pattern {
    pub scheme: Scheme,
    /// The array of a triangle, with its leading dimension.
    pub stored: Rectangle,
}

/// Reads a pattern, and calls a method of [`Call`] for its scheme.
macro_rules! on_pattern {
    ($args:ident, $($method:tt)*) => {{
        use $crate::routines::pattern::{Pattern, Scheme};
        let &Pattern { ref scheme, stored } = Pattern::read($args)?;
        match scheme {
            &Scheme::Dense(storage) => Call { args: $args, storage, stored }.$($method)*,
            &Scheme::Band(storage) => Call { args: $args, storage, stored }.$($method)*,
            &Scheme::Blocks(storage) => Call { args: $args, storage, stored }.$($method)*,
            Scheme::Sparse(analysis) => Call { args: $args, storage: analysis.layout.tree(), stored }.$($method)*,
        }
    }};
}
pub(crate) use on_pattern;

impl Pattern {
    /// The first argument of a function.
    pub fn read<'a>(args: &mut Arguments<'a>) -> Info<&'a Self> {
        // SAFETY: the header asks for a handle from `give` that has not been freed.
        Ok(&unsafe { args.items(1) }?[0])
    }

    /// The first argument of a function that only sparse matrices have.
    pub fn read_sparse<'a>(args: &mut Arguments<'a>) -> Info<(&'a Analysis, usize)> {
        match Self::read(args)? {
            Self { scheme: Scheme::Sparse(analysis), stored } => Ok((analysis, stored.shape.0)),
            _ => Err(args.illegal()),
        }
    }

    /// Gives it to the caller, in the last argument.
    pub fn give(self, args: &mut Arguments) -> Info {
        let mut out = args.list_mut::<*mut Self>(1)?;
        out[0] = Box::into_raw(Box::new(self));
        Ok(0)
    }
}

/// The pattern of a dense matrix or of a band.
pub fn of_array<S: Lapack>(args: &mut Arguments, scheme: fn(S) -> Scheme) -> Info {
    let Call { args, storage, stored } = Call::<S>::new(args)?;
    let ld =
        args.integer(|ld| ld.try_into().ok().filter(|&ld| stored.extent::<f32>(ld).is_some()))?;
    Pattern { scheme: scheme(storage), stored: Rectangle { ld: Some(ld), ..stored } }.give(args)
}

/// The pattern of a block tridiagonal matrix. Each block is contiguous.
pub fn of_blocks(args: &mut Arguments) -> Info {
    let (by_columns, count) = (args.layout()?, args.dimension()?);
    let d = args.up_to(MAX_DIMENSION / count.max(1))?;
    let storage = BlockTridiagonal { count, d, axis: Axis(usize::from(by_columns)) };
    let stored = Rectangle { shape: storage.shape(), by_columns, ld: Some(d.max(1)) };
    args.legal(stored.extent::<f32>(d.max(1)))?;
    Pattern { scheme: Scheme::Blocks(storage), stored }.give(args)
}

pub fn size(args: &mut Arguments) -> Info {
    let stored = Pattern::read(args)?.stored;
    args.legal(stored.ld.and_then(|ld| stored.extent::<u8>(ld)).map(|size| size as i64))
}

pub fn free(args: &mut Arguments) -> Info {
    // Fortran passes the address of its handle, which is left null.
    let pattern: *mut Pattern = match args.language {
        Language::C => args.address(),
        Language::Fortran(_) => std::mem::take(&mut args.list_mut(1)?[0]),
    };
    if !pattern.is_null() {
        // SAFETY: `give` made it from a box, and the header says that the caller uses it no more.
        drop(unsafe { Box::from_raw(pattern) });
    }
    Ok(0)
}

/// Reads a sparse pattern and `entries`. The last number is the size of a triangle.
fn entries<'a>(args: &mut Arguments<'a>) -> Info<(Places<'a>, Gradient, usize)> {
    const FORMS: [Gradient; 3] = [Gradient::Triangle, Gradient::Symmetric, Gradient::Mirrored];
    let (analysis, size) = Pattern::read_sparse(args)?;
    Ok(match FORMS.get(args.up_to(FORMS.len())?) {
        Some(&form) => (analysis.entries.places(), form, size),
        None => {
            (analysis.factor_entries().or(Err(MEMORY_ERROR))?.places(), Gradient::Triangle, size)
        }
    })
}

pub fn scatter<T: Scalar>(args: &mut Arguments) -> Info {
    let (places, form, size) = entries(args)?;
    let (values, mut a) = (args.list::<T>(places.size())?, args.list_mut(size)?);
    a.fill(T::zero());
    args.legal(places.scatter(form, values, a.into_slice().unwrap_or_default()).ok().map(|()| 0))
}

pub fn gather<T: Scalar>(args: &mut Arguments) -> Info {
    let (places, form, size) = entries(args)?;
    let (a, values) = (args.list::<T>(size)?, args.list_mut(places.size())?);
    values.into_iter().zip(places.gather(form, a)).for_each(|(to, x)| *to = x);
    Ok(0)
}

/// Returns 0, or the position from 1 of a value whose mirror image disagrees with it.
pub fn check_hermitian<T: Scalar>(args: &mut Arguments) -> Info {
    let pattern = &Pattern::read_sparse(args)?.0.entries.pattern;
    let values = args.list::<T>(pattern.indices().len())?;
    let mut entries = pattern.entries().zip(values);
    let found = match (pattern.reading(values), pattern.check_hermitian(values, false)) {
        // The pattern was made without values, so it reads the zeros below the diagonal.
        (Ok(Some(Reading::Upper)), _) => entries.position(|((i, j), x)| i < j && !x.is_zero()),
        (_, Err(Fault::NotHermitian { row, column, .. })) => {
            entries.position(|((i, j), _)| (i.max(j), i.min(j)) == (row, column))
        }
        (Ok(_), Ok(())) => None,
        _ => return Err(MEMORY_ERROR),
    };
    Ok(found.map_or(0, |k| k as i64 + 1))
}
