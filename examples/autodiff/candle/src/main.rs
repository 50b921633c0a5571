//! The factorization and the solve as custom operations of candle's, for `f64` matrices on the processor.
//!
//! Their gradients are constants to candle, so there are no second derivatives.

use candle_core::{
    CpuStorage, CustomOp1, CustomOp2, Device, Error, Layout, Result, Shape, Tensor, Var,
};
use choldiff::ndarray::{Array2, ArrayView2, ShapeBuilder};
use choldiff::{Factor, Gradient, Uplo::Lower};

/// An operand where it lies, with its strides.
fn view<'a>(storage: &'a CpuStorage, layout: &Layout) -> Result<ArrayView2<'a, f64>> {
    let shape = layout.shape().dims2()?.strides((layout.stride()[0], layout.stride()[1]));
    ArrayView2::from_shape(shape, &storage.as_slice()?[layout.start_offset()..])
        .map_err(Error::wrap)
}

fn stored(a: Array2<f64>) -> (CpuStorage, Shape) {
    (CpuStorage::F64(a.iter().copied().collect()), a.dim().into())
}

fn array(a: &Tensor) -> Result<Array2<f64>> {
    Array2::from_shape_vec(a.dims2()?, a.flatten_all()?.to_vec1()?).map_err(Error::wrap)
}

fn tensor(a: Array2<f64>) -> Result<Option<Tensor>> {
    Tensor::from_vec(a.iter().copied().collect(), a.dim(), &Device::Cpu).map(Some)
}

/// Σ → L.
struct Cholesky;

impl CustomOp1 for Cholesky {
    fn name(&self) -> &'static str {
        "cholesky"
    }

    fn cpu_fwd(&self, sigma: &CpuStorage, layout: &Layout) -> Result<(CpuStorage, Shape)> {
        Ok(stored(Factor::new(&view(sigma, layout)?, Lower).map_err(Error::wrap)?.into_matrix()))
    }

    fn bwd(&self, _sigma: &Tensor, l: &Tensor, l_bar: &Tensor) -> Result<Option<Tensor>> {
        let factor = Factor::from_factor(array(l)?, Lower).map_err(Error::wrap)?;
        tensor(factor.rev(&array(l_bar)?, Gradient::Symmetric).map_err(Error::wrap)?)
    }
}

/// L and B → Σ⁻¹B.
struct Solve;

impl CustomOp2 for Solve {
    fn name(&self) -> &'static str {
        "cholesky_solve"
    }

    fn cpu_fwd(
        &self,
        l: &CpuStorage,
        of_l: &Layout,
        b: &CpuStorage,
        of_b: &Layout,
    ) -> Result<(CpuStorage, Shape)> {
        let factor = Factor::from_factor(view(l, of_l)?, Lower).map_err(Error::wrap)?;
        Ok(stored(factor.solve(&view(b, of_b)?).map_err(Error::wrap)?))
    }

    fn bwd(
        &self,
        l: &Tensor,
        _b: &Tensor,
        x: &Tensor,
        x_bar: &Tensor,
    ) -> Result<(Option<Tensor>, Option<Tensor>)> {
        let factor = Factor::from_factor(array(l)?, Lower).map_err(Error::wrap)?;
        let mut l_bar = Array2::zeros(l.dims2()?);
        let b_bar =
            factor.solve_rev(&array(x)?, &array(x_bar)?, &mut l_bar).map_err(Error::wrap)?;
        Ok((tensor(l_bar)?, tensor(b_bar)?))
    }
}

/// The gradient of f = yᵀΣ⁻¹y + log det Σ is Σ⁻¹ − x xᵀ for Σ, and 2x for y, where x = Σ⁻¹y.
fn main() -> Result<()> {
    let sigma = Var::new(&[[4.0, 2.0], [2.0, 2.0]], &Device::Cpu)?;
    let y = Var::new(&[[10.0], [8.0]], &Device::Cpu)?;
    let l = sigma.apply_op1(Cholesky)?;
    let diagonal = (&l * Tensor::eye(2, l.dtype(), l.device())?)?.sum(0)?;
    let fit = (l.apply_op2(&y, Solve)? * y.as_tensor())?.sum_all()?;
    let gradients = (fit + (diagonal.log()?.sum_all()? * 2.0)?)?.backward()?;

    let of = |x: &Var| gradients.get(x).expect("f depends on it").to_vec2::<f64>();
    println!("{:?} {:?}", of(&sigma)?, of(&y)?);
    assert_eq!(of(&sigma)?, [[-0.5, -3.5], [-3.5, -8.0]]);
    assert_eq!(of(&y)?, [[2.0], [6.0]]);
    Ok(())
}
