//! Making a sparse pattern, and asking about it.

use std::sync::Arc;

use choldiff_sparse::{
    self as sparse, Analysis, DEFAULT_MEMORY_LIMIT, Fault, Ordering, Outline, Reading, collected,
};
use choldiff_sweeps::storage::Storage;

use super::pattern::{Pattern, Scheme};
use crate::arguments::{Arguments, Rectangle};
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

/// Reads the first five arguments.
fn compressed(args: &mut Arguments) -> Info<Arc<sparse::Pattern>> {
    fn of<I: Copy + Into<i64> + TryInto<i64> + 'static>(
        args: &mut Arguments,
        by_columns: bool,
        n: usize,
    ) -> Info<Arc<sparse::Pattern>> {
        // The indices are only as many as the pointers say if those rise.
        let pointers = args.list::<I>(n + 1)?;
        let is_rising = pointers[0].into() == 0 && pointers.is_sorted_by_key(|&k| k.into());
        let entries = args.legal(usize::try_from(pointers[n].into()).ok().filter(|_| is_rising))?;
        let pattern = sparse::Pattern::new(n, pointers, args.list::<I>(entries)?, by_columns);
        pattern.map(Arc::new).map_err(|fault| info_of(fault, 0))
    }
    let (by_columns, n) = (args.layout()?, args.dimension()?);
    match args.integer(Some)? {
        4 => of::<i32>(args, by_columns, n),
        8 => of::<i64>(args, by_columns, n),
        _ => Err(args.illegal()),
    }
}

fn permutation(args: &mut Arguments, n: usize) -> Info<Vec<usize>> {
    let rows = args.list::<i64>(n)?.iter().map(|&row| row.try_into().unwrap_or(usize::MAX));
    collected(rows).or(Err(MEMORY_ERROR))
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
    let (entries, given) = (compressed(args)?, &mut Vec::new());
    let ordering = if let Some(ordering) = CHOSEN[args.up_to(CHOSEN.len() - 1)?] {
        args.skip();
        ordering
    } else {
        *given = permutation(args, entries.order())?;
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
    let entries = compressed(args)?;
    let given = if args.skip_null() { None } else { Some(permutation(args, entries.order())?) };
    let outline =
        Outline::of_factor(entries, given.as_deref()).map_err(|fault| info_of(fault, 6))?;
    give(args, outline.analysis().or(Err(MEMORY_ERROR))?)
}

pub fn factor_entries(args: &mut Arguments) -> Info {
    let (analysis, _) = Pattern::read_sparse(args)?;
    let l = &analysis.factor_entries().or(Err(MEMORY_ERROR))?.pattern;
    let lists = [analysis.permutation(), l.pointers(), l.indices()];
    let [permutation, pointers, indices] =
        lists.map(|from| args.optional_list_mut::<i64>(from.len()));
    for (to, from) in [permutation?, pointers?, indices?].into_iter().zip(lists) {
        to.into_iter().flatten().zip(from).for_each(|(to, &x)| *to = x as i64);
    }
    Ok(l.indices().len() as i64)
}
