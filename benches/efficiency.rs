//! The sweeps against gemm: efficiency is (time of an n×n×n gemm ÷ 3) ÷ (time of the sweep).

use std::time::Duration;

use choldiff::{Factor, Options, Scalar, Uplo};
use choldiff_blas::{Op, gemm};
use choldiff_harness::matrices::{random, random_factor};
use choldiff_harness::timing::{contender, copies_for, race};
use choldiff_harness::{Complex32, Complex64, Number, Rng};
use clap::Parser;

/// Prints CSV. Storage is column-major; row-major lower runs as upper does here.
#[derive(Parser)]
struct Args {
    #[arg(long, value_delimiter = ',', default_value = "128,256,500,1000,2000,4000")]
    sizes: Vec<usize>,
    #[arg(long, value_delimiter = ',', default_value = "f64", value_parser = ["f32", "f64", "c32", "c64"])]
    types: Vec<String>,
    /// Block sizes to race. 0 is the tuned one, and n or more gives the recursive order.
    #[arg(long, value_delimiter = ',', default_value = "0")]
    nb: Vec<usize>,
    #[arg(long, default_value_t = 1)]
    threads: usize,
    /// The least time to spend on each size.
    #[arg(long, default_value_t = 2.0)]
    seconds: f64,
    /// The least number of times to run each contender.
    #[arg(long, default_value_t = 3)]
    rounds: usize,
    /// Passed by `cargo bench`.
    #[arg(long, hide = true)]
    bench: bool,
}

fn measure<T: Scalar + Number>(args: &Args, n: usize) {
    let rng = &mut Rng::with_seed(1);
    let u = random_factor::<T>(rng, n).reversed_axes();
    let l = u.as_standard_layout().reversed_axes();
    let (a, b) =
        (random::<T>(rng, (n, n)).reversed_axes(), random::<T>(rng, (n, n)).reversed_axes());

    let (one, copies) = (T::one(), copies_for(n));
    let mut contenders = vec![contender(&a, copies, |c| {
        gemm(Op::Plain, Op::Plain, one, a.view(), b.view(), one, c.view_mut()).unwrap();
    })];
    for &nb in &args.nb {
        let options = if nb == 0 { Options::new() } else { Options::new().block_size(nb) };
        for sweep in [Factor::fwd_in_place, Factor::rev_in_place] {
            for (factor, uplo) in [(l.view(), Uplo::Lower), (u.view(), Uplo::Upper)] {
                let factor = Factor::from_factor(factor, uplo).unwrap().with_options(options);
                contenders.push(contender(&a, copies, move |a| sweep(&factor, a).unwrap()));
            }
        }
    }
    let times = race(&mut contenders, args.rounds, Duration::from_secs_f64(args.seconds));

    let flops = 2.0 * (n as f64).powi(3) * if T::HAS_IM { 4.0 } else { 1.0 };
    for (nb, sweeps) in args.nb.iter().zip(times[1..].chunks(4)) {
        print!("{},{n},{nb},{:.1}", T::NAME, flops / times[0] / 1e9);
        sweeps.iter().for_each(|time| print!(",{:.2}", times[0] / 3.0 / time));
        println!();
    }
}

fn main() {
    let args = Args::parse();
    choldiff::set_threads(args.threads);
    println!("# {}, threads: {}", choldiff::backend(), choldiff::threads());
    println!("type,n,nb,gemm_gflops,fwd_lower,fwd_upper,rev_lower,rev_upper");
    for name in &args.types {
        let measure = match name.as_str() {
            "f32" => measure::<f32>,
            "f64" => measure::<f64>,
            "c32" => measure::<Complex32>,
            _ => measure::<Complex64>,
        };
        args.sizes.iter().for_each(|&n| measure(&args, n));
    }
}
