//! A block tridiagonal factorization and sweep, against those of the band that holds the matrix.

use std::time::Duration;

use choldiff::Uplo::Lower;
use choldiff::{banded, block_tridiagonal};
use choldiff_harness::Rng;
use choldiff_harness::matrices::random;
use choldiff_harness::timing::{contender, race};
use clap::Parser;
use ndarray::{Array2, Array4, ShapeBuilder};

/// Prints CSV, in nanoseconds for each block. Both work in place, on one thread.
#[derive(Parser)]
struct Args {
    /// The orders of a block.
    #[arg(long, value_delimiter = ',', default_value = "2,4,6,8,16,32,64")]
    sizes: Vec<usize>,
    /// The order of the matrix.
    #[arg(long, default_value_t = 8192)]
    order: usize,
    /// The time to spend on each line.
    #[arg(long, default_value_t = 0.5)]
    seconds: f64,
    /// Passed by `cargo bench`.
    #[arg(long, hide = true)]
    bench: bool,
}

fn measure(args: &Args, d: usize) {
    let (count, block) = (args.order.div_ceil(d), random::<f64>(&mut Rng::with_seed(1), (d, d)));
    let entry = |i: usize, j: usize| if i == j { 4.0 * d as f64 } else { block[(i % d, j % d)] };
    let blocks =
        Array4::from_shape_fn((1, 2 * count - 1, d, d), |(_, t, i, j)| entry(i + t / count * d, j));
    let band = Array2::from_shape_fn((2 * d, count * d).f(), |(k, j)| {
        if j % d + k < 2 * d { entry(j + k, j) } else { 0.0 }
    });
    let (mut l, mut banded_l) = (blocks.clone(), band.clone());
    block_tridiagonal::factor_batch(&mut l).and(banded::pbtrf(Lower, &mut banded_l)).unwrap();
    let mut contenders = [
        contender(&blocks, 1, |a| block_tridiagonal::factor_batch(a).unwrap()),
        contender(&blocks, 1, |a| block_tridiagonal::fwd_batch(&l, a).unwrap()),
        contender(&blocks, 1, |a| block_tridiagonal::rev_batch(&l, a).unwrap()),
        contender(&band, 1, |a| banded::pbtrf(Lower, a).unwrap()),
        contender(&band, 1, |a| banded::pbtrf_fwd(Lower, &banded_l, a).unwrap()),
        contender(&band, 1, |a| banded::pbtrf_rev(Lower, &banded_l, a).unwrap()),
    ];
    let t = race(&mut contenders, 3, Duration::from_secs_f64(args.seconds));
    print!("{d}");
    t.iter().for_each(|time| print!(",{:.0}", time / count as f64 * 1e9));
    println!(",{:.2},{:.2}", (t[3] + t[4]) / (t[0] + t[1]), (t[3] + t[5]) / (t[0] + t[2]));
}

fn main() {
    let args = Args::parse();
    choldiff::set_threads(1);
    println!("# {}", choldiff::backend());
    println!("d,factor,fwd,rev,band_factor,band_fwd,band_rev,gain_with_fwd,gain_with_rev");
    args.sizes.iter().for_each(|&d| measure(&args, d));
}
