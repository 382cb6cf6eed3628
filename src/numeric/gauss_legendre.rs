//! Gauss–Legendre quadrature. It is a fixed rule: a caller bounds its error by comparing two panel widths.

/// The positive half of the eight-point Gauss–Legendre rule: places and weights.
const GAUSS: [(f64, f64); 4] = [
    (0.183_434_642_495_649_8, 0.362_683_783_378_362),
    (0.525_532_409_916_329, 0.313_706_645_877_887_3),
    (0.796_666_477_413_626_7, 0.222_381_034_453_374_48),
    (0.960_289_856_497_536_3, 0.101_228_536_290_376_26),
];

/// Places and weights that integrate a smooth function over `from..to`.
pub fn gauss_legendre(from: f64, to: f64) -> impl Iterator<Item = (f64, f64)> {
    let (middle, half) = ((from + to) / 2.0, (to - from) / 2.0);
    GAUSS.into_iter().flat_map(move |(at, weight)| [-at, at].map(|at| (middle + half * at, half * weight)))
}

#[test]
fn polynomials_up_to_degree_fifteen_are_exact() {
    let integral = |power: i32| gauss_legendre(0.0, 2.0).map(|(x, weight)| weight * x.powi(power)).sum::<f64>();
    assert!((integral(15) / 4096.0 - 1.0).abs() < 1e-14);
    assert!((integral(16) * 17.0 / 131_072.0 - 1.0).abs() > 1e-10);
}
