//! One small matrix: each sweep's time as a multiple of OpenBLAS's DPOTRF, which has half the flops.

mod lapack;

use std::time::Duration;

use choldiff::{Uplo, potrf_fwd, potrf_rev};
use choldiff_harness::Rng;
use choldiff_harness::matrices::{random, random_positive};
use choldiff_harness::timing::{contender, copies_for, race};
use clap::Parser;
use lapack::Lapack;

/// Prints CSV. Storage is column-major, and each sweep is set against DPOTRF on its own triangle.
#[derive(Parser)]
struct Args {
    #[arg(long, value_delimiter = ',', default_values_t = 2..=64)]
    sizes: Vec<usize>,
    #[arg(long, default_value = "libopenblas.so.0")]
    library: String,
    /// The time to spend on each size.
    #[arg(long, default_value_t = 0.2)]
    seconds: f64,
    /// Passed by `cargo bench`.
    #[arg(long, hide = true)]
    bench: bool,
}

fn main() -> Result<(), libloading::Error> {
    let args = Args::parse();
    let lapack = &Lapack::load(&args.library)?;
    println!("# {}, against {}", choldiff::backend(), lapack.name);
    println!("n,dpotrf_lower_ns,dpotrf_upper_ns,fwd_lower,fwd_upper,rev_lower,rev_upper");
    for n in args.sizes {
        let rng = &mut Rng::with_seed(1);
        let sigma = random_positive::<f64>(rng, n).reversed_axes();
        let (input, mut factor) = (random::<f64>(rng, (n, n)).reversed_axes(), sigma.clone());
        choldiff::potrf(Uplo::Lower, &mut factor).unwrap();
        let factor = &factor + &factor.t();

        let copies = copies_for(n);
        let mut contenders = Vec::from(
            [b'L', b'U'].map(|uplo| contender(&sigma, copies, move |a| lapack.potrf(uplo, a))),
        );
        for sweep in [potrf_fwd, potrf_rev] {
            for uplo in [Uplo::Lower, Uplo::Upper] {
                let l = factor.as_standard_layout().into_owned().reversed_axes();
                contenders.push(contender(&input, copies, move |a| sweep(uplo, &l, a).unwrap()));
            }
        }
        let times = race(&mut contenders, 3, Duration::from_secs_f64(args.seconds));
        print!("{n},{:.0},{:.0}", times[0] * 1e9, times[1] * 1e9);
        (2..6).for_each(|k| print!(",{:.2}", times[k] / times[k % 2]));
        println!();
    }
    Ok(())
}
