//! Special functions, built on `libm` so that every platform gets the same bits.

/// Φ(z)
pub(crate) fn normal_cdf(z: f64) -> f64 {
    0.5 * libm::erfc(-z / std::f64::consts::SQRT_2)
}

/// P(shape, x): the distribution function of a gamma variable with scale 1, by its power series.
pub(crate) fn regularised_gamma(shape: f64, x: f64) -> f64 {
    if x <= 0.0 {
        return 0.0;
    }
    let log_first_term = shape * libm::log(x) - x - libm::lgamma(shape + 1.0);
    if log_first_term < -60.0 {
        return if x > shape { 1.0 } else { 0.0 };
    }
    let (mut term, mut sum, mut divisor) = (1.0, 1.0, shape);
    while term > 1e-17 * sum {
        divisor += 1.0;
        term *= x / divisor;
        sum += term;
    }
    sum * libm::exp(log_first_term)
}
