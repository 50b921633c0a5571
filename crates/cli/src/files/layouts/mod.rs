//! The ways in which text can hold a matrix. Each has a reader, which says whether the cells fit it.

mod frame;
mod header;
mod labels;
mod list;
mod plan;
mod square;
mod stream;
mod tables;
mod triplets;

use anyhow::{Error, Result, anyhow, bail};
use clap::ValueEnum;

use self::list::List;
use self::plan::Arrangement;
use super::Matrix;
use super::layout_name::Layout;
use super::request::Request;
use super::text::{Row, Rows, Table};
use crate::choices::name;

/// Why the cells do not fit a layout. The later kinds say more.
#[derive(Clone, Copy, PartialEq, PartialOrd, Eq, Ord)]
enum Kind {
    /// They are nothing like it.
    Unlike,
    /// They fit, but more likely by chance.
    Doubtful,
    /// They look like it.
    Near,
    /// The file says that it is one, so no other layout may take it unasked.
    Stated,
}

struct Misfit(Kind, Error);

impl From<Error> for Misfit {
    fn from(error: Error) -> Self {
        Self(Kind::Unlike, error)
    }
}

type Fit<X = Arrangement> = Result<X, Misfit>;

/// What a reader is given.
#[derive(Clone, Copy)]
struct Cells<'a> {
    rows: &'a [Row],
    table: &'a Table,
    /// The rows as triplets.
    list: &'a Fit<List>,
    request: &'a Request<'a>,
    /// Whether the user named the layout.
    is_asked: bool,
}

impl Layout {
    fn read(self, cells: Cells) -> Fit {
        match self {
            Self::Full | Self::Lower | Self::Upper => square::read(self, cells),
            Self::Values => stream::values(cells),
            Self::Packed | Self::PackedColumns => stream::packed(self, cells),
            Self::Triplets => triplets::bare(cells),
            Self::Coordinate => triplets::counted(cells),
        }
    }

    fn is_square(self) -> bool {
        matches!(self, Self::Full | Self::Lower | Self::Upper)
    }

    pub fn is_list(self) -> bool {
        matches!(self, Self::Triplets | Self::Coordinate)
    }
}

pub fn read(mut rows: Rows, request: &Request) -> Result<Matrix> {
    let mut table = Table::new(rows.is_collapsed(), request.reading.limit);
    let asked = request.choice(&request.reading.layout).filter(|layout| layout.is_firm);
    let mut may_be_list = asked.is_none_or(|layout| layout.value.is_list());
    while let Some(row) = rows.next()? {
        table.push(row, &rows.cells)?;
        if table.rows.len() >= Table::HEAD && std::mem::take(&mut may_be_list) {
            // Triplets are three times the size of their matrix, so a long list goes straight into it.
            match List::new(&table.rows, &table, request) {
                Ok(list) if list.count > Table::HEAD / 2 => {
                    return long_list(list, rows, table, request);
                }
                Err(Misfit(Kind::Stated, error)) => return Err(error),
                _ => {}
            }
        }
    }
    let rows = tables::chosen(&table, request)?;
    let list = List::new(rows, &table, request);
    let cells = Cells { rows, table: &table, list: &list, request, is_asked: false };
    let plan = choose(cells, Layout::value_variants())
        .map_err(|error| tables::several(rows, &table, request).unwrap_or(error))?;
    plan.matrix(table.values, list.ok(), request)
}

fn long_list(mut list: List, mut rows: Rows, table: Table, request: &Request) -> Result<Matrix> {
    while let Some(row) = rows.next()? {
        list.push(&row, |k| rows.cells[k].unwrap_or(f64::NAN.into())).map_err(|misfit| misfit.1)?;
    }
    let list = Ok(list);
    let cells = Cells { rows: &[], table: &table, list: &list, request, is_asked: false };
    choose(cells, &[Layout::Triplets, Layout::Coordinate])?.matrix(table.values, list.ok(), request)
}

/// The layout that the user named, or else the one that fits.
fn choose(cells: Cells, layouts: &[Layout]) -> Result<Arrangement> {
    let Some(asked) = cells.request.choice(&cells.request.reading.layout) else {
        return detect(cells, layouts);
    };
    let named = asked.value.read(Cells { is_asked: true, ..cells }).map_err(|misfit| {
        misfit.1.context(format!("it does not fit --layout {}", name(asked.value)))
    });
    if asked.is_firm {
        return named;
    }
    match (named, detect(cells, layouts)) {
        (Ok(named), Ok(found)) => {
            let is_plain = found.layout.is_square() && cells.request.suits(found.order);
            Ok(if is_plain && cells.request.sigma().is_some() { found } else { named })
        }
        (Err(_), Ok(found)) => Ok(found),
        (named, Err(_)) => named,
    }
}

fn detect(cells: Cells, layouts: &[Layout]) -> Result<Arrangement> {
    let (mut plans, mut misfits) = (Vec::new(), Vec::new());
    for &layout in layouts {
        match layout.read(cells) {
            Ok(plan) => plans.push(plan),
            Err(misfit) => misfits.push((layout, misfit)),
        }
    }
    // A layout that has a use for every line beats one that takes some for comments.
    if plans.iter().any(|plan| plan.skipped.is_empty()) {
        plans.retain(|plan| plan.skipped.is_empty());
    }
    // Values do not fall by chance into more than a few pairs of indices, none of them twice.
    if cells.rows.len() > 3 && plans.iter().any(|plan| plan.layout.is_list()) {
        plans.retain(|plan| plan.layout.is_list() || plan.layout.is_square());
    }
    if plans.iter().any(|plan| plan.layout.is_square() || cells.request.suits(plan.order)) {
        plans.retain(|plan| plan.layout.is_square() || cells.request.suits(plan.order));
    }
    let option =
        |plan: &Arrangement| format!("--layout {} ({1}×{1})", name(&plan.layout), plan.order);
    let options = Vec::from_iter(plans.iter().map(option));
    // A square that will do as it stands is what its writer meant.
    if plans
        .first()
        .is_some_and(|plan| plan.layout.is_square() && (plans.len() == 1 || will_do(plan, cells)))
    {
        plans[0].notes.extend(options[1..].iter().map(|other| format!("it also fits {other}")));
        return Ok(plans.swap_remove(0));
    }
    let worst = misfits.iter().map(|misfit| misfit.1.0).max();
    match plans.len() {
        1 if worst != Some(Kind::Stated) => Ok(plans.swap_remove(0)),
        0 | 1 => Err(refusal(misfits, options.first())),
        _ => bail!("it is ambiguous, as it fits several layouts: give {}", options.join(" or ")),
    }
}

fn will_do(plan: &Arrangement, Cells { table, request, .. }: Cells) -> bool {
    let trial = Request { notes: Default::default(), ..*request };
    let matrix = plan.clone().matrix(table.values.clone(), None, &trial);
    request.suits(plan.order) && matrix.and_then(|matrix| matrix.fit_for(&trial)).is_ok()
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

/// A cell's value as a count or an index.
fn whole(z: num_complex::Complex64) -> Option<usize> {
    (z.im == 0.0 && z.re >= 0.0 && z.re.fract() == 0.0).then_some(z.re as usize)
}
