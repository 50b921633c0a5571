//! What a file says of its size, above its rows, must agree with them.

use std::collections::HashSet;

use anyhow::{Result, bail, ensure};

use super::fit::Cells;
use super::frame::Frame;
use crate::options::{Layout, name};
use crate::text::Row;
use crate::words::plain;

/// Words that a title has, and a list of names seldom does.
const PROSE: &str = "a an and are between by correlation correlations covariance covariances data for \
    from in is matrix of on table the to triangle with";

fn is_prose(word: &str) -> bool {
    let is_common =
        word.len() > 1 && PROSE.split(' ').any(|common| word.eq_ignore_ascii_case(common));
    is_common || word.ends_with([':', '.', ',', '=', ';'])
}

/// A line that says how many variables there are.
struct Header<'a> {
    row: &'a Row,
    count: usize,
    /// If not, it may be a title.
    is_sure: bool,
    /// The names in it that no row has, last first, if it is known to have all the others.
    others: Vec<&'a str>,
}

pub fn check(frame: &Frame, layout: Layout, cells: Cells) -> Result<()> {
    let (n, lacks_diagonal) = (frame.rows.len(), cells.request.lacks_diagonal());
    if let Some((order, line)) = frame.margins.size {
        let agrees = order == n || order == n + 1 && lacks_diagonal;
        ensure!(agrees, "line {line}: the order is given as {order}, but there are {n} rows");
    }
    let Some(Header { row, count, is_sure, others }) = find(frame, layout, cells) else {
        return Ok(());
    };
    // Without its diagonal, a lower triangle has no first row, and an upper one no last.
    let is_last = others.first().map(|&name| Some(name) == row.label().next_back());
    let may_lack =
        count == n + 1 && layout != Layout::Full && is_last != Some(layout == Layout::Lower);
    if count == n || may_lack && lacks_diagonal {
        return Ok(());
    }
    let hint =
        if may_lack { "; if the triangle lacks its diagonal, give --no-diagonal" } else { "" };
    let is_empty = |row: &&Row| row.numbers == 0 && others.contains(&row.name().as_str());
    if let Some(empty) = cells.rows.iter().find(is_empty) {
        bail!("line {}: row {} has no numbers{hint}", empty.line, plain(&empty.name()));
    }
    let way = format!("; if that line is a title, give --layout {}", name(&layout));
    let way = if is_sure { "" } else { &way };
    bail!("line {}: {count} variables are named, but there are {n} rows{hint}{way}", row.line)
}

fn find<'a>(frame: &Frame, layout: Layout, cells: Cells<'a>) -> Option<Header<'a>> {
    let (top, is_collapsed) = (frame.rows[0].line, cells.table.is_collapsed);
    let mut above = cells.rows[..cells.rows.partition_point(|row| row.line < top)].iter().rev();
    if let Some((row, others)) =
        above.clone().find_map(|row| Some((row, beyond_labels(row, frame, layout, cells)?)))
    {
        return Some(Header { row, count: frame.rows.len() + others.len(), is_sure: true, others });
    }
    let row = above.find(|row| !row.is_marked).filter(|_| !frame.margins.top)?;
    let is_sure = !is_collapsed && row.blanks > 0 && row.blanks == frame.columns.start;
    let count = if is_collapsed { words(row, frame, layout) } else { fields(row, frame, is_sure) }?;
    let is_close = row.line + 1 == top && !cells.is_asked;
    (is_sure || is_close).then_some(Header { row, count, is_sure, others: Vec::new() })
}

/// If `row` has all the rows' labels in their order, the other names in it.
fn beyond_labels<'a>(
    row: &'a Row,
    frame: &Frame,
    layout: Layout,
    cells: Cells,
) -> Option<Vec<&'a str>> {
    let mut labels = frame.rows.iter().flat_map(Row::label).rev().peekable();
    let (mut others, mut before) = (Vec::new(), 0);
    for name in row.label().rev() {
        if labels.next_if_eq(&name).is_some() {
            before = 0;
        } else {
            others.push(name);
            before += 1;
        }
    }
    let are_all =
        labels.next().is_none() && frame.rows.iter().all(|row| row.label().next().is_some());
    let corner = if cells.table.is_collapsed {
        // It may be several words, unless those could be rows that were lost.
        if layout == Layout::Upper || frame.margins.left || frame.rows.len() == 1 {
            1
        } else {
            before
        }
    } else {
        frame.rows[0].text.as_ref().map_or(0, |label| label.0 + 1).saturating_sub(row.blanks)
    };
    others.truncate(others.len() - corner.min(before));
    if frame.right_edge.is_some_and(|edge| edge >= row.len + row.words) && others.len() == 1 {
        others.clear();
    }
    if cells.table.is_collapsed {
        others.drain(..others.iter().rposition(|&word| word == "#").map_or(0, |k| k + 1));
    }
    (are_all && !(cells.table.is_collapsed && others.iter().any(|word| is_prose(word))))
        .then_some(others)
}

/// The names in delimited text, if it is a list of them and they are too many or too few.
fn fields(header: &Row, frame: &Frame, is_sure: bool) -> Option<usize> {
    let (n, count) = (frame.rows.len(), header.len.saturating_sub(frame.columns.start));
    let first = header.label().next().unwrap_or_default();
    let is_title = first.contains(' ') && first.split(' ').any(is_prose);
    let labels = HashSet::<_>::from_iter(frame.rows.iter().flat_map(Row::label));
    let mut names = header.label().skip(frame.columns.start.saturating_sub(header.blanks));
    let are_labels = header.numbers == 0 && names.all(|name| labels.contains(name));
    let lacks_corner = header.blanks == 0 && header.len == n;
    let heads_labels = frame.right_edge == Some(header.len) && count == n + 1;
    let too_many = count > n && (is_sure || !is_title) && !heads_labels;
    let too_few =
        (2..n).contains(&count) && (are_labels || count > 2 && count + 1 == n && !is_title);
    (too_many || too_few && !lacks_corner).then_some(count)
}

/// The names between spaces, where any title is a list of them, if their number is wrong.
/// Only a triangle can lose rows unseen.
fn words(header: &Row, frame: &Frame, layout: Layout) -> Option<usize> {
    let count = (header.len + header.words).saturating_sub(frame.columns.start);
    let is_list = header.numbers == 0 && !header.label().any(|word| word == "#" || is_prose(word));
    // A sentence starts with a capital, and goes on without.
    let is_capital = |word: &str| word.starts_with(char::is_uppercase);
    let is_list =
        is_list && (header.label().all(is_capital) || !header.label().take(1).any(is_capital));
    let are_words = frame.rows.iter().all(|row| row.words == 0);
    (layout != Layout::Full && is_list && are_words && count > frame.rows.len()).then_some(count)
}
