//! From raw arguments to checked views, and from failures to INFO.

use std::ffi::{c_char, c_int};
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use choldiff_blas::{MAX_DIMENSION, Uplo, uplo_of};
use choldiff_sweeps::Error;
use ndarray::{Ix2, RawArrayViewMut, ShapeBuilder};

pub const ROW_MAJOR: c_int = 101;
pub const COLUMN_MAJOR: c_int = 102;
/// The INFO of a fault in the library itself.
const INTERNAL_ERROR: i64 = -1000;
/// The INFO when there is no memory to work in, which is LAPACKE's.
pub const MEMORY_ERROR: i64 = -1010;

/// A value, or a nonzero INFO. Arguments are numbered as in C, where `layout` is the first.
pub type Info<T = ()> = Result<T, i64>;

/// INFO = −`position` unless the argument is `legal`.
#[inline]
pub fn require(legal: bool, position: i64) -> Info {
    if legal { Ok(()) } else { Err(-position) }
}

pub fn info_of(error: Error) -> i64 {
    match error {
        Error::NotPositiveDefinite(minor) => minor as i64,
        Error::NoMemory => MEMORY_ERROR,
    }
}

/// Runs the body of an exported function. No panic leaves it, and none prints.
#[inline]
pub fn guarded(body: impl FnOnce() -> Info<i64>) -> i64 {
    // The library has its own copy of Rust's runtime, so this hook is not the host's.
    // Not a `Once`: a child that was forked while another thread ran that would hang.
    static SILENCED: AtomicBool = AtomicBool::new(false);
    if !SILENCED.load(Relaxed) && !SILENCED.swap(true, Relaxed) {
        panic::set_hook(Box::new(|_| {}));
    }
    panic::catch_unwind(AssertUnwindSafe(body))
        .map_or(INTERNAL_ERROR, |info| info.unwrap_or_else(|code| code))
}

/// `layout`, `uplo` and `n`: what all the matrices of a call share.
#[derive(Clone, Copy)]
pub struct Storage {
    pub n: usize,
    pub uplo: Uplo,
    /// Whether the triangle, seen as a lower one, has contiguous columns.
    by_columns: bool,
}

impl Storage {
    #[inline]
    pub fn new(layout: c_int, uplo: c_char, n: i64) -> Info<Self> {
        require(layout == ROW_MAJOR || layout == COLUMN_MAJOR, 1)?;
        let uplo = uplo_of(uplo).ok_or(-2)?;
        require((0..=MAX_DIMENSION as i64).contains(&n), 3)?;
        let by_columns = (layout == COLUMN_MAJOR) == (uplo == Uplo::Lower);
        Ok(Self { n: n as usize, uplo, by_columns })
    }

    /// What `layout` said.
    pub fn is_column_major(self) -> bool {
        self.by_columns == (self.uplo == Uplo::Lower)
    }

    /// The elements from a matrix's first to its last, if that many can be addressed.
    #[inline]
    pub fn extent<T>(self, ld: i64) -> Option<usize> {
        let ld = usize::try_from(ld).ok().filter(|&ld| ld >= self.n.max(1))?;
        let extent = ld.checked_mul(self.n.saturating_sub(1))?.checked_add(self.n)?;
        (extent <= isize::MAX as usize / size_of::<T>()).then_some(extent)
    }

    /// The steps between rows and between columns of the lower triangle, for a legal `ld`.
    #[inline]
    pub fn strides(self, ld: i64) -> (usize, usize) {
        let (step, ld) = if self.n > 1 { (1, ld as usize) } else { (0, 0) };
        if self.by_columns { (step, ld) } else { (ld, step) }
    }

    /// The matrix in arguments `position` and `position + 1`, transposed so that its triangle
    /// is the lower one.
    ///
    /// # Safety
    ///
    /// If they are legal, `first` and `ld` must describe an n×n matrix in one allocation.
    #[inline]
    pub unsafe fn matrix<T>(
        self,
        first: *const T,
        ld: i64,
        position: i64,
    ) -> Info<RawArrayViewMut<T, Ix2>> {
        let first = if self.n == 0 { std::ptr::dangling() } else { first };
        require(!first.is_null() && first.is_aligned(), position)?;
        require(self.extent::<T>(ld).is_some(), position + 1)?;
        let strides = self.strides(ld);
        // SAFETY: the pointer is aligned and not null, the extent fits an isize, and the
        // caller vouches for the allocation.
        Ok(unsafe {
            RawArrayViewMut::from_shape_ptr((self.n, self.n).strides(strides), first.cast_mut())
        })
    }
}
