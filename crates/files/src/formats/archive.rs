//! A zip archive of `.npy` files.

use std::io::{BufReader, Read, Seek};

use anyhow::{Context, Result, ensure};
use zip::ZipArchive;

use super::npy::Array;
use crate::words::quoted;

pub trait Source: Read + Seek {}

impl<R: Read + Seek> Source for R {}

pub struct Archive<'a> {
    zip: ZipArchive<BufReader<Box<dyn Source + 'a>>>,
    /// The arrays.
    pub names: Vec<String>,
}

impl<'a> Archive<'a> {
    pub fn new(file: Box<dyn Source + 'a>) -> Result<Self> {
        let zip = ZipArchive::new(BufReader::new(file))
            .context("this zip archive is damaged or truncated")?;
        let names =
            zip.file_names().filter_map(|name| Some(name.ok()?.strip_suffix(".npy")?.to_owned()));
        let names = Vec::from_iter(names);
        ensure!(
            !names.is_empty(),
            "this is a zip archive with no arrays, such as .xlsx or .ods: save the matrix as .npy, \
             Matrix Market or delimited text"
        );
        Ok(Self { zip, names })
    }

    pub fn has(&self, name: &str) -> bool {
        self.names.iter().any(|other| other == name)
    }

    /// Gives `read` the array of this name.
    pub fn with<X>(&mut self, name: &str, read: impl FnOnce(Array) -> Result<X>) -> Result<X> {
        let file = self.zip.by_name(&format!("{name}.npy")).map_err(anyhow::Error::from);
        file.and_then(|file| read(Array::new(file)?))
            .with_context(|| format!("array {}", quoted(name)))
    }
}
