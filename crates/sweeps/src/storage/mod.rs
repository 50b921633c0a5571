//! The storage schemes. Each supplies the primitives from which every rule is made.
//!
//! A matrix is Hermitian or lower triangular, and lies on a pattern that is closed under
//! elimination. Its *values* are a two-dimensional array, and its scheme says where each entry is.
//! In the equations, P keeps the entries of the pattern's lower triangle.
//!
//! | module | what it knows |
//! |---|---|
//! | `solver`, `primitives` | what a scheme must supply |
//! | `dense`, `trapezoid` | one triangle of a square array; the columns of a pivoted factor |
//! | `dense_solver` | solves and products with dense triangles, alone or in a batch |
//! | `small_fronts` | the kernels that take a narrow band or small blocks where they lie |
//! | `on_vectors` | solves and products with one panel |
//! | `front` | one panel and its A22, by the dense sweep's step or by a kernel |
//! | `vectors` | solves and products with vectors, for any sequence of fronts |
//! | `block_tridiagonal` | a chain of fronts, each of three square blocks |
//! | `band` | LAPACK's band storage as a sequence of fronts |

mod band;
mod block_tridiagonal;
mod dense;
mod dense_solver;
mod front;
mod on_vectors;
mod primitives;
mod small_fronts;
mod solver;
mod trapezoid;
mod vectors;

pub use band::Banded;
pub use block_tridiagonal::BlockTridiagonal;
pub use choldiff_blas::Op;
pub use choldiff_kernels::Front;
pub use dense::Dense;
pub use front::FrontWorkspace;
pub use primitives::{Place, SquareStorage, Storage, Sweeper};
pub use solver::{Solver, Task};
pub use trapezoid::Trapezoid;
pub use vectors::{FrontSolver, Panels, Rows};
