//! OpenBLAS or MKL as a rival. It is loaded at run time, so that it can race any backend.
//!
//! Every matrix must be column-major, and square unless it is a band, and a vector as long as its side.

#![allow(dead_code, reason = "each benchmark calls only some of the routines")]

use std::ffi::{CStr, c_char};

use libloading::Library;
use ndarray::{Array1, Array2};

type Int<'a> = &'a i32;
type Triangle = unsafe extern "C" fn(&u8, Int, *mut f64, Int, &mut i32, usize);
type Trtri = unsafe extern "C" fn(&u8, &u8, &i32, *mut f64, &i32, &mut i32, usize, usize);
type Potrs = unsafe extern "C" fn(&u8, Int, Int, *const f64, Int, *mut f64, Int, &mut i32, usize);
type Pbtrf = unsafe extern "C" fn(&u8, Int, Int, *mut f64, Int, &mut i32, usize);
type Pbtrs =
    unsafe extern "C" fn(&u8, Int, Int, Int, *const f64, Int, *mut f64, Int, &mut i32, usize);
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

pub struct Lapack {
    potrf: Triangle,
    potri: Triangle,
    trtri: Trtri,
    potrs: Potrs,
    pbtrf: Pbtrf,
    pbtrs: Pbtrs,
    pstrf: Pstrf,
    gemm: Gemm,
    set_threads: extern "C" fn(i32),
    /// The library, and the kernel that OpenBLAS chose.
    pub name: String,
}

fn order(a: &Array2<f64>) -> i32 {
    assert!(a.is_square() && (a.strides() == [1, a.nrows() as isize] || a.len() == 1));
    a.nrows() as i32
}

impl Lapack {
    /// On one thread.
    pub fn load(name: &str) -> Result<Self, libloading::Error> {
        // SAFETY: loading either library runs nothing but its own start-up, and it is never unloaded.
        // These are the signatures of its routines, and the kernel's name is a static string.
        let library = unsafe {
            let library = Box::leak(Box::new(Library::new(name)?));
            let kernel = library.get::<extern "C" fn() -> *const c_char>(b"openblas_get_corename");
            let kernel = kernel.map(|name| CStr::from_ptr(name()).to_string_lossy());
            Self {
                potrf: *library.get(b"dpotrf_")?,
                potri: *library.get(b"dpotri_")?,
                trtri: *library.get(b"dtrtri_")?,
                potrs: *library.get(b"dpotrs_")?,
                pbtrf: *library.get(b"dpbtrf_")?,
                pbtrs: *library.get(b"dpbtrs_")?,
                pstrf: *library.get(b"dpstrf_")?,
                gemm: *library.get(b"dgemm_")?,
                set_threads: *library
                    .get(b"openblas_set_num_threads")
                    .or_else(|_| library.get(b"MKL_Set_Num_Threads"))?,
                name: kernel.map_or("MKL".into(), |kernel| format!("OpenBLAS's {kernel} kernel")),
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
    pub fn trtri(&self, uplo: u8, a: &mut Array2<f64>) {
        let (n, mut info) = (order(a), 0);
        // SAFETY: the matrix is square, with contiguous columns.
        unsafe { (self.trtri)(&uplo, &b'N', &n, a.as_mut_ptr(), &n, &mut info, 1, 1) };
        assert_eq!(info, 0);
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

    pub fn pbtrs(&self, uplo: u8, l: &Array2<f64>, b: &mut Array1<f64>) {
        assert!(l.t().is_standard_layout() && b.is_standard_layout() && b.len() == l.ncols());
        let (rows, n) = (l.nrows() as i32, l.ncols() as i32);
        // SAFETY: both are dense and of these shapes.
        unsafe {
            (self.pbtrs)(
                &uplo,
                &n,
                &(rows - 1),
                &1,
                l.as_ptr(),
                &rows,
                b.as_mut_ptr(),
                &n,
                &mut 0,
                1,
            )
        };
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
