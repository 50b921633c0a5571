//! From raw arguments to checked numbers and views.

use choldiff_blas::{MAX_DIMENSION, Uplo};
use ndarray::{ArrayView1, ArrayView2, ArrayView3, ArrayViewMut1, ArrayViewMut2, ArrayViewMut3};
use ndarray::{Axis, Dimension, IntoDimension, ShapeBuilder, StrideShape};

use super::region::{Region, Repeat};
use super::value::{Language, Value};
use crate::info::Info;

const ROW_MAJOR: i64 = 101;
pub const COLUMN_MAJOR: i64 = 102;
const MISMATCH: &str = "the table of functions gives this argument another kind";

/// The shape and the layout of an array.
#[derive(Clone, Copy)]
pub struct Rectangle {
    pub shape: (usize, usize),
    pub by_columns: bool,
    /// Its leading dimension, unless that is the argument after its address.
    pub ld: Option<usize>,
}

impl Rectangle {
    /// One contiguous column.
    pub fn column(len: usize) -> Self {
        Self { shape: (len, 1), by_columns: true, ld: Some(len.max(1)) }
    }

    /// The length of a line of contiguous entries, and the number of lines.
    #[inline(always)]
    fn lines(self) -> (usize, usize) {
        if self.by_columns { self.shape } else { (self.shape.1, self.shape.0) }
    }

    /// The entries from its first to its last, if `ld` is legal and that many of `T` can be addressed.
    #[inline(always)]
    pub fn extent<T>(self, ld: usize) -> Option<usize> {
        let (len, lines) = self.lines();
        let extent =
            if len.min(lines) == 0 { 0 } else { ld.checked_mul(lines - 1)?.checked_add(len)? };
        (ld >= len.max(1) && extent <= isize::MAX as usize / size_of::<T>()).then_some(extent)
    }
}

/// A batch of matrices that has been checked.
struct Array<T> {
    first: *mut T,
    shape: [usize; 3],
    strides: [usize; 3],
}

impl<T> Array<T> {
    /// The shape of its last `D` axes. An empty array has ndarray's own strides.
    #[inline(always)]
    fn axes<const D: usize, Axes: Dimension>(&self) -> StrideShape<Axes>
    where
        [usize; D]: IntoDimension<Dim = Axes>,
    {
        let last = |all: [usize; 3]| -> [usize; D] { std::array::from_fn(|k| all[3 - D + k]) };
        if self.strides == [0; 3] {
            last(self.shape).into()
        } else {
            last(self.shape).strides(last(self.strides))
        }
    }
}

/// The arguments of one call. A method that fails gives the INFO of the argument that it has read.
pub struct Arguments<'a> {
    pub language: Language,
    values: &'a [Value],
    /// How many have been read.
    position: usize,
    /// The arrays so far. No function has more.
    regions: [Region; 6],
    arrays: usize,
}

impl<'a> Arguments<'a> {
    /// # Safety
    ///
    /// Each address is null, or points to an array of the type and the shape that the routine will
    /// read it as, if the other arguments are legal. Nothing else uses the array for `'a`.
    #[inline(always)]
    pub unsafe fn new(language: Language, values: &'a [Value]) -> Self {
        Self { language, values, position: 0, regions: Default::default(), arrays: 0 }
    }

    #[inline(always)]
    fn next(&mut self) -> Value {
        self.position += 1;
        self.values[self.position - 1]
    }

    /// The INFO that says the last argument is illegal.
    #[inline(always)]
    pub fn illegal(&self) -> i64 {
        -(self.position as i64)
    }

    /// The meaning of the last argument, which is illegal if it has none.
    #[inline(always)]
    pub fn legal<X>(&self, meaning: Option<X>) -> Info<X> {
        meaning.ok_or(self.illegal())
    }

    /// An integer, and what it stands for.
    #[inline(always)]
    pub fn integer<X>(&mut self, meaning: impl FnOnce(i64) -> Option<X>) -> Info<X> {
        match self.next() {
            Value::Integer(x) | Value::Implied(x) => self.legal(meaning(x)),
            other => Err(self.missing(other)),
        }
    }

    /// A letter, in upper case, and what it stands for.
    #[inline(always)]
    pub fn letter<X>(&mut self, meaning: impl FnOnce(u8) -> Option<X>) -> Info<X> {
        match self.next() {
            Value::Letter(x) => self.legal(meaning(x.to_ne_bytes()[0].to_ascii_uppercase())),
            other => Err(self.missing(other)),
        }
    }

    /// A real number, and what it stands for.
    pub fn real<X>(&mut self, meaning: impl FnOnce(f64) -> Option<X>) -> Info<X> {
        match self.next() {
            Value::Real(x) => self.legal(meaning(x)),
            other => Err(self.missing(other)),
        }
    }

    /// The INFO of an argument that is not of the kind that was asked for.
    #[inline(always)]
    fn missing(&self, value: Value) -> i64 {
        assert!(matches!(value, Value::Missing), "{MISMATCH}");
        self.illegal()
    }

    /// An integer from 0 to `most`.
    #[inline(always)]
    pub fn up_to(&mut self, most: usize) -> Info<usize> {
        self.integer(|x| usize::try_from(x).ok().filter(|&x| x <= most))
    }

    #[inline(always)]
    pub fn dimension(&mut self) -> Info<usize> {
        self.up_to(MAX_DIMENSION)
    }

    /// Whether `layout` is column-major.
    #[inline(always)]
    pub fn layout(&mut self) -> Info<bool> {
        self.integer(|x| matches!(x, ROW_MAJOR | COLUMN_MAJOR).then_some(x == COLUMN_MAJOR))
    }

    #[inline(always)]
    pub fn uplo(&mut self) -> Info<Uplo> {
        self.letter(|x| {
            matches!(x, b'L' | b'U').then_some(if x == b'L' { Uplo::Lower } else { Uplo::Upper })
        })
    }

    /// An integer that comes later in the list, and is judged there. It is 0 if it is negative.
    /// The next argument is `ahead` = 0.
    pub fn peek(&self, ahead: usize) -> usize {
        let Value::Integer(x) = self.values[self.position + ahead] else { return 0 };
        x.try_into().unwrap_or(0)
    }

    /// The arguments that have not been read.
    pub fn left(&self) -> usize {
        self.values.len() - self.position
    }

    /// Passes over the next argument if it is a null pointer, and returns whether it was.
    pub fn skip_null(&mut self) -> bool {
        let is_null = matches!(self.values[self.position], Value::Address(at) if at.is_null());
        self.position += usize::from(is_null);
        is_null
    }

    /// Passes over an argument that is not used.
    pub fn skip(&mut self) {
        self.position += 1;
    }

    /// An address, which the caller must know to be of the type `X`.
    #[inline(always)]
    pub fn address<X>(&mut self) -> *mut X {
        let Value::Address(at) = self.next() else { return std::ptr::null_mut() };
        at.cast()
    }

    /// Every array is read here: its address, then its leading dimension unless `like` has that,
    /// and then its stride if it is a `batch` of so many matrices. The start that it returns is aligned
    /// and not null, and the extent fits an `isize`.
    #[inline(always)]
    fn array<T>(
        &mut self,
        like: Rectangle,
        batch: Option<usize>,
        is_written: bool,
    ) -> Info<Array<T>> {
        let ((rows, columns), (len, lines), count) = (like.shape, like.lines(), batch.unwrap_or(1));
        let (first, of_address, is_empty) =
            (self.address::<T>(), self.illegal(), count == 0 || len == 0 || lines == 0);
        self.legal((is_empty || !first.is_null() && first.is_aligned()).then_some(()))?;
        let with_extent = |ld: usize| Some((ld, like.extent::<T>(ld)?));
        let (ld, extent) = match like.ld {
            Some(ld) => self.legal(with_extent(ld))?,
            None => self.integer(|ld| with_extent(ld.try_into().ok()?))?,
        };
        let stride: usize = match batch {
            Some(_) => {
                self.integer(|x| if count > 1 && !is_empty { x.try_into().ok() } else { Some(0) })?
            }
            None => 0,
        };
        // An empty array has its place too, so that the compiler knows each place and can keep it in registers.
        let place = self.arrays;
        self.arrays += 1;
        if is_empty {
            let shape = [batch.map_or(1, |_| 0), rows, columns];
            return Ok(Array { first: std::ptr::dangling_mut(), shape, strides: [0; 3] });
        }

        let (size, ld) = (size_of::<T>(), if lines > 1 { ld } else { len });
        let each_line = Repeat { count: lines, step: ld * size };
        let mut region =
            Region::new(first.addr(), extent * size, len * size, each_line, is_written);
        if batch.is_some() {
            let fits = count.saturating_mul(rows * columns) <= isize::MAX as usize / size;
            region = region
                .filter(|_| fits)
                .and_then(|one| one.repeated(Repeat { count, step: stride.saturating_mul(size) }));
        }
        let region = self.legal(region)?;
        for earlier in 0..place {
            if self.regions[earlier].clashes_with(region) {
                return Err(of_address);
            }
        }
        self.regions[place] = region;

        let (down, across) = if like.by_columns { (1, ld) } else { (ld, 1) };
        Ok(Array { first, shape: [count, rows, columns], strides: [stride, down, across] })
    }

    /// A batch of `count` matrices that is read.
    #[inline(always)]
    pub fn batch<T>(&mut self, like: Rectangle, count: Option<usize>) -> Info<ArrayView3<'a, T>> {
        let a = self.array(like, count, false)?;
        // SAFETY: by the contract of `new` it is lent for `'a`, and it overlaps no argument that is written.
        Ok(unsafe { ArrayView3::from_shape_ptr(a.axes::<3, _>(), a.first) })
    }

    /// One that is written.
    #[inline(always)]
    pub fn batch_mut<T>(
        &mut self,
        like: Rectangle,
        count: Option<usize>,
    ) -> Info<ArrayViewMut3<'a, T>> {
        let a = self.array(like, count, true)?;
        // SAFETY: by the contract of `new` it is lent for `'a`, and it overlaps neither itself nor another argument.
        Ok(unsafe { ArrayViewMut3::from_shape_ptr(a.axes::<3, _>(), a.first) })
    }

    #[inline(always)]
    pub fn matrix<T>(&mut self, like: Rectangle) -> Info<ArrayView2<'a, T>> {
        let a = self.array(like, None, false)?;
        // SAFETY: by the contract of `new` it is lent for `'a`, and it overlaps no argument that is written.
        Ok(unsafe { ArrayView2::from_shape_ptr(a.axes::<2, _>(), a.first) })
    }

    #[inline(always)]
    pub fn matrix_mut<T>(&mut self, like: Rectangle) -> Info<ArrayViewMut2<'a, T>> {
        let a = self.array(like, None, true)?;
        // SAFETY: by the contract of `new` it is lent for `'a`, and it overlaps neither itself nor another argument.
        Ok(unsafe { ArrayViewMut2::from_shape_ptr(a.axes::<2, _>(), a.first) })
    }

    /// `len` contiguous numbers that are read.
    pub fn list<X: Copy>(&mut self, len: usize) -> Info<&'a [X]> {
        // SAFETY: by the contract of `new` they are that many numbers, for which any bits are valid.
        unsafe { self.items(len) }
    }

    /// `len` contiguous items of any type.
    ///
    /// # Safety
    ///
    /// The next argument must be null, or point to valid items of the type `X`.
    pub unsafe fn items<X>(&mut self, len: usize) -> Info<&'a [X]> {
        let list: ArrayView1<X> = self.matrix(Rectangle::column(len))?.index_axis_move(Axis(1), 0);
        Ok(list.to_slice().unwrap_or_default())
    }

    /// A list of `len` items that are written.
    pub fn list_mut<X>(&mut self, len: usize) -> Info<ArrayViewMut1<'a, X>> {
        Ok(self.matrix_mut(Rectangle::column(len))?.index_axis_move(Axis(1), 0))
    }
}
