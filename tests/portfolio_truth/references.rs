//! Other ways to the four values that have a limit: excess, shortfall, chance over and chance under.

use paretour::Distribution;
use paretour::portfolio::Payoff;
use std::f64::consts::PI;

/// The four values of a total without atoms at the limit, from two of them.
fn completed(payoffs: &[Payoff], limit: f64, shortfall: f64, under: f64) -> [f64; 4] {
    let mean: f64 = payoffs.iter().map(Payoff::mean).sum();
    [shortfall + mean - limit, shortfall, 1.0 - under, under]
}

/// The four values in one year, in which the total is over the limit by this much.
pub fn in_one_year(over: f64) -> [f64; 4] {
    [over.max(0.0), (-over).max(0.0), f64::from(over > 0.0), f64::from(over < 0.0)]
}

/// For empirical payoffs that are whole multiples of `unit`: the chance of every total, counted in whole numbers.
pub fn by_counting(payoffs: &[Payoff], unit: f64, limit: f64) -> [f64; 4] {
    let whole = |value: f64| (value / unit).round() as i64;
    let mut least = 0;
    let mut chances = vec![1.0];
    for payoff in payoffs {
        let Distribution::Empirical(values) = &payoff.amount else { panic!("not empirical") };
        let mut steps = vec![(0, 1.0 - payoff.chance)];
        steps.extend(values.iter().map(|&value| (whole(value), payoff.chance / values.len() as f64)));
        let (lowest, highest) = steps.iter().fold((0, 0), |(low, high), &(step, _)| (step.min(low), step.max(high)));
        let mut next = vec![0.0; chances.len() + (highest - lowest) as usize];
        for (step, weight) in steps {
            for (sum, chance) in next[(step - lowest) as usize..].iter_mut().zip(&chances) {
                *sum += weight * chance;
            }
        }
        least += lowest;
        chances = next;
    }
    let years = || (least - whole(limit)..).map(|over| in_one_year(over as f64 * unit)).zip(&chances);
    [0, 1, 2, 3].map(|measure| years().map(|(year, chance)| chance * year[measure]).sum())
}

/// For fixed and uniform payoffs: over every set that may be drawn, and by inclusion and exclusion.
pub fn of_uniforms(payoffs: &[Payoff], limit: f64) -> [f64; 4] {
    let [mut shortfall, mut under] = [0.0; 2];
    for drawn in 0..1 << payoffs.len() {
        let mut chance = 1.0;
        let mut room = limit;
        let mut widths = Vec::new();
        for (index, payoff) in payoffs.iter().enumerate() {
            let is_drawn = (drawn >> index) & 1 == 1;
            chance *= if is_drawn { payoff.chance } else { 1.0 - payoff.chance };
            match payoff.amount {
                _ if !is_drawn => {}
                Distribution::Uniform { min, max } => {
                    room -= min;
                    widths.push(max - min);
                }
                ref fixed => room -= fixed.mean(),
            }
        }
        // Far above a narrow sum, the formula would lose its digits.
        let within = room.min(widths.iter().sum());
        under += chance * if room > within { 1.0 } else { integral(&widths, within, 0) };
        shortfall += chance * (integral(&widths, within, 1) + room - within);
    }
    completed(payoffs, limit, shortfall, under)
}

/// The distribution function of a sum of uniforms from 0 to these `widths`, integrated so many `times`.
fn integral(widths: &[f64], room: f64, times: i32) -> f64 {
    match widths {
        _ if room <= 0.0 => 0.0,
        [] => (1..=times).map(|factor| room / f64::from(factor)).product(),
        [width, rest @ ..] => (integral(rest, room, times + 1) - integral(rest, room - width, times + 1)) / width,
    }
}

pub fn of_lognormal(mean: f64, sd: f64, limit: f64) -> [f64; 4] {
    let normal = |z: f64| libm::erfc(-z / 2f64.sqrt()) / 2.0;
    let sigma = (sd / mean).powi(2).ln_1p().sqrt();
    let z = (limit / mean).ln() / sigma + sigma / 2.0;
    let shortfall = limit * normal(z) - mean * normal(z - sigma);
    [shortfall + mean - limit, shortfall, normal(-z), normal(z)]
}

/// For triangular and gamma payoffs that are never negative: by the Fourier series of the total's distribution.
pub fn by_fourier_series(payoffs: &[Payoff], limit: f64) -> [f64; 4] {
    let mean: f64 = payoffs.iter().map(Payoff::mean).sum();
    let variance: f64 = payoffs.iter().map(|payoff| payoff.amount.sd().powi(2) + payoff.amount.mean().powi(2)).sum();
    let reach = (mean - limit).abs() + 15.0 * variance.sqrt() + 1.0;
    let nothing: f64 = payoffs.iter().map(|payoff| 1.0 - payoff.chance).product();
    // The means of the sign and of the size of total − limit, in the years that bring something.
    let mut sign = 0.0;
    let mut size = (1.0 - nothing) * reach / 2.0;
    for odd in (1..8000).step_by(2).map(f64::from) {
        let frequency = odd * PI / reach;
        let [re, im] = payoffs.iter().map(|payoff| characteristic(payoff, frequency)).fold([1.0, 0.0], times);
        let [cos, sin] = times([re - nothing, im], turn(-frequency * limit));
        sign += 4.0 / PI * sin / odd;
        size -= 4.0 * reach / (PI * PI) * cos / (odd * odd);
    }
    completed(payoffs, limit, (size + nothing * limit + limit - mean) / 2.0, (1.0 + nothing - sign) / 2.0)
}

fn characteristic(payoff: &Payoff, frequency: f64) -> [f64; 2] {
    let [re, im] = match payoff.amount {
        Distribution::Triangular { min, mode, max } => {
            let scale = -2.0 / ((max - min) * (mode - min) * (max - mode) * frequency * frequency);
            let [a, c, b] = [min, mode, max].map(|corner| turn(frequency * corner));
            [0, 1].map(|part| scale * ((max - mode) * a[part] - (max - min) * c[part] + (mode - min) * b[part]))
        }
        Distribution::Gamma { mean, sd } => {
            let shape = (mean / sd).powi(2);
            let slope = frequency * sd * sd / mean;
            turn(shape * slope.atan()).map(|part| part * slope.hypot(1.0).powf(-shape))
        }
        _ => panic!("neither triangular nor gamma"),
    };
    [1.0 - payoff.chance + payoff.chance * re, payoff.chance * im]
}

fn turn(angle: f64) -> [f64; 2] {
    [angle.cos(), angle.sin()]
}

fn times([a, b]: [f64; 2], [c, d]: [f64; 2]) -> [f64; 2] {
    [a * c - b * d, a * d + b * c]
}
