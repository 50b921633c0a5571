//! OpenBLAS as a rival. It is loaded at run time, so that it can race any backend.
//!
//! Every matrix must be column-major, and square unless it is a band, and a vector as long as its side.

#![allow(dead_code, reason = "each benchmark calls only some of the routines")]

use std::ffi::{CStr, c_char};

use libloading::Library;
use ndarray::{Array1, Array2};

type Int<'a> = &'a i32;
type Triangle = unsafe extern "C" fn(&u8, Int, *mut f64, Int, &mut i32, usize);
type Potrs = unsafe extern "C" fn(&u8, Int, Int, *const f64, Int, *mut f64, Int, &mut i32, usize);
type Pbtrf = unsafe extern "C" fn(&u8, Int, Int, *mut f64, Int, &mut i32, usize);
type Pstrf = unsafe extern "C" fn(
    &u8,
    Int,
    *mut f64,
    Int,
    *mut i32,
    &mut i32,
    &f64,
    *mut f64,
    &mut i32,
    usize,
);
type Gemm = unsafe extern "C" fn(
    &u8,
    &u8,
    Int,
    Int,
    Int,
    &f64,
    *const f64,
    Int,
    *const f64,
    Int,
    &f64,
    *mut f64,
    Int,
    usize,
    usize,
);

pub struct OpenBlas {
    potrf: Triangle,
    potri: Triangle,
    potrs: Potrs,
    pbtrf: Pbtrf,
    pstrf: Pstrf,
    gemm: Gemm,
    set_threads: extern "C" fn(i32),
    /// The name of the kernel that it chose.
    pub kernel: String,
}

fn order(a: &Array2<f64>) -> i32 {
    assert!(a.is_square() && (a.strides() == [1, a.nrows() as isize] || a.len() == 1));
    a.nrows() as i32
}

impl OpenBlas {
    /// On one thread.
    pub fn load(name: &str) -> Result<Self, libloading::Error> {
        // SAFETY: loading OpenBLAS runs nothing but its own start-up, and it is never unloaded.
        // These are the signatures of its routines, and the kernel's name is a static string.
        let library = unsafe {
            let library = Box::leak(Box::new(Library::new(name)?));
            let kernel =
                library.get::<extern "C" fn() -> *const c_char>(b"openblas_get_corename")?();
            Self {
                potrf: *library.get(b"dpotrf_")?,
                potri: *library.get(b"dpotri_")?,
                potrs: *library.get(b"dpotrs_")?,
                pbtrf: *library.get(b"dpbtrf_")?,
                pstrf: *library.get(b"dpstrf_")?,
                gemm: *library.get(b"dgemm_")?,
                set_threads: *library.get(b"openblas_set_num_threads")?,
                kernel: CStr::from_ptr(kernel).to_string_lossy().into_owned(),
            }
        };
        library.set_threads(1);
        Ok(library)
    }

    pub fn set_threads(&self, threads: usize) {
        (self.set_threads)(threads as i32);
    }

    #[inline]
    fn on_triangle(routine: Triangle, uplo: u8, a: &mut Array2<f64>) {
        let (n, mut info) = (order(a), 0);
        // SAFETY: the matrix is dense and of this order.
        unsafe { routine(&uplo, &n, a.as_mut_ptr(), &n, &mut info, 1) };
        assert_eq!(info, 0);
    }

    #[inline]
    pub fn potrf(&self, uplo: u8, a: &mut Array2<f64>) {
        Self::on_triangle(self.potrf, uplo, a);
    }

    #[inline]
    pub fn potri(&self, uplo: u8, a: &mut Array2<f64>) {
        Self::on_triangle(self.potri, uplo, a);
    }

    #[inline]
    pub fn potrs(&self, uplo: u8, l: &Array2<f64>, b: &mut Array1<f64>) {
        let n = order(l);
        assert!(b.len() == l.nrows() && b.is_standard_layout());
        // SAFETY: both are dense and of this order.
        unsafe { (self.potrs)(&uplo, &n, &1, l.as_ptr(), &n, b.as_mut_ptr(), &n, &mut 0, 1) };
    }

    pub fn pbtrf(&self, uplo: u8, ab: &mut Array2<f64>) {
        assert!(ab.t().is_standard_layout() && !ab.is_empty());
        let (rows, n, mut info) = (ab.nrows() as i32, ab.ncols() as i32, 0);
        // SAFETY: the array is dense and of this shape.
        unsafe { (self.pbtrf)(&uplo, &n, &(rows - 1), ab.as_mut_ptr(), &rows, &mut info, 1) };
        assert_eq!(info, 0);
    }

    /// Returns the rank.
    pub fn pstrf(&self, uplo: u8, a: &mut Array2<f64>, tol: f64) -> usize {
        let (n, mut rank) = (order(a), 0);
        let (mut pivots, mut work) = (vec![0; a.nrows()], vec![0.0; 2 * a.nrows()]);
        let (a, pivots, work) = (a.as_mut_ptr(), pivots.as_mut_ptr(), work.as_mut_ptr());
        // SAFETY: the matrix is dense and of this order, and the lists are as long as LAPACK asks.
        unsafe { (self.pstrf)(&uplo, &n, a, &n, pivots, &mut rank, &tol, work, &mut 0, 1) };
        rank as usize
    }

    /// C ← C + A A.
    pub fn square(&self, a: &Array2<f64>, c: &mut Array2<f64>) {
        let (n, a) = (&order(a), a.as_ptr());
        assert_eq!(order(c), *n);
        // SAFETY: both are dense and of this order.
        unsafe {
            (self.gemm)(&b'N', &b'N', n, n, n, &1.0, a, n, a, n, &1.0, c.as_mut_ptr(), n, 1, 1)
        };
    }
}
