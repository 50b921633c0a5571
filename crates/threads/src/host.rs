//! What a guest must heed in its host process: cores, the floating-point environment, signals and forks.

pub use cores::Cores;

#[cfg(target_os = "linux")]
mod cores {
    use libc::{CPU_CLR, CPU_COUNT, CPU_EQUAL, cpu_set_t};

    /// The cores that a thread may run on. There are none if the system does not say.
    #[derive(Clone, Copy)]
    pub struct Cores(cpu_set_t);

    impl Cores {
        pub fn of_this_thread() -> Self {
            // SAFETY: zeros are the empty set, and the call writes no more than the size given.
            unsafe {
                let mut set = std::mem::zeroed();
                libc::sched_getaffinity(0, size_of::<cpu_set_t>(), &mut set);
                Self(set)
            }
        }

        pub fn in_the_machine() -> usize {
            // SAFETY: it only asks.
            usize::try_from(unsafe { libc::sysconf(libc::_SC_NPROCESSORS_ONLN) }).unwrap_or(1)
        }

        pub fn count(&self) -> usize {
            // SAFETY: it only reads the set.
            unsafe { CPU_COUNT(&self.0) as usize }
        }

        /// The set of these cores, as far as a set can hold them.
        pub fn of(cores: impl IntoIterator<Item = usize>) -> Self {
            // SAFETY: zeros are the empty set, and each core is one that it can hold.
            unsafe {
                let mut set = std::mem::zeroed();
                let held = cores.into_iter().filter(|&core| core < 8 * size_of::<cpu_set_t>());
                held.for_each(|core| libc::CPU_SET(core, &mut set));
                Self(set)
            }
        }

        pub fn is_same(&self, other: &Self) -> bool {
            // SAFETY: it only reads the sets.
            unsafe { CPU_EQUAL(&self.0, &other.0) }
        }

        /// These, without the one that this thread is on.
        pub fn elsewhere(mut self) -> Self {
            // SAFETY: the first call only asks, and the second is given a core that a set can hold.
            unsafe {
                if let core @ 0.. = libc::sched_getcpu()
                    && (core as usize) < 8 * size_of::<cpu_set_t>()
                {
                    CPU_CLR(core as usize, &mut self.0);
                }
            }
            self
        }

        /// Moves this thread, which is on `self`, to `cores`. If that is refused it stays.
        pub fn move_to(&mut self, cores: &Self) {
            if !self.is_same(cores) && cores.count() > 0 {
                // SAFETY: it only reads the set.
                unsafe { libc::sched_setaffinity(0, size_of::<cpu_set_t>(), &cores.0) };
                *self = *cores;
            }
        }
    }
}

#[cfg(not(target_os = "linux"))]
mod cores {
    /// The system does not say which cores a thread may run on.
    #[derive(Clone, Copy)]
    pub struct Cores;

    impl Cores {
        pub fn of_this_thread() -> Self {
            Self
        }

        pub fn in_the_machine() -> usize {
            1
        }

        pub fn count(&self) -> usize {
            0
        }

        pub fn elsewhere(self) -> Self {
            self
        }

        pub fn move_to(&mut self, _: &Self) {}
    }
}

/// A thread's rounding, flushing of subnormals and traps. Workers take the caller's, or a result
/// would depend on who computed it.
#[derive(Clone, Copy)]
pub struct FloatEnvironment(u64);

impl FloatEnvironment {
    #[allow(unused_mut, unused_assignments, reason = "other processors have nothing to read")]
    pub fn of_this_thread() -> Self {
        let mut modes = 0;
        #[cfg(target_arch = "x86_64")]
        // SAFETY: it stores the control register in the lower half of `modes`.
        unsafe {
            std::arch::asm!("stmxcsr [{}]", in(reg) &raw mut modes, options(nostack, preserves_flags));
        }
        #[cfg(target_arch = "aarch64")]
        // SAFETY: it reads the control register.
        unsafe {
            std::arch::asm!("mrs {}, fpcr", out(reg) modes, options(nomem, nostack, preserves_flags));
        }
        Self(modes)
    }

    /// Runs `work` in these modes.
    pub fn during(self, work: &dyn Fn()) {
        struct Restore(FloatEnvironment);
        impl Drop for Restore {
            fn drop(&mut self) {
                self.0.adopt();
            }
        }
        let _restore = Restore(Self::of_this_thread());
        self.adopt();
        work();
    }

    fn adopt(self) {
        let _modes = self.0;
        #[cfg(target_arch = "x86_64")]
        // SAFETY: it loads the control register with a value that a thread running this code had.
        unsafe {
            std::arch::asm!("ldmxcsr [{}]", in(reg) &raw const _modes, options(nostack));
        }
        #[cfg(target_arch = "aarch64")]
        // SAFETY: it sets the control register to a value that a thread running this code had.
        unsafe {
            std::arch::asm!("msr fpcr, {}", in(reg) _modes, options(nostack));
        }
    }
}

/// Runs `spawn` so that its threads take none of the host's signals, only those of their own faults.
#[cfg(unix)]
pub fn without_signals<R>(spawn: impl FnOnce() -> R) -> R {
    // SAFETY: each call is given whole sets, and the thread's own is put back.
    unsafe {
        let [mut blocked, mut own] = [std::mem::zeroed(); 2];
        libc::sigfillset(&mut blocked);
        for fault in [libc::SIGSEGV, libc::SIGBUS, libc::SIGFPE, libc::SIGILL] {
            libc::sigdelset(&mut blocked, fault);
        }
        libc::pthread_sigmask(libc::SIG_BLOCK, &blocked, &mut own);
        let result = spawn();
        libc::pthread_sigmask(libc::SIG_SETMASK, &own, std::ptr::null_mut());
        result
    }
}

#[cfg(not(unix))]
pub fn without_signals<R>(spawn: impl FnOnce() -> R) -> R {
    spawn()
}

/// Has every later child of a fork run `handler` first, which may only store to atomics.
/// Returns whether that could be arranged.
#[cfg(all(unix, not(target_family = "wasm")))]
pub fn after_fork(handler: extern "C" fn()) -> bool {
    // SAFETY: such a handler is safe in the child of a process with threads.
    unsafe { libc::pthread_atfork(None, None, Some(handler)) == 0 }
}

#[cfg(not(all(unix, not(target_family = "wasm"))))]
pub fn after_fork(_: extern "C" fn()) -> bool {
    true
}
