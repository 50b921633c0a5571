//! CHOLMOD as a rival.

use std::error::Error;

use choldiff::sparse::Matrix;

use crate::glue::{self, narrow};

pub struct Cholmod {
    analyze: unsafe extern "C" fn(i32, *const i32, *const i32, *const f64, *mut i32) -> f64,
    factor: unsafe extern "C" fn() -> i32,
    order: unsafe extern "C" fn() -> i32,
}

impl Cholmod {
    /// It needs a C compiler, and Debian's `libsuitesparse-dev` or the like.
    pub fn load() -> Result<Self, Box<dyn Error>> {
        let flags = ["-O2", "-I/usr/include/suitesparse", "-lcholmod"];
        let library = glue::load("cc", "cholmod/rival.c", &flags)?;
        // SAFETY: these are the signatures in that file, which is never unloaded.
        unsafe {
            Ok(Self {
                analyze: *library.get(b"rival_analyze")?,
                factor: *library.get(b"rival_factor")?,
                order: *library.get(b"rival_order")?,
            })
        }
    }

    /// Takes a lower triangle in columns. Returns its flops, and a function that factors it and one that
    /// orders and analyses it again.
    pub fn analyze(&mut self, a: &Matrix<f64>, permutation: &[usize]) -> (f64, [impl Fn(); 2]) {
        assert_eq!(permutation.len(), a.order());
        let [pointers, rows, mut order] = [a.pointers(), a.indices(), permutation].map(narrow);
        // SAFETY: the arrays have the lengths that the pointers give, and are copied.
        let flops = unsafe {
            (self.analyze)(
                order.len() as i32,
                pointers.as_ptr(),
                rows.as_ptr(),
                a.values().as_ptr(),
                order.as_mut_ptr(),
            )
        };
        // SAFETY: there is an analysis, which the borrow keeps.
        (flops, [&self.factor, &self.order].map(|call| move || assert_eq!(unsafe { call() }, 0)))
    }
}
