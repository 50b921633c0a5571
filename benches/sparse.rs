//! Sparse matrices: each time as a multiple of CHOLMOD's supernodal factorization, with the same
//! permutation. Set `OMP_THREAD_LIMIT=1`, or CHOLMOD starts threads of its own.

mod cholmod;
mod glue;
mod lapack;

use std::error::Error;
use std::time::{Duration, Instant};

use choldiff::Options;
use choldiff::sparse::{Analysis, Ordering};
use choldiff_harness::timing::{Contender, contender, race};
use clap::Parser;

/// Prints CSV. The last four columns are the speed on two threads over that on one.
#[derive(Parser)]
struct Args {
    /// The sides of a grid, or a Matrix Market file of a lower triangle.
    #[arg(long, value_delimiter = ',', default_value = "300x300,30x30x30")]
    matrices: Vec<String>,
    /// Order by METIS, and not by AMD.
    #[arg(long)]
    metis: bool,
    #[arg(long, default_value = "libopenblas.so.0")]
    library: String,
    /// The time to spend on each matrix.
    #[arg(long, default_value_t = 10.0)]
    seconds: f64,
    /// Passed by `cargo bench`.
    #[arg(long, hide = true)]
    bench: bool,
}

fn main() -> Result<(), Box<dyn Error>> {
    let args = Args::parse();
    let (blas, mut cholmod) = (lapack::Lapack::load(&args.library)?, cholmod::Cholmod::load()?);
    println!("# {}, against CHOLMOD on {}", choldiff::backend(), blas.name);
    println!(
        "matrix,n,gigaflops,analysis_ms,cholmod_ms,factor,fwd,rev,inverse,factor_gain,fwd_gain,rev_gain,inverse_gain"
    );
    for name in &args.matrices {
        let (a, start) = (&glue::matrix(name), Instant::now());
        let analysis = Analysis::new(a, if args.metis { Ordering::Metis } else { Ordering::Amd })?;
        let (analysis_time, (flops, [rival, _])) =
            (start.elapsed(), cholmod.analyze(a, analysis.permutation()));
        let first = analysis.factor(a)?;
        let (input, factors) = (
            first.fwd(a)?,
            [1, 2].map(|threads| first.clone().with_options(Options::new().threads(threads))),
        );
        let mut contenders: Vec<Contender> = vec![contender(&(), 1, |()| rival())];
        for factor in &factors {
            contenders.push(contender(&(), 1, |()| drop(factor.refactor(a).unwrap())));
            contenders.push(contender(&input, 1, |x| factor.fwd_in_place(x).unwrap()));
            contenders.push(contender(&input, 1, |x| factor.rev_in_place(x).unwrap()));
            contenders.push(contender(&(), 1, |()| drop(factor.selected_inverse().unwrap())));
        }
        let times = race(&mut contenders, 3, Duration::from_secs_f64(args.seconds));
        let name = name.rsplit('/').next().unwrap_or(name);
        print!(
            "{name},{},{:.4},{:.1},{:.3}",
            a.order(),
            flops * 1e-9,
            analysis_time.as_secs_f64() * 1e3,
            times[0] * 1e3
        );
        (1..5).for_each(|k| print!(",{:.2}", times[k] / times[0]));
        (1..5).for_each(|k| print!(",{:.2}", times[k] / times[k + 4]));
        println!();
    }
    Ok(())
}
