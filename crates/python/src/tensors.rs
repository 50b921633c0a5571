//! PyTorch's tensors. They come by address, as viewing one through NumPy would stop its owner
//! from ever resizing it.

use pyo3::prelude::*;

use crate::batches::{Failures, JOBS, job_index};
use crate::failure::{Failure, guarded};
use crate::strided::{self, Letter, Strided};
use crate::threads::settings;

/// `data_ptr()` and `stride()`.
type Tensor = (usize, Vec<usize>);

#[pyfunction]
pub fn on_tensors(
    py: Python,
    job: &str,
    letter: char,
    shape: Vec<usize>,
    tensors: (Tensor, Tensor, Tensor),
    threads: usize,
) -> PyResult<Failures> {
    let job = JOBS[job_index(job)?].1;
    let letter = match letter {
        's' => Letter::S,
        'd' => Letter::D,
        'c' => Letter::C,
        'z' => Letter::Z,
        _ => return Err(Failure::Internal.into()),
    };
    let work = || {
        let lend = |(address, strides)| {
            Strided(std::ptr::with_exposed_provenance_mut(address), shape.clone(), strides)
        };
        // A matrix that failed, and that the user masks out, must not spoil what it shares with the others.
        let filler = (!matches!(job, choldiff_sweeps::Job::Factor(_))).then_some(0.0);
        // SAFETY: the package passes live tensors of this type and shape, of which the last is new.
        unsafe {
            strided::run(
                job,
                settings(threads),
                letter,
                &<[Tensor; 3]>::from(tensors).map(lend),
                filler,
            )
        }
    };
    Ok(py.detach(|| guarded(work))?)
}
