//! The ways in which text can hold a matrix. Each has a reader, which says whether the cells fit it.

mod arrangement;
mod choice;
mod claims;
mod fit;
mod frame;
mod header;
mod labels;
mod list;
mod square;
mod stream;
mod tables;
mod triplets;

use anyhow::Result;
use clap::ValueEnum;

use self::choice::choose;
use self::claims::Claims;
use self::fit::{Cells, Fit, Kind, Misfit};
use self::list::List;
use crate::matrix::Matrix;
use crate::options::Layout;
use crate::request::Request;
use crate::text::{Rows, Table};

pub fn read(mut rows: Rows, request: &Request) -> Result<Matrix> {
    let mut table = Table::new(rows.is_collapsed(), request.reading.limit);
    let asked = request.choice(&request.reading.layout).filter(|layout| layout.is_firm);
    let (mut may_be_list, mut long_list) =
        (asked.is_none_or(|layout| layout.value.is_list()), None::<List>);
    while let Some(row) = rows.next()? {
        // A long list is kept only as that. The table takes no more of it than what it claims.
        if let Some(list) = &mut long_list {
            list.push(&row, |k| rows.cells[k].unwrap_or(f64::NAN.into()))
                .map_err(|misfit| misfit.1)?;
            if row.claim.is_none() {
                continue;
            }
        }
        table.push(row, &rows.cells)?;
        if table.rows.len() >= Table::HEAD && std::mem::take(&mut may_be_list) {
            match List::new(&table.rows, &table, request) {
                Ok(list) if list.triplets.len() > Table::HEAD / 2 => long_list = Some(list),
                Err(Misfit(Kind::Stated, error)) => return Err(error),
                _ => {}
            }
        }
    }
    let (rows, layouts) = match long_list {
        Some(_) => (&table.rows[..], &[Layout::Triplets, Layout::Coordinate][..]),
        None => (tables::chosen(&table, request)?, Layout::value_variants()),
    };
    let is_long = long_list.is_some();
    let list: Fit<List> = long_list.map_or_else(|| List::new(rows, &table, request), Ok);
    let found = Claims::of(rows).and_then(|claims| {
        let rows = if is_long { &[] } else { rows };
        let cells = Cells { rows, table: &table, claims: &claims, request, is_asked: false };
        Ok((choose(cells, &list, layouts)?, claims))
    });
    let several = || tables::several(rows, &table, request).filter(|_| !is_long);
    let (arrangement, claims) = found.map_err(|error| several().unwrap_or(error))?;
    let list = list.ok().filter(|_| arrangement.layout.is_list());
    let matrix = arrangement.matrix(
        table.values,
        |n, skip, places| list.map(|list| list.entries(n, skip, places)),
        request,
    )?;
    claims.apply(matrix, request)
}
