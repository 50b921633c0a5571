//! L-BFGS on the likelihood, by argmin.

use std::cell::RefCell;

use argmin::core::observers::{Observe, ObserverMode};
use argmin::core::{CostFunction, Error, Executor, Gradient, KV, State};
use argmin::solver::linesearch::MoreThuenteLineSearch;
use argmin::solver::quasinewton::LBFGS;

/// The loss at θ, and its gradient.
type Loss<'a> = dyn Fn(&[f64]) -> Result<(f64, Vec<f64>), choldiff::Error> + 'a;

/// The loss for each reading, which keeps the first step short.
struct Objective<'a> {
    loss: &'a Loss<'a>,
    readings: usize,
    /// θ, loss and gradient. argmin asks for the last two in separate calls.
    latest: RefCell<(Vec<f64>, f64, Vec<f64>)>,
}

impl Objective<'_> {
    fn at(&self, theta: &[f64]) -> Result<(f64, Vec<f64>), Error> {
        let mut latest = self.latest.borrow_mut();
        if latest.0 != theta {
            let ((loss, gradient), n) = ((self.loss)(theta)?, self.readings as f64);
            *latest = (theta.to_vec(), loss / n, gradient.iter().map(|slope| slope / n).collect());
        }
        Ok((latest.1, latest.2.clone()))
    }
}

impl CostFunction for Objective<'_> {
    type Param = Vec<f64>;
    type Output = f64;

    fn cost(&self, theta: &Vec<f64>) -> Result<f64, Error> {
        Ok(self.at(theta)?.0)
    }
}

impl Gradient for Objective<'_> {
    type Param = Vec<f64>;
    type Gradient = Vec<f64>;

    fn gradient(&self, theta: &Vec<f64>) -> Result<Vec<f64>, Error> {
        Ok(self.at(theta)?.1)
    }
}

struct Progress {
    readings: usize,
}

impl<I: State<Float = f64>> Observe<I> for Progress {
    fn observe_iter(&mut self, state: &I, _: &KV) -> Result<(), Error> {
        let log_likelihood = -state.get_cost() * self.readings as f64;
        println!("  step {:>2}   log-likelihood {log_likelihood:.3}", state.get_iter() + 1);
        Ok(())
    }
}

/// The θ that makes so many readings most likely, searched from `start`.
pub fn maximize_likelihood(
    readings: usize,
    start: &[f64],
    loss: impl Fn(&[f64]) -> Result<(f64, Vec<f64>), choldiff::Error>,
) -> Result<Vec<f64>, Error> {
    let solver = LBFGS::new(MoreThuenteLineSearch::new(), 20).with_tolerance_grad(1e-4)?;
    let result =
        Executor::new(Objective { loss: &loss, readings, latest: RefCell::default() }, solver)
            .configure(|state| state.param(start.to_vec()).max_iters(80))
            .add_observer(Progress { readings }, ObserverMode::Always)
            .run()?;
    println!("  stopped: {}", result.state.get_termination_status());
    result.state.best_param.ok_or_else(|| Error::msg("L-BFGS found no point"))
}
