//! The names and numbers that several commands take.

use std::time::Duration;

use anyhow::{Result, ensure};
use choldiff::{Method, Options, Scalar};
use choldiff_harness::Number;
use clap::ValueEnum;

/// A type that can be both computed in and tested.
pub trait Element: Scalar + Number {}

impl<T: Scalar + Number> Element for T {}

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

/// What a choice is called on the command line.
pub fn name(choice: &impl ValueEnum) -> String {
    choice.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
}

#[derive(Clone, Copy, clap::Args)]
pub struct Limit {
    /// The largest order to accept. A real matrix of order 20000 takes 3.2 GB.
    #[arg(long, value_name = "N", default_value_t = 20_000, value_parser = positive)]
    pub max_size: usize,
}

impl Limit {
    pub fn check(self, order: u64) -> Result<usize> {
        let most = self.max_size;
        ensure!(
            order <= most as u64,
            "a size of {order} is past the limit of {most}: raise --max-size"
        );
        Ok(order as usize)
    }
}

/// A count from 1 up to the largest that the BLAS takes.
pub fn positive(text: &str) -> Result<usize, String> {
    let count = text.parse::<i32>().ok().filter(|&count| count > 0);
    count.map(|count| count as usize).ok_or(format!("it must be from 1 to {}", i32::MAX))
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
