//! Hints that change no result. The first two each gained about 3% at n = 500 on Zen 5.

use bytemuck::Pod;

/// Asks for the cache line at `address`, which need not be valid.
#[inline]
pub fn prefetch<T>(address: *const T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: every x86-64 has SSE, and a prefetch never faults.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T1, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T1>(address.cast());
    }
    let _ = address;
}

/// Asks for the cache line at `address` to be in the L1 cache, as it is about to be read.
#[inline]
pub fn prefetch_soon<T>(address: *const T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: every x86-64 has SSE, and a prefetch never faults.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(address.cast());
    }
    let _ = address;
}

/// `pointer`, with its history hidden from the optimizer.
///
/// A loop that reads at eight offsets from it then advances one register, not eight.
#[inline(always)]
#[allow(unused_mut, clippy::pointers_in_nomem_asm_block, reason = "it is only passed through")]
pub fn opaque<T>(mut pointer: *mut T) -> *mut T {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: the assembly is empty.
    unsafe {
        std::arch::asm!("/* {} */", inout(reg) pointer, options(pure, nomem, nostack, preserves_flags));
    }
    pointer
}

/// `x`, in such a way that nothing is computed with it before this point is reached.
///
/// The optimizer may otherwise do both arms of a branch, and one of them may raise an exception.
#[inline]
pub fn not_before<T: Pod>(x: T) -> T {
    #[cfg(target_arch = "x86_64")]
    {
        let (mut bits, size) = (0_u64, size_of::<T>());
        bytemuck::bytes_of_mut(&mut bits)[..size].copy_from_slice(bytemuck::bytes_of(&x));
        // SAFETY: the assembly is empty.
        unsafe {
            std::arch::asm!("/* {} */", inout(reg) bits, options(nomem, nostack, preserves_flags))
        };
        bytemuck::pod_read_unaligned(&bytemuck::bytes_of(&bits)[..size])
    }
    #[cfg(not(target_arch = "x86_64"))]
    std::hint::black_box(x)
}

/// `x`, at a point that no load is moved across.
#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx")]
#[inline]
pub fn finished(mut x: std::arch::x86_64::__m256) -> std::arch::x86_64::__m256 {
    // SAFETY: the assembly is empty.
    unsafe {
        std::arch::asm!("/* {} */", inout(ymm_reg) x, options(nomem, nostack, preserves_flags))
    };
    x
}

/// `x`, which is then computed by itself if it is a real number.
///
/// The optimizer may do two divisions of `f32` in one instruction of four lanes. The other two lanes
/// then divide whatever they hold, which a host that traps exceptions would see. It may also load as a
/// vector what was just stored as scalars, and the processor then waits for those stores.
#[inline]
pub fn alone<T: Pod>(x: T) -> T {
    #[cfg(target_arch = "x86_64")]
    {
        macro_rules! through_a_register {
            ($real:ty) => {
                if let Ok(mut real) = bytemuck::try_cast::<T, $real>(x) {
                    // SAFETY: the assembly is empty.
                    unsafe {
                        std::arch::asm!("/* {} */", inout(xmm_reg) real, options(pure, nomem, nostack, preserves_flags));
                    }
                    return bytemuck::cast(real);
                }
            };
        }
        through_a_register!(f32);
        through_a_register!(f64);
    }
    x
}
