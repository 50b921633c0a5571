//! A tensor, by its handle.

use std::ptr::null_mut;

use super::interface::{Handle, Interface};
use crate::failure::{Failure, Result, require};
use crate::hosts::MOST_AXES;
use crate::operations::{Buffer, Kind, Shapes, Type};

const CPU: i32 = 0;
/// PyTorch's numbers for the types, which its file format fixes.
const TYPES: [(i32, Type); 5] = [
    (7, Type::Float64),
    (6, Type::Float32),
    (3, Type::Int32),
    (10, Type::Complex128),
    (9, Type::Complex64),
];

/// A reference to a tensor, or null. It is given up when it is dropped.
pub struct Tensor(pub Handle, pub &'static Interface);

impl Drop for Tensor {
    fn drop(&mut self) {
        if !self.0.is_null() {
            // SAFETY: the handle is this value's own, and is used no more.
            unsafe { (self.1.delete_tensor_object)(self.0) };
        }
    }
}

impl Tensor {
    /// Takes over a reference from a kernel's stack.
    ///
    /// # Safety
    ///
    /// `word` must be 0, or a live handle that nothing else will give up.
    pub unsafe fn from_stack(torch: &'static Interface, word: u64) -> Self {
        Self(std::ptr::with_exposed_provenance_mut(word as usize), torch)
    }

    /// Gives its reference to a stack, and is then null.
    pub fn for_stack(&mut self) -> u64 {
        std::mem::replace(&mut self.0, null_mut()).expose_provenance() as u64
    }

    pub fn buffer(&self) -> Result<Buffer<'_>> {
        let Self(tensor, torch) = *self;
        let (mut axes, mut code, mut device, mut start) = (0, 0, 0, null_mut());
        let [mut shape, mut strides] = [std::ptr::null(); 2];
        // SAFETY: the handle is live, and each function writes one value.
        let errors = unsafe {
            (torch.get_dim)(tensor, &mut axes)
                | (torch.get_sizes)(tensor, &mut shape)
                | (torch.get_strides)(tensor, &mut strides)
                | (torch.get_dtype)(tensor, &mut code)
                | (torch.get_device_type)(tensor, &mut device)
                | (torch.get_data_ptr)(tensor, &mut start)
        };
        require(errors == 0 && device == CPU, "a tensor has no memory on the CPU")?;
        let element = TYPES.iter().find(|known| known.0 == code).map(|known| known.1);
        let element =
            element.ok_or(Failure::Operands("a tensor is of no type that choldiff has"))?;
        let list = |start| match axes {
            0 => &[][..],
            // SAFETY: the tensor has a size and a stride for each axis, which live as long as it does.
            _ => unsafe { std::slice::from_raw_parts(start, axes as usize) },
        };
        Ok(Buffer { start, element, shape: list(shape), strides: Some(list(strides)) })
    }

    /// A dense result, with contiguous columns if `by_columns`, and otherwise rows.
    pub fn new_result(
        torch: &'static Interface,
        shapes: Shapes,
        (kind, by_columns): (Kind, bool),
        operands: &[Buffer],
    ) -> Result<Self> {
        let (mut shape, mut strides) = ([0; MOST_AXES], [0; MOST_AXES]);
        let axes = shapes.of_result(kind, operands, &mut shape)?;
        let mut step = 1_i64;
        for k in (0..axes).rev() {
            let axis = if by_columns && k + 2 >= axes { 2 * axes - 3 - k } else { k };
            strides[axis] = step;
            step = step.saturating_mul(shape[axis].max(1));
        }
        let code =
            TYPES.iter().find(|known| known.1 == shapes.element(kind)).ok_or(Failure::Internal)?.0;
        Self::empty(torch, code, &shape[..axes], &strides[..axes])
    }

    /// Becomes a copy if its memory is not aligned, as that of a mapped file may not be.
    pub fn align(&mut self) -> Result {
        if self.buffer()?.is_aligned() {
            return Ok(());
        }
        let mut copy = Self(null_mut(), self.1);
        // SAFETY: the handle is live, and it writes one handle.
        if unsafe { (self.1.clone)(self.0, &mut copy.0) } != 0 {
            return Err(Failure::NoMemory);
        }
        *self = copy;
        Ok(())
    }

    fn empty(torch: &'static Interface, code: i32, shape: &[i64], strides: &[i64]) -> Result<Self> {
        let (mut new, axes) = (Self(null_mut(), torch), shape.len().min(strides.len()) as i64);
        // SAFETY: both lists have that many numbers, and it writes one handle.
        let error = unsafe {
            (torch.empty_strided)(axes, shape.as_ptr(), strides.as_ptr(), code, CPU, -1, &mut new.0)
        };
        if error == 0 { Ok(new) } else { Err(Failure::NoMemory) }
    }
}
