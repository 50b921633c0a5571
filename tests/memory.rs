//! How much the sweeps allocate. This is a program of its own, because it counts every allocation.
//! It has no test harness, whose own thread would allocate meanwhile.

use choldiff::{Options, Routine, Uplo, potrf_fwd, potrf_rev};
use choldiff_harness::Rng;
use choldiff_harness::matrices::{random, random_factor};

#[global_allocator]
static HEAP: peak_alloc::PeakAlloc = peak_alloc::PeakAlloc;

/// The most bytes that either sweep holds at once, for either triangle and order of the factor.
fn extra_bytes(n: usize) -> usize {
    let rng = &mut Rng::with_seed(13);
    let (l, mut a) = (random_factor::<f64>(rng, n), random::<f64>(rng, (n, n)));
    let mut most = 0;
    for (l, uplo) in [(l.view(), Uplo::Lower), (l.t(), Uplo::Upper)] {
        for sweep in [potrf_fwd, potrf_rev] {
            HEAP.reset_peak_usage();
            let before = HEAP.current_usage();
            sweep(uplo, &l, &mut a).unwrap();
            most = most.max(HEAP.peak_usage() - before);
        }
    }
    most
}

/// Small sweeps allocate nothing, and large ones a panel at most.
fn main() {
    choldiff::set_threads(1);
    let crossover = Options::new().blocking::<f64>(Routine::Reverse, 1).unwrap().crossover();
    for n in [1, 5, 13, 32, crossover] {
        assert_eq!(extra_bytes(n), 0, "n = {n}");
    }
    // The first large call leaves the backend with its packing buffers.
    extra_bytes(600);
    let (n, bytes) = (1500, extra_bytes(1500));
    assert!(bytes <= 128 * n * size_of::<f64>(), "{bytes} bytes is more than 128 columns");
    println!("test result: ok. 1 passed; 0 failed");
}
