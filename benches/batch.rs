//! Batches, against a loop over the routines for one matrix.

use std::time::Duration;

use choldiff::{Scalar, Uplo::Lower};
use choldiff_harness::matrices::random_positive;
use choldiff_harness::timing::{contender, race};
use choldiff_harness::{Complex32, Complex64, Number, Rng};
use clap::Parser;
use ndarray::Array3;

/// Prints CSV, in nanoseconds for each matrix. Storage is contiguous, row-major and lower.
#[derive(Parser)]
struct Args {
    #[arg(long, value_delimiter = ',', default_value = "3,4,8,16,32")]
    sizes: Vec<usize>,
    #[arg(long, default_value = "f64", value_parser = ["f32", "f64", "c32", "c64"])]
    r#type: String,
    #[arg(long, default_value_t = 1000)]
    count: usize,
    #[arg(long, default_value_t = 1)]
    threads: usize,
    /// The time to spend on each size.
    #[arg(long, default_value_t = 0.5)]
    seconds: f64,
    /// Passed by `cargo bench`.
    #[arg(long, hide = true)]
    bench: bool,
}

fn measure<T: Scalar + Number>(args: &Args, n: usize) {
    let rng = &mut Rng::with_seed(1);
    let mut sigma = Array3::<T>::zeros((args.count, n, n));
    sigma.outer_iter_mut().for_each(|mut a| a.assign(&random_positive(rng, n)));
    let mut l = sigma.clone();
    choldiff::potrf_batch(Lower, &mut l).unwrap();

    let mut contenders = vec![
        contender(&sigma, 1, |a| choldiff::potrf_batch(Lower, a).unwrap()),
        contender(&sigma, 1, |a| {
            a.outer_iter_mut().for_each(|mut a| choldiff::potrf(Lower, &mut a).unwrap());
        }),
    ];
    let batches = [choldiff::potrf_fwd_batch, choldiff::potrf_rev_batch];
    for (batch, one) in batches.into_iter().zip([choldiff::potrf_fwd, choldiff::potrf_rev]) {
        let l = &l;
        contenders.push(contender(&sigma, 1, move |a| batch(Lower, l, a).unwrap()));
        contenders.push(contender(&sigma, 1, move |a| {
            for (l, mut a) in l.outer_iter().zip(a.outer_iter_mut()) {
                one(Lower, &l, &mut a).unwrap();
            }
        }));
    }
    let times = race(&mut contenders, 3, Duration::from_secs_f64(args.seconds));
    print!("{n}");
    times.iter().for_each(|time| print!(",{:.1}", time / args.count as f64 * 1e9));
    println!();
}

fn main() {
    let args = Args::parse();
    choldiff::set_threads(args.threads);
    println!("# {}, threads: {}", choldiff::backend(), choldiff::threads());
    println!("n,potrf_batch,potrf_loop,fwd_batch,fwd_loop,rev_batch,rev_loop");
    let measure = match args.r#type.as_str() {
        "f32" => measure::<f32>,
        "f64" => measure::<f64>,
        "c32" => measure::<Complex32>,
        _ => measure::<Complex64>,
    };
    args.sizes.iter().for_each(|&n| measure(&args, n));
}
