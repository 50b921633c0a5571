//! Row, column and value: numbered from 0 or 1, or named, with or without a line of sizes.

use std::collections::HashMap;

use anyhow::{Context, anyhow};

use super::arrangement::{Arrangement, Source};
use super::fit::{Cells, Fit, Kind, Misfit, whole};
use super::list::{Key, List, Triplet};
use crate::options::Layout;
use crate::words::plain;

fn numbers(list: &List) -> Option<Vec<usize>> {
    list.keys.iter().map(|key| if let Key::Number(k) = key { Some(*k) } else { None }).collect()
}

/// A triplet after the first that has the first one's row and column.
fn repeat_of_first(list: &List) -> Option<Triplet> {
    list.triplets[1..].iter().find(|later| later.slots == list.triplets[0].slots).copied()
}

pub fn bare(list: &List, cells: Cells) -> Fit {
    if repeat_of_first(list).is_some() && !list.may_repeat() {
        return Err(list.fault(list.twice(list.triplets[0])));
    }
    // One or two lines of numbers are as likely to be the start of a 3×3 matrix.
    let count = list.triplets.len();
    if count < 3
        && numbers(list).is_some()
        && !cells.is_asked
        && cells.request.sigma().map_or(count == 1, |sigma| sigma.order() == 3)
    {
        return Err(Misfit(Kind::Doubtful, anyhow!("if it is triplets, give --layout triplets")));
    }
    if let Some(declared) = cells.claims.entries.filter(|&declared| declared != count) {
        return Err(Misfit(
            Kind::Stated,
            anyhow!("{declared} entries are declared, but {count} follow"),
        ));
    }
    arrange(Layout::Triplets, list, cells.claims.order()?, cells)
}

/// Matrix Market without its banner.
pub fn counted(list: &List, cells: Cells) -> Fit {
    let (Triplet { line, slots: [i, j] }, found) = (list.triplets[0], list.triplets.len() - 1);
    let sizes = numbers(list).filter(|keys| i == j && keys.iter().all(|&k| k <= keys[0]));
    let (n, count) = sizes
        .and_then(|keys| Some((keys[0], whole(list.values.get(0))?)))
        .context("the first line is not the rows, the columns and the entries")?;
    if count != found || found == 0 {
        // If the last diagonal entry is among the lines that were lost, the sizes could pass for it.
        let is_stated =
            repeat_of_first(list).is_some() || (found + 1..=n.saturating_mul(n)).contains(&count);
        let kind = if is_stated && found > 1 { Kind::Stated } else { Kind::Unlike };
        return Err(Misfit(
            kind,
            anyhow!("line {line}: {count} entries are declared, but {found} follow"),
        ));
    }
    arrange(Layout::Coordinate, list, Some(n), cells)
        .map_err(|misfit| Misfit(Kind::Stated, misfit.1))
}

fn arrange(layout: Layout, list: &List, stated: Option<usize>, cells: Cells) -> Fit {
    if let Some(line) = list.lacking() {
        return Err(list.fault(anyhow!("line {line}: the value is missing")));
    }
    let (request, triplets) =
        (cells.request, &list.triplets[usize::from(layout == Layout::Coordinate)..]);
    let rows = match (known(&list.keys, cells), numbers(list)) {
        (Some(found), _) if stated.is_none() => found,
        (_, Some(numbers)) => numbered(&numbers, triplets, stated, cells)?,
        _ => Rows::named(
            (0..list.keys.len()).collect(),
            list.keys.iter().map(Key::to_string).collect(),
        ),
    };
    let on_diagonal = triplets.iter().filter(|triplet| triplet.slots[0] == triplet.slots[1]);
    let mut diagonal =
        Vec::from_iter(on_diagonal.map(|triplet| rows.places[triplet.slots[0] as usize]));
    diagonal.sort_unstable();
    diagonal.dedup();
    let is_needed = request.sigma().is_none()
        && !request.reading.no_diagonal
        && !request.reading.drop_zero_rows;
    let (n, count) = (rows.order, list.triplets.len());
    if let Some(k) = (0..n).find(|&k| diagonal.get(k) != Some(&k)).filter(|_| is_needed) {
        let name =
            rows.names.get(k).map_or_else(|| (rows.base + k).to_string(), |name| plain(name));
        let hint = if diagonal.is_empty() {
            "--no-diagonal if all are 1"
        } else {
            "--drop-zero-rows if its row is zero"
        };
        let error = anyhow!("read as triplets, it has no entry ({name}, {name}): give {hint}");
        let is_triangle = diagonal.is_empty() && count > 3 && count >= n.saturating_mul(n - 1) / 2;
        return Err(if is_triangle { Misfit(Kind::Near, error) } else { list.fault(error) });
    }
    Ok(Arrangement {
        skipped: list.comments.clone(),
        names: rows.names,
        ..Arrangement::new(layout, n, Source::Places(rows.places))
    })
}

/// The rows that a list's keys stand for.
struct Rows {
    order: usize,
    /// The row of each key.
    places: Vec<usize>,
    /// The name of each row. Without those, they count from `base`.
    names: Vec<String>,
    base: usize,
}

impl Rows {
    fn named(places: Vec<usize>, names: Vec<String>) -> Self {
        Self { order: names.len(), places, names, base: 0 }
    }
}

/// Σ's order of the variables, if it names every one.
fn known(keys: &[Key], cells: Cells) -> Option<Rows> {
    let names = cells.request.sigma()?.labels();
    let places = HashMap::<_, _>::from_iter(names.iter().zip(0..));
    let found =
        keys.iter().map(|key| places.get(&key.to_string()).copied()).collect::<Option<Vec<_>>>()?;
    // Small numbers are indices, and each file may count from its own base.
    let are_indices = keys.iter().all(|key| matches!(key, Key::Number(k) if *k <= names.len()));
    (places.len() == names.len() && !are_indices).then(|| Rows::named(found, names.to_vec()))
}

fn numbered(
    keys: &[usize],
    triplets: &[Triplet],
    stated: Option<usize>,
    cells: Cells,
) -> Fit<Rows> {
    let used = || triplets.iter().flat_map(|triplet| triplet.slots).map(|slot| keys[slot as usize]);
    let (least, most) = (used().min().unwrap_or(0), used().max().unwrap_or(0));
    // Numbers far from 1, such as years, are names.
    if stated.is_none() && least > keys.len() && cells.request.sigma().is_none() {
        let mut sorted = keys.to_vec();
        sorted.sort_unstable();
        let places = keys.iter().map(|k| sorted.partition_point(|other| other < k)).collect();
        return Ok(Rows::named(places, sorted.iter().map(usize::to_string).collect()));
    }
    let base = least.min(1);
    let order = stated.unwrap_or((most - base).saturating_add(1));
    cells.request.check_order(order as u64)?;
    if most - base >= order {
        return Err(
            anyhow!("its indices go from {base} to {most}, but the order is {order}").into()
        );
    }
    let places = keys.iter().map(|k| k.saturating_sub(base)).collect();
    Ok(Rows { order, places, names: Vec::new(), base })
}
