//! `choldiff check --sparse`.

use std::process::ExitCode;

use anyhow::{Context, Result, ensure};
use choldiff::sparse::{Factor, Matrix};
use choldiff_files::{Listed, Role};
use choldiff_harness::{Complex64, Rng, graphs};

use super::residuals::Residuals;
use super::{compressed, factor};
use crate::choices::{Element, Type, for_type};
use crate::commands::check::{Args, conclusion, digits_to_expect, timed, type_for};
use crate::commands::sparse_options::OrderingName;
use crate::output::table;

pub fn run(args: &Args) -> Result<ExitCode> {
    let Some(path) = &args.file else {
        const MOST: usize = 10_000_000;
        ensure!(args.size <= MOST, "a generated sparse matrix has at most {MOST} rows");
        return for_type!(args.kind.unwrap_or(Type::F64), check)(None, args);
    };
    let name = path.display().to_string();
    let sigma = args.sparse.read(path, &args.reading, Role::Alone)?;
    ensure!(sigma.order() > 0, "{name}: the matrix is empty");
    type_for(args, sigma.entries.is_complex())
        .and_then(|kind| for_type!(kind, check)(Some(sigma), args))
        .context(name)
}

/// The first `n` points of a square grid.
fn generated<T: Element>(rng: &mut Rng, n: usize) -> Listed {
    let mut edges = graphs::grid(&[n.isqrt(), n.div_ceil(n.isqrt())]);
    edges.retain(|edge| edge.0 < n);
    Listed::new(
        n,
        T::HAS_IM,
        graphs::positive::<T>(rng, n, &edges).into_iter().map(|(i, j, x)| ((i, j), x.widen())),
    )
}

/// The lower triangle of PΣPᵀ, as the factorization reads it.
fn permuted<T: Element>(sigma: &Matrix<T>, order: &[usize]) -> Result<Matrix<T>> {
    let mut place = vec![0; order.len()];
    order.iter().enumerate().for_each(|(k, &row)| place[row] = k);
    let moved = sigma.entries().filter(|(i, j, _)| i >= j).map(|(i, j, x)| {
        match (place[i], place[j], x.widen()) {
            (i, j, z) if i == j => ((i, j), z.re.into()),
            (i, j, z) => {
                if i > j {
                    ((i, j), z)
                } else {
                    ((j, i), z.conj())
                }
            }
        }
    });
    compressed(&Listed::new(order.len(), T::HAS_IM, moved))
}

/// Random values for the entries of `like`, each about `scale` in size.
fn random<T: Element>(
    rng: &mut Rng,
    like: &Matrix<T>,
    scale: impl Fn(usize, usize) -> f64,
) -> Result<Matrix<T>> {
    let mut part = || 2.0 * rng.f64() - 1.0;
    let values = like.entries().map(|(i, j, _)| {
        T::narrow(Complex64::new(part(), if i == j { 0.0 } else { part() }) * scale(i, j))
    });
    Ok(like.with_values(Vec::from_iter(values))?)
}

fn check<T: Element>(given: Option<choldiff_files::Matrix>, args: &Args) -> Result<ExitCode> {
    let rng = &mut Rng::with_seed(1);
    let may_lack_diagonal = given.as_ref().is_some_and(choldiff_files::Matrix::may_lack_diagonal);
    let sigma = compressed::<T>(
        &given.map_or_else(|| generated::<T>(rng, args.size), |a| a.entries.into_listed()),
    )?;
    let (analysis, analysis_time) = timed(|| args.sparse.analyse(&sigma, OrderingName::Amd));
    let analysis = analysis?;
    let (factor, factor_time) = timed(|| factor(&analysis, &sigma, may_lack_diagonal));
    let (factor, sigma) = (factor?, permuted(&sigma, analysis.permutation())?);
    let l = factor.matrix()?;

    // Both sensitivities follow the scale of the matrix's rows, so that nothing overflows.
    let roots = Vec::from_iter(
        sigma.pointers()[..l.order()].iter().map(|&k| sigma.values()[k].widen().re.sqrt()),
    );
    let (sigma_dot, l_bar) = (
        random(rng, &sigma, |i, j| roots[i] * roots[j])?,
        random(rng, &l, |i, _| roots[i].recip())?,
    );
    let (mut l_dot, mut t) = (factor.filled(&sigma_dot)?, factor.filled(&l_bar)?);
    let (forward, fwd_time) = timed(|| factor.fwd_in_place(&mut l_dot));
    let (reverse, rev_time) = timed(|| factor.rev_in_place(&mut t));
    forward.and(reverse)?;

    let residuals = Residuals::new(&l);
    let (rev_ratio, columns) = residuals.reverse(&l_bar, &t.to_matrix()?);
    let results = [
        ("factor", factor_time, residuals.factorization(&sigma, rng)),
        ("fwd", fwd_time, residuals.forward(&sigma_dot, &l_dot.to_matrix()?, rng)),
        ("rev", rev_time, rev_ratio),
    ];
    let passes = |ratio: f64| ratio < args.threshold;
    let failed = results.iter().filter(|result| !passes(result.2)).count();
    let rows = results.map(|(name, time, ratio)| {
        vec![
            name.into(),
            if passes(ratio) { "pass" } else { "FAIL" }.into(),
            time,
            format!("{ratio:.1e}"),
            format!("{:.1e}", args.threshold),
        ]
    });
    drop((factor, l_dot, t));
    let scaled = l.entries().map(|(i, _, x)| x * T::narrow(roots[i].recip().into()));
    let scaled = l.with_values(Vec::from_iter(scaled))?;
    let digits = digits_to_expect(&Factor::from_factor(&scaled, None)?)?;
    let (n, entries) = (l.order(), [&sigma, &l].map(|a| a.values().len()));
    conclusion(
        format_args!(
            "n = {n}, {}, with {} entries in a triangle and {} in L; the analysis took {analysis_time}\n\n{}\n\
             The reverse sweep was tested on {columns} of {n} columns.\n{digits}.",
            T::NAME,
            entries[0],
            entries[1],
            table(&["work", "result", "time", "ratio", "bound"], 2, rows),
        ),
        failed,
    )
}
