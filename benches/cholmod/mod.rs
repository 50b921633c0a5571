//! CHOLMOD as a rival. Its glue is compiled and loaded at run time, so that nothing depends on it.

use std::error::Error;
use std::process::Command;

use choldiff::sparse::Matrix;
use libloading::Library;

pub struct Cholmod {
    analyze: unsafe extern "C" fn(i32, *const i32, *const i32, *const f64, *mut i32) -> f64,
    factor: unsafe extern "C" fn() -> i32,
}

impl Cholmod {
    /// It needs a C compiler, and Debian's `libsuitesparse-dev` or the like.
    pub fn load() -> Result<Self, Box<dyn Error>> {
        let (source, built) = (
            concat!(env!("CARGO_MANIFEST_DIR"), "/cholmod/rival.c"),
            concat!(env!("CARGO_TARGET_TMPDIR"), "/rival.so"),
        );
        let flags = [
            "-O2",
            "-Wall",
            "-Wextra",
            "-shared",
            "-fPIC",
            "-I/usr/include/suitesparse",
            source,
            "-lcholmod",
            "-o",
            built,
        ];
        if !Command::new("cc").args(flags).status()?.success() {
            return Err("CHOLMOD's glue did not compile".into());
        }
        // SAFETY: it runs nothing as it loads, is never unloaded, and has these signatures.
        unsafe {
            let library = Box::leak(Box::new(Library::new(built)?));
            Ok(Self {
                analyze: *library.get(b"rival_analyze")?,
                factor: *library.get(b"rival_factor")?,
            })
        }
    }

    /// Takes a lower triangle in columns. Returns its flops, and a function that factors it.
    pub fn analyze(&mut self, a: &Matrix<f64>, permutation: &[usize]) -> (f64, impl Fn()) {
        assert_eq!(permutation.len(), a.order());
        let narrow = |all: &[usize]| Vec::from_iter(all.iter().map(|&k| i32::try_from(k).unwrap()));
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
        (flops, || assert_eq!(unsafe { (self.factor)() }, 0))
    }
}
