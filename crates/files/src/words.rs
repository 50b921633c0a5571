//! A file's own text, in messages.

/// A cell for a message: in quotes, escaped and not too long.
pub fn quoted(cell: &str) -> String {
    let start: String = cell.chars().take(40).collect();
    format!("{start:?}{}", if start.len() < cell.len() { "…" } else { "" })
}

/// A label for a message, in quotes unless it is one short word.
pub fn plain(name: &str) -> String {
    let is_word = name.len() <= 40 && name.chars().all(char::is_alphanumeric);
    if is_word { name.to_owned() } else { quoted(name) }
}
