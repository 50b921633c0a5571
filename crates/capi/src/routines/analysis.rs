//! Making a sparse pattern, and asking about it.

use std::sync::Arc;

use choldiff_sparse::{
    self as sparse, Analysis, DEFAULT_MEMORY_LIMIT, Fault, Ordering, Outline, Reading,
};
use choldiff_sweeps::storage::Storage;

use super::pattern::{Pattern, Scheme};
use crate::arguments::{Arguments, Language, Rectangle};
use crate::info::{Info, LIMIT_ERROR, MEMORY_ERROR};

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

/// An index that counts from 1.
#[derive(Clone, Copy)]
#[repr(transparent)]
struct FromOne<I>(I);

impl<I: Into<i64>> From<FromOne<I>> for i64 {
    fn from(index: FromOne<I>) -> Self {
        index.0.into().saturating_sub(1)
    }
}

/// Reads the first five arguments. The number is the one from which their indices count.
fn compressed(args: &mut Arguments) -> Info<(Arc<sparse::Pattern>, usize)> {
    fn of<I: Copy + Into<i64> + 'static>(
        args: &mut Arguments,
        by_columns: bool,
        n: usize,
    ) -> Info<(Arc<sparse::Pattern>, usize)> {
        // The indices are only as many as the pointers say if those rise.
        let pointers = args.list::<I>(n + 1)?;
        let (first, last): (i64, i64) = (pointers[0].into(), pointers[n].into());
        let is_rising = matches!(first, 0 | 1) && pointers.is_sorted_by_key(|&k| k.into());
        let entries =
            args.legal(is_rising.then(|| usize::try_from(last - first).ok()).flatten())?;
        let indices = args.list::<I>(entries)?;
        let pattern = if first == 0 {
            sparse::Pattern::new(n, pointers, indices, by_columns)
        } else {
            sparse::Pattern::new(n, from_one(pointers), from_one(indices), by_columns)
        };
        Ok((Arc::new(pattern.map_err(|fault| info_of(fault, 0))?), first as usize))
    }
    let (by_columns, n) = (args.layout()?, args.dimension()?);
    match args.integer(Some)? {
        4 => of::<i32>(args, by_columns, n),
        8 => of::<i64>(args, by_columns, n),
        _ => Err(args.illegal()),
    }
}

fn from_one<I>(indices: &[I]) -> &[FromOne<I>] {
    // SAFETY: a `FromOne` has the layout of its integer.
    unsafe { std::slice::from_raw_parts(indices.as_ptr().cast(), indices.len()) }
}

fn give(args: &mut Arguments, analysis: &Arc<Analysis>) -> Info {
    let stored = Rectangle::column(analysis.layout.tree().shape().0);
    Pattern { scheme: Scheme::Sparse(analysis.clone()), stored }.give(args)
}

pub fn of_matrix(args: &mut Arguments) -> Info {
    /// By the values of the header's constants. One that is given is not known yet.
    const CHOSEN: [Option<Ordering>; 5] = [
        Some(Ordering::Amd),
        Some(Ordering::Metis),
        Some(Ordering::Natural),
        None,
        Some(Ordering::Auto),
    ];
    let ((entries, first), given) = (compressed(args)?, &mut Vec::new());
    let ordering = if let Some(ordering) = CHOSEN[args.up_to(CHOSEN.len() - 1)?] {
        args.skip();
        ordering
    } else {
        *given = args.indices(entries.order(), first)?;
        Ordering::Given(given)
    };
    let limit = args.integer(|limit| match limit {
        ..0 => None,
        0 => Some(DEFAULT_MEMORY_LIMIT / size_of::<f64>()),
        _ => Some(limit.try_into().unwrap_or(usize::MAX)),
    })?;
    let outline =
        Outline::new(entries, Reading::Either, ordering).map_err(|fault| info_of(fault, 7))?;
    give(args, outline.analysis_within(1, limit).map_err(|fault| info_of(fault, 7))?)
}

pub fn of_factor(args: &mut Arguments) -> Info {
    let (entries, first) = compressed(args)?;
    let given = if args.skip_null() { None } else { Some(args.indices(entries.order(), first)?) };
    let outline =
        Outline::of_factor(entries, given.as_deref()).map_err(|fault| info_of(fault, 6))?;
    give(args, outline.analysis().or(Err(MEMORY_ERROR))?)
}

pub fn factor_entries(args: &mut Arguments) -> Info {
    let (analysis, _) = Pattern::read_sparse(args)?;
    let l = &analysis.factor_entries().or(Err(MEMORY_ERROR))?.pattern;
    let lists = [analysis.permutation(), l.pointers(), l.indices()];
    let [permutation, pointers, indices] = lists.map(|from| args.optional_integers_mut(from.len()));
    let (outputs, first) =
        ([permutation?, pointers?, indices?], usize::from(args.language != Language::C));
    if (l.indices().len() + first) as i64 > args.language.largest_integer() {
        return Err(LIMIT_ERROR);
    }
    for (mut to, from) in outputs.into_iter().zip(lists).filter_map(|(to, from)| Some((to?, from)))
    {
        from.iter().enumerate().for_each(|(k, &index)| to.set(k, index + first));
    }
    Ok(l.indices().len() as i64)
}
