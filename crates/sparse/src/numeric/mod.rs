//! The tree as a sequence of fronts. With P the permutation, the triangle that acts on vectors is
//! Pᵀ L P, so they are all in the caller's order.

mod assembly;
mod schedule;
mod sweep;
mod vectors;

pub use schedule::workspace_of;

use choldiff_sweeps::structured::{Action, Step, Structure};
use choldiff_sweeps::{Result, Scalar, Settings};
use ndarray::{ArrayView2, ArrayViewMut2};

use crate::Tree;

const CONTIGUOUS: &str = "a tree's values are contiguous";

fn values<T>(a: ArrayView2<'_, T>) -> &[T] {
    a.to_slice().expect(CONTIGUOUS)
}

fn values_mut<T>(a: ArrayViewMut2<'_, T>) -> &mut [T] {
    a.into_slice().expect(CONTIGUOUS)
}

impl<T: Scalar> Structure<T> for Tree {
    fn sweep(
        &self,
        settings: Settings,
        step: Step,
        inputs: &[ArrayView2<T>],
        a: ArrayViewMut2<T>,
    ) -> Result {
        let inputs = [0, 1].map(|k| inputs.get(k).map_or(&[][..], |&x| values(x)));
        sweep::Sweep { tree: self, step, inputs }.run(settings, values_mut(a))
    }

    fn act(
        &self,
        settings: Settings,
        action: Action,
        a: ArrayView2<T>,
        x: ArrayViewMut2<T>,
    ) -> Result {
        vectors::act(self, settings, action, values(a), x)
    }

    fn outer(
        &self,
        settings: Settings,
        x: ArrayView2<T>,
        y: ArrayView2<T>,
        a: ArrayViewMut2<T>,
    ) -> Result {
        vectors::outer(self, settings, x, y, values_mut(a))
    }

    fn copy(&self, a: ArrayView2<T>, b: ArrayViewMut2<T>) {
        values_mut(b).copy_from_slice(values(a));
    }
}
