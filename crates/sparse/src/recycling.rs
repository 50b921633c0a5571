//! Arrays of a tree's values that are kept for the next step of an optimizer.
//!
//! Each step makes and drops a few. The C library gives that much memory back to the system, and
//! touching it again took as long as all the step's arithmetic.

use std::any::Any;
use std::ops::{Deref, DerefMut};
use std::sync::{Arc, Mutex};

use choldiff_sweeps::{Scalar, zeros};
use ndarray::Array2;

use crate::{Fault, Result};

/// The arrays of one analysis that nobody is using, of any scalar type. The lock is never waited for,
/// as a child that was forked while another thread held it would hang.
#[derive(Debug, Default)]
pub struct FreeList(Mutex<[Option<Box<dyn Any + Send>>; 3]>);

/// Smaller arrays are kept by the C library, and larger ones have huge pages, which are cheap.
const KEPT_BYTES: std::ops::Range<usize> = 1 << 15..1 << 23;

impl FreeList {
    /// A column of zeros.
    pub fn zeros<T: Scalar>(self: &Arc<Self>, len: usize) -> Result<Values<T>> {
        let home = KEPT_BYTES.contains(&len.saturating_mul(size_of::<T>())).then(|| self.clone());
        let kept = home.as_ref().and_then(|home| {
            let mut slots = home.0.try_lock().ok()?;
            let found =
                slots.iter_mut().find_map(|slot| slot.take_if(|array| array.is::<Array2<T>>()));
            found?.downcast::<Array2<T>>().ok()
        });
        let array = match kept {
            Some(mut array) => {
                array.fill(T::zero());
                *array
            }
            None => zeros((len, 1), true).map_err(Fault::of_sweeps)?,
        };
        Ok(Values { array: Some(array), home: home.map(|home| (home, boxed::<T> as _)) })
    }
}

fn boxed<T: Scalar>(array: Array2<T>) -> Box<dyn Any + Send> {
    Box::new(array)
}

/// The free list that an array goes to, and how it loses its type there.
type Home<T> = (Arc<FreeList>, fn(Array2<T>) -> Box<dyn Any + Send>);

/// A column of a tree's values.
#[derive(Clone, Debug)]
pub struct Values<T> {
    /// It is there until it is dropped.
    array: Option<Array2<T>>,
    home: Option<Home<T>>,
}

impl<T> Deref for Values<T> {
    type Target = Array2<T>;

    fn deref(&self) -> &Array2<T> {
        self.array.as_ref().expect("it has not been dropped")
    }
}

impl<T> DerefMut for Values<T> {
    fn deref_mut(&mut self) -> &mut Array2<T> {
        self.array.as_mut().expect("it has not been dropped")
    }
}

impl<T> From<Array2<T>> for Values<T> {
    /// One that is freed when it is dropped.
    fn from(array: Array2<T>) -> Self {
        Self { array: Some(array), home: None }
    }
}

impl<T> Drop for Values<T> {
    fn drop(&mut self) {
        let Some((home, boxed)) = &self.home else { return };
        if let Some(slot) = home
            .0
            .try_lock()
            .as_mut()
            .ok()
            .and_then(|slots| slots.iter_mut().find(|slot| slot.is_none()))
        {
            *slot = self.array.take().map(boxed);
        }
    }
}
