//! Pivoted factors against OpenBLAS's DPSTRF, and updates against refactoring, on one thread.

mod lapack;

use std::time::Duration;

use choldiff::{Factor, Sign, Uplo, potrf, potrf_rev, pstrf, pstrf_fwd, pstrf_rev};
use choldiff_harness::Rng;
use choldiff_harness::matrices::{random, random_positive};
use choldiff_harness::timing::race_on_copies;
use clap::Parser;
use lapack::Lapack;
use ndarray::Array2;

/// Prints two tables of CSV. Storage is column-major.
#[derive(Parser)]
struct Args {
    /// The order of the pivoted factor. That of the update is half of it.
    #[arg(long, default_value_t = 2000)]
    size: usize,
    #[arg(long, default_value = "libopenblas.so.0")]
    library: String,
    /// The time to spend on each line.
    #[arg(long, default_value_t = 3.0)]
    seconds: f64,
    /// Passed by `cargo bench`.
    #[arg(long, hide = true)]
    bench: bool,
}

const TRIANGLES: [(Uplo, u8); 2] = [(Uplo::Lower, b'L'), (Uplo::Upper, b'U')];

fn pivoted(lapack: &Lapack, n: usize, rank: usize, budget: Duration) {
    let (rng, tol) = (&mut Rng::with_seed(1), 1e-7);
    let x = random::<f64>(rng, (n, if rank == n { n + n / 10 } else { rank }));
    let [sigma, input] = [x.dot(&x.t()), random(rng, (n, n))]
        .map(|a| a.as_standard_layout().into_owned().reversed_axes());
    for (uplo, letter) in TRIANGLES {
        let (mut l, mut plain) = (sigma.clone(), random_positive::<f64>(rng, n).reversed_axes());
        let pivots = pstrf(uplo, &mut l, None, Some(tol)).unwrap().0;
        potrf(uplo, &mut plain).unwrap();
        let run = |k, a: &mut Array2<f64>| match k {
            0 => assert_eq!(lapack.pstrf(letter, a, tol), rank),
            1 => assert_eq!(pstrf(uplo, a, None, Some(tol)).unwrap().1, rank),
            2 => choldiff::potrf_fwd(uplo, &plain, a).unwrap(),
            3 => pstrf_fwd(uplo, &l, &pivots, rank, a).unwrap(),
            4 => potrf_rev(uplo, &plain, a).unwrap(),
            _ => pstrf_rev(uplo, &l, &pivots, rank, a).unwrap(),
        };
        let times = race_on_copies(6, 1, |k| if k < 2 { &sigma } else { &input }, run, 5, budget);
        print!("{n},{rank},{},{:.1}", char::from(letter), times[0] * 1e3);
        times.chunks(2).for_each(|pair| print!(",{:.2}", pair[1] / pair[0]));
        println!();
    }
}

/// Refactoring is given Σ + VVᴴ for nothing, and stops at the gradient with respect to that.
fn update(n: usize, k: usize, budget: Duration) {
    let rng = &mut Rng::with_seed(1);
    let [sigma, l_bar] =
        [random_positive::<f64>(rng, n), random(rng, (n, n))].map(Array2::reversed_axes);
    let (v, input) = (random::<f64>(rng, (k, n)).reversed_axes(), (sigma.clone(), l_bar));
    for (uplo, letter) in TRIANGLES {
        let factor = Factor::new(&sigma, uplo).unwrap();
        let run = |which, (a, l_bar): &mut (Array2<f64>, Array2<f64>)| {
            if which == 0 {
                potrf(uplo, a).unwrap();
                potrf_rev(uplo, a, l_bar).unwrap();
            } else {
                let new = factor.update(Sign::Plus, &v).unwrap();
                factor.update_rev(Sign::Plus, &v, &new, l_bar).unwrap();
            }
        };
        let times = race_on_copies(2, 1, |_| &input, run, 5, budget);
        println!("{n},{k},{},{:.2},{:.1}", char::from(letter), times[1] * 1e3, times[0] / times[1]);
    }
}

fn main() -> Result<(), libloading::Error> {
    let args = Args::parse();
    let (lapack, n) = (Lapack::load(&args.library)?, args.size);
    let budget = Duration::from_secs_f64(args.seconds);
    choldiff::set_threads(1);
    println!("# {}, against {}", choldiff::backend(), lapack.name);
    println!("n,rank,uplo,dpstrf_ms,factor_over_dpstrf,fwd_over_plain,rev_over_plain");
    [n / 10, n].into_iter().for_each(|rank| pivoted(&lapack, n, rank, budget));
    println!("n,k,uplo,update_and_rev_ms,times_as_fast");
    [1, 16].into_iter().for_each(|k| update(n / 2, k, budget));
    Ok(())
}
