//! The sweeps against gemm: efficiency is (time of an n×n×n gemm ÷ 3) ÷ (time of the sweep).

use std::time::Duration;

use choldiff::{Options, Routine, Scalar, Uplo};
use choldiff_harness::races::{Work, best_times, efficiency};
use choldiff_harness::{Complex32, Complex64, Number};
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
    let mut works = vec![Work::Gemm];
    for &nb in &args.nb {
        let options = if nb == 0 { Options::new() } else { Options::new().block_size(nb) };
        for routine in [Routine::Forward, Routine::Reverse] {
            works
                .extend([Uplo::Lower, Uplo::Upper].map(|uplo| Work::Sweep(routine, uplo, options)));
        }
    }
    let times = best_times::<T>(n, &works, args.rounds, Duration::from_secs_f64(args.seconds));
    for (nb, sweeps) in args.nb.iter().zip(times[1..].chunks(4)) {
        print!("{},{n},{nb},{:.1}", T::NAME, Work::Gemm.flops::<T>(n) / times[0] / 1e9);
        sweeps.iter().for_each(|&time| print!(",{:.2}", efficiency(time, times[0])));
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
