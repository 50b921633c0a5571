//! Vector arithmetic on any of the four scalar types. Complex lanes are interleaved.

use std::marker::PhantomData;
use std::ops::Range;

use bytemuck::{Zeroable, cast};
use pulp::{MemMask, Simd};

use crate::element::Element;
use crate::isa::Isa;

/// One register, whatever it holds.
pub type Vector<S> = <S as Simd>::u32s;

/// The most lanes that any register has.
pub const MAX_WIDTH: usize = 16;

/// The operations on registers of `T`.
#[derive(Clone, Copy)]
pub struct Lanes<S, T> {
    pub simd: S,
    element: PhantomData<T>,
}

/// Calls the single or the double precision form of an instruction.
macro_rules! by_precision {
    ($lanes:ident, $single:ident, $double:ident, $($operand:expr),+) => {
        if const { size_of::<T::Real>() == 4 } {
            cast($lanes.simd.$single($(cast($operand)),+))
        } else {
            cast($lanes.simd.$double($(cast($operand)),+))
        }
    };
}

impl<S: Isa, T: Element> Lanes<S, T> {
    /// The scalars in a register.
    pub const WIDTH: usize = size_of::<Vector<S>>() / size_of::<T>();
    /// The 32-bit words in a scalar.
    const WORDS: usize = size_of::<T>() / 4;

    #[inline(always)]
    pub fn new(simd: S) -> Self {
        Self { simd, element: PhantomData }
    }

    #[inline(always)]
    pub fn zero(self) -> Vector<S> {
        Zeroable::zeroed()
    }

    #[inline(always)]
    pub fn splat(self, x: T::Real) -> Vector<S> {
        by_precision!(self, splat_f32s, splat_f64s, x)
    }

    /// a·b, for each real or imaginary part by itself.
    #[inline(always)]
    pub fn mul(self, a: Vector<S>, b: Vector<S>) -> Vector<S> {
        by_precision!(self, mul_f32s, mul_f64s, a, b)
    }

    /// c − a·b, for each real or imaginary part by itself.
    #[inline(always)]
    pub fn sub_mul(self, c: Vector<S>, a: Vector<S>, b: Vector<S>) -> Vector<S> {
        if const { S::FUSED } {
            by_precision!(self, negate_mul_add_f32s, negate_mul_add_f64s, a, b, c)
        } else {
            by_precision!(self, sub_f32s, sub_f64s, c, self.mul(a, b))
        }
    }

    #[inline(always)]
    pub fn conj(self, x: Vector<S>) -> Vector<S> {
        if const { T::COMPLEX } { by_precision!(self, conj_c32s, conj_c64s, x) } else { x }
    }

    /// i·x, or −i·x if `CONJ`: the factor of Im s in x·s, or in x·conj(s).
    #[inline(always)]
    pub fn times_i<const CONJ: bool>(self, x: Vector<S>) -> Vector<S> {
        let x = if CONJ { x } else { self.conj(x) };
        let swapped = by_precision!(self, swap_re_im_c32s, swap_re_im_c64s, x);
        if CONJ { self.conj(swapped) } else { swapped }
    }

    #[inline(always)]
    fn mask(self, lanes: Range<usize>) -> MemMask<S::m32s> {
        let (start, end) = (lanes.start * Self::WORDS, lanes.end * Self::WORDS);
        // A fresh `MemMask` makes pulp emit the masked instruction, not a call.
        MemMask::new(self.simd.mask_between_m32s(start as u32, end as u32).mask())
    }

    /// Lane i is `from[i]` for i in `lanes`, and zero elsewhere.
    ///
    /// # Safety
    ///
    /// Those elements must be readable.
    #[inline(always)]
    pub unsafe fn load(self, from: *const T, lanes: Range<usize>) -> Vector<S> {
        // SAFETY: either branch reads the elements in `lanes` and no others.
        unsafe {
            if lanes == (0..Self::WIDTH) {
                from.cast::<Vector<S>>().read_unaligned()
            } else {
                self.simd.mask_load_ptr_u32s(self.mask(lanes), from.cast())
            }
        }
    }

    /// Writes lane i of `x` to `to[i]`, for i in `lanes`.
    ///
    /// # Safety
    ///
    /// Those elements must be writable.
    #[inline(always)]
    pub unsafe fn store(self, to: *mut T, lanes: Range<usize>, x: Vector<S>) {
        // SAFETY: either branch writes the elements in `lanes` and no others.
        unsafe {
            if lanes == (0..Self::WIDTH) {
                to.cast::<Vector<S>>().write_unaligned(x);
            } else {
                self.simd.mask_store_ptr_u32s(self.mask(lanes), to.cast(), x);
            }
        }
    }

    /// Transposes the first `WIDTH` vectors, by swapping ever larger off-diagonal blocks.
    #[inline(always)]
    pub fn transpose(self, x: &mut [Vector<S>; MAX_WIDTH]) {
        const INDEX: [u32; 16] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];
        let simd = self.simd;
        let index = bytemuck::pod_read_unaligned(bytemuck::cast_slice(&INDEX[..S::U32_LANES]));
        // The remainder only spares the lints the rounds that never run.
        unroll!(round in 0..Self::WIDTH.ilog2() => {
            let (size, words) = (1 << (round % 4), Self::WORDS << round);
            let odd = simd.and_u32s(index, simd.splat_u32s(words as u32));
            let odd = simd.greater_than_u32s(odd, self.zero());
            unroll!(pair in 0..Self::WIDTH / 2 => {
                let i = pair / size * 2 * size + pair % size;
                let (a, b) = (x[i], x[i + size]);
                x[i] = simd.select_u32s(odd, simd.rotate_right_u32s(b, words), a);
                x[i + size] = simd.select_u32s(odd, b, simd.rotate_left_u32s(a, words));
            });
        });
    }
}
