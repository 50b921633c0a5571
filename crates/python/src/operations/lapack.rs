//! SciPy's xPOTRF and xTRSM, which are JAX's own kernels.
//!
//! A compiled program cannot be handed back to JAX. So under `accelerate()`, a matrix that fails or is not
//! ordinary is given to these, and gets what it would have got without choldiff.

use std::ffi::{c_char, c_int, c_void};
use std::sync::OnceLock;

use choldiff_blas::Uplo;
use choldiff_sweeps::rules::Gradient;
use choldiff_sweeps::storage::{Dense, Storage};
use choldiff_sweeps::{Scalar, conjugate, copied, real, zeros};
use pyo3::prelude::*;
use pyo3::types::PyCapsule;

use super::attributes::Flag;
use super::batch::{Batch, Member, OnFailure};
use super::failures::spoil_factor;
use crate::failure::Result;

type Letter<'a> = &'a c_char;
type Integer<'a> = &'a c_int;
type Potrf = unsafe extern "C" fn(Letter, Integer, *mut c_void, Integer, &mut c_int);
#[rustfmt::skip]
type Trsm = unsafe extern "C" fn(
    Letter, Letter, Letter, Letter, Integer, Integer,
    *const c_void, *const c_void, Integer, *mut c_void, Integer,
);

/// The routines for one scalar type.
#[derive(Clone, Copy)]
pub struct Lapack(Potrf, Trsm);

/// For the letters s, d, c and z.
static ROUTINES: OnceLock<[Lapack; 4]> = OnceLock::new();

/// Finds the routines in SciPy's modules for Cython, unless those have other integers than C's `int`.
#[pyfunction]
pub fn use_lapack(py: Python<'_>) -> PyResult<()> {
    let address = |module: &str, name: String, signature: &str| -> PyResult<_> {
        let table = py.import(format!("scipy.linalg.{module}"))?.getattr("__pyx_capi__")?;
        let capsule = table.get_item(name)?.cast_into::<PyCapsule>()?;
        // SAFETY: the name is a constant of the module, which Python never unloads.
        let name = capsule.name()?.map(|name| unsafe { name.as_cstr() });
        let is_known = name.is_some_and(|name| name.to_bytes().starts_with(signature.as_bytes()));
        Ok(is_known.then_some(capsule.pointer_checked(name)?.as_ptr()))
    };
    let mut found = Vec::new();
    for letter in ['s', 'd', 'c', 'z'] {
        let potrf = address("cython_lapack", format!("{letter}potrf"), "void (char *, int *,")?;
        let letters = "void (char *, char *, char *, char *, int *,";
        let trsm = address("cython_blas", format!("{letter}trsm"), letters)?;
        // SAFETY: the names of the capsules are the signatures of their functions.
        found.extend(potrf.zip(trsm).map(|(potrf, trsm)| unsafe {
            use std::mem::transmute;
            Lapack(transmute::<*mut c_void, Potrf>(potrf), transmute::<*mut c_void, Trsm>(trsm))
        }));
    }
    if let Ok(all) = found.try_into() {
        ROUTINES.get_or_init(|| all);
    }
    Ok(())
}

impl Lapack {
    /// The routines, if this batch's host asks for them.
    pub fn of<T: Scalar>(batch: &Batch) -> Option<Self> {
        let letter = 2 * usize::from(T::IS_COMPLEX) + usize::from(size_of::<T::Real>() == 8);
        ROUTINES.get().filter(|_| batch.on_failure == OnFailure::Lapack).map(|all| all[letter])
    }

    /// Writes the results of `Factor`.
    pub fn factor<T: Scalar>(self, storage: Dense, member: Member) -> Result {
        let mut l = zeros::<T>(storage.shape(), true)?;
        let (a, half) = (member.operand::<T>(0), T::with_re(real::<T>(0.5)));
        // JAX takes the Hermitian part in complex arithmetic, which makes NaN of infinity.
        let is_whole = member.batch.request().form != Gradient::Triangle;
        for ((i, j), to) in l.indexed_iter_mut() {
            if i == j || (i > j) == (storage.uplo == Uplo::Lower) {
                *to = if is_whole { (a[(i, j)] + a[(j, i)].conj()) * half } else { a[(i, j)] };
            }
        }
        let (n, mut info) = (storage.n as c_int, 0);
        // SAFETY: `l` is a square matrix of this order and type, with contiguous columns.
        unsafe { self.0(&letter(storage.uplo), &n, l.as_mut_ptr().cast(), &n.max(1), &mut info) };
        if info != 0 {
            spoil_factor(member.batch, storage, info, || true, l.view_mut());
        }
        member.result(0).assign(&l);
        member.filled(1, info);
        Ok(())
    }

    /// Writes the result of `Substitute`, which JAX asks for one triangle at a time.
    pub fn substitute<T: Scalar>(self, storage: Dense, member: Member) -> Result {
        let has = |flag| member.batch.request().is(flag);
        // The vectors of a solve from the right have been transposed.
        let (mut b, mut x) = (member.operand::<T>(1), member.result::<T>(0));
        if has(Flag::FromRight) {
            (b, x) = (b.reversed_axes(), x.reversed_axes());
        }
        let (mut a, mut b) = (copied(member.operand::<T>(0), true)?, copied(b, true)?);
        conjugate(has(Flag::Conjugated), &mut a);
        let choose = |flag, [yes, no]: [u8; 2]| if has(flag) { yes } else { no } as c_char;
        let [n, rows, columns] = [storage.n, b.nrows(), b.ncols()].map(|len| len as c_int);
        // SAFETY: both matrices are of this type and have contiguous columns. A is square, and B conforms.
        unsafe {
            self.1(
                &choose(Flag::FromRight, *b"RL"),
                &letter(storage.uplo),
                &choose(Flag::Transposed, *b"TN"),
                &choose(Flag::UnitDiagonal, *b"UN"),
                &rows,
                &columns,
                std::ptr::from_ref(&T::one()).cast(),
                a.as_ptr().cast(),
                &n.max(1),
                b.as_mut_ptr().cast(),
                &rows.max(1),
            );
        }
        x.assign(&b);
        Ok(())
    }
}

fn letter(uplo: Uplo) -> c_char {
    (if uplo == Uplo::Lower { b'L' } else { b'U' }) as c_char
}
