//! The last columns of a band are short. They are copied and padded, so that a kernel sees only whole ones.

use super::MAX_BANDWIDTH;
use crate::vectors::Number;
use crate::views::{BandRef, Columns};

/// The most bands in lanes.
const MAX_COUNT: usize = 8;

/// Is given some columns of an input and of an output, and the number of the first. It may end the work.
type Work<'a, T> = &'a mut dyn FnMut(&Columns<T>, &Columns<T, true>, usize) -> Option<usize>;

/// Gives `work` the whole columns and the short ones, in the order that it goes. An operand that is
/// absent has no columns.
#[inline(never)]
pub fn in_parts<T: Number>(
    is_backward: bool,
    input: Option<&BandRef<T>>,
    output: Option<&BandRef<T, true>>,
    work: Work<T>,
) -> Option<usize> {
    let (input, output) = (input.copied(), output.copied());
    let start = input.or(output.map(BandRef::read_only)).map_or(0, |band| band.whole().len());
    let mut part = |is_short: bool| {
        if !is_short {
            let (x, y) = (
                input.map_or(Columns::NONE, BandRef::whole),
                output.map_or(Columns::NONE, BandRef::whole),
            );
            return work(&x, &y, 0);
        }
        let [x, y] = &mut [[T::zero(); MAX_COUNT * MAX_BANDWIDTH * (MAX_BANDWIDTH + 1)]; 2];
        let x = input.map_or(Columns::NONE, |band| band.padded(x));
        let y = output.map_or(Columns::NONE, |band| band.read_only().padded(y));
        let failed = work(&x.read_only(), &y, start);
        output.into_iter().for_each(|band| band.set_short(y.read_only()));
        failed
    };
    part(is_backward).or_else(|| part(!is_backward))
}
