//! `choldiff fwd` and `choldiff rev`.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use choldiff::Gradient;
use choldiff_files::{self as files, Entries, Format, Matrix, Reading, Role};
use clap::ValueEnum;
use ndarray::Array2;

use super::sparse_options;
use crate::choices::Element;
use crate::output::{Destination, to_stdout};

pub const OVERFLOW: &str = "the result overflows: rescale the matrices";

#[derive(clap::Args)]
pub struct Forward {
    /// The positive definite matrix.
    sigma: PathBuf,
    /// The symmetric direction in which it moves.
    sigma_dot: PathBuf,
    #[command(flatten)]
    common: Common,
}

#[derive(clap::Args)]
pub struct Reverse {
    /// The positive definite matrix.
    sigma: PathBuf,
    /// The gradient with respect to its lower factor L. Only its lower triangle counts.
    l_bar: PathBuf,
    /// The form of the result.
    #[arg(long)]
    gradient: Form,
    #[command(flatten)]
    common: Common,
}

#[derive(clap::Args)]
pub struct Common {
    /// A .npy, .mtx, .csv, .tsv or .txt file. Without it, CSV goes to standard output. With
    /// --sparse, it is Matrix Market either way.
    #[arg(short, long, value_name = "OUT")]
    pub output: Option<PathBuf>,
    #[command(flatten)]
    pub sparse: sparse_options::Args,
    /// A .txt file to write the ordering to: the matrix's row for each of the factor's, from 1.
    #[arg(long, value_name = "OUT", requires = "sparse")]
    pub permutation: Option<PathBuf>,
    #[command(flatten)]
    reading: Reading,
}

#[derive(Clone, Copy, ValueEnum)]
enum Form {
    /// T, for when the lower triangle holds the variables.
    Triangle,
    /// (T + Tᴴ)/2, as from PyTorch and JAX.
    Symmetric,
    /// T + Tᴴ − diag T, as in Murray's paper.
    Mirrored,
}

/// The options, the two files, and for reverse mode the gradient's form.
pub type Derivative<'a> = (&'a Common, [&'a PathBuf; 2], Option<Gradient>);

impl Forward {
    pub fn derivative(&self) -> Derivative<'_> {
        (&self.common, [&self.sigma, &self.sigma_dot], None)
    }
}

impl Reverse {
    pub fn derivative(&self) -> Derivative<'_> {
        let form = match self.gradient {
            Form::Triangle => Gradient::Triangle,
            Form::Symmetric => Gradient::Symmetric,
            Form::Mirrored => Gradient::Mirrored,
        };
        (&self.common, [&self.sigma, &self.l_bar], Some(form))
    }
}

impl Common {
    /// Σ, and Σ̇ or, if there is a `form`, L̄.
    pub fn read(&self, paths: [&PathBuf; 2], form: Option<Gradient>) -> Result<[Matrix; 2]> {
        let [sigma_name, name] = paths.map(|path| path.display());
        let sigma = self.sparse.read(paths[0], &self.reading, Role::First)?;
        let role = if form.is_some() { Role::Gradient(&sigma) } else { Role::Direction(&sigma) };
        let x = self.sparse.read(paths[1], &self.reading, role)?;
        let (n, m) = (sigma.order(), x.order());
        let hint = if m == n + 1 && sigma.may_lack_diagonal() { super::NO_DIAGONAL } else { "" };
        ensure!(n == m, "{name}: the matrix is {m}×{m}, but {sigma_name} is {n}×{n}{hint}");
        Ok([sigma, x])
    }
}

/// Reverse mode if there is a `form`.
pub fn run(common: &Common, paths: [&PathBuf; 2], form: Option<Gradient>) -> Result<()> {
    let destination =
        common.output.as_ref().map(|path| Destination::new(path, Format::ALL)).transpose()?;
    let [sigma, x] = common.read(paths, form)?;
    let about = (paths[0].display().to_string(), sigma.may_lack_diagonal());
    let result = match (sigma.entries, x.entries) {
        (Entries::Real(sigma), Entries::Real(x)) => Entries::Real(derive(sigma, &x, form, about)?),
        (sigma, x) => {
            Entries::Complex(derive(sigma.into_complex(), &x.into_complex(), form, about)?)
        }
    };
    match destination {
        Some(file) => file.write(|out| files::write(out, file.format, &result))?.keep(),
        None => to_stdout(|out| files::write(out, Format::Delimited(','), &result)),
    }
}

fn derive<T: Element>(
    sigma: Array2<T>,
    x: &Array2<T>,
    form: Option<Gradient>,
    (name, may_lack_diagonal): (String, bool),
) -> Result<Array2<T>> {
    let factor = super::factor(sigma, may_lack_diagonal).context(name)?;
    let result = form.map_or_else(|| factor.fwd(x), |form| factor.rev(x, form))?;
    ensure!(result.iter().all(|x| x.widen().is_finite()), OVERFLOW);
    Ok(result)
}
