//! The instruction sets.

use pulp::{Scalar128b, Simd};

#[cfg(target_arch = "aarch64")]
use pulp::aarch64::Neon;
#[cfg(target_arch = "x86_64")]
use pulp::x86::{V3, V4};

use super::IS_OPTIMIZED;

/// What the kernels need to know of an instruction set beyond [`Simd`].
pub trait Isa: Simd {
    /// The instruction set for work that gains nothing from registers past 32 bytes. Sharing it halves
    /// the time to compile that work.
    type Narrowed: Isa;

    /// That instruction set.
    fn narrowed(self) -> Self::Narrowed;

    /// Whether a fused multiply-add is one instruction. Emulating it is slow.
    const FUSED: bool = true;

    /// Whether it has kernels for triangles, batches, small blocks, narrow bands and shallow updates.
    /// Otherwise it has only those for products and lines, and a triangle goes to plain loops.
    const HAS_SPECIAL_KERNELS: bool = IS_OPTIMIZED;

    /// Whether a masked load costs about what a whole one does.
    const MASKED_LOAD: bool = false;
    /// Whether a masked store costs about what a whole one does. AVX2's is slow on Zen.
    const MASKED_STORE: bool = false;

    /// Runs `work`, an `#[inline(always)]` closure, as a function that may use these instructions.
    #[inline(always)]
    fn compile<R>(self, work: impl FnOnce() -> R) -> R {
        work.baseline()
    }

    /// Runs `work`, which is a few instructions that the optimizer is to put in their caller.
    #[inline(always)]
    fn fragment<R>(self, work: impl FnOnce() -> R) -> R {
        work()
    }

    /// `x`, which is computed before anything that follows is loaded.
    ///
    /// A loop that needs every register otherwise has a load moved ahead, and a sum moved to memory to make room.
    #[inline(always)]
    fn finished(self, x: Self::u32s) -> Self::u32s {
        x
    }

    /// 0, 1, 2 and so on, in the 32-bit words of a register.
    #[inline(always)]
    fn word_index(self) -> Self::u32s {
        const INDEX: [u32; 16] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];
        bytemuck::pod_read_unaligned(bytemuck::cast_slice(&INDEX[..Self::U32_LANES]))
    }

    /// The second, fourth and so on of the blocks of `words` words.
    #[inline(always)]
    fn odd_blocks(self, words: usize) -> Self::m32s {
        let bit = self.and_u32s(self.word_index(), self.splat_u32s(words as u32));
        self.greater_than_u32s(bit, self.splat_u32s(0))
    }

    /// Swaps the odd blocks of `a` with the even blocks of `b`, where a block has `words` words.
    #[inline(always)]
    fn exchange(self, a: Self::u32s, b: Self::u32s, words: usize) -> (Self::u32s, Self::u32s) {
        let odd = self.odd_blocks(words);
        (
            self.select_u32s(odd, self.rotate_right_u32s(b, words), a),
            self.select_u32s(odd, b, self.rotate_left_u32s(a, words)),
        )
    }
}

/// The items of an instruction set that is its own narrowed one.
macro_rules! is_narrow {
    () => {
        type Narrowed = Self;

        #[inline(always)]
        fn narrowed(self) -> Self {
            self
        }
    };
}

impl Isa for Scalar128b {
    is_narrow!();
    const FUSED: bool = false;
    /// Almost every processor of these two kinds has a better level.
    const HAS_SPECIAL_KERNELS: bool =
        IS_OPTIMIZED && !cfg!(any(target_arch = "x86_64", target_arch = "aarch64"));
}
#[cfg(target_arch = "x86_64")]
impl Isa for V3 {
    is_narrow!();
    const MASKED_LOAD: bool = true;

    #[inline(always)]
    fn compile<R>(self, work: impl FnOnce() -> R) -> R {
        // SAFETY: `self` is the proof that this processor has the instructions.
        unsafe { work.avx2() }
    }

    #[inline(always)]
    fn fragment<R>(self, work: impl FnOnce() -> R) -> R {
        // SAFETY: the same.
        unsafe { work.avx2_inline() }
    }

    #[inline(always)]
    fn finished(self, x: Self::u32s) -> Self::u32s {
        // SAFETY: `self` is the proof that this processor has AVX.
        bytemuck::cast(unsafe { super::hint::finished(bytemuck::cast(x)) })
    }

    /// Shuffles with constant patterns. Those that cross halves by an index are slow on Zen.
    #[inline(always)]
    fn exchange(self, a: Self::u32s, b: Self::u32s, words: usize) -> (Self::u32s, Self::u32s) {
        use bytemuck::cast;
        let (x, a, b) = (self.avx2, cast(a), cast(b));
        let (first, second) = match words {
            1 => (
                x._mm256_blend_epi32::<0xaa>(a, x._mm256_slli_epi64::<32>(b)),
                x._mm256_blend_epi32::<0xaa>(x._mm256_srli_epi64::<32>(a), b),
            ),
            2 => (x._mm256_unpacklo_epi64(a, b), x._mm256_unpackhi_epi64(a, b)),
            _ => (
                x._mm256_permute2x128_si256::<0x20>(a, b),
                x._mm256_permute2x128_si256::<0x31>(a, b),
            ),
        };
        (cast(first), cast(second))
    }
}
#[cfg(target_arch = "x86_64")]
impl Isa for V4 {
    type Narrowed = V3;

    #[inline(always)]
    fn narrowed(self) -> V3 {
        *self
    }

    const MASKED_LOAD: bool = true;
    const MASKED_STORE: bool = true;

    #[inline(always)]
    fn compile<R>(self, work: impl FnOnce() -> R) -> R {
        // SAFETY: `self` is the proof that this processor has the instructions.
        unsafe { work.avx512() }
    }

    #[inline(always)]
    fn fragment<R>(self, work: impl FnOnce() -> R) -> R {
        // SAFETY: the same.
        unsafe { work.avx512_inline() }
    }

    /// One two-register permutation for each result.
    #[inline(always)]
    fn exchange(self, a: Self::u32s, b: Self::u32s, words: usize) -> (Self::u32s, Self::u32s) {
        use bytemuck::cast;
        let (index, words) = (self.word_index(), self.splat_u32s(words as u32));
        let odd = self.greater_than_u32s(self.and_u32s(index, words), self.splat_u32s(0));
        // Adding 16 to an index takes the word from `b`.
        let source = self.select_u32s(odd, self.add_u32s(index, self.splat_u32s(16)), index);
        let first = self.xor_u32s(source, self.and_u32s(source, words));
        let second = self.or_u32s(source, words);
        let permute = self.avx512f;
        (
            cast(permute._mm512_permutex2var_epi32(cast(a), cast(first), cast(b))),
            cast(permute._mm512_permutex2var_epi32(cast(a), cast(second), cast(b))),
        )
    }
}
#[cfg(target_arch = "aarch64")]
impl Isa for Neon {
    is_narrow!();
}

/// Two methods that call a closure with these features of x86-64. The processor must have them.
macro_rules! with_features {
    ($apart:ident, $inline:ident, $features:literal) => {
        #[cfg(target_arch = "x86_64")]
        #[target_feature(enable = $features)]
        unsafe fn $apart(self) -> R {
            self()
        }

        #[cfg(target_arch = "x86_64")]
        #[target_feature(enable = $features)]
        #[inline]
        unsafe fn $inline(self) -> R {
            self()
        }
    };
}

/// A closure, compiled for one instruction set.
///
/// pulp's `vectorize` does the same, but puts every kernel in one codegen unit, which one core
/// then compiles. A method of the closure goes into the unit of the closure's own module.
trait Compile<R>: FnOnce() -> R + Sized {
    #[inline(never)]
    fn baseline(self) -> R {
        self()
    }

    with_features!(avx2, avx2_inline, "avx2,fma,bmi1,bmi2,lzcnt,popcnt");
    with_features!(
        avx512,
        avx512_inline,
        "avx2,fma,bmi1,bmi2,lzcnt,popcnt,avx512f,avx512bw,avx512cd,avx512dq,avx512vl"
    );
}

impl<R, F: FnOnce() -> R> Compile<R> for F {}
