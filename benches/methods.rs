//! Every method and the second-order step, against the default sweep; and the Jacobian's growth.
//!
//! `cargo bench --bench methods -- 2000`, on one thread, with column-major lower storage.

use std::time::Duration;

use choldiff::{Factor, Gradient, Method, Options, Uplo::Lower};
use choldiff_harness::Rng;
use choldiff_harness::matrices::{random, random_positive};
use choldiff_harness::timing::{Contender, contender, race};
use choldiff_races::{efficiency, gemm};
use choldiff_sweeps::rules::Factored;
use choldiff_sweeps::storage::Dense;

fn methods(n: usize) {
    let rng = &mut Rng::with_seed(1);
    let sigma = random_positive::<f64>(rng, n).reversed_axes();
    let input = random::<f64>(rng, (n, n)).reversed_axes();
    let factor = Factor::new(&sigma, Lower).unwrap();
    let (l_dot, t) = (factor.fwd(&input).unwrap(), factor.rev(&input, Gradient::Triangle).unwrap());
    let both = (sigma.clone(), input.clone());

    let (mut names, mut contenders) = (Vec::new(), Vec::<Contender>::new());
    let mut enter = |name: String, contender| {
        names.push(name);
        contenders.push(contender);
    };
    for method in [Method::Automatic, Method::Blocked, Method::Hybrid, Method::Symbolic] {
        let sweeps = [Factor::fwd_in_place, Factor::rev_in_place];
        for (mode, sweep) in ["fwd", "rev"].into_iter().zip(sweeps) {
            let factor = factor.clone().with_options(Options::new().method(method));
            enter(
                format!("{method:?} {mode}"),
                contender(&input, 1, move |a| sweep(&factor, a).unwrap()),
            );
        }
    }
    let in_place = |a: &mut ndarray::Array2<f64>| {
        let storage = Dense { n: factor.order(), uplo: factor.uplo() };
        let in_place = Factored { storage, settings: Default::default(), l: factor.matrix() };
        in_place.rev_fwd(l_dot.view(), t.view(), a.view_mut()).unwrap();
    };
    enter("rev_fwd in place".into(), contender(&input, 1, in_place));
    let new = |a: &mut ndarray::Array2<f64>| {
        drop(factor.rev_fwd(&l_dot, &t, a, Gradient::Triangle).unwrap())
    };
    enter("rev_fwd to a new array".into(), contender(&input, 1, new));
    enter(
        "potrf then fwd".into(),
        contender(&both, 1, |(a, a_dot)| {
            choldiff::potrf(Lower, a).and_then(|()| choldiff::potrf_fwd(Lower, a, a_dot)).unwrap();
        }),
    );
    enter(
        "fused".into(),
        contender(&both, 1, |(a, a_dot)| {
            choldiff::potrf_fused(Lower, a, a_dot, Options::new()).unwrap();
        }),
    );
    enter(
        "gemm".into(),
        contender(&input, 1, |c| {
            gemm(sigma.view(), input.view(), c.view_mut());
        }),
    );

    let times = race(&mut contenders, 6, Duration::from_secs(5));
    println!("work,seconds,multiple_of_default,efficiency");
    for (name, time) in names.iter().zip(&times) {
        let default = times[usize::from(name.contains("rev"))];
        println!(
            "{name},{time:.4},{:.2},{:.2}",
            time / default,
            efficiency(*time, times[times.len() - 1])
        );
    }
}

fn jacobians() {
    let sizes = [70, 100, 140];
    let factor =
        |n| Factor::new(&random_positive::<f64>(&mut Rng::with_seed(1), n), Lower).unwrap();
    let factors = sizes.map(factor);
    let mut contenders =
        factors.each_ref().map(|f| contender(f, 1, |f| drop(f.jacobian().unwrap())));
    println!("jacobian_n,seconds,nanoseconds_over_n4");
    for (n, time) in sizes.into_iter().zip(race(&mut contenders, 3, Duration::ZERO)) {
        println!("{n},{time:.4},{:.2}", 1e9 * time / (n as f64).powi(4));
    }
}

fn main() {
    let n = std::env::args().find_map(|arg| arg.parse().ok()).unwrap_or(2000);
    choldiff::set_threads(1);
    println!("# {}, n = {n}", choldiff::backend());
    // First, while the heap is small, so that every size pays for fresh pages.
    jacobians();
    methods(n);
}
