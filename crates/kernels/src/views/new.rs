//! New matrices. Running out of memory is an answer, not an abort.

use std::alloc::{Layout, alloc, alloc_zeroed};
use std::ptr::NonNull;

use bytemuck::Pod;
use ndarray::{Array2, ShapeBuilder};

/// Memory for a matrix and for some spare entries, which is freed unless it becomes one.
pub struct NewMatrix<T> {
    entries: Vec<T>,
    shape: (usize, usize),
}

impl<T: Pod> NewMatrix<T> {
    #[inline(always)]
    pub fn new(shape: (usize, usize), spare: usize, zeroed: bool) -> Option<Self> {
        let capacity = shape.0.checked_mul(shape.1)?.checked_add(spare)?;
        let layout = Layout::array::<T>(capacity).ok()?;
        isize::try_from(shape.0.max(shape.1)).ok()?;
        if layout.size() == 0 {
            return Some(Self { entries: Vec::new(), shape });
        }
        // SAFETY: the layout is not empty, and is that of a vector of this capacity.
        let entries = unsafe {
            let memory = NonNull::new(if zeroed { alloc_zeroed(layout) } else { alloc(layout) })?;
            advise_huge_pages(memory.as_ptr(), layout.size());
            Vec::from_raw_parts(memory.as_ptr().cast(), 0, capacity)
        };
        Some(Self { entries, shape })
    }

    #[inline(always)]
    pub fn start(&mut self) -> *mut T {
        self.entries.as_mut_ptr()
    }

    /// # Safety
    ///
    /// Every entry must have been written, or zeroed.
    #[inline(always)]
    pub unsafe fn finish(mut self, by_columns: bool) -> Array2<T> {
        // SAFETY: there are that many entries, and neither they nor a side overflow an `isize`.
        unsafe {
            self.entries.set_len(self.shape.0 * self.shape.1);
            Array2::from_shape_vec_unchecked(self.shape.set_f(by_columns), self.entries)
        }
    }
}

/// A matrix of zeros, if there is memory for it.
#[inline(always)]
pub fn zeros<T: Pod>(shape: (usize, usize), by_columns: bool) -> Option<Array2<T>> {
    // SAFETY: it is zeroed, and zero bytes are a `Pod`.
    Some(unsafe { NewMatrix::new(shape, 0, true)?.finish(by_columns) })
}

/// A matrix of the given entries, if there is memory for it.
#[inline(always)]
pub fn copied<T: Pod>(entries: &[T], shape: (usize, usize), by_columns: bool) -> Option<Array2<T>> {
    let mut new = NewMatrix::new(shape, 0, false)?;
    assert!(entries.len() == shape.0 * shape.1);
    // SAFETY: it has space for that many, and all are written.
    unsafe {
        entries.as_ptr().copy_to_nonoverlapping(new.start(), entries.len());
        Some(new.finish(by_columns))
    }
}

/// For a new matrix that someone else has allocated.
pub fn prefer_huge_pages<T>(entries: &mut [T]) {
    advise_huge_pages(entries.as_mut_ptr().cast(), size_of_val(entries));
}

/// Touching a new matrix of order 2000 in pages of 4 KiB takes a third as long as factoring it.
#[inline(always)]
#[allow(unused_variables, reason = "only Linux takes the advice")]
fn advise_huge_pages(start: *mut u8, bytes: usize) {
    const HUGE: usize = 2 << 20;
    if bytes >= 2 * HUGE {
        let skip = start.addr().wrapping_neg() % HUGE;
        #[cfg(target_os = "linux")]
        // SAFETY: the advice changes the contents of no memory.
        unsafe {
            libc::madvise(
                start.wrapping_add(skip).cast(),
                (bytes - skip) / HUGE * HUGE,
                libc::MADV_HUGEPAGE,
            );
        }
    }
}
