//! The elimination tree, and the number of entries in each column of the factor. Both take time that
//! is almost linear in the matrix's entries, however much the factor fills.

use crate::Result;
use crate::lists::{Lists, inverse, repeated, reserved};

/// Stands for the parent of a root.
pub const NONE: usize = usize::MAX;

/// The nodes of a forest, each after its descendants. Siblings come in the order of their keys.
pub fn postorder<K: Ord>(parents: &[usize], key: impl Fn(usize) -> K) -> Result<Vec<usize>> {
    let n = parents.len();
    let mut children = Lists::grouped(n + 1, (0..n).map(|k| (parents[k].min(n), k)))?;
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

/// The entries off the diagonal of the matrix whose row k is row `order[k]` of this one. Each is a
/// row and then a column of its lower triangle.
pub fn below_diagonal(lower: &Lists, order: &[usize]) -> Result<Vec<(u32, u32)>> {
    let (place, mut entries) = (inverse(order)?, reserved(lower.items.len())?);
    let moved = lower.pairs().map(|(j, i)| (place[i] as u32, place[j] as u32));
    entries.extend(moved.filter(|(i, j)| i != j).map(|(i, j)| (i.max(j), i.min(j))));
    Ok(entries)
}

/// For each row, the columns of these entries.
pub fn by_rows(n: usize, entries: &[(u32, u32)]) -> Result<Lists> {
    Lists::grouped(n, entries.iter().map(|&(i, j)| (i as usize, j as usize)))
}

/// The parent of each column, which is the row of its first entry below the factor's diagonal.
/// This is Liu's method: each entry of row i hangs the tree that holds its column under i.
pub fn parents(rows: &Lists) -> Result<Vec<usize>> {
    let n = rows.count();
    let (mut parents, mut shortcuts) = (repeated(NONE, n)?, repeated(NONE, n)?);
    for (i, mut j) in rows.pairs() {
        while j < i {
            let next = std::mem::replace(&mut shortcuts[j], i);
            if next == NONE {
                parents[j] = i;
            }
            j = next;
        }
    }
    Ok(parents)
}

/// The entries in each column of the factor, with the diagonal (Gilbert, Ng and Peyton, 1994).
///
/// Row i of the factor is the union of the paths from the matrix's entries in that row up to i. Give
/// each of those entries' columns a weight of 1, and give −1 to the parent of i, and to the column
/// where each path meets the one before it in a postorder. The weights in a column's subtree then
/// sum to 1 if row i has that column, and to 0 if not.
pub fn column_counts(columns: &Lists, parents: &[usize]) -> Result<Vec<usize>> {
    let (n, order) = (columns.count(), postorder(parents, |_| ())?);
    let (mut weights, mut last_column) = (repeated(0_isize, n)?, repeated(NONE, n)?);
    // Each column that is done points towards its lowest ancestor that is not.
    let mut done = repeated(NONE, n)?;
    for &j in &order {
        for &i in columns.list(j).iter().chain([&j]) {
            weights[j] += 1;
            let before = std::mem::replace(&mut last_column[i], j);
            if before != NONE {
                weights[first_not_done(&mut done, before)] -= 1;
            }
        }
        done[j] = parents[j];
        if let Some(weight) = weights.get_mut(parents[j]) {
            *weight -= 1;
        }
    }
    let mut counts = reserved(n)?;
    for j in 0..n {
        let count = weights[j];
        counts.push(count as usize);
        if let Some(weight) = weights.get_mut(parents[j]) {
            *weight += count;
        }
    }
    Ok(counts)
}

/// Follows the pointers from `k` to their end, and halves the path on the way.
fn first_not_done(done: &mut [usize], mut k: usize) -> usize {
    while done[k] != NONE {
        let next = done[k];
        if done[next] != NONE {
            done[k] = done[next];
        }
        k = done[k];
    }
    k
}
