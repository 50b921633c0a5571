//! Row, column and value: numbered from 0 or 1, or named, with or without a line of sizes.

use std::collections::HashMap;

use anyhow::{Context, anyhow};

use super::list::{Key, List};
use super::plan::{Arrangement, Source};
use super::{Cells, Fit, Kind, Layout, Misfit, whole};
use crate::files::text::plain;

fn list<'a>(cells: Cells<'a>) -> Fit<&'a List> {
    cells.list.as_ref().map_err(|Misfit(kind, error)| Misfit(*kind, anyhow!("{error:#}")))
}

fn numbers(list: &List) -> Option<Vec<usize>> {
    list.keys.iter().map(|key| if let Key::Number(k) = key { Some(*k) } else { None }).collect()
}

pub fn bare(cells: Cells) -> Fit {
    let list = list(cells)?;
    if let Some((line, slots, _)) = list.first.filter(|first| list.has_later(first.1)) {
        return Err(list.fault(list.twice(line, slots)));
    }
    // One or two lines of numbers are as likely to be the start of a 3×3 matrix.
    let is_short = list.count < 3 && numbers(list).is_some();
    if is_short
        && !cells.is_asked
        && cells.request.sigma().map_or(list.count == 1, |sigma| sigma.order() == 3)
    {
        return Err(Misfit(Kind::Doubtful, anyhow!("if it is triplets, give --layout triplets")));
    }
    plan(Layout::Triplets, list, None, cells)
}

/// Matrix Market without its banner.
pub fn counted(cells: Cells) -> Fit {
    let list = list(cells)?;
    let sizes = list.first.zip(numbers(list)).and_then(|((line, [i, j], count), keys)| {
        let is_largest = i == j && keys.iter().all(|&k| k <= keys[i]);
        Some((line, keys[i], whole(count)?)).filter(|_| is_largest)
    });
    let (line, n, count) =
        sizes.context("the first line is not the rows, the columns and the entries")?;
    let found = list.count - 1;
    if count != found || found == 0 {
        // If the last diagonal entry is among the lines that were lost, the sizes could pass for it.
        let is_stated =
            list.has_later([0, 0]) || (found + 1..=n.saturating_mul(n)).contains(&count);
        let kind = if is_stated && found > 1 { Kind::Stated } else { Kind::Unlike };
        return Err(Misfit(
            kind,
            anyhow!("line {line}: {count} entries are declared, but {found} follow"),
        ));
    }
    plan(Layout::Coordinate, list, Some(n), cells).map_err(|misfit| Misfit(Kind::Stated, misfit.1))
}

fn plan(layout: Layout, list: &List, stated: Option<usize>, cells: Cells) -> Fit {
    let request = cells.request;
    let is_used = |k: &usize| {
        (0..list.keys.len()).any(|j| list.has_later([*k, j]) || list.has_later([j, *k]))
    };
    // Numbered from 0, no entry has the order as an index.
    let skip = usize::from(stated.is_some() && list.keys.contains(&Key::Number(0)) && !is_used(&0));
    let keys = &list.keys[skip..];
    let (mut places, names) = match (known(keys, cells), numbers(list)) {
        (Some(found), _) if stated.is_none() => found,
        (_, Some(numbers)) => numbered(&numbers[skip..], stated, cells)?,
        _ => ((0..keys.len()).collect(), keys.iter().map(Key::to_string).collect()),
    };
    let (n, mut is_taken) = (names.len(), vec![false; names.len()]);
    let has = |slot| if stated.is_some() { list.has_later([slot; 2]) } else { list.has([slot; 2]) };
    let mut has_diagonal = is_taken.clone();
    for (slot, &place) in (skip..).zip(&places) {
        (is_taken[place], has_diagonal[place]) = (true, has(slot));
    }
    let is_needed = request.sigma().is_none()
        && !request.reading.no_diagonal
        && !request.reading.drop_zero_rows;
    if let Some(k) = has_diagonal.iter().position(|has| !has).filter(|_| is_needed) {
        let (name, are_all) = (plain(&names[k]), !has_diagonal.contains(&true));
        let hint = if are_all {
            "--no-diagonal if all are 1"
        } else {
            "--drop-zero-rows if its row is zero"
        };
        let error = anyhow!("read as triplets, it has no entry ({name}, {name}): give {hint}");
        let is_triangle = are_all && list.count > 3 && list.count >= n * (n - 1) / 2;
        return Err(if is_triangle { Misfit(Kind::Near, error) } else { list.fault(error) });
    }
    places.extend((0..n).filter(|&k| !is_taken[k]));
    Ok(Arrangement {
        skipped: list.comments.clone(),
        names,
        ..Arrangement::new(layout, n, Source::Places(places))
    })
}

/// The place of each key, and the name of each row.
type Places = (Vec<usize>, Vec<String>);

/// Σ's order of the variables, if it names every one.
fn known(keys: &[Key], cells: Cells) -> Option<Places> {
    let names = &cells.request.sigma()?.names;
    let places = HashMap::<_, _>::from_iter(names.iter().zip(0..));
    let found =
        keys.iter().map(|key| places.get(&key.to_string()).copied()).collect::<Option<Vec<_>>>()?;
    // Small numbers are indices, and each file may count from its own base.
    let are_indices = keys.iter().all(|key| matches!(key, Key::Number(k) if *k <= names.len()));
    (places.len() == names.len() && !are_indices).then(|| (found, names.clone()))
}

fn numbered(keys: &[usize], stated: Option<usize>, cells: Cells) -> Fit<Places> {
    let mut sorted = keys.to_vec();
    sorted.sort_unstable();
    let (least, most) = (sorted[0], sorted[sorted.len() - 1]);
    // Numbers far from 1, such as years, are names.
    if stated.is_none() && least > sorted.len() && cells.request.sigma().is_none() {
        let places = keys.iter().map(|k| sorted.partition_point(|other| other < k)).collect();
        return Ok((places, sorted.iter().map(usize::to_string).collect()));
    }
    let base = least.min(1);
    let n = stated.unwrap_or((most - base).saturating_add(1));
    cells.request.reading.limit.check(n as u64)?;
    if most - base >= n {
        return Err(anyhow!("its indices go from 0 to {most}, but the order is {n}").into());
    }
    Ok((keys.iter().map(|k| k - base).collect(), (base..base + n).map(|k| k.to_string()).collect()))
}
