//! With no memory to be had, a call gives an error and has written nothing, or succeeds without.
//! This is a program of its own, because it refuses allocations.

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use choldiff::{Error, Factor, Gradient, Method, Options, Sign, Uplo::Lower};
use choldiff_harness::Rng;
use choldiff_harness::matrices::random_positive;
use choldiff_sweeps::{Plan, Settings, Workspace};
use ndarray::{Array2, Axis};

static IS_FULL: AtomicBool = AtomicBool::new(false);

struct Heap;

// SAFETY: it passes each call on to the system's allocator, or fails.
unsafe impl GlobalAlloc for Heap {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller vouches that the layout is not empty.
        if IS_FULL.load(Relaxed) { std::ptr::null_mut() } else { unsafe { System.alloc(layout) } }
    }

    unsafe fn dealloc(&self, memory: *mut u8, layout: Layout) {
        // SAFETY: the memory came from `alloc`, and so from the system's allocator, with this layout.
        unsafe { System.dealloc(memory, layout) }
    }
}

#[global_allocator]
static HEAP: Heap = Heap;

type Call<'a> = &'a dyn Fn(&mut Array2<f64>) -> Result<(), Error>;

/// Whether `call` succeeds with a full heap. If not, it must say why and leave its operand whole.
fn succeeds(input: &Array2<f64>, call: Call) -> bool {
    let mut a = input.clone();
    IS_FULL.store(true, Relaxed);
    let result = call(&mut a);
    IS_FULL.store(false, Relaxed);
    assert!(if result.is_ok() {
        a != input
    } else {
        matches!(result, Err(Error::OutOfMemory { .. })) && a == input
    });
    result.is_ok()
}

#[cfg(feature = "sparse")]
fn sparse_calls_fail_cleanly() {
    use choldiff::sparse::{Factor, Fault, Matrix};
    use choldiff_harness::{Rng, graphs};
    // A sweep needs memory when there are several supernodes.
    let entries = graphs::positive::<f64>(&mut Rng::with_seed(1), 216, &graphs::grid(&[6, 6, 6]));
    let (pointers, rows, values) = graphs::compressed(216, &entries);
    let a = Matrix::from_columns(216, &pointers, &rows, values).unwrap();
    let factor = Factor::new(&a).unwrap();
    let mut x = factor.fwd(&a).unwrap();
    IS_FULL.store(true, Relaxed);
    let errors = [
        Factor::new(&a).err(),
        factor.refactor(&a).err(),
        factor.matrix().err(),
        factor.rev_in_place(&mut x).err(),
    ];
    IS_FULL.store(false, Relaxed);
    for error in errors {
        let is_memory =
            matches!(error, Some(Error::Sparse(Fault::NoMemory) | Error::OutOfMemory { .. }));
        assert!(is_memory, "{error:?}");
    }
    assert_eq!(x.to_matrix(), factor.fwd(&a).unwrap().to_matrix());
}

fn main() {
    let sigma = random_positive::<f64>(&mut Rng::with_seed(1), 700);
    choldiff::set_threads(1);
    let f = Factor::new(&sigma, Lower).unwrap();
    let by = |method| f.clone().with_options(Options::new().method(method));
    let [unblocked, symbolic, hybrid] =
        [Method::Unblocked, Method::Symbolic, Method::Hybrid].map(by);
    let in_place: [Call; 6] = [
        &|a| choldiff::potrf(Lower, a),
        &|a| f.fwd_in_place(a),
        &|a| f.rev_in_place(a),
        &|a| choldiff::potrf_batch(Lower, &mut a.view_mut().insert_axis(Axis(0))),
        &|a| {
            let (l, b) = (f.matrix().insert_axis(Axis(0)), &mut a.view_mut().insert_axis(Axis(0)));
            choldiff::solve_batch(choldiff::Solve::Full, Lower, &l, b)
        },
        &|a| {
            choldiff::potrf_rev_batch(
                Lower,
                &f.matrix().insert_axis(Axis(0)),
                &mut a.view_mut().insert_axis(Axis(0)),
            )
        },
    ];
    let band = choldiff::banded::Factor::from_factor(sigma.mapv(f64::abs), Lower).unwrap();
    let pivots: Vec<_> = (0..700).rev().collect();
    let allocating: [Call; 14] = [
        &|a| choldiff::pstrf(Lower, a, None, None).map(drop),
        &|a| choldiff::pstrf_rev(Lower, &f.matrix(), &pivots, 300, a),
        &|a| Factor::jittered(a, Lower, None).map(drop),
        &|a| f.update_fwd(Sign::Plus, &sigma, &f, &sigma, a),
        &|_| f.rcond(None).map(drop),
        &|a| choldiff::banded::pbtrf(Lower, a),
        &|a| band.rev_in_place(a),
        &|a| band.solve_rev(&sigma, &sigma, a).map(drop),
        &|a| unblocked.fwd_in_place(a),
        &|a| symbolic.rev_in_place(a),
        &|a| hybrid.fwd_in_place(a),
        &|a| f.rev_add(&sigma, Gradient::Symmetric, a),
        &|a| f.solve_rev(&sigma, &sigma, a).map(drop),
        &|a| f.inverse_rev(&sigma, &sigma, a),
    ];
    assert!(in_place.iter().all(|call| succeeds(&sigma, call)));
    assert!(!allocating.iter().any(|call| succeeds(&sigma, call)));

    #[cfg(feature = "sparse")]
    sparse_calls_fail_cleanly();

    // As when another thread is in a call, and has the buffer that was kept.
    let other = Workspace::new(Plan::of_sweep::<f64>(Settings::default(), 700)).unwrap();
    assert!(!in_place.iter().any(|call| succeeds(&sigma, call)));
    drop(other);
    println!("test result: ok. 1 passed; 0 failed");
}
