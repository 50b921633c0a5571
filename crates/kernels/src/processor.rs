//! What the processor reports of itself, from which tuning choices follow.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

/// The bytes of a core's first two levels of data cache.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Caches {
    /// The first level.
    pub l1: usize,
    /// The second.
    pub l2: usize,
}

/// Both sizes in KiB. Not a `OnceLock`: a child that was forked while another thread set that would hang.
static KNOWN: AtomicU32 = AtomicU32::new(0);

impl Caches {
    /// For a processor that does not say: about the least of any that is still in use.
    const MODEST: Self = Self { l1: 32 << 10, l2: 512 << 10 };

    /// What this processor reports. It is asked once.
    #[inline]
    pub fn get() -> Self {
        if KNOWN.load(Relaxed) == 0 {
            Self::reported().unwrap_or(Self::MODEST).assume();
        }
        let both = KNOWN.load(Relaxed) as usize;
        Self { l1: both >> 16 << 10, l2: (both & 0xffff) << 10 }
    }

    /// Has later calls take the caches to be these. That may change their speed, but none of their bits.
    pub fn assume(self) {
        let both = (self.l1 >> 10).clamp(16, 1024) << 16 | (self.l2 >> 10).clamp(128, 32 << 10);
        KNOWN.store(both as u32, Relaxed);
    }

    #[cfg(target_arch = "x86_64")]
    #[cold]
    fn reported() -> Option<Self> {
        let size = |level| {
            let mut caches = raw_cpuid::CpuId::new().get_cache_parameters()?;
            let cache = caches.find(|cache| {
                cache.level() == level && cache.cache_type() != raw_cpuid::CacheType::Instruction
            })?;
            Some(
                cache.associativity()
                    * cache.physical_line_partitions()
                    * cache.coherency_line_size()
                    * cache.sets(),
            )
        };
        // AMD's processors also have an older list, which some hypervisors give alone.
        let older = || {
            let processor = raw_cpuid::CpuId::new();
            let l1 = usize::from(processor.get_l1_cache_and_tlb_info()?.dcache_size()) << 10;
            Some(Self {
                l1,
                l2: usize::from(processor.get_l2_l3_cache_and_tlb_info()?.l2cache_size()) << 10,
            })
        };
        size(1)
            .zip(size(2))
            .map(|(l1, l2)| Self { l1, l2 })
            .or_else(older)
            .filter(|caches| caches.l1.min(caches.l2) > 0)
    }

    #[cfg(not(target_arch = "x86_64"))]
    fn reported() -> Option<Self> {
        None
    }
}
