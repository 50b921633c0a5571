//! The memory that kernels pack into. Running out is an answer, not an abort.
//!
//! Buffers are kept between calls, on a free list. The first is static, so one thread alone never allocates. No
//! lock guards them and no thread owns one, so they serve after a fork and during exit too.

use std::alloc::{Layout, alloc_zeroed, dealloc};
use std::ptr::{NonNull, null_mut};
use std::sync::atomic::AtomicPtr;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};

use bytemuck::Pod;

/// Vectors in it never straddle a cache line.
#[repr(align(64))]
pub struct CacheAligned<X>(pub X);

/// What the largest user needs: two panels, and a transposed copy of two of the largest triangles.
pub const BYTES: usize = 2304 << 10;
type Memory = CacheAligned<[u8; BYTES]>;

static mut FIRST: Memory = CacheAligned([0; BYTES]);

/// Each slot holds a buffer that nobody is using, or null.
static FREE_LIST: [CacheAligned<AtomicPtr<Memory>>; 251] = {
    let mut slots = [const { CacheAligned(AtomicPtr::new(null_mut())) }; 251];
    slots[0] = CacheAligned(AtomicPtr::new(&raw mut FIRST));
    slots
};

/// Every slot, after this thread's usual one, whose buffer is likely to be in its cache.
#[inline]
fn slots() -> impl Iterator<Item = &'static AtomicPtr<Memory>> {
    thread_local!(static MARK: u8 = const { 0 });
    let usual = MARK.with(|mark| std::ptr::from_ref(mark).addr()) % FREE_LIST.len();
    std::iter::once(&FREE_LIST[usual]).chain(&FREE_LIST).map(|slot| &slot.0)
}

/// Aligned memory, which is its holder's alone. It holds whatever its last user left.
#[derive(Debug)]
pub struct PackingBuffer(NonNull<Memory>);

impl PackingBuffer {
    /// One that was kept, or a new one if there is memory for it.
    #[inline]
    pub fn take() -> Option<Self> {
        let mut full = slots().filter(|slot| !slot.load(Relaxed).is_null());
        let kept = full.find_map(|slot| NonNull::new(slot.swap(null_mut(), Acquire)));
        // SAFETY: the layout is not empty.
        let new = || NonNull::new(unsafe { alloc_zeroed(Layout::new::<Memory>()) }.cast());
        kept.or_else(new).map(Self)
    }

    /// As many values as fit.
    #[inline]
    pub fn of<X: Pod>(&mut self) -> &mut [X] {
        // SAFETY: the memory is initialized, and not on the free list while `self` lives.
        let bytes = unsafe { &mut self.0.as_mut().0 };
        bytemuck::cast_slice_mut(&mut bytes[..BYTES / size_of::<X>() * size_of::<X>()])
    }
}

impl Drop for PackingBuffer {
    #[inline]
    fn drop(&mut self) {
        let memory = self.0.as_ptr();
        let kept =
            slots().any(|slot| slot.compare_exchange(null_mut(), memory, Release, Relaxed).is_ok());
        if !kept && memory != &raw mut FIRST {
            // SAFETY: `take` allocated it with this layout, and nothing else points to it.
            unsafe { dealloc(memory.cast(), Layout::new::<Memory>()) };
        }
    }
}
