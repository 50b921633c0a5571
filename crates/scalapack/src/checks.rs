//! A process that left alone would have the others wait for it. So all check first, and together.

use std::ffi::c_int;

use choldiff_blas::Uplo;
use choldiff_sweeps::{Routine, bad_diagonal};
use ndarray::{Data, RawViewRepr};

use crate::descriptor::{COLUMN_BLOCK, CONTEXT, Descriptor, Place};
use crate::local::Local;
use crate::sweeps::Sweeper;
use crate::{Scalar, ffi};

/// A value, or a nonzero INFO.
pub type Info<T = ()> = Result<T, c_int>;

/// The INFO when some process has no memory to work in.
pub const NO_MEMORY: c_int = -1010;

/// The positions of N and of the two descriptors in the argument list.
const N: c_int = 2;
const FACTOR: c_int = 6;
const SENSITIVITY: c_int = 10;

/// `A, IA, JA, DESCA`.
#[derive(Clone, Copy)]
pub struct Operand<T> {
    pub data: *mut T,
    pub first: [c_int; 2],
    pub descriptor: Descriptor,
}

fn require(legal: bool, position: c_int) -> Info {
    if legal { Ok(()) } else { Err(-position) }
}

impl<T> Operand<T> {
    /// PxPOTRF's rules, as far as one process can tell, for the descriptor in position `at`.
    /// Returns whether this process holds any of the sub-matrix.
    fn check(&self, place: Place, n: c_int, at: c_int) -> Info<bool> {
        let (&Self { first: [i, j], descriptor, .. }, mut info) = (self, 0);
        require(descriptor.context == place.context, 100 * at + CONTEXT)?;
        // SAFETY: the routine only compares these numbers.
        unsafe { ffi::chk1mat_(&n, &N, &n, &N, &i, &j, &descriptor, &at, &mut info) };
        require(info == 0, -info)?;
        // That routine's own sum overflows.
        require((i.max(j) - 1).checked_add(n).is_some(), N)?;
        require((i - 1) % descriptor.block[0] == 0, at - 2)?;
        require((j - 1) % descriptor.block[1] == 0, at - 1)?;
        require(descriptor.block[0] == descriptor.block[1], 100 * at + COLUMN_BLOCK)?;
        let holds = [0, 1].into_iter().all(|axis| {
            let (cycle, start) = (descriptor.cycle(place, axis), self.first[axis] as usize - 1);
            cycle.count(start + n as usize) > cycle.count(start)
        });
        require(!holds || (!self.data.is_null() && self.data.is_aligned()), at - 3)?;
        Ok(holds)
    }

    /// # Safety
    ///
    /// It has been checked, and its array is as the descriptor says.
    pub unsafe fn local(self, place: Place, uplo: Uplo, n: c_int) -> Local<RawViewRepr<*mut T>> {
        // SAFETY: those checks are what it asks for.
        unsafe {
            Local::new(
                self.data,
                &self.descriptor,
                self.first.map(|k| k as usize - 1),
                place,
                uplo,
                n as usize,
            )
        }
    }
}

/// The first illegal argument that any process finds, or on which they disagree.
pub fn agree<T>(
    place: Place,
    uplo: Option<Uplo>,
    n: c_int,
    l: &Operand<T>,
    a: &Operand<T>,
    own: Info,
) -> Info {
    let (mut info, uplo) = (own.err().unwrap_or(0), c_int::from(uplo == Some(Uplo::Upper)));
    let ([il, jl], [ia, ja]) = (l.first, a.first);
    let descriptor = Descriptor { context: place.context, ..l.descriptor };
    // SAFETY: the context is a grid, and the routine only compares these numbers across it.
    #[rustfmt::skip]
    unsafe {
        ffi::pchk2mat_(
            &n, &N, &n, &N, &il, &jl, &descriptor, &FACTOR,
            &n, &N, &n, &N, &ia, &ja, &a.descriptor, &SENSITIVITY,
            &1, &uplo, &1, &mut info,
        );
    };
    require(info == 0, -info)
}

/// INFO = k for the first diagonal entry, on any process, that is not finite and positive.
pub fn diagonal<T: Scalar>(place: Place, l: &Local<impl Data<Elem = T>>) -> Info {
    let own =
        l.layout.panels().find_map(|panel| Some(panel.start + bad_diagonal(l.diagonal(&panel)?)?));
    match place.least(own.map_or(c_int::MAX, |index| index as c_int + 1)) {
        c_int::MAX => Ok(()),
        k => Err(k),
    }
}

/// Checks a call, and sweeps if all is well. `own` is what the caller has found already.
///
/// # Safety
///
/// The arrays are as their descriptors say if those are legal, the sensitivity may be written,
/// and the two sub-matrices do not overlap.
pub unsafe fn sweep<T: Scalar>(
    routine: Routine,
    uplo: Option<Uplo>,
    n: c_int,
    l: Operand<T>,
    a: Operand<T>,
    own: Info,
) -> Info {
    // A process with one good context can still tell the others, who would wait for it.
    let place = Place::of(l.descriptor.context).or_else(|| Place::of(a.descriptor.context));
    let place = place.ok_or(-(100 * FACTOR + CONTEXT))?;
    let local = || {
        require(uplo.is_some(), 1)?;
        let holds = l.check(place, n, FACTOR)? & a.check(place, n, SENSITIVITY)?;
        require(l.descriptor.block == a.descriptor.block, 100 * SENSITIVITY + COLUMN_BLOCK)?;
        require(!holds || (l.data, l.first) != (a.data, a.first), SENSITIVITY - 3)
    };
    agree(place, uplo, n, &l, &a, own.and_then(|()| local()))?;

    let uplo = uplo.ok_or(-1)?;
    // SAFETY: the descriptors are legal, and the caller vouches for the rest.
    let (l, a) = unsafe { (l.local(place, uplo, n).shared(), a.local(place, uplo, n).exclusive()) };
    diagonal(place, &l)?;
    let sweeper = Sweeper::new(a.layout).ok();
    let all_have_memory = place.least(if sweeper.is_some() { 2 } else { 1 }) == 2;
    let sweeper = sweeper.filter(|_| all_have_memory).ok_or(NO_MEMORY)?;
    match routine {
        Routine::Forward => sweeper.forward(l, a),
        Routine::Reverse => sweeper.reverse(l, a),
    }
    Ok(())
}
