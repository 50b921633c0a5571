//! `choldiff fwd --sparse` and `choldiff rev --sparse`.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use choldiff::Gradient;
use num_complex::Complex64;

use super::factor;
use crate::choices::Element;
use crate::commands::derive::{Common, OVERFLOW};
use crate::commands::sparse_options::OrderingName;
use crate::files::sparse::{Sparse, write};
use crate::output::{Destination, to_stdout};

/// Reverse mode if there is a `form`.
pub fn run(common: &Common, paths: [&PathBuf; 2], form: Option<Gradient>) -> Result<()> {
    let destination = |path: &Option<PathBuf>, kind| {
        path.as_ref().map(|path| Destination::new(path, &[(kind, ())])).transpose()
    };
    let destinations =
        [destination(&common.output, "mtx")?, destination(&common.permutation, "txt")?];
    let [sigma_name, name] = paths.map(|path| path.display().to_string());
    let mut sigma = Sparse::read(paths[0], common.sparse.memory())?;
    sigma.as_covariance()?;
    let mut x = Sparse::read(paths[1], common.sparse.memory())?;
    let (n, m) = (sigma.order, x.order);
    ensure!(n == m, "{name}: the matrix is {m}×{m}, but {sigma_name} is {n}×{n}");
    if form.is_some() {
        x.as_lower()?;
    } else {
        x.as_direction()?;
        sigma.make_room_for(&x);
    }
    let derive = if sigma.is_complex || x.is_complex { derive::<Complex64> } else { derive::<f64> };
    derive(common, [sigma, x], form, &sigma_name, destinations)
}

fn derive<T: Element>(
    common: &Common,
    inputs: [Sparse; 2],
    form: Option<Gradient>,
    name: &str,
    [output, permutation]: [Option<Destination<()>>; 2],
) -> Result<()> {
    let [sigma, x] = inputs.map(|a| a.matrix::<T>());
    let (sigma, x) = (sigma?, x?);
    let analysis = common.sparse.analyse(&sigma, OrderingName::Natural).context(name.to_owned())?;
    let factor = factor(&analysis, &sigma).context(name.to_owned())?;
    let result = match form {
        Some(form) => factor.rev(&factor.filled(&x)?, form)?,
        None => factor.fwd(&x)?.to_matrix()?,
    };
    ensure!(result.values().iter().all(|x| x.widen().is_finite()), OVERFLOW);

    let (rows, lower) = (analysis.permutation(), form == Some(Gradient::Triangle));
    let rows = permutation
        .map(|file| file.write(|out| rows.iter().try_for_each(|row| writeln!(out, "{}", row + 1))))
        .transpose()?;
    match output {
        Some(file) => file.write(|out| write(out, &result, lower))?.keep(),
        None => to_stdout(|out| write(out, &result, lower)),
    }?;
    rows.map_or(Ok(()), |draft| draft.keep())
}
