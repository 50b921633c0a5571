//! Columns of the factor that are eliminated together, from faer.

use faer::dyn_stack::MemStack;
use faer::sparse::linalg::SymbolicSupernodalParams;
use faer::sparse::linalg::cholesky::simplicial::{
    EliminationTreeRef, prefactorize_symbolic_cholesky, prefactorize_symbolic_cholesky_scratch,
};
use faer::sparse::linalg::cholesky::supernodal::{
    SymbolicSupernodalCholesky, factorize_supernodal_symbolic_cholesky,
    factorize_supernodal_symbolic_cholesky_scratch,
};

use super::{for_faer, scratch};
use crate::lists::{Lists, collected, inverse, repeated, reserved};
use crate::{Fault, Result};

/// A supernode of up to so many columns may be so much padding. These are CHOLMOD's defaults.
const PADDING: [(usize, f64); 4] = [(4, 1.0), (16, 0.8), (48, 0.1), (usize::MAX, 0.05)];

/// The nodes of a forest, each after its descendants. Siblings come in the order of their keys.
/// Every parent has a higher number than its child.
pub fn postorder<K: Ord>(
    parents: &[Option<usize>],
    key: impl Fn(usize) -> K,
) -> Result<Vec<usize>> {
    let n = parents.len();
    let mut children = Lists::grouped(n + 1, (0..n).map(|k| (parents[k].unwrap_or(n), k)))?;
    for ends in children.starts.windows(2) {
        children.items[ends[0]..ends[1]].sort_unstable_by_key(|&k| (key(k), k));
    }
    // Backwards, a postorder is a preorder with the siblings reversed.
    let (mut order, mut waiting) = (reserved(n)?, reserved(n)?);
    waiting.extend(children.list(n));
    while let Some(k) = waiting.pop() {
        order.push(k);
        waiting.extend(children.list(k));
    }
    order.reverse();
    Ok(order)
}

/// The upper triangle of the matrix whose row k is row `order[k]` of this one.
fn permuted(lower: &Lists, order: &[usize]) -> Result<Lists> {
    let place = &inverse(order)?;
    let entries = lower.pairs().map(|(j, i)| (place[i].max(place[j]), place[i].min(place[j])));
    Ok(Lists::grouped(order.len(), entries)?.into_sets())
}

/// The elimination tree, which is kept in `parents`, and the entries in each column of the factor.
fn eliminate<'a>(
    upper: &Lists,
    parents: &'a mut [isize],
) -> Result<(EliminationTreeRef<'a, usize>, Vec<usize>)> {
    let (n, entries) = (upper.count(), upper.items.len());
    let (mut counts, mut memory) =
        (repeated(0, n)?, scratch(prefactorize_symbolic_cholesky_scratch::<usize>(n, entries))?);
    let tree = prefactorize_symbolic_cholesky(
        parents,
        &mut counts,
        for_faer(upper),
        MemStack::new(&mut memory),
    );
    Ok((tree, counts))
}

/// The supernodes, and the caller's row for each of their columns.
pub fn find(
    lower: &Lists,
    permutation: &[usize],
) -> Result<(SymbolicSupernodalCholesky<usize>, Vec<usize>)> {
    let (n, mut parents) = (lower.count(), repeated(0, lower.count())?);
    // faer merges a column only with the next. So each comes straight after its fullest child.
    let (_, counts) = eliminate(&permuted(lower, permutation)?, &mut parents)?;
    let order = postorder(&collected(parents.iter().map(|&k| k.try_into().ok()))?, |k| counts[k])?;
    let order = collected(order.iter().map(|&k| permutation[k]))?;

    let upper = permuted(lower, &order)?;
    let (tree, counts) = eliminate(&upper, &mut parents)?;
    let memory = &mut scratch(factorize_supernodal_symbolic_cholesky_scratch::<usize>(n))?;
    let params = SymbolicSupernodalParams { relax: Some(&PADDING) };
    let found = factorize_supernodal_symbolic_cholesky(
        for_faer(&upper),
        tree,
        &counts,
        MemStack::new(memory),
        params,
    );
    Ok((found.or(Err(Fault::NoMemory))?, order))
}
