//! The factorization, the rules and a user's whole step, as multiples of OpenBLAS's time.
//!
//! The step is a factorization and `log_density_gradient`. It leaves Σ and y as they were, and makes new
//! arrays. LAPACK's DPOTRF, DPOTRS and DPOTRI work in place, on copies that are not timed.

mod lapack;

use std::hint::black_box;
use std::time::Duration;

use choldiff::{Error, Factor, Gradient, Uplo};
use choldiff_harness::Rng;
use choldiff_harness::matrices::{random, random_positive};
use choldiff_harness::timing::{contender, copies_for, making, race};
use clap::Parser;
use lapack::Lapack;
use ndarray::{Array1, Array2, s};

/// Prints CSV. Storage is column-major, in `f64`.
#[derive(Parser)]
struct Args {
    #[arg(
        long,
        value_delimiter = ',',
        default_value = "2,4,8,16,32,64,128,200,500,1000,2000,4000"
    )]
    sizes: Vec<usize>,
    #[arg(long)]
    upper: bool,
    #[arg(long, default_value_t = 1)]
    threads: usize,
    #[arg(long, default_value = "libopenblas.so.0")]
    library: String,
    /// The least time to spend on each size.
    #[arg(long, default_value_t = 1.0)]
    seconds: f64,
    /// Passed by `cargo bench`.
    #[arg(long, hide = true)]
    bench: bool,
}

fn step(sigma: &Array2<f64>, y: &Array1<f64>, uplo: Uplo) -> Result<impl Sized, Error> {
    Factor::new(sigma, uplo)?.log_density_gradient(y, Gradient::Triangle)
}

fn measure(args: &Args, lapack: &Lapack, n: usize) {
    let (uplo, letter) = if args.upper { (Uplo::Upper, b'U') } else { (Uplo::Lower, b'L') };
    let (rng, copies) = (&mut Rng::with_seed(1), copies_for(n));
    let [sigma, l_bar] =
        [random_positive::<f64>(rng, n), random(rng, (n, n))].map(Array2::reversed_axes);
    let (y, factor) = (l_bar.column(0).to_owned(), Factor::new(&sigma, uplo).unwrap());
    let (l, both) = (factor.matrix().to_owned(), (sigma.clone(), y.clone()));
    let in_a_copy = || {
        let mut a = l_bar.clone();
        choldiff::potrf_rev(uplo, &l, &mut a).map(|()| a).unwrap()
    };
    let column_norms = |a: &mut Array2<f64>| {
        lapack.trtri(letter, a);
        let lower = if args.upper { a.t() } else { a.view() };
        let norms = lower
            .columns()
            .into_iter()
            .enumerate()
            .map(|(j, x)| x.slice(s![j..]).dot(&x.slice(s![j..])));
        black_box(Array1::from_iter(norms));
    };
    let mut contenders = [
        contender(&sigma, copies, |a| lapack.potrf(letter, a)),
        contender(&y, copies, |b| lapack.potrs(letter, &l, b)),
        contender(&l, copies, |a| lapack.potri(letter, a)),
        making(copies, in_a_copy),
        contender(&both, copies, |(a, b)| {
            lapack.potrf(letter, a);
            lapack.potrs(letter, a, b);
            lapack.potri(letter, a);
        }),
        contender(&l, copies, column_norms),
        contender(&sigma, copies, |a| choldiff::potrf(uplo, a).unwrap()),
        making(copies, || Factor::new(&sigma, uplo).unwrap()),
        making(copies, || factor.solve(&y).unwrap()),
        making(copies, || factor.inverse().unwrap()),
        making(copies, || factor.rev(&l_bar, Gradient::Symmetric).unwrap()),
        making(copies, || step(&sigma, &y, uplo).unwrap()),
        making(copies, || factor.inverse_diagonal().unwrap()),
    ];
    let times = race(&mut contenders, 3, Duration::from_secs_f64(args.seconds));
    print!("{n}");
    times[..5].iter().for_each(|time| print!(",{:.3}", time * 1e6));
    times[6..]
        .iter()
        .zip([0, 0, 1, 2, 3, 4, 5])
        .for_each(|(time, rival)| print!(",{:.2}", time / times[rival]));
    println!();
}

fn main() -> Result<(), libloading::Error> {
    let args = Args::parse();
    let lapack = Lapack::load(&args.library)?;
    lapack.set_threads(args.threads);
    choldiff::set_threads(args.threads);
    println!("# {}, against {}, threads: {}", choldiff::backend(), lapack.name, args.threads);
    println!(
        "n,dpotrf_us,dpotrs_us,dpotri_us,copy_and_sweep_us,all_three_us,potrf,new,solve,inverse,rev,step,inverse_diagonal"
    );
    args.sizes.iter().for_each(|&n| measure(&args, &lapack, n));
    Ok(())
}
