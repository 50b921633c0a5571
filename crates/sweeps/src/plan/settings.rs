//! What a caller may choose.

use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use choldiff_kernels::Step;

/// A direction of differentiation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Routine {
    /// Σ̇ → L̇.
    Forward,
    /// L̄ → T.
    Reverse,
}

impl From<Routine> for Step {
    #[inline]
    fn from(routine: Routine) -> Self {
        match routine {
            Routine::Forward => Self::Forward,
            Routine::Reverse => Self::Reverse,
        }
    }
}

/// An algorithm for the forward and reverse derivatives.
///
/// All but the first leave their large products to a system BLAS, if there is one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// The fastest: SIMD kernels up to the crossover, and above it panels on one thread or tiles
    /// on several. Given a block size, it splits off that many columns at a time, right-looking.
    #[default]
    Automatic,
    /// The paper's Level 2 sweeps, one column at a time.
    Unblocked,
    /// The paper's Level 3 sweeps, left-looking, with any block size.
    Blocked,
    /// Halving, down to the crossover or to the block size if that is smaller.
    Recursive,
    /// The paper's closed forms, which need a matrix of workspace.
    Symbolic,
    /// [`Blocked`](Self::Blocked), with the closed forms on the diagonal blocks. It can lose every
    /// digit on a nearly singular matrix, far more than its condition number explains, and gives no
    /// error when it does.
    Hybrid,
}

/// The choices for one call.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Settings {
    /// The algorithm.
    pub method: Method,
    /// The columns in a panel, in place of `CHOLDIFF_NB` and of the tuned number.
    pub nb: Option<NonZeroUsize>,
    /// The threads, in place of those of the process.
    pub threads: Option<NonZeroUsize>,
}

impl Settings {
    /// These settings on one thread, as for a member of a team.
    #[inline]
    #[must_use]
    pub fn serial(self) -> Self {
        Self { threads: Some(NonZeroUsize::MIN), ..self }
    }

    /// The block size that is given, here or in the environment.
    #[inline]
    pub(crate) fn given_nb(self) -> Option<usize> {
        // Read once. Not a `OnceLock`: a child that was forked while another thread set that would hang.
        static VARIABLE: AtomicUsize = AtomicUsize::new(UNREAD);
        const UNREAD: usize = usize::MAX;
        #[cold]
        fn read() -> usize {
            let nb = variable().ok().flatten().map_or(0, |nb| nb.get().min(UNREAD - 1));
            VARIABLE.store(nb, Relaxed);
            nb
        }
        let variable = || {
            NonZeroUsize::new(
                Some(VARIABLE.load(Relaxed)).filter(|&nb| nb != UNREAD).unwrap_or_else(read),
            )
        };
        self.nb.or_else(variable).map(NonZeroUsize::get)
    }
}

fn variable() -> Result<Option<NonZeroUsize>, String> {
    match std::env::var_os("CHOLDIFF_NB").unwrap_or_default().to_string_lossy().trim() {
        "" => Ok(None),
        text => text.parse().map(Some).map_err(|_| text.to_owned()),
    }
}

/// `CHOLDIFF_NB`, or its text if that is no positive integer.
pub fn environment_block_size() -> Result<Option<usize>, &'static str> {
    static BAD_TEXT: std::sync::OnceLock<String> = std::sync::OnceLock::new();
    match (Settings::default().given_nb(), variable()) {
        (None, Err(text)) => Err(BAD_TEXT.get_or_init(|| text)),
        (nb, _) => Ok(nb),
    }
}
