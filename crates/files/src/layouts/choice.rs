//! Which layout a table has.

use anyhow::{Error, Result, anyhow, bail};

use super::arrangement::Arrangement;
use super::fit::{Cells, Fit, Kind, Misfit};
use super::list::List;
use super::{square, stream, triplets};
use crate::options::{Layout, name};
use crate::request::Request;

/// `list` has the rows as triplets.
fn read(layout: Layout, list: &Fit<List>, cells: Cells) -> Fit {
    let list = || list.as_ref().map_err(|Misfit(kind, error)| Misfit(*kind, anyhow!("{error:#}")));
    match layout {
        Layout::Full | Layout::Lower | Layout::Upper => square::read(layout, cells),
        Layout::Values => stream::values(cells),
        Layout::Packed | Layout::PackedColumns => stream::packed(layout, cells),
        Layout::Diagonal => stream::diagonal(cells),
        Layout::Triplets => triplets::bare(list()?, cells),
        Layout::Coordinate => triplets::counted(list()?, cells),
    }
}

/// The layout that the user or the file named, or else the one that fits.
pub fn choose(cells: Cells, list: &Fit<List>, layouts: &[Layout]) -> Result<Arrangement> {
    let asked = cells.request.choice(&cells.request.reading.layout);
    if let Some(layout) =
        cells.claims.layout.filter(|_| !asked.as_ref().is_some_and(|asked| asked.is_firm))
    {
        return read(layout, list, Cells { is_asked: true, ..cells }).map_err(|misfit| misfit.1);
    }
    let Some(asked) = asked else {
        return detect(cells, list, layouts);
    };
    let named = read(*asked.value, list, Cells { is_asked: true, ..cells }).map_err(|misfit| {
        misfit.1.context(format!("it does not fit --layout {}", name(asked.value)))
    });
    if asked.is_firm {
        return named;
    }
    match (named, detect(cells, list, layouts)) {
        (Ok(named), Ok(found)) => {
            let is_plain = found.layout.is_square() && cells.request.suits(found.order);
            Ok(if is_plain && cells.request.sigma().is_some() { found } else { named })
        }
        (Err(_), Ok(found)) => Ok(found),
        (named, Err(_)) => named,
    }
}

fn detect(cells: Cells, list: &Fit<List>, layouts: &[Layout]) -> Result<Arrangement> {
    let (mut fits, mut misfits) = (Vec::new(), Vec::new());
    for &layout in layouts {
        match read(layout, list, cells) {
            Ok(fit) => fits.push(fit),
            Err(misfit) => misfits.push((layout, misfit)),
        }
    }
    // A layout that has a use for every line beats one that takes some for comments.
    if fits.iter().any(|fit| fit.skipped.is_empty()) {
        fits.retain(|fit| fit.skipped.is_empty());
    }
    // Values do not fall by chance into more than a few pairs of indices, none of them twice.
    if cells.rows.len() > 3 && fits.iter().any(|fit| fit.layout.is_list()) {
        fits.retain(|fit| fit.layout.is_list() || fit.layout.is_square());
    }
    if fits.iter().any(|fit| fit.layout.is_square() || cells.request.suits(fit.order)) {
        fits.retain(|fit| fit.layout.is_square() || cells.request.suits(fit.order));
    }
    let option = |fit: &Arrangement| format!("--layout {} ({1}×{1})", name(&fit.layout), fit.order);
    let options = Vec::from_iter(fits.iter().map(option));
    // A square that will do as it stands is what its writer meant.
    if fits
        .first()
        .is_some_and(|fit| fit.layout.is_square() && (fits.len() == 1 || will_do(fit, cells)))
    {
        fits[0].notes.extend(options[1..].iter().map(|other| format!("it also fits {other}")));
        return Ok(fits.swap_remove(0));
    }
    let worst = misfits.iter().map(|misfit| misfit.1.0).max();
    match fits.len() {
        1 if worst != Some(Kind::Stated) => Ok(fits.swap_remove(0)),
        0 | 1 => Err(refusal(misfits, options.first())),
        _ => bail!("it is ambiguous, as it fits several layouts: give {}", options.join(" or ")),
    }
}

fn will_do(fit: &Arrangement, Cells { table, request, .. }: Cells) -> bool {
    let trial = Request { notes: Default::default(), ..*request };
    let matrix = fit.clone().matrix(table.values.clone(), |_, _, _| None, &trial);
    request.suits(fit.order) && matrix.and_then(|matrix| matrix.fit_for(&trial)).is_ok()
}

/// The fault of the layout that came nearest, and the ways to read the file all the same.
fn refusal(misfits: Vec<(Layout, Misfit)>, other: Option<&String>) -> Error {
    let nearness =
        |(_, misfit): &&(Layout, Misfit)| Some(misfit.0).filter(|&kind| kind >= Kind::Near);
    let (_, Misfit(_, nearest)) =
        misfits.iter().rev().max_by_key(nearness).expect("one did not fit");
    let doubts = misfits.iter().filter(|(_, misfit)| misfit.0 == Kind::Doubtful);
    let hints = doubts.map(|(_, misfit)| format!("; {}", misfit.1)).take(1);
    let other = other.map(|option| format!("; or it is ambiguous, and you want {option}"));
    anyhow!("{nearest:#}{}", String::from_iter(other.into_iter().chain(hints)))
}
