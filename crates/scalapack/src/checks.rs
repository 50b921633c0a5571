//! A process that left alone would have the others wait for it. So all check first, and together.

use std::ffi::c_int;

use choldiff_sweeps::bad_diagonal;
use ndarray::Data;

use crate::descriptor::{COLUMN_BLOCK, CONTEXT, Descriptor, Place};
use crate::local::Local;
use crate::operand::Operand;
use crate::{Scalar, ffi};

/// A value, or a nonzero INFO.
pub type Info<T = ()> = Result<T, c_int>;

/// The INFO when some process has no memory to work in.
pub const NO_MEMORY: c_int = -1010;

/// What a routine does with a sub-matrix, which is either a triangle of order N or is N×NRHS.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    ReadsTriangle,
    WritesTriangle,
    ReadsVectors,
    WritesVectors,
}

/// A routine's arguments before its sub-matrices, in their order.
#[derive(Clone, Copy)]
pub struct Start<'a> {
    /// What each letter means, as a number, if it is legal.
    pub letters: &'a [Option<c_int>],
    pub n: c_int,
    /// NRHS. A routine that has WEIGHT in its place gives 0 if that is there.
    pub second: Option<c_int>,
    /// What the caller has found already.
    pub own: Info,
}

fn require(legal: bool, position: c_int) -> Info {
    if legal { Ok(()) } else { Err(-position) }
}

/// A sub-matrix, with the positions in the argument list that INFO names.
#[derive(Clone, Copy)]
struct Argument<T> {
    operand: Operand<T>,
    role: Role,
    shape: [c_int; 2],
    shape_at: [c_int; 2],
    /// The position of its descriptor.
    at: c_int,
}

impl<T> Argument<T> {
    /// ScaLAPACK's rules, as far as one process can tell. A triangle must have the blocks of the `factor`.
    /// Returns whether this process holds any of the sub-matrix.
    fn check(&self, place: Place, factor: &Descriptor) -> Info<bool> {
        let Self { operand: Operand { data, first, descriptor }, shape, shape_at, at, role } = self;
        let ([i, j], mut info) = (first, 0);
        require(descriptor.context == place.context, 100 * at + CONTEXT)?;
        // SAFETY: the routine only compares these numbers.
        unsafe {
            ffi::chk1mat_(
                &shape[0],
                &shape_at[0],
                &shape[1],
                &shape_at[1],
                i,
                j,
                descriptor,
                at,
                &mut info,
            )
        };
        require(info == 0, -info)?;
        // That routine's own sums overflow.
        (0..2).try_for_each(|axis| {
            require((first[axis] - 1).checked_add(shape[axis]).is_some(), shape_at[axis])
        })?;
        if matches!(role, Role::ReadsTriangle | Role::WritesTriangle) {
            require((i - 1) % descriptor.block[0] == 0, at - 2)?;
            require((j - 1) % descriptor.block[1] == 0, at - 1)?;
            require(descriptor.block == [factor.block[0]; 2], 100 * at + COLUMN_BLOCK)?;
        }
        let holds = [0, 1].into_iter().all(|axis| {
            let (cycle, start) = (descriptor.cycle(place, axis), first[axis] as usize - 1);
            cycle.count(start + shape[axis] as usize) > cycle.count(start)
        });
        require(!holds || (!data.is_null() && data.is_aligned()), at - 3)?;
        Ok(holds)
    }

    /// Whether they are parts of one matrix that have an entry in common, and one of them is written.
    fn clashes_with(&self, other: &Self) -> bool {
        let is_written = |x: &Self| matches!(x.role, Role::WritesTriangle | Role::WritesVectors);
        let (a, b) = (&self.operand, &other.operand);
        let meet = |k: usize| {
            a.first[k] - b.first[k] < other.shape[k] && b.first[k] - a.first[k] < self.shape[k]
        };
        (is_written(self) || is_written(other))
            && a.data == b.data
            && (a.first == b.first || a.descriptor == b.descriptor && meet(0) && meet(1))
    }
}

/// The grid, or else the first illegal argument that any process finds, or on which they disagree. The first
/// operand is the factor.
pub fn arguments<T: Copy, const COUNT: usize>(
    start: Start,
    operands: [(Operand<T>, Role); COUNT],
) -> Info<Place> {
    let (Start { letters, n, second, own }, factor) = (start, operands[0].0.descriptor);
    let n_at = letters.len() as c_int + 1;
    let mut at = n_at + c_int::from(second.is_some());
    let arguments = operands.map(|(operand, role)| {
        let is_square = matches!(role, Role::ReadsTriangle | Role::WritesTriangle);
        let (columns, columns_at) =
            second.filter(|_| !is_square).map_or((n, n_at), |count| (count, n_at + 1));
        at += 4;
        Argument { operand, role, shape: [n, columns], shape_at: [n_at, columns_at], at }
    });
    // A process with one good context can still tell the others, who would wait for it.
    let place = operands.iter().find_map(|(operand, _)| Place::of(operand.descriptor.context));
    let place = place.ok_or(-(100 * arguments[0].at + CONTEXT))?;
    let local = || {
        (1..).zip(letters).try_for_each(|(at, letter)| require(letter.is_some(), at))?;
        let mut holds = [false; COUNT];
        for (k, argument) in arguments.iter().enumerate() {
            holds[k] = argument.check(place, &factor)?;
            let clashes =
                |other: usize| holds[k] && holds[other] && argument.clashes_with(&arguments[other]);
            require(!(0..k).any(clashes), argument.at - 3)?;
        }
        Ok(())
    };
    let mut info = own.and_then(|()| local()).err().unwrap_or(0);
    let meanings: [c_int; 3] =
        std::array::from_fn(|k| letters.get(k).copied().flatten().unwrap_or(0));
    for Argument { operand, shape: [m, n], shape_at: [m_at, n_at], at, .. } in &arguments {
        let ([i, j], descriptor) =
            (&operand.first, Descriptor { context: place.context, ..operand.descriptor });
        // SAFETY: the context is a grid, and the routine only compares these numbers across it.
        #[rustfmt::skip]
        unsafe {
            ffi::pchk1mat_(
                m, m_at, n, n_at, i, j, &descriptor, at,
                &(letters.len().min(3) as c_int), meanings.as_ptr(), [1, 2, 3].as_ptr(), &mut info,
            );
        };
    }
    require(info == 0, -info).map(|()| place)
}

/// INFO = k for the first diagonal entry, on any process, that is not finite and positive.
pub fn diagonal<T: Scalar>(place: Place, l: &Local<impl Data<Elem = T>>) -> Info {
    let own =
        l.layout.panels().find_map(|panel| Some(panel.start + bad_diagonal(l.diagonal(&panel)?)?));
    match place.least(own.map_or(c_int::MAX, |index| index as c_int + 1)) {
        c_int::MAX => Ok(()),
        k => Err(k),
    }
}

/// This process's memory, if every process has its own.
pub fn memory<X>(place: Place, reserved: choldiff_sweeps::Result<X>) -> Info<X> {
    let all_have_it = place.least(if reserved.is_ok() { 2 } else { 1 }) == 2;
    reserved.ok().filter(|_| all_have_it).ok_or(NO_MEMORY)
}
