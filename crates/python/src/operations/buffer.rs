//! An array that a host lends by address.

use std::ops::Range;

use num_complex::{Complex32, Complex64};

/// The types of an array's elements.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Float32,
    Float64,
    Complex64,
    Complex128,
    Int32,
}

impl Type {
    pub fn bytes(self) -> usize {
        match self {
            Self::Float32 | Self::Int32 => 4,
            Self::Float64 | Self::Complex64 => 8,
            Self::Complex128 => 16,
        }
    }

    /// The type of its real part.
    pub fn real(self) -> Self {
        match self {
            Self::Complex64 => Self::Float32,
            Self::Complex128 => Self::Float64,
            real => real,
        }
    }

    /// Whether an element can be read as an `X`.
    #[inline(always)]
    pub fn is<X: 'static>(self) -> bool {
        use std::any::TypeId;
        let of = TypeId::of::<X>();
        match self {
            Self::Float32 => of == TypeId::of::<f32>(),
            Self::Float64 => of == TypeId::of::<f64>(),
            Self::Complex64 => of == TypeId::of::<Complex32>(),
            Self::Complex128 => of == TypeId::of::<Complex64>(),
            Self::Int32 => of == TypeId::of::<i32>() || of == TypeId::of::<u32>(),
        }
    }
}

/// What a host says of one of its arrays. Nothing here touches the memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Buffer<'a> {
    pub start: *mut u8,
    pub element: Type,
    pub shape: &'a [i64],
    /// In elements. Without them, the array is contiguous and row-major.
    pub strides: Option<&'a [i64]>,
}

impl Buffer<'_> {
    /// A placeholder, in a list that has unused places.
    pub const NONE: Self =
        Self { start: std::ptr::null_mut(), element: Type::Int32, shape: &[0], strides: None };

    pub fn is_empty(&self) -> bool {
        self.shape.contains(&0)
    }

    #[inline]
    pub fn is_aligned(&self) -> bool {
        let is_whole = self.start.addr().is_multiple_of(self.element.real().bytes());
        is_whole && !self.start.is_null() || self.is_empty()
    }

    #[inline]
    pub fn stride(&self, axis: usize) -> isize {
        let stride =
            self.strides.map_or_else(|| self.shape[axis + 1..].iter().product(), |all| all[axis]);
        stride as isize
    }

    /// The addresses from its lowest byte to its highest.
    #[inline]
    pub fn span(&self) -> Range<usize> {
        let (start, bytes) = (self.start.addr(), self.element.bytes());
        if self.strides.is_none() {
            let len = self.shape.iter().product::<i64>() as usize * bytes;
            return if len == 0 { 0..0 } else { start..start + len };
        }
        let reaches = (0..self.shape.len())
            .map(|k| self.stride(k) * (self.shape[k] as isize - 1) * bytes as isize);
        let whole = reaches.fold(start..start + bytes, |span, reach| {
            span.start.wrapping_add_signed(reach.min(0))..span.end.wrapping_add_signed(reach.max(0))
        });
        if self.is_empty() { 0..0 } else { whole }
    }
}
