//! The signs that start a comment. Each can be part of a label too.

use super::number::looks_numeric;

/// Whether the line starts as a comment does.
pub fn is_marked(line: &str) -> bool {
    let start = line.trim_start_matches([' ', '\t', '"']);
    (start.starts_with(['#', '%', '!']) || start.starts_with("//")) && !looks_numeric(start)
}

/// What comes before each " # " in the line.
pub fn before_hashes(line: &str) -> impl Iterator<Item = &str> {
    let is_apart = |&k: &usize| line[..k].ends_with([' ', '\t']) && line[k + 1..].starts_with(' ');
    memchr::memchr_iter(b'#', line.as_bytes()).filter(is_apart).map(|k| &line[..k])
}
