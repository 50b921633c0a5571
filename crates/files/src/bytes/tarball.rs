//! The one matrix in a tar archive. Its members are only read, and never written to their paths.

use std::io::{self, Read, Seek};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use tempfile::{SpooledTempFile, spooled_tempfile};

use crate::words::quoted;

/// The bytes that show whether a file is such an archive.
pub const HEADER: u64 = 512;

pub fn is_archive(start: &[u8]) -> bool {
    start.get(257..262) == Some(b"ustar")
}

/// The extensions of what is seldom a matrix, and of what may be prose.
const OTHERS: [&str; 9] = ["", "md", "html", "pdf", "png", "jpg", "m", "py", "json"];
const PROSE: &str = "txt";

/// How likely a member is to be the matrix. The SuiteSparse collection names that after its folder,
/// and may put right-hand sides or coordinates beside it.
fn rank(path: &Path, chosen: Option<&str>) -> u8 {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    match extension.as_str() {
        _ if chosen.is_some_and(|chosen| path.ends_with(chosen)) => 5,
        _ if name.starts_with('.') => 0,
        extension if OTHERS.contains(&extension) || name.to_lowercase().starts_with("readme") => 1,
        PROSE => 2,
        _ if path.parent().and_then(Path::file_name) == path.file_stem() => 4,
        _ => 3,
    }
}

/// A copy of the member that is `chosen` or most likely, and its name. The archive may have `largest` bytes.
pub fn member(
    file: impl Read,
    chosen: Option<&str>,
    largest: u64,
) -> Result<(SpooledTempFile, PathBuf)> {
    const DAMAGED: &str = "this tar archive is damaged, truncated or past the size limit";
    let (mut archive, mut copy) =
        (tar::Archive::new(file.take(largest)), spooled_tempfile(1 << 24));
    let (mut best, mut names) = (1, Vec::new());
    for entry in archive.entries().context(DAMAGED)? {
        let mut entry = entry.context(DAMAGED)?;
        let path = entry.path().context(DAMAGED)?.into_owned();
        let rank = if entry.header().entry_type().is_file() { rank(&path, chosen) } else { 0 };
        if rank > best || rank == best && names.is_empty() {
            (best, names, copy) = (rank, Vec::new(), spooled_tempfile(1 << 24));
            ensure!(io::copy(&mut entry, &mut copy).context(DAMAGED)? == entry.size(), DAMAGED);
        }
        if rank == best && names.len() < 20 {
            names.push(path);
        }
    }
    // The checksum of a compressed archive is at its end.
    io::copy(&mut archive.into_inner(), &mut io::sink())?;
    copy.rewind()?;
    let list = Vec::from_iter(names.iter().map(|name| quoted(&name.to_string_lossy())));
    match names.len() {
        0 => bail!("this tar archive holds no file"),
        1 => Ok((copy, names.remove(0))),
        _ => bail!(
            "this tar archive has several files: choose with --array, from {}",
            list.join(", ")
        ),
    }
}
