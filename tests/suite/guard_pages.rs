//! Every routine, with each array against a page that may not be touched.
//!
//! A signalling NaN shows a read that is used. A guard page also shows one that is thrown away, by a fault.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ffi::{c_char, c_int, c_long, c_void};
use std::ptr::null_mut;
use std::sync::atomic::{AtomicPtr, AtomicUsize, Ordering::Relaxed};

use choldiff_harness::{Complex64, for_each_type};

use crate::common::Tested;
use crate::routines::Inputs;

unsafe extern "C" {
    fn mmap(
        at: *mut c_void,
        len: usize,
        access: c_int,
        flags: c_int,
        file: c_int,
        offset: c_long,
    ) -> *mut c_void;
    fn getpagesize() -> c_int;
    fn access(path: *const c_char, mode: c_int) -> c_int;
}

const NO_ACCESS: c_int = 0;
const READ_AND_WRITE: c_int = 3;
const PRIVATE_AND_ANONYMOUS: c_int = 0x22;
const FIXED: c_int = 0x10;
const BAD_ADDRESS: i32 = 14;
/// The addresses that are set aside. None is used twice.
const ARENA: usize = 1 << 36;

#[derive(Clone, Copy, PartialEq)]
enum Guard {
    Before,
    After,
}

thread_local! {
    static GUARD: Cell<Option<Guard>> = const { Cell::new(None) };
}
static START: AtomicPtr<u8> = AtomicPtr::new(null_mut());
static USED: AtomicUsize = AtomicUsize::new(0);

/// The system's allocator, but for a thread that has set `GUARD`.
struct Guarded;

#[global_allocator]
static ALLOCATOR: Guarded = Guarded;

fn page() -> usize {
    // SAFETY: it has no arguments, and cannot fail.
    unsafe { getpagesize() as usize }
}

// SAFETY: each guarded block has whole pages of the arena to itself, and any other is the system's.
unsafe impl GlobalAlloc for Guarded {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let Some(guard) = GUARD.get().filter(|_| layout.align() <= page()) else {
            // SAFETY: the caller's contract is the system allocator's.
            return unsafe { System.alloc(layout) };
        };
        let len = layout.size().next_multiple_of(page());
        let offset = USED.fetch_add(len + page(), Relaxed) + page();
        let pages = START.load(Relaxed).wrapping_add(offset);
        // SAFETY: if they are within the arena, no other block has those pages.
        let is_mapped = offset + len < ARENA
            && unsafe {
                mmap(pages.cast(), len, READ_AND_WRITE, PRIVATE_AND_ANONYMOUS | FIXED, -1, 0)
            } == pages.cast();
        let slack = (len - layout.size()) / layout.align() * layout.align();
        if is_mapped {
            pages.wrapping_add(if guard == Guard::After { slack } else { 0 })
        } else {
            null_mut()
        }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        let start = START.load(Relaxed);
        if start.is_null() || block.addr().wrapping_sub(start.addr()) >= ARENA {
            // SAFETY: a block outside the arena came from the system.
            return unsafe { System.dealloc(block, layout) };
        }
        let (pages, len) =
            (block.map_addr(|at| at / page() * page()), layout.size().next_multiple_of(page()));
        // SAFETY: those are the block's own pages.
        unsafe { mmap(pages.cast(), len, NO_ACCESS, PRIVATE_AND_ANONYMOUS | FIXED, -1, 0) };
    }
}

/// Whether the operating system refuses to read that address.
fn is_guarded(at: *const u8) -> bool {
    // SAFETY: the kernel checks the address itself.
    unsafe {
        access(at.cast(), 0) != 0
            && std::io::Error::last_os_error().raw_os_error() == Some(BAD_ADDRESS)
    }
}

fn every_routine<T: Tested>(n: usize) {
    let results = Inputs::new(n, 1.0, |re, im| T::narrow(Complex64::new(re, im))).all();
    assert!(results.iter().flatten().all(|x| x.is_finite()), "{} n={n}", T::NAME);
}

#[test]
fn no_routine_touches_the_memory_beside_an_array() {
    // SAFETY: it asks for new addresses, with no access.
    let arena = unsafe { mmap(null_mut(), ARENA, NO_ACCESS, PRIVATE_AND_ANONYMOUS, -1, 0) };
    assert_ne!(arena.addr(), usize::MAX);
    START.store(arena.cast(), Relaxed);
    for guard in [Guard::Before, Guard::After] {
        GUARD.set(Some(guard));
        let block = std::hint::black_box(vec![0_u8; 24]);
        let beside = block.as_ptr().wrapping_offset(if guard == Guard::After { 24 } else { -1 });
        assert!(is_guarded(beside) && !is_guarded(block.as_ptr()));
        for n in [1, 2, 3, 6, 7, 15, 17, 35, 67] {
            for_each_type!(every_routine(n));
        }
        GUARD.set(None);
    }
}
