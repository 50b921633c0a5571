//! The choice of instruction set, at run time.

use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

#[cfg(target_arch = "aarch64")]
use pulp::aarch64::Neon;
#[cfg(target_arch = "x86_64")]
use pulp::x86::{V3, V4};

use crate::vectors::{IS_OPTIMIZED, Isa, Number};

/// The values of `CHOLDIFF_SIMD`, with the name of each level and the bytes in its registers.
const LEVELS: [(&str, &str, usize); 4] = [
    ("avx512", "AVX-512", 64),
    ("avx2", "AVX2", 32),
    ("neon", "NEON", 16),
    ("portable", "portable", 0),
];
const AVX512: u8 = 0;
const AVX2: u8 = 1;
const NEON: u8 = 2;
const PORTABLE: u8 = 3;

/// An instruction set that this processor has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Level(u8);

/// Work that is generic over the instruction set.
pub trait WithSimd {
    type Output;
    fn run<S: Isa>(self, simd: S) -> Self::Output;
}

impl Level {
    /// Every one, widest first.
    pub fn available() -> impl Iterator<Item = Self> {
        let has = |level: &u8| match *level {
            #[cfg(target_arch = "x86_64")]
            AVX512 => V4::is_available(),
            #[cfg(target_arch = "x86_64")]
            AVX2 => V3::is_available(),
            #[cfg(target_arch = "aarch64")]
            NEON => Neon::is_available(),
            level => level == PORTABLE,
        };
        [AVX512, AVX2, NEON, PORTABLE].into_iter().filter(has).map(Self)
    }

    /// The widest that `CHOLDIFF_SIMD` allows, which is read once for the process.
    #[inline]
    pub fn chosen() -> Self {
        // Not a `OnceLock`: a child that was forked while another thread set that would hang.
        static CHOSEN: AtomicU8 = AtomicU8::new(u8::MAX);
        #[cold]
        fn choose() -> Level {
            let cap = Level::cap().unwrap_or(AVX512);
            let level = Level::available().find(|level| level.0 >= cap).unwrap_or(Level(PORTABLE));
            CHOSEN.store(level.0, Relaxed);
            level
        }
        match CHOSEN.load(Relaxed) {
            u8::MAX => choose(),
            level => Self(level),
        }
    }

    fn cap() -> Result<u8, String> {
        let value = std::env::var_os("CHOLDIFF_SIMD").unwrap_or_default();
        let value = value.to_string_lossy();
        let is_named = |name: &str| name.eq_ignore_ascii_case(value.trim());
        let level = LEVELS.iter().position(|(key, name, _)| is_named(key) || is_named(name));
        level
            .map(|level| level as u8)
            .or(is_named("").then_some(AVX512))
            .ok_or_else(|| value.to_string())
    }

    /// The value of `CHOLDIFF_SIMD` if it names no level, and so is passed over.
    pub fn unknown_cap() -> Option<String> {
        Self::cap().err()
    }

    /// "AVX-512", "AVX2", "NEON" or "portable".
    pub fn name(self) -> &'static str {
        LEVELS[usize::from(self.0)].1
    }

    /// The bytes in a register, or 0 for the portable kernels.
    #[inline]
    pub fn register_bytes(self) -> usize {
        LEVELS[usize::from(self.0)].2
    }

    /// The matrices of type `T` that the kernels for a batch take at once, if there are such kernels.
    #[inline]
    pub fn batch_lanes<T: Number>(self) -> Option<usize> {
        let bytes = self.register_bytes().clamp(16, if T::COMPLEX { 32 } else { 64 });
        self.has_special_kernels().then_some(bytes / size_of::<T>())
    }

    /// Whether triangles, batches and small blocks have kernels of their own, and not plain loops.
    #[inline]
    pub fn has_special_kernels(self) -> bool {
        if self.0 == PORTABLE { pulp::Scalar128b::HAS_SPECIAL_KERNELS } else { IS_OPTIMIZED }
    }

    /// Runs `work`, an `#[inline(always)]` closure, whose loops the compiler is to vectorize, and returns whether it
    /// did. On x86-64 it is compiled only for AVX2, as too few processors lack that to pay for a second copy.
    #[inline(always)]
    pub fn vectorized(self, work: impl FnOnce()) -> bool {
        #[cfg(target_arch = "x86_64")]
        // SAFETY: only `available` makes these levels, and AVX-512 includes AVX2.
        let simd = (self.0 <= AVX2).then(|| unsafe { V3::new_unchecked() });
        #[cfg(not(target_arch = "x86_64"))]
        let simd = Some(pulp::Scalar128b);
        simd.map(|simd| Isa::compile(simd, work)).is_some()
    }

    #[inline(always)]
    pub(super) fn dispatch<J: WithSimd>(self, job: J) -> J::Output {
        match self.0 {
            // SAFETY: only `available` makes this level, when it has found AVX-512.
            #[cfg(target_arch = "x86_64")]
            AVX512 => job.run(unsafe { V4::new_unchecked() }),
            // SAFETY: only `available` makes this level, when it has found AVX2 and FMA.
            #[cfg(target_arch = "x86_64")]
            AVX2 => job.run(unsafe { V3::new_unchecked() }),
            // SAFETY: only `available` makes this level, when it has found NEON.
            #[cfg(target_arch = "aarch64")]
            NEON => job.run(unsafe { Neon::new_unchecked() }),
            _ => job.run(pulp::Scalar128b),
        }
    }
}
