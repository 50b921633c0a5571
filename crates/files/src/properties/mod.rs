//! Seeded properties of the readers.

mod formats;
mod layouts;

use std::io::Cursor;

use anyhow::Result;
use clap::Parser;
use proptest::test_runner::{Config, RngSeed};

use crate::formats::parse;
use crate::request::Request;
use crate::{Keeping, Matrix, Reading, Role};

/// The thorough tier has all the `cases`, and other runs the first quarter of them.
fn config(cases: u32) -> Config {
    let cases = if std::env::var_os("CHOLDIFF_THOROUGH").is_some() { cases } else { cases / 4 };
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

fn options(given: &str) -> Reading {
    #[derive(Parser)]
    struct Args {
        #[command(flatten)]
        reading: Reading,
    }
    Args::parse_from("choldiff --max-size 50".split(' ').chain(given.split_whitespace())).reading
}

/// Σ as the file has it, before it is checked or mirrored.
fn parsed(bytes: &[u8], reading: &Reading) -> Result<Matrix> {
    parse(Cursor::new(bytes), &Request::new(reading, Role::Alone, Keeping::Dense)?)
}
