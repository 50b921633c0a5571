//! The heap that a sweep holds beside its operands, as a share of one matrix.
//!
//! `cargo bench --bench memory -- 4000`. A system BLAS's own buffers are not on this heap.

use choldiff::{Uplo, potrf_fwd, potrf_rev};
use choldiff_harness::Rng;
use choldiff_harness::matrices::{random, random_factor};

#[global_allocator]
static HEAP: peak_alloc::PeakAlloc = peak_alloc::PeakAlloc;

fn main() {
    let n = std::env::args().find_map(|arg| arg.parse().ok()).unwrap_or(4000);
    choldiff::set_threads(1);
    println!("# {}, n = {n}", choldiff::backend());
    println!("sweep,layouts,kept_bytes,extra_bytes,percent_of_a_matrix");
    let rng = &mut Rng::with_seed(1);
    let (l, input) = (random_factor::<f64>(rng, n), random::<f64>(rng, (n, n)));
    for (l, uplo, layouts) in [(l.view(), Uplo::Lower, "same"), (l.t(), Uplo::Upper, "different")] {
        for (name, sweep) in ["forward", "reverse"].into_iter().zip([potrf_fwd, potrf_rev]) {
            let mut a = input.clone();
            let before = HEAP.current_usage();
            HEAP.reset_peak_usage();
            sweep(uplo, &l, &mut a).unwrap();
            // What stays allocated is the backend's packing buffer, which later calls reuse.
            let (kept, extra) =
                (HEAP.current_usage() - before, HEAP.peak_usage() - HEAP.current_usage());
            println!(
                "{name},{layouts},{kept},{extra},{:.2}",
                100.0 * extra as f64 / (8 * n * n) as f64
            );
        }
    }
}
