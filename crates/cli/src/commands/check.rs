//! `choldiff check`.

use std::fmt::Display;
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use choldiff::{Error, Factor, Gradient, Uplo};
use choldiff_files::{Matrix, Reading, Role};
use choldiff_harness::matrices::{random, random_positive};
use choldiff_harness::residual::{self, THRESHOLD};
use choldiff_harness::{Rng, narrow};
use clap::ValueEnum;
use ndarray::Array2;

use super::sparse_options;
use super::verdicts::{Differences, adjoint_ratio, condition, direction};
use crate::choices::{Element, MethodName, Type, for_type, name, positive};
use crate::output::{duration, print, progress, table};

#[derive(clap::Args)]
pub struct Args {
    /// A positive definite matrix. Without it, one is generated.
    pub file: Option<PathBuf>,
    /// The order of the generated matrix.
    #[arg(long, default_value_t = 500, value_parser = positive, conflicts_with = "file")]
    pub size: usize,
    /// The type to compute in [default: f64, or c64 for a complex file].
    #[arg(long = "type", value_name = "TYPE")]
    pub kind: Option<Type>,
    /// A test ratio below this passes, as in LAPACK's tests.
    #[arg(long, default_value_t = THRESHOLD)]
    pub threshold: f64,
    #[command(flatten)]
    pub sparse: sparse_options::Args,
    #[command(flatten)]
    pub reading: Reading,
}

pub fn run(args: &Args) -> Result<ExitCode> {
    let Some(path) = &args.file else {
        args.reading.limit.check(args.size as u64)?;
        return for_type!(args.kind.unwrap_or(Type::F64), check)(None, args);
    };
    let name = || path.display().to_string();
    let matrix = args.sparse.read(path, &args.reading, Role::Alone)?;
    ensure!(matrix.order() > 0, "{}: the matrix is empty", name());
    let kind = type_for(args, matrix.entries.is_complex()).with_context(name)?;
    for_type!(kind, check)(Some(matrix), args).with_context(name)
}

/// The type to compute in, for a file.
pub fn type_for(args: &Args, is_complex: bool) -> Result<Type> {
    let kind = args.kind.unwrap_or(if is_complex { Type::C64 } else { Type::F64 });
    ensure!(!is_complex || matches!(kind, Type::C32 | Type::C64), "the matrix is complex");
    Ok(kind)
}

/// Prints the report, and gives the exit status.
pub fn conclusion(report: impl Display, failed: usize) -> Result<ExitCode> {
    let verdict = if failed == 0 { "All passed.".into() } else { format!("{failed} FAILED.") };
    print(format_args!("{}\n{report}\n{verdict}\n", choldiff::backend()))?;
    Ok(if failed == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

pub fn timed<X>(work: impl FnOnce() -> X) -> (X, String) {
    let start = Instant::now();
    (work(), duration(start.elapsed().as_secs_f64()))
}

fn check<T: Element>(given: Option<Matrix>, args: &Args) -> Result<ExitCode> {
    let (rng, bar) = (&mut Rng::with_seed(1), progress(MethodName::value_variants().len() + 1));
    let may_lack_diagonal = given.as_ref().is_some_and(Matrix::may_lack_diagonal);
    let sigma: Array2<T> = given
        .map_or_else(|| random_positive(rng, args.size), |a| narrow(&a.entries.into_complex()));
    bar.set_message("finite differences");
    let (factor, potrf_time) = timed(|| super::factor(sigma.clone(), may_lack_diagonal));
    let (factor, n) = (factor?, sigma.nrows());
    let (l, kappa) = (factor.matrix(), condition(&factor)?);
    let (sigma_dot, l_bar) = (direction(&factor, rng)?, random::<T>(rng, (n, n)));
    let differences = Differences::new(&sigma, &sigma_dot);
    let potrf_ratio = residual::factorization(&sigma, &l);

    let mut failed =
        usize::from(potrf_ratio.partial_cmp(&args.threshold).is_none_or(|x| x.is_ge()));
    let mut rows = Vec::new();
    for method in MethodName::value_variants() {
        bar.inc(1);
        bar.set_message(name(method));
        let factor = Factor::from_factor(l, Uplo::Lower)?.with_options(method.options());
        let (l_dot, fwd_time) = timed(|| factor.fwd(&sigma_dot));
        let (t, rev_time) = timed(|| factor.rev(&l_bar, Gradient::Triangle));
        let (l_dot, t) = l_dot.and_then(|l_dot| Ok::<_, Error>((l_dot, t?)))?;
        let ratios = [
            residual::forward(&l, &sigma_dot, &l_dot),
            residual::reverse(&l, &l_bar, &t),
            adjoint_ratio(&l, [&sigma_dot, &l_dot, &l_bar, &t]),
        ];
        let is_symbolic = matches!(method, MethodName::Symbolic | MethodName::Hybrid);
        let bound = args.threshold * if is_symbolic { kappa } else { 1.0 };
        let (distance, agrees) = differences.as_ref().map(|d| d.judge(&l_dot)).unzip();
        let passes = ratios.iter().all(|&ratio| ratio < bound) && agrees != Some(false);
        failed += usize::from(!passes);

        let mut row =
            vec![name(method), if passes { "pass" } else { "FAIL" }.into(), fwd_time, rev_time];
        row.extend(ratios.iter().chain([&bound]).map(|x| format!("{x:.1e}")));
        row.push(distance.map_or("-".into(), |distance| format!("{distance:.1e}")));
        rows.push(row);
    }
    drop(bar);

    let header = [
        "method",
        "result",
        "fwd time",
        "rev time",
        "fwd ratio",
        "rev ratio",
        "adjoint ratio",
        "bound",
        "differences",
    ];
    let noise = differences
        .map_or("are too noisy on this matrix, and were not judged".into(), |d| {
            format!("must be within {:.1e}, judged from their own noise", d.tolerance())
        });
    let unit = |i: usize| T::narrow(sigma[(i, i)].widen().re.sqrt().recip().into());
    let scaled = Array2::from_shape_fn(l.dim(), |(i, j)| l[(i, j)] * unit(i));
    let digits = digits_to_expect(&Factor::from_factor(scaled, Uplo::Lower)?)?;
    conclusion(
        format_args!(
            "n = {n}, {}, κ(L) = {kappa:.1e}; potrf took {potrf_time}, with ratio {potrf_ratio:.1e}\n\n{}\n\
             Finite differences {noise}.\n\
             {digits}, but for the hybrid method.",
            T::NAME,
            table(&header, 2, rows),
        ),
        failed,
    )
}

/// A sentence that says how accurate the factor and its derivatives are, without its full stop.
///
/// It is given the factor of Σ scaled to a unit diagonal, as the errors do not depend on the variables' units.
pub fn digits_to_expect<T: Element>(factor: &impl choldiff::Factorization<T>) -> Result<String> {
    let rcond = T::with_re(factor.rcond(None)?).widen().re;
    Ok(match (rcond / (2.0 * T::ROUNDOFF)).log10().floor() {
        digits if digits >= 1.0 => {
            format!(
                "With a unit diagonal, rcond = {rcond:.1e}: expect {digits} correct digits or more"
            )
        }
        _ => format!(
            "With a unit diagonal, rcond = {rcond:.1e}, so it is singular to working precision: expect 0 correct digits or more"
        ),
    })
}
