//! With no memory to be had, a call gives an error and has written nothing, or succeeds without.
//! This is a program of its own, because it refuses allocations.

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use choldiff::{Error, Factor, Gradient, Method, Options, Uplo::Lower};
use choldiff_harness::Rng;
use choldiff_harness::matrices::random_positive;
use choldiff_sweeps::{Plan, Settings, Worker};
use ndarray::{Array2, Axis};

static IS_FULL: AtomicBool = AtomicBool::new(false);

struct Heap;

// SAFETY: it passes each call on to the system's allocator, or fails.
unsafe impl GlobalAlloc for Heap {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's contract is the same.
        if IS_FULL.load(Relaxed) { std::ptr::null_mut() } else { unsafe { System.alloc(layout) } }
    }

    unsafe fn dealloc(&self, memory: *mut u8, layout: Layout) {
        // SAFETY: the same.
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

fn main() {
    let sigma = random_positive::<f64>(&mut Rng::with_seed(1), 700);
    choldiff::set_threads(1);
    let f = Factor::new(&sigma, Lower).unwrap();
    let by = |method| f.clone().with_options(Options::new().method(method));
    let [unblocked, symbolic, hybrid] =
        [Method::Unblocked, Method::Symbolic, Method::Hybrid].map(by);
    let in_place: [Call; 5] = [
        &|a| choldiff::potrf(Lower, a),
        &|a| f.fwd_in_place(a),
        &|a| f.rev_in_place(a),
        &|a| choldiff::potrf_batch(Lower, &mut a.view_mut().insert_axis(Axis(0))),
        &|a| {
            choldiff::potrf_rev_batch(
                Lower,
                &f.matrix().insert_axis(Axis(0)),
                &mut a.view_mut().insert_axis(Axis(0)),
            )
        },
    ];
    let allocating: [Call; 6] = [
        &|a| unblocked.fwd_in_place(a),
        &|a| symbolic.rev_in_place(a),
        &|a| hybrid.fwd_in_place(a),
        &|a| f.rev_add(&sigma, Gradient::Symmetric, a),
        &|a| f.solve_rev(&sigma, &sigma, a).map(drop),
        &|a| f.inverse_rev(&sigma, &sigma, a),
    ];
    assert!(in_place.iter().all(|call| succeeds(&sigma, call)));
    assert!(!allocating.iter().any(|call| succeeds(&sigma, call)));

    // As when another thread is in a call, and has the room that was kept.
    let other = Worker::new(Plan::of_sweep::<f64>(Settings::default(), 700)).unwrap();
    assert!(!in_place.iter().any(|call| succeeds(&sigma, call)));
    drop(other);
    println!("test result: ok. 1 passed; 0 failed");
}
