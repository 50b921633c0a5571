//! `choldiff fwd --sparse` and `choldiff rev --sparse`.

use std::io::Write;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use choldiff::Gradient;
use choldiff_files::{Listed, write_list};
use num_complex::Complex64;

use super::{compressed, factor};
use crate::choices::Element;
use crate::commands::derive::{Common, OVERFLOW};
use crate::commands::sparse_options::OrderingName;
use crate::output::{Destination, to_stdout};

/// Reverse mode if there is a `form`.
pub fn run(common: &Common, paths: [&PathBuf; 2], form: Option<Gradient>) -> Result<()> {
    let destination = |path: &Option<PathBuf>, kind| {
        path.as_ref().map(|path| Destination::new(path, &[(kind, ())])).transpose()
    };
    let destinations =
        [destination(&common.output, "mtx")?, destination(&common.permutation, "txt")?];
    let inputs = common.read(paths, form)?;
    let about = (paths[0].display().to_string(), inputs[0].may_lack_diagonal());
    let [mut sigma, x] = inputs.map(|matrix| matrix.entries.into_listed());
    if form.is_none() {
        sigma.extend(x.entries().iter().map(|entry| (entry.0, Complex64::ZERO)));
    }
    let derive = if sigma.is_complex || x.is_complex { derive::<Complex64> } else { derive::<f64> };
    derive(common, [sigma, x], form, about, destinations)
}

fn derive<T: Element>(
    common: &Common,
    inputs: [Listed; 2],
    form: Option<Gradient>,
    (name, may_lack_diagonal): (String, bool),
    [output, permutation]: [Option<Destination<()>>; 2],
) -> Result<()> {
    let [sigma, x] = inputs.map(|a| compressed::<T>(&a));
    let (sigma, x) = (sigma?, x?);
    let analysis = common.sparse.analyse(&sigma, OrderingName::Natural).context(name.clone())?;
    let factor = factor(&analysis, &sigma, may_lack_diagonal).context(name)?;
    let result = match form {
        Some(form) => factor.rev(&factor.filled(&x)?, form)?,
        None => factor.fwd(&x)?.to_matrix()?,
    };
    ensure!(result.values().iter().all(|x| x.widen().is_finite()), OVERFLOW);

    let (rows, lower) = (analysis.permutation(), form == Some(Gradient::Triangle));
    let rows = permutation
        .map(|file| file.write(|out| rows.iter().try_for_each(|row| writeln!(out, "{}", row + 1))))
        .transpose()?;
    let entries = || {
        result.entries().filter(|(i, j, _)| i >= j || !lower).map(|(i, j, x)| ((i, j), x.widen()))
    };
    let write = |out: &mut dyn Write| write_list(out, (result.order(), T::HAS_IM), entries);
    match output {
        Some(file) => file.write(write)?.keep(),
        None => to_stdout(write),
    }?;
    rows.map_or(Ok(()), |draft| draft.keep())
}
