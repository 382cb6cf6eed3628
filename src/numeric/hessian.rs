//! Standard errors from the curvature of a log-likelihood, by central differences.

/// `at` is the log-likelihood so many `steps` from its maximum along each parameter. None unless it curves down in
/// every direction.
pub fn standard_errors(steps: &[f64], at: &dyn Fn(&[f64]) -> f64) -> Option<Vec<f64>> {
    let size = steps.len();
    let moved = |moves: &[(usize, f64)]| {
        let mut offsets = vec![0.0; size];
        moves.iter().for_each(|&(parameter, by)| offsets[parameter] = by);
        at(&offsets)
    };
    let (top, mut information) = (moved(&[]), vec![vec![0.0; size]; size]);
    for (i, j) in (0..size).flat_map(|i| (i..size).map(move |j| (i, j))) {
        let corner = |first: f64, second: f64| moved(&[(i, first), (j, second)]);
        let entry = match i == j {
            true => 2.0 * top - moved(&[(i, 1.0)]) - moved(&[(i, -1.0)]),
            false => (corner(1.0, -1.0) + corner(-1.0, 1.0) - corner(1.0, 1.0) - corner(-1.0, -1.0)) / 4.0,
        };
        (information[i][j], information[j][i]) = (entry, entry);
    }
    let all: Vec<usize> = (0..size).collect();
    let minor = |kept: &[usize]| determinant(&information, kept, kept);
    let error = |i: usize| steps[i] * (minor(&without(&all, i)) / minor(&all)).sqrt();
    // Sylvester's criterion.
    (1..=size).all(|order| minor(&all[..order]) > 0.0).then(|| (0..size).map(error).collect())
}

fn without(places: &[usize], index: usize) -> Vec<usize> {
    [&places[..index], &places[index + 1..]].concat()
}

/// By Laplace's expansion, which suits the few parameters of a distribution.
fn determinant(matrix: &[Vec<f64>], rows: &[usize], columns: &[usize]) -> f64 {
    let Some((&row, rest)) = rows.split_first() else { return 1.0 };
    let term = |(index, &column): (usize, &usize)| {
        let sign = if index % 2 == 0 { 1.0 } else { -1.0 };
        sign * matrix[row][column] * determinant(matrix, rest, &without(columns, index))
    };
    columns.iter().enumerate().map(term).sum()
}

#[test]
fn a_normal_likelihood_gives_its_deviations_and_a_saddle_none() {
    // The precision matrix [[2, 1, 0], [1, 2, 1], [0, 1, 2]] has variances of 3/4, 1 and 3/4.
    let normal = |x: &[f64]| -(x.iter().map(|x| x * x).sum::<f64>() + x[0] * x[1] + x[1] * x[2]);
    let errors = standard_errors(&[2.0, 1.0, 1.0], &normal).unwrap();
    assert!(errors.iter().zip([3.0, 1.0, 0.75]).all(|(error, variance)| (error * error - variance).abs() < 1e-12));
    assert_eq!(standard_errors(&[1.0, 1.0], &|x| x[1] * x[1] - x[0] * x[0]), None);
}
