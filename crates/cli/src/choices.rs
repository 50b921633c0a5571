//! The names and numbers that several commands take.

use std::time::Duration;

use anyhow::Result;
use choldiff::{Method, Options};
pub use choldiff_files::{Limit, name, positive};
use choldiff_races::Raced;
use clap::ValueEnum;

/// A type that can be both computed in and tested.
pub trait Element: Raced {}

impl<T: Raced> Element for T {}

#[derive(Clone, Copy, ValueEnum)]
pub enum Type {
    F32,
    F64,
    /// Complex, of two f32.
    C32,
    /// Complex, of two f64.
    C64,
}

/// The instance of the generic function `$f` for a [`Type`].
macro_rules! for_type {
    ($type:expr, $f:ident) => {
        match $type {
            $crate::choices::Type::F32 => $f::<f32>,
            $crate::choices::Type::F64 => $f::<f64>,
            $crate::choices::Type::C32 => $f::<num_complex::Complex32>,
            $crate::choices::Type::C64 => $f::<num_complex::Complex64>,
        }
    };
}
pub(crate) use for_type;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum MethodName {
    Automatic,
    Unblocked,
    Blocked,
    Recursive,
    Symbolic,
    Hybrid,
}

impl MethodName {
    pub fn options(self) -> Options {
        Options::new().method(match self {
            Self::Automatic => Method::Automatic,
            Self::Unblocked => Method::Unblocked,
            Self::Blocked => Method::Blocked,
            Self::Recursive => Method::Recursive,
            Self::Symbolic => Method::Symbolic,
            Self::Hybrid => Method::Hybrid,
        })
    }
}

pub fn seconds(text: &str) -> Result<Duration, &'static str> {
    let time = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    time.ok_or("it must be a number of seconds, 0 or more")
}

/// Sets the threads, and says so if the backend has another number.
pub fn use_threads(wanted: usize) -> usize {
    choldiff::set_threads(wanted);
    let threads = choldiff::threads();
    if threads != wanted {
        crate::output::note(format_args!(
            "asked for {wanted} threads, but the backend reports {threads}"
        ));
    }
    threads
}
