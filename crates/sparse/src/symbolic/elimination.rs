//! The elimination tree, and the number of entries in each column of the factor. Both take time that
//! is almost linear in the matrix's entries, however much the factor fills.

use crate::Result;
use crate::lists::{Lists, collected, inverse, repeated, reserved};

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

/// For each row of the matrix whose row k is row `order[k]` of this one, the columns of its entries left of the diagonal.
pub fn by_rows(lower: &Lists, order: &[usize]) -> Result<Lists> {
    let place = inverse(order)?;
    let moved = lower.pairs().filter(|(j, i)| i != j).map(|(j, i)| (place[i], place[j]));
    Lists::grouped(lower.count(), moved.map(|(i, j)| (i.max(j), i.min(j))))
}

/// The parent of each column, which is the row of its first entry below the factor's diagonal.
/// This is Liu's method: each entry of row i hangs the tree that holds its column under i.
pub fn parents(rows: &Lists) -> Result<Vec<usize>> {
    let n = rows.count();
    let (mut parents, mut shortcuts) = (repeated(NONE, n)?, repeated(NONE, n)?);
    rows.pairs().for_each(|(i, mut j)| {
        while j < i {
            let next = std::mem::replace(&mut shortcuts[j], i);
            if next == NONE {
                parents[j] = i;
            }
            j = next;
        }
    });
    Ok(parents)
}

/// The entries in each column of the factor, with the diagonal (Gilbert, Ng and Peyton, 1994).
///
/// Row i of the factor is the union of the paths from the matrix's entries in that row up to i. Give
/// each of those entries' columns a weight of 1, and give −1 to the parent of i, and to the column
/// where each path meets the one before it in a postorder. The weights in a column's subtree then
/// sum to 1 if row i has that column, and to 0 if not.
///
/// It also returns the skeleton: the row and column of each entry that is on no other entry's path.
pub fn column_counts(rows: Lists, parents: &[usize]) -> Result<(Vec<usize>, Vec<[u32; 2]>)> {
    let columns = Lists::grouped(rows.count(), rows.pairs().map(|(i, j)| (j, i)))?;
    drop(rows);
    let mut skeleton = reserved(columns.items.len())?;
    let (n, order) = (columns.count(), postorder(parents, |_| ())?);
    let (mut weights, mut last_column) = (repeated(0_isize, n)?, repeated(NONE, n)?);
    // Each column that is done points towards its lowest ancestor that is not.
    let mut done = repeated(NONE, n)?;
    for &j in &order {
        columns.list(j).iter().chain([&j]).for_each(|&i| {
            let before = std::mem::replace(&mut last_column[i], j);
            let meeting = if before == NONE { NONE } else { first_not_done(&mut done, before) };
            if meeting != j {
                weights[j] += 1;
                weights.get_mut(meeting).into_iter().for_each(|weight| *weight -= 1);
                skeleton.extend((i != j).then_some([i as u32, j as u32]));
            }
        });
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
    Ok((counts, collected(skeleton.into_iter())?))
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
