//! The instruction sets, and the choice between them at run time.

use pulp::{Scalar128b, Simd};

#[cfg(target_arch = "aarch64")]
use pulp::aarch64::Neon;
#[cfg(target_arch = "x86_64")]
use pulp::x86::{V3, V4};

/// What the kernels need to know of an instruction set beyond [`Simd`].
pub trait Isa: Simd {
    /// Whether a fused multiply-add is one instruction. Emulating it is slow.
    const FUSED: bool = true;
}

impl Isa for Scalar128b {
    const FUSED: bool = false;
}
#[cfg(target_arch = "x86_64")]
impl Isa for V3 {}
#[cfg(target_arch = "x86_64")]
impl Isa for V4 {}
#[cfg(target_arch = "aarch64")]
impl Isa for Neon {}

/// Work that is generic over the instruction set.
pub trait Job {
    /// Does the work. Vector code must be inlined into a call of [`compiled_for`].
    fn run<S: Isa>(self, simd: S);
}

/// Runs `work`, an `#[inline(always)]` closure, as a function that may use `simd`.
#[inline(always)]
pub fn compiled_for<S: Isa, R>(simd: S, work: impl FnOnce() -> R) -> R {
    simd.vectorize(work)
}

/// An instruction set, with the proof that this processor has it.
#[derive(Clone, Copy, Debug)]
pub enum Level {
    #[cfg(target_arch = "x86_64")]
    Avx512(V4),
    #[cfg(target_arch = "x86_64")]
    Avx2(V3),
    #[cfg(target_arch = "aarch64")]
    Neon(Neon),
    Portable,
}

impl Level {
    /// Widest first.
    #[inline]
    pub fn available() -> impl Iterator<Item = Self> {
        [
            #[cfg(target_arch = "x86_64")]
            V4::try_new().map(Self::Avx512),
            #[cfg(target_arch = "x86_64")]
            V3::try_new().map(Self::Avx2),
            #[cfg(target_arch = "aarch64")]
            Neon::try_new().map(Self::Neon),
            Some(Self::Portable),
        ]
        .into_iter()
        .flatten()
    }

    #[inline]
    pub fn best() -> Self {
        Self::available().next().unwrap_or(Self::Portable)
    }

    pub fn name(self) -> &'static str {
        match self {
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(_) => "AVX-512",
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(_) => "AVX2",
            #[cfg(target_arch = "aarch64")]
            Self::Neon(_) => "NEON",
            Self::Portable => "portable",
        }
    }

    #[inline(always)]
    pub fn dispatch(self, job: impl Job) {
        match self {
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(simd) => job.run(simd),
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(simd) => job.run(simd),
            #[cfg(target_arch = "aarch64")]
            Self::Neon(simd) => job.run(simd),
            Self::Portable => job.run(Scalar128b),
        }
    }
}
