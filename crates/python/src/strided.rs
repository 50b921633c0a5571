//! Arrays that a framework lends by address.

use choldiff_sweeps::{Job, Scalar, Settings};
use ndarray::{ArrayViewD, ArrayViewMutD, IxDyn, ShapeBuilder, StrideShape};
use num_complex::{Complex32, Complex64};
use num_traits::NumCast;

use crate::batches::{self, Failures};
use crate::failure::{Failure, Result};

/// The scalar types, by LAPACK's letters.
#[derive(Clone, Copy, PartialEq)]
pub enum Letter {
    S,
    D,
    C,
    Z,
}

/// An address, a shape, and strides in elements.
pub struct Strided(pub *mut u8, pub Vec<usize>, pub Vec<usize>);

impl Strided {
    fn parts<T>(&self) -> Result<(StrideShape<IxDyn>, *mut T)> {
        let (Self(_, shape, strides), start) = (self, self.0.cast::<T>());
        let is_sound = shape.len() == strides.len() && !start.is_null() && start.is_aligned();
        is_sound.then(|| (IxDyn(shape).strides(IxDyn(strides)), start)).ok_or(Failure::Internal)
    }
}

/// [`batches::run`] on L, X and the result. Both parts of a complex filler have the given value.
///
/// # Safety
///
/// The arrays must be of that type. The first two may be read, and the last may be written and
/// overlaps nothing.
pub unsafe fn run(
    job: Job,
    settings: Settings,
    letter: Letter,
    arrays: &[Strided; 3],
    filler: Option<f64>,
) -> Result<Failures> {
    unsafe fn typed<T: Scalar>(
        job: Job,
        settings: Settings,
        [l, x, out]: &[Strided; 3],
        filler: Option<f64>,
    ) -> Result<Failures> {
        let filler = filler.and_then(<T::Real as NumCast>::from).map(|x| T::from_parts(x, x));
        let [l, x, out] = [l.parts()?, x.parts()?, out.parts()?];
        // SAFETY: the pointers are aligned and not null, and the rest is the outer function's contract.
        let (inputs, out) = unsafe {
            (
                [l, x].map(|(shape, start)| ArrayViewD::from_shape_ptr(shape, start)),
                ArrayViewMutD::from_shape_ptr(out.0, out.1),
            )
        };
        batches::run(job, settings, inputs, out, filler)
    }
    if arrays[2].1.contains(&0) {
        return Ok(Failures::new());
    }
    let typed = match letter {
        Letter::S => typed::<f32>,
        Letter::D => typed::<f64>,
        Letter::C => typed::<Complex32>,
        Letter::Z => typed::<Complex64>,
    };
    // SAFETY: the same.
    unsafe { typed(job, settings, arrays, filler) }
}
