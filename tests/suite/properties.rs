//! Seeded properties over sizes and strides, and callers on several threads.

use choldiff::{Options, Uplo};
use choldiff_harness::layout::Layout;
use choldiff_harness::matrices::{random, random_factor, random_positive};
use choldiff_harness::residual::{THRESHOLD, factorization};
use choldiff_harness::{Rng, for_each_type};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::common::{Setup, TRIANGLES, Tested, all_options};

fn layout() -> impl Strategy<Value = Layout> {
    let step = || select(&[1, 1, 1, -1, 2, -3][..]);
    (any::<bool>(), [step(), step()], 0..3usize).prop_map(|(column_major, steps, padding)| Layout {
        column_major,
        steps,
        padding,
    })
}

fn setup() -> impl Strategy<Value = Setup> {
    let options = (select(all_options()), proptest::option::of(1..100usize));
    (select(&TRIANGLES[..]), options, layout(), layout()).prop_map(
        |(uplo, (options, nb), factor, sensitivity)| Setup {
            uplo,
            options: nb.map_or(options, |nb| options.block_size(nb)),
            factor,
            sensitivity,
        },
    )
}

fn solves<T: Tested>(n: usize, seed: u64, setup: Setup) {
    let rng = &mut Rng::with_seed(seed);
    let sigma = random_positive::<T>(rng, n);
    let l = setup.potrf(&sigma);
    assert!(factorization(&sigma, &l) < THRESHOLD);
    setup.check(&l, &random(rng, (n, n)), &seed);
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 300,
        rng_seed: RngSeed::Fixed(2016),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_strides_work(n in 0..110usize, seed: u64, setup in setup()) {
        for_each_type!(solves(n, seed, setup));
    }
}

#[test]
fn a_block_larger_than_the_kernels_take_is_halved() {
    for (n, nb) in [(1100, 600), (700, usize::MAX)] {
        let setup = Setup::new(Uplo::Lower, Options::new().block_size(nb));
        solves::<f64>(n, 1, Setup { factor: Layout::ROWS, ..setup });
    }
}

#[test]
fn concurrent_callers_get_correct_results() {
    std::thread::scope(|scope| {
        for (seed, n) in [5, 40, 200, 530, 540, 560].into_iter().enumerate() {
            scope.spawn(move || {
                let rng = &mut Rng::with_seed(seed as u64);
                let (l, input) = (random_factor::<f64>(rng, n), random(rng, (n, n)));
                let setup = Setup::new(TRIANGLES[seed % 2], Options::new());
                (0..(2000 / n)).for_each(|_| setup.check(&l, &input, &"concurrent"));
            });
        }
    });
}
