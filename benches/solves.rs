//! Batches of triangular solves, against a loop over single systems, and against gemm's rate.

use std::time::Duration;

use choldiff::{Scalar, Solve, Uplo::Lower};
use choldiff_harness::matrices::{random, random_positive};
use choldiff_harness::timing::{contender, race};
use choldiff_harness::{Number, Rng};
use clap::Parser;
use ndarray::{Array3, Axis, s};

/// Prints CSV, in nanoseconds for each system. A factor is row-major, and its vectors are contiguous.
#[derive(Parser)]
struct Args {
    #[arg(long, value_delimiter = ',', default_value = "3,8,20,32,64")]
    sizes: Vec<usize>,
    #[arg(long, value_delimiter = ',', default_value = "1,4,32")]
    columns: Vec<usize>,
    #[arg(long, default_value = "f64", value_parser = ["f32", "f64"])]
    r#type: String,
    #[arg(long, default_value_t = 256)]
    count: usize,
    /// The time to spend on each row.
    #[arg(long, default_value_t = 0.2)]
    seconds: f64,
    /// Passed by `cargo bench`.
    #[arg(long, hide = true)]
    bench: bool,
}

fn measure<T: Scalar + Number>(args: &Args, n: usize, columns: usize) {
    let rng = &mut Rng::with_seed(1);
    let mut one = random_positive::<T>(rng, n).insert_axis(Axis(0));
    choldiff::potrf_batch(Lower, &mut one).unwrap();
    let l = Array3::from_shape_fn((args.count, n, n), |(_, i, j)| one[(0, i, j)]);
    let vectors = random::<T>(rng, (columns, n));
    let b = Array3::from_shape_fn((args.count, columns, n), |(_, j, i)| vectors[(j, i)])
        .permuted_axes([0, 2, 1]);
    let (solve, mut l_bar) = (Solve::Triangular, l.clone());
    let mut contenders = [
        contender(&b, 1, |b| choldiff::solve_batch(solve, Lower, &l, b).unwrap()),
        contender(&b, 1, |b| {
            for k in (0..args.count).map(|k| s![k..=k, .., ..]) {
                choldiff::solve_batch(solve, Lower, &l.slice(k), &mut b.slice_mut(k)).unwrap();
            }
        }),
        contender(&b, 1, |b| choldiff::solve_batch(solve, Lower, &one, b).unwrap()),
        contender(&b, 1, |x_bar| {
            choldiff::solve_rev_batch(solve, Lower, &l, &b, x_bar, &mut l_bar).unwrap()
        }),
    ];
    let times = race(&mut contenders, 3, Duration::from_secs_f64(args.seconds));
    print!("{n},{columns}");
    times.iter().for_each(|time| print!(",{:.1}", time / args.count as f64 * 1e9));
    println!(",{:.1}", (n * n * columns * args.count) as f64 / times[2] / 1e9);
}

fn main() {
    let args = Args::parse();
    choldiff::set_threads(1);
    println!("# {}\nn,columns,batch,loop,shared,rev_batch,shared_gflops", choldiff::backend());
    let measure = if args.r#type == "f32" { measure::<f32> } else { measure::<f64> };
    for &n in &args.sizes {
        args.columns.iter().for_each(|&columns| measure(&args, n, columns));
    }
}
