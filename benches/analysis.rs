//! How the sparse analysis grows, beside its ordering, on three matrices whose factors or trees are
//! extreme. The time is that until the matrix is refused or its factorization can start.

mod glue;

use std::time::{Duration, Instant};

use choldiff::Options;
use choldiff::sparse::{Analysis, Ordering};
use choldiff_harness::Rng;
use choldiff_harness::timing::{contender, race};

type Edges = Vec<(usize, usize)>;

/// The edges of each matrix of order n, and its ordering.
fn graphs(n: usize) -> [(&'static str, Edges, Ordering<'static>); 3] {
    let (rng, levels) = (&mut Rng::with_seed(1), 300);
    let random = (1..n).flat_map(|i| [(i, rng.usize(..i)), (i, rng.usize(..i))]).collect();
    // Each subject meets three of the levels of a second factor.
    let crossed = (0..3 * (n - levels)).map(|k| (n - 1 - rng.usize(..levels), k / 3)).collect();
    [
        ("random graph", random, Ordering::Amd),
        ("dense first column", (1..n).map(|i| (i, 0)).collect(), Ordering::Natural),
        ("crossed design", crossed, Ordering::Amd),
    ]
}

fn main() -> Result<(), choldiff::Error> {
    println!("matrix,n,with_ordering_ms,beside_ordering_ms");
    for n in [100_000, 300_000, 1_000_000] {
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
    Ok(())
}
