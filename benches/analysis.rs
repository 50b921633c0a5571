//! The sparse analysis. First, how it grows on four matrices whose factors or trees are extreme: the time is that
//! until the matrix is refused or its factorization can start. Then, given some matrices, what it costs beside CHOLMOD's,
//! and what each ordering gives.

mod cholmod;
mod glue;

use std::error::Error;
use std::time::{Duration, Instant};

use choldiff::Options;
use choldiff::sparse::{Analysis, Ordering};
use choldiff_harness::Rng;
use choldiff_harness::timing::{contender, race};
use clap::Parser;

/// Prints CSV.
#[derive(Parser)]
struct Args {
    /// The orders of the extreme matrices.
    #[arg(long, value_delimiter = ',', default_value = "100000,1000000")]
    sizes: Vec<usize>,
    /// The sides of a grid, or a Matrix Market file of a lower triangle.
    #[arg(long, value_delimiter = ',')]
    matrices: Vec<String>,
    /// Passed by `cargo bench`.
    #[arg(long, hide = true)]
    bench: bool,
}

type Edges = Vec<(usize, usize)>;

/// The edges of each matrix of order n, and its ordering.
fn graphs(n: usize) -> [(&'static str, Edges, Ordering<'static>); 4] {
    let (rng, levels) = (&mut Rng::with_seed(1), 300);
    let random = (1..n).flat_map(|i| [(i, rng.usize(..i)), (i, rng.usize(..i))]).collect();
    // Each subject meets three of the levels of a second factor.
    let crossed = (0..3 * (n - levels)).map(|k| (n - 1 - rng.usize(..levels), k / 3)).collect();
    [
        ("random graph", random, Ordering::Amd),
        ("dense first column", (1..n).map(|i| (i, 0)).collect(), Ordering::Natural),
        ("crossed design", crossed, Ordering::Amd),
        ("111 groups of leaves", (111..n).map(|i| (i, i % 111)).collect(), Ordering::Amd),
    ]
}

/// The analysis with the permutation given, as a multiple of CHOLMOD's with its ordering. The factorizations with the
/// other orderings are multiples of that with AMD.
fn compare(cholmod: &mut cholmod::Cholmod, name: &str) -> Result<(), choldiff::Error> {
    let a = &glue::matrix(name);
    let factor = |ordering| Analysis::new(a, ordering)?.factor(a);
    let factors = [factor(Ordering::Amd)?, factor(Ordering::Metis)?, factor(Ordering::Auto)?];
    let given = Ordering::Given(factors[0].analysis().permutation());
    let (_, [_, rival]) = cholmod.analyze(a, factors[0].analysis().permutation());
    let mut contenders = vec![contender(&(), 1, |()| rival())];
    for ordering in [given, Ordering::Amd, Ordering::Metis] {
        contenders.push(contender(&(), 1, move |()| drop(Analysis::new(a, ordering).unwrap())));
    }
    contenders.extend(factors.iter().map(|f| contender(&(), 1, |()| drop(f.refactor(a).unwrap()))));
    let times = race(&mut contenders, 3, Duration::from_secs(1));
    print!("{},{:.2}", name.rsplit('/').next().unwrap_or(name), times[0] * 1e3);
    for (k, base) in [(1, 0), (2, 0), (3, 4), (5, 4), (6, 4)] {
        print!(",{:.2}", times[k] / times[base]);
    }
    println!();
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    let args = Args::parse();
    choldiff::set_threads(1);
    println!("matrix,n,with_ordering_ms,beside_ordering_ms");
    for n in args.sizes {
        for (name, edges, ordering) in graphs(n) {
            let (a, start) = (&glue::with_edges(n, &edges), Instant::now());
            let (first, whole) = (Analysis::new(a, ordering)?, start.elapsed().as_secs_f64());
            let analyse = |(): &mut ()| {
                let analysis = Analysis::new(a, Ordering::Given(first.permutation())).unwrap();
                assert!(analysis.with_options(Options::new().memory_limit(1)).factor(a).is_err());
            };
            let rest = race(&mut [contender(&(), 1, analyse)], 3, Duration::ZERO)[0];
            println!("{name},{n},{:.0},{:.0}", whole * 1e3, rest * 1e3);
        }
    }
    if !args.matrices.is_empty() {
        let cholmod = &mut cholmod::Cholmod::load()?;
        println!("name,cholmod_ms,given,amd,metis_over_factor,factor_by_metis,factor_by_auto");
        args.matrices.iter().try_for_each(|name| compare(cholmod, name))?;
    }
    Ok(())
}
