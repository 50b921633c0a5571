//! Zeros to work in, which come from the kept buffers if they fit. A loop of calls then allocates nothing.

use bytemuck::Pod;

use crate::buffer::{BYTES, PackingBuffer};

/// Some contiguous entries.
#[derive(Debug)]
pub struct Scratch<T> {
    buffer: Option<PackingBuffer>,
    /// The entries, if there is no buffer.
    own: Vec<T>,
    len: usize,
}

impl<T: Pod> Scratch<T> {
    /// So many zeros, if there is memory for them.
    pub fn zeros(len: usize) -> Option<Self> {
        let (mut buffer, mut own) = (None, Vec::new());
        if (1..=BYTES / size_of::<T>()).contains(&len) {
            bytemuck::fill_zeroes(&mut buffer.insert(PackingBuffer::take()?).of::<T>()[..len]);
        } else {
            own.try_reserve_exact(len).ok()?;
            own.resize(len, T::zeroed());
        }
        Some(Self { buffer, own, len })
    }

    /// Its entries.
    pub fn entries(&mut self) -> &mut [T] {
        self.buffer.as_mut().map_or(&mut self.own, |buffer| &mut buffer.of()[..self.len])
    }
}
