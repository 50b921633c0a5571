//! Vector arithmetic on any of the four scalar types. Complex lanes are interleaved.

use std::marker::PhantomData;
use std::ops::Range;

use bytemuck::{Zeroable, bytes_of, bytes_of_mut, cast};
use pulp::{MemMask, Simd};

use super::{Isa, Number};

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

impl<S: Isa, T: Number> Lanes<S, T> {
    /// The scalars in a register.
    pub const WIDTH: usize = size_of::<Vector<S>>() / size_of::<T>();
    /// The 32-bit words in a scalar.
    const WORDS: usize = size_of::<T>() / 4;

    #[inline(always)]
    pub fn new(simd: S) -> Self {
        Self { simd, element: PhantomData }
    }

    #[inline]
    pub fn zero(self) -> Vector<S> {
        Zeroable::zeroed()
    }

    #[inline]
    pub fn splat(self, x: T::Real) -> Vector<S> {
        by_precision!(self, splat_f32s, splat_f64s, x)
    }

    /// `x` in every lane.
    #[inline(always)]
    pub fn splat_entry(self, x: T) -> Vector<S> {
        let re = self.splat(x.re());
        if const { T::COMPLEX } { self.join_parts(re, self.splat(x.im())) } else { re }
    }

    /// a + b.
    #[inline]
    pub fn add(self, a: Vector<S>, b: Vector<S>) -> Vector<S> {
        by_precision!(self, add_f32s, add_f64s, a, b)
    }

    /// The sum of the lanes.
    #[inline(always)]
    pub fn sum(self, x: Vector<S>) -> T {
        if const { T::COMPLEX } {
            by_precision!(self, reduce_sum_c32s, reduce_sum_c64s, x)
        } else {
            by_precision!(self, reduce_sum_f32s, reduce_sum_f64s, x)
        }
    }

    /// `yes` where a < b and `no` elsewhere, for each real or imaginary part by itself.
    #[inline(always)]
    pub fn if_less(self, [a, b]: [Vector<S>; 2], yes: Vector<S>, no: Vector<S>) -> Vector<S> {
        let simd = self.simd;
        fragment!(
            self,
            if const { size_of::<T::Real>() == 4 } {
                simd.select_u32s(simd.less_than_f32s(cast(a), cast(b)), yes, no)
            } else {
                cast(simd.select_u64s(simd.less_than_f64s(cast(a), cast(b)), cast(yes), cast(no)))
            }
        )
    }

    /// a·b, for each real or imaginary part by itself.
    #[inline]
    pub fn mul(self, a: Vector<S>, b: Vector<S>) -> Vector<S> {
        by_precision!(self, mul_f32s, mul_f64s, a, b)
    }

    /// a/b, for each real or imaginary part by itself.
    #[inline]
    pub fn div(self, a: Vector<S>, b: Vector<S>) -> Vector<S> {
        by_precision!(self, div_f32s, div_f64s, a, b)
    }

    /// √x, for each real or imaginary part by itself.
    #[inline]
    pub fn sqrt(self, x: Vector<S>) -> Vector<S> {
        by_precision!(self, sqrt_f32s, sqrt_f64s, x)
    }

    /// c − a·b, for each real or imaginary part by itself.
    #[inline]
    pub fn sub_mul(self, c: Vector<S>, a: Vector<S>, b: Vector<S>) -> Vector<S> {
        if const { S::FUSED } {
            by_precision!(self, negate_mul_add_f32s, negate_mul_add_f64s, a, b, c)
        } else {
            by_precision!(self, sub_f32s, sub_f64s, c, self.mul(a, b))
        }
    }

    #[inline]
    pub fn conj(self, x: Vector<S>) -> Vector<S> {
        if const { T::COMPLEX } { by_precision!(self, conj_c32s, conj_c64s, x) } else { x }
    }

    #[inline(always)]
    pub fn conj_if(self, conj: bool, x: Vector<S>) -> Vector<S> {
        if conj { self.conj(x) } else { x }
    }

    /// Exchanges the real and imaginary parts of complex lanes.
    #[inline]
    pub fn swap_parts(self, x: Vector<S>) -> Vector<S> {
        by_precision!(self, swap_re_im_c32s, swap_re_im_c64s, x)
    }

    /// The real parts of `re` with the imaginary parts of `im`, in complex lanes.
    #[inline(always)]
    pub fn join_parts(self, re: Vector<S>, im: Vector<S>) -> Vector<S> {
        fragment!(self, self.simd.select_u32s(self.simd.odd_blocks(Self::WORDS / 2), im, re))
    }

    /// i·x, or −i·x if `conj`: the factor of Im s in x·s, or in x·conj(s).
    #[inline(always)]
    pub fn times_i(self, conj: bool, x: Vector<S>) -> Vector<S> {
        if conj { self.conj(self.swap_parts(x)) } else { self.swap_parts(self.conj(x)) }
    }

    #[inline(always)]
    fn mask(self, lanes: Range<usize>) -> S::m32s {
        let simd = self.simd;
        let [start, end] = [lanes.start, lanes.end].map(|lane| (lane * Self::WORDS) as u32);
        let from_start = simd.greater_than_or_equal_u32s(simd.word_index(), simd.splat_u32s(start));
        let to_end = simd.less_than_u32s(simd.word_index(), simd.splat_u32s(end));
        simd.and_m32s(from_start, to_end)
    }

    /// `yes` in the given lanes, and `no` in the others.
    #[inline(always)]
    pub fn in_lanes(self, lanes: Range<usize>, yes: Vector<S>, no: Vector<S>) -> Vector<S> {
        fragment!(self, self.simd.select_u32s(self.mask(lanes), yes, no))
    }

    /// Stores `x` at `at` if `OUT`, and else loads it. Given a range of lanes, which may end past
    /// the last, the others are not stored, and load as zero.
    ///
    /// # Safety
    ///
    /// The elements in the lanes must be readable, and writable if `OUT`.
    #[inline(always)]
    pub unsafe fn transfer<const OUT: bool>(
        self,
        at: *mut T,
        lanes: Option<Range<usize>>,
        x: &mut Vector<S>,
    ) {
        let is_whole = |lanes: &Range<usize>| lanes.start == 0 && lanes.end >= Self::WIDTH;
        // SAFETY: each arm touches the elements in the lanes and no others.
        unsafe {
            match lanes {
                Some(lanes) if !OUT || S::MASKED_STORE || !is_whole(&lanes) => {
                    if const { S::MASKED_LOAD } {
                        fragment!(self, self.transfer_masked::<OUT>(at, lanes, x));
                    } else {
                        self.transfer_part::<OUT>(at, lanes, x);
                    }
                }
                _ if OUT => at.cast::<Vector<S>>().write_unaligned(*x),
                _ => *x = at.cast::<Vector<S>>().read_unaligned(),
            }
        }
    }

    /// [`transfer`](Self::transfer) of some lanes, where at least loads have masks.
    #[inline(always)]
    unsafe fn transfer_masked<const OUT: bool>(
        self,
        at: *mut T,
        lanes: Range<usize>,
        x: &mut Vector<S>,
    ) {
        // SAFETY: the caller vouches for the lanes.
        unsafe {
            if const { !OUT } {
                *x = self.simd.mask_load_ptr_u32s(MemMask::new(self.mask(lanes)), at.cast());
            } else if const { S::MASKED_STORE } {
                self.simd.mask_store_ptr_u32s(MemMask::new(self.mask(lanes)), at.cast(), *x);
            } else {
                unroll!(lane in 0..Self::WIDTH, up to 16 => {
                    if lanes.contains(&lane) {
                        at.add(lane).write(self.lane(x, lane));
                    }
                });
            }
        }
    }

    /// [`transfer`](Self::transfer) with no masks. Inlined, it would be a third of all the code.
    #[inline(never)]
    unsafe fn transfer_part<const OUT: bool>(
        self,
        at: *mut T,
        lanes: Range<usize>,
        x: &mut Vector<S>,
    ) {
        if !OUT {
            *x = self.zero();
        }
        for lane in lanes.start..lanes.end.min(Self::WIDTH) {
            // SAFETY: the caller vouches for the lanes.
            unsafe {
                if OUT {
                    at.add(lane).write(self.lane(x, lane))
                } else {
                    self.set_lane(x, lane, *at.add(lane))
                }
            }
        }
    }

    /// The given lanes of the vector at `at`, or all of them, with zeros in the others.
    ///
    /// # Safety
    ///
    /// The elements in the lanes must be readable.
    #[inline(always)]
    pub unsafe fn load(self, at: *const T, lanes: Option<Range<usize>>) -> Vector<S> {
        let mut x = self.zero();
        // SAFETY: the caller vouches for the lanes, which are only read.
        unsafe { self.transfer::<false>(at.cast_mut(), lanes, &mut x) };
        x
    }

    /// # Safety
    ///
    /// The elements in the lanes must be writable.
    #[inline(always)]
    pub unsafe fn store(self, at: *mut T, lanes: Option<Range<usize>>, mut x: Vector<S>) {
        // SAFETY: the caller vouches for the lanes.
        unsafe { self.transfer::<true>(at, lanes, &mut x) };
    }

    /// Calls `f` for each vector's worth of `range`, with its start, and its lanes if it is short.
    #[inline(always)]
    pub fn along(self, range: Range<usize>, mut f: impl FnMut(usize, Option<Range<usize>>)) {
        let mut start = range.start;
        while start + Self::WIDTH <= range.end {
            f(start, None);
            start += Self::WIDTH;
        }
        if start < range.end {
            f(start, Some(0..range.end - start));
        }
    }

    /// One lane of `x`. A vector may be less aligned than a `T`, so no reference can stand for it.
    #[inline]
    pub fn lane(self, x: &Vector<S>, lane: usize) -> T {
        bytemuck::pod_read_unaligned(&bytes_of(x)[lane * size_of::<T>()..][..size_of::<T>()])
    }

    #[inline]
    pub fn set_lane(self, x: &mut Vector<S>, lane: usize, value: T) {
        bytes_of_mut(x)[lane * size_of::<T>()..][..size_of::<T>()]
            .copy_from_slice(bytes_of(&value));
    }

    /// Transposes the first `WIDTH` vectors, by exchanging ever larger off-diagonal blocks.
    #[inline(always)]
    pub fn transpose(self, x: &mut [Vector<S>; MAX_WIDTH]) {
        self.exchange::<1>(x);
        self.exchange::<2>(x);
        self.exchange::<4>(x);
        self.exchange::<8>(x);
    }

    #[inline(always)]
    fn exchange<const SIZE: usize>(self, x: &mut [Vector<S>; MAX_WIDTH]) {
        unroll!(pair in 0..if SIZE < Self::WIDTH { Self::WIDTH / 2 } else { 0 } => {
            let i = pair / SIZE * 2 * SIZE + pair % SIZE;
            let (first, second) = x.split_at_mut(i + SIZE);
            (first[i], second[0]) = self.exchange_pair::<SIZE>(first[i], second[0]);
        });
    }

    #[inline(always)]
    fn exchange_pair<const SIZE: usize>(
        self,
        a: Vector<S>,
        b: Vector<S>,
    ) -> (Vector<S>, Vector<S>) {
        fragment!(self, self.simd.exchange(a, b, SIZE * Self::WORDS))
    }
}
